package dev.a8jit.machine.internal.run;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.evidence.Witness;
import dev.a8jit.machine.internal.snapshot.Checkpoint;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.video.BusGuess;
import dev.a8jit.machine.internal.video.Video;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts off following the players and missiles, which is the dearest part of a frame and which most programs never ask
 * about. It keeps a checkpoint instead. If their collisions or their state are wanted after all, a fork of that
 * checkpoint runs to the same moment with the objects followed, and the machine takes them over from it.
 *
 * <p>A program that does ask has its objects followed. A {@link BusGuess} then puts off the bus tap likewise.
 */
@Derived
final class Deferral {
    private static final long NEVER = Long.MAX_VALUE;

    /** A shorter stretch is not worth a checkpoint. */
    private static final int FEWEST_FRAMES = 8;

    /** After a replay, the objects must go unasked for this many frames, and twice as many after each further one. */
    private static final int FIRST_PATIENCE = 128;

    /** The objects are followed again from this line before a frame that is drawn, so that DMA can reload them. */
    private static final int LEAD_IN_LINE = 244;

    /** While the bus is guessed, a checkpoint is taken this often. That bounds the replay, which has the bus tap on. */
    private static final int FRAMES_OF_A_GUESS = 256;

    /** The last frames of a guess have the tap on again, so that the guest's own writes to HITCLR leave no doubt. */
    private static final int FRAMES_TO_CLEAR_DOUBTS = 2;

    /** With fewer tapped cycles in a frame, the tap costs less than guessing. */
    private static final int BUSY_TAP_CYCLES = 250;

    /** A replay sets its trap only this near its end, since a wait loop with a trap in it cannot be passed over. */
    private static final int TRAP_CYCLES = 4 * VideoStandard.CYCLES_PER_LINE;

    private final Board board;
    private final Video video;
    private final BusGuess guess;
    private final VideoStandard standard;
    private @Nullable Supplier<Checkpoint> checkpoints;
    private long patience;

    /** The frame from which the bus may be guessed, or from which a guess is due to be renewed. */
    private long nextGuess;

    private long busPatience;

    // The count of tapped cycles when it was last looked at, and the frame.
    private long tappedCycles;
    private long tappedFrame;

    Deferral(Board board, VideoStandard standard) {
        this.board = board;
        video = board.video();
        guess = video.busGuess();
        this.standard = standard;
    }

    /** Call only for a machine that a fork can repeat: one with no host input, and no listener that acts on it. */
    void allow(Supplier<Checkpoint> source) {
        checkpoints = source;
    }

    void forbid() {
        board.settle();
        checkpoints = null;
    }

    /** Call between instructions, in a run that ends by a frame. Returns the cycle by which to call again. */
    long review(long lastFrame) {
        long frame = board.frame();
        long drawn = video.firstDrawnFrame();
        long leadIn = drawn > lastFrame
                ? NEVER
                : (drawn - 1) * standard.cyclesPerFrame() + LEAD_IN_LINE * VideoStandard.CYCLES_PER_LINE;
        if (board.cycle() >= leadIn) {
            board.followObjects(true);
            board.stopWhenObjectsLight(false);
            return NEVER;
        }
        boolean worthwhile = checkpoints != null && Math.min(lastFrame, drawn) - frame >= FEWEST_FRAMES;
        if (worthwhile && !video.isDrawing()) {
            defer(frame, lastFrame);
        }
        board.stopWhenObjectsLight(worthwhile && patience == 0);
        return leadIn;
    }

    /** Call when a run has ended, since nothing else reviews. */
    void runEnded() {
        board.stopWhenObjectsLight(false);
    }

    private void defer(long frame, long lastFrame) {
        if (video.isDeferring()) {
            board.followObjects(false);
        } else if (checkpoints != null && video.isLive() && frame - video.frameLastAsked() >= patience) {
            Checkpoint start = checkpoints.get();
            video.defer(() -> replayObjects(start));
            board.followObjects(false);
        } else {
            guessBusBefore(lastFrame);
        }
    }

    /** Begins or renews a guess at the bus, if the tap has been busy since the last call. */
    private void guessBusBefore(long lastFrame) {
        long frame = board.frame();
        boolean busy = guess.tappedCycles() - tappedCycles > BUSY_TAP_CYCLES * (frame - tappedFrame + 1);
        tappedCycles = guess.tappedCycles();
        tappedFrame = frame;
        if (!(busy || guess.isOpen()) || frame < nextGuess || !guess.mayBegin() || video.isDrawing()) {
            return;
        }
        board.settleBus();
        if (checkpoints != null && video.isLive() && frame >= nextGuess && lastFrame - frame >= FEWEST_FRAMES) {
            Checkpoint start = checkpoints.get();
            nextGuess = Math.min(lastFrame, frame - frame % Witness.FRAMES_BETWEEN_LOOKS + FRAMES_OF_A_GUESS);
            guess.begin(nextGuess - FRAMES_TO_CLEAR_DOUBTS, () -> replayBus(start));
        }
    }

    private void replayBus(Checkpoint start) {
        busPatience = Math.max(Witness.FRAMES_BETWEEN_LOOKS, 2 * busPatience);
        nextGuess = board.frame() + busPatience;
        replay(start, false);
    }

    private void replayObjects(Checkpoint start) {
        patience = Math.max(FIRST_PATIENCE, 2 * patience);
        replay(start, true);
    }

    private void replay(Checkpoint start, boolean ofObjects) {
        long cycle = board.cycle();
        Assembly fork = start.fork();
        Board twin = fork.guest().board();
        twin.drawFramesFrom(video.firstFrameOfPictures());
        BooleanSupplier waiting = ofObjects ? video::isDeferring : guess::isOpen;
        Runnable handOver = () -> {
            if (waiting.getAsBoolean() && twin.cycle() == cycle) {
                twin.settleBus();
                board.takeObjectsFrom(twin);
                twin.stop();
            }
        };
        // The machine is in a read of collisions, or between instructions, perhaps at a trap after a halt.
        twin.video().defer(handOver);
        twin.cpu().expectCycles((cycle - twin.cycle()) * 2 / 3);
        Deferral ofTwin = new Deferral(twin, standard);
        ofTwin.checkpoints = ofObjects ? fork::checkpoint : null;
        while (twin.cycle() < cycle - TRAP_CYCLES && !twin.cpu().jammed()) {
            ofTwin.guessBusBefore(board.frame());
            fork.control().advance(cycle - TRAP_CYCLES);
        }
        twin.cpu().addTrap(board.cpu().pc(), cpu -> handOver.run());
        while (waiting.getAsBoolean() && twin.cycle() < cycle && !twin.cpu().jammed()) {
            fork.control().advance(cycle);
        }
        handOver.run();
        if (waiting.getAsBoolean()) {
            throw new IllegalStateException("a replay to cycle " + cycle + " went to cycle " + twin.cycle());
        }
    }
}
