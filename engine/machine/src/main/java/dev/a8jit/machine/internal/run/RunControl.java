package dev.a8jit.machine.internal.run;

import dev.a8jit.jit.Trap;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.machine.internal.host.PrintedText;
import dev.a8jit.machine.internal.input.Controls;
import dev.a8jit.machine.internal.input.InputScript;
import dev.a8jit.machine.internal.input.Typist;
import dev.a8jit.machine.internal.screen.ScreenText;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Runs the board in calls that are as long as they can be. The host acts only in traps and at the starts of frames, so
 * the way that a run is cut into parts never changes its result.
 */
public final class RunControl {
    private static final int NONE = -1;

    private final Guest guest;
    private final Board board;
    private final VideoStandard video;
    private final boolean drawLastFrame;
    private final Startup startup;
    private final Controls controls;
    private final Typist typist;
    private final IntConsumer printListener;
    private final PrintedText printed;
    private final ScreenText screen;

    @Derived
    private final List<Runnable> frameTasks = new ArrayList<>();

    @Derived
    private final BitSet watchedPorts = new BitSet();

    private final Trap pcTrap = cpu -> stop(StopReason.PC);
    private final Trap textDrawnTrap = cpu -> stop(StopReason.TEXT);

    private InputScript script = InputScript.EMPTY;
    private int scriptEventsDone;
    private long lastFrameBegun = NONE;

    @Derived
    private @Nullable String wantedText;

    @Derived
    private int exitPort = NONE;
    /** Where E: will return after it has drawn the wanted text's last character. */
    @Derived
    private int textDrawnAddress = NONE;

    @Derived
    private @Nullable StopReason reason;

    @Derived
    private OptionalInt exitStatus = OptionalInt.empty();

    RunControl(Guest guest, Settings settings, Startup startup, Controls controls, Typist typist) {
        this.guest = guest;
        this.board = guest.board();
        this.video = settings.video;
        // A video recording has every frame drawn.
        this.drawLastFrame = settings.drawLastFrame && !settings.recordVideo;
        this.startup = startup;
        this.controls = controls;
        this.typist = typist;
        this.printListener = settings.printed;
        this.screen = new ScreenText(board);
        this.printed = new PrintedText(guest, this::characterPrinted);
        printed.install();
    }

    public StopReason run(Until until) {
        long lastFrame = board.frame() + until.frameLimit(video);
        reason = null;
        exitStatus = OptionalInt.empty();
        wantedText = until.text().orElse(null);
        watchExitPort(until.exitPort().orElse(NONE));
        int pc = until.pc().orElse(NONE);
        if (pc != NONE) {
            board.cpu().addTrap(pc, pcTrap);
        }
        if (drawLastFrame) {
            board.drawFramesFrom(lastFrame - 1);
        }
        try {
            return runTo(lastFrame);
        } finally {
            if (pc != NONE) {
                board.cpu().removeTrap(pc, pcTrap);
            }
            if (textDrawnAddress != NONE) {
                board.cpu().removeTrap(textDrawnAddress, textDrawnTrap);
                textDrawnAddress = NONE;
            }
        }
    }

    /** Runs to the first instruction boundary at or after a cycle, with timed input. Only a jam ends it sooner. */
    public void runToCycle(long cycle) {
        wantedText = null;
        exitPort = NONE;
        while (!board.cpu().jammed() && board.cycle() < cycle) {
            beginFrame();
            long frame = Math.min(nextFrameOfInterest(), Until.MAX_FRAMES);
            board.runUntil(Math.min(cycle, frame * video.cyclesPerFrame()));
        }
    }

    void transfer(State state) {
        controls.transfer(state);
        printed.transfer(state);
        script = state.shared(script, InputScript.codec(video));
        scriptEventsDone = state.value(scriptEventsDone);
        lastFrameBegun = state.value(lastFrameBegun);
    }

    public OptionalInt exitStatus() {
        return exitStatus;
    }

    public void play(InputScript newScript) {
        script = newScript;
        scriptEventsDone = 0;
    }

    public String printedText() {
        return printed.toString();
    }

    public String screenText() {
        return screen.read();
    }

    /** Runs a task at the start of every frame, which costs speed. */
    void everyFrame(Runnable task) {
        frameTasks.add(task);
    }

    void programsEnded() {
        stop(StopReason.EXIT);
    }

    private StopReason runTo(long lastFrame) {
        while (!board.cpu().jammed() && board.frame() < lastFrame) {
            beginFrame();
            board.runUntil(Math.min(lastFrame, nextFrameOfInterest()) * video.cyclesPerFrame());
            if (reason != null) {
                return reason;
            }
            if (wantedText != null && screen.contains(wantedText)) {
                return StopReason.TEXT;
            }
        }
        if (board.cpu().jammed()) {
            return StopReason.JAM;
        }
        return textDrawnAddress == NONE ? StopReason.LIMIT : StopReason.TEXT;
    }

    private void beginFrame() {
        long frame = board.frame();
        if (frame != lastFrameBegun) {
            lastFrameBegun = frame;
            startup.frameBegan(frame);
            frameTasks.forEach(Runnable::run);
            scriptEventsDone = script.frameBegan(frame, scriptEventsDone, controls, typist);
            if (typist.isBusy()) {
                typist.frameBegan();
            }
        }
    }

    private long nextFrameOfInterest() {
        long next = board.frame() + 1;
        if (wantedText != null || typist.isBusy() || startup.needsFrames() || !frameTasks.isEmpty()) {
            return next;
        }
        return Math.max(next, script.nextFrame(scriptEventsDone));
    }

    private void characterPrinted(char character) {
        printListener.accept(character);
        if (printed.endsWith("BOOT ERROR")) {
            startup.bootErrorPrinted();
        }
        if (wantedText != null && textDrawnAddress == NONE && printed.endsWith(wantedText)) {
            textDrawnAddress = guest.returnAddress();
            board.cpu().addTrap(textDrawnAddress, textDrawnTrap);
        }
    }

    private void watchExitPort(int address) {
        exitPort = address;
        if (address != NONE && !watchedPorts.get(address)) {
            watchedPorts.set(address);
            board.watchWrites(address, value -> {
                if (address == exitPort && reason == null && startup.isPastPowerOn() && !guest.isPoking()) {
                    exitStatus = OptionalInt.of(value);
                    stop(StopReason.EXIT);
                }
            });
        }
    }

    private void stop(StopReason why) {
        if (reason == null) {
            reason = why;
        }
        board.stop();
    }
}
