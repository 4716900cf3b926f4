package dev.a8jit.machine.internal.run;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.evidence.Witness;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.gtia.Recovery;
import dev.a8jit.machine.internal.snapshot.Checkpoint;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.video.Guess;
import dev.a8jit.machine.internal.video.Video;
import java.util.function.BooleanSupplier;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/**
 * Puts off following the players and missiles, which is the dearest part of a frame and which most programs never ask
 * about. It keeps a checkpoint instead. If their collisions or their state are wanted after all, a fork of that
 * checkpoint runs to the same moment with the objects followed, and the machine takes them over from it.
 *
 * <p>A program that does ask has its objects followed. A {@link Guess} then puts off the bus tap and the
 * registers that it does not read likewise.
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

    /** During a guess at the bus, a checkpoint is taken this often. That bounds the replay. */
    private static final int FRAMES_OF_A_GUESS = 256;

    /** The last frames of a guess leave nothing out, so that the guest's own writes to HITCLR leave no doubt. */
    private static final int FRAMES_TO_CLEAR_DOUBTS = 2;

    /** With fewer tapped cycles in a frame, the tap costs less than guessing. */
    private static final int BUSY_TAP_CYCLES = 250;

    /** A replay sets its trap only this near its end, since a wait loop with a trap in it cannot be passed over. */
    private static final int TRAP_CYCLES = 4 * VideoStandard.CYCLES_PER_LINE;

    private static final int FRAMES_BETWEEN_LATE_STARTS = 256;

    /** After a late start, one frame reloads the graphics, and the next empties the shift registers. */
    private static final int FRAMES_TO_RECOVER = 2;

    private final Board board;
    private final Video video;
    private final Guess guess;
    private final VideoStandard standard;
    private @Nullable Supplier<Checkpoint> checkpoints;
    private long patience;
    private @Nullable LateStart lateStart;
    private long nextLateStart;

    /** A checkpoint asks for the objects, which a late start does without. */
    private boolean takingLateStart;

    /** The frame from which a guess may begin, or is due to be renewed. */
    private long nextGuess;

    private long guessPatience;
    private @Nullable Checkpoint startOfGuess;

    /** The frame of the last replay. A guess that is not of the bus lasts as long again as it has been since. */
    private long frameOfSurprise;

    // The count of tapped cycles when it was last looked at, and the frame.
    private long tappedCycles;
    private long tappedFrame;

    Deferral(Board board, VideoStandard standard) {
        this.board = board;
        video = board.video();
        guess = video.guess();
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
            takeLateStart(frame);
        } else if (checkpoints != null && video.isLive() && frame - video.frameLastAsked() >= patience) {
            Checkpoint start = startOfDeferral(checkpoints);
            lateStart = null;
            nextLateStart = frame + FRAMES_BETWEEN_LATE_STARTS;
            video.defer(() -> replayObjects(start));
            board.followObjects(false);
        } else {
            guessBefore(lastFrame);
        }
    }

    /** A new checkpoint would take a replay if registers are being ignored. */
    private Checkpoint startOfDeferral(Supplier<Checkpoint> source) {
        Checkpoint start = startOfGuess;
        startOfGuess = null;
        if (start == null || !guess.isOpen() || guess.isOfBus() || guess.doubtsEverything() || !guess.mayBegin()) {
            return source.get();
        }
        guess.abandon();
        return start;
    }

    /** A guest that writes to HITCLR has no need of what went before, so its replay may begin later. */
    private void takeLateStart(long frame) {
        Recovery recovery =
                frame >= nextLateStart && clearedWithin(Witness.FRAMES_BETWEEN_LOOKS) ? video.recovery() : null;
        if (recovery != null && checkpoints != null) {
            takingLateStart = true;
            lateStart = new LateStart(checkpoints.get(), recovery, frame);
            takingLateStart = false;
            nextLateStart = frame + FRAMES_BETWEEN_LATE_STARTS;
        }
    }

    private boolean clearedWithin(int frames) {
        return video.frameLastCleared() >= Math.max(0, board.frame() - frames);
    }

    /** Begins or renews a guess, if the tap has been busy since the last call or registers go unread. */
    private void guessBefore(long lastFrame) {
        long frame = board.frame();
        boolean busy = guess.tappedCycles() - tappedCycles > BUSY_TAP_CYCLES * (frame - tappedFrame + 1);
        tappedCycles = guess.tappedCycles();
        tappedFrame = frame;
        boolean ofBus = busy || guess.isOfBus();
        int unread = isWorthIgnoring(lastFrame) ? video.neverAsked() : 0;
        if ((!ofBus && unread == 0) || frame < nextGuess || !guess.mayBegin() || video.isDrawing()) {
            return;
        }
        if (!ofBus && board.gtia().hasStaleCollisions()) {
            // To wait for a HITCLR is cheaper than a replay.
            return;
        }
        board.settleBus();
        if (checkpoints != null && video.isLive() && frame >= nextGuess && lastFrame - frame >= FEWEST_FRAMES) {
            Checkpoint start = checkpoints.get();
            startOfGuess = start;
            long frames = ofBus ? FRAMES_OF_A_GUESS : Math.max(FRAMES_OF_A_GUESS, frame - frameOfSurprise);
            nextGuess = Math.min(lastFrame, frame + frames - (frame + frames) % Witness.FRAMES_BETWEEN_LOOKS);
            guess.begin(nextGuess - FRAMES_TO_CLEAR_DOUBTS, unread, ofBus, () -> replayGuess(start, unread));
        }
    }

    /** The playfield is the dear part, and only HITCLR lets a guess end without a replay. */
    private boolean isWorthIgnoring(long lastFrame) {
        int unread = video.neverAsked();
        return unread != Gtia.COLLISIONS
                && (unread & Gtia.PLAYFIELD_COLLISIONS) != 0
                && lastFrame - board.frame() >= Witness.FRAMES_BETWEEN_LOOKS
                && clearedWithin(FRAMES_TO_CLEAR_DOUBTS);
    }

    private void replayGuess(Checkpoint start, int ignored) {
        // A register is read for the first time only once.
        if ((ignored & ~video.neverAsked()) == 0) {
            guessPatience = Math.max(Witness.FRAMES_BETWEEN_LOOKS, 2 * guessPatience);
        }
        frameOfSurprise = board.frame();
        nextGuess = frameOfSurprise + guessPatience;
        Assembly fork = fork(start);
        Board twin = fork.guest().board();
        if (guess.isOfBus() && !guess.doubtsEverything() && video.frameLastCleared() > twin.frame()) {
            // The bus matters only from the last HITCLR on.
            Deferral ofTwin = new Deferral(twin, standard);
            ofTwin.guess.begin(video.frameLastCleared(), 0, true, () -> ofTwin.replay(ofTwin.fork(start), false));
        }
        replay(fork, false);
    }

    private void replayObjects(Checkpoint start) {
        if (takingLateStart) {
            return;
        }
        patience = Math.max(FIRST_PATIENCE, 2 * patience);
        frameOfSurprise = board.frame();
        Assembly late = lateStart == null ? null : recover(lateStart);
        lateStart = null;
        replay(late != null ? late : fork(start), true);
    }

    /** A fork whose objects are right from the machine's last HITCLR on, or null if there is none from this start. */
    private @Nullable Assembly recover(LateStart late) {
        long sound = late.frame() + FRAMES_TO_RECOVER;
        if (video.frameLastCleared() < sound) {
            return null;
        }
        Assembly fork = fork(late.checkpoint());
        Board twin = fork.guest().board();
        twin.video().resume(late.recovery());
        twin.followObjects(true);
        // The machine's last frame is left out, since its picture may be wanted.
        for (long frame = late.frame() + 1; frame < board.frame(); frame++) {
            while (twin.frame() < frame && !twin.cpu().jammed()) {
                fork.control().advance(frame * standard.cyclesPerFrame());
            }
            if (!twin.video().hasRecovered()) {
                return null;
            }
            if (twin.video().frameLastCleared() >= sound) {
                return fork;
            }
        }
        return null;
    }

    private Assembly fork(Checkpoint start) {
        Assembly fork = start.fork();
        Board twin = fork.guest().board();
        twin.drawFramesFrom(video.firstFrameOfPictures());
        twin.cpu().expectCycles((board.cycle() - twin.cycle()) * 2 / 3);
        return fork;
    }

    private void replay(Assembly fork, boolean ofObjects) {
        long cycle = board.cycle();
        Board twin = fork.guest().board();
        BooleanSupplier waiting = ofObjects ? video::isDeferring : guess::isOpen;
        Runnable handOver = () -> {
            if (waiting.getAsBoolean() && twin.cycle() == cycle) {
                twin.settleBus();
                board.takeObjectsFrom(twin);
                twin.stop();
            }
        };
        Deferral ofTwin = new Deferral(twin, standard);
        ofTwin.checkpoints = ofObjects ? fork::checkpoint : null;
        while (twin.cycle() < cycle - TRAP_CYCLES && !twin.cpu().jammed()) {
            if (ofObjects) {
                ofTwin.guessBefore(board.frame());
            }
            fork.control().advance(cycle - TRAP_CYCLES);
        }
        // The machine is in a read of collisions, or between instructions, perhaps at a trap after a halt.
        twin.video().defer(handOver);
        twin.cpu().addTrap(board.cpu().pc(), cpu -> handOver.run());
        while (waiting.getAsBoolean() && twin.cycle() < cycle && !twin.cpu().jammed()) {
            fork.control().advance(cycle);
        }
        handOver.run();
        if (waiting.getAsBoolean()) {
            throw new IllegalStateException("a replay to cycle " + cycle + " went to cycle " + twin.cycle());
        }
    }

    /** A checkpoint that was taken at the start of a frame while the objects were deferred. */
    private record LateStart(Checkpoint checkpoint, Recovery recovery, long frame) {}
}
