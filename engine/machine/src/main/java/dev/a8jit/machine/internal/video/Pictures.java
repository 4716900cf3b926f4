package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.gtia.Latches;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * What screenshots are made from, which no guest can see. This frame and the one before each have a log of their
 * writes, and their pixels if they are drawn as they run.
 */
final class Pictures {
    private static final int SIZE = Gtia.PICTURE_WIDTH * Gtia.PICTURE_HEIGHT;

    @Derived
    long firstDrawnFrame = Long.MAX_VALUE;

    @Derived
    boolean drawing;

    boolean drewLast;

    /** Whether the last frame depends on something that deferred objects have left unknown. */
    @Derived
    boolean guessedLast;

    private final Antic antic;
    private final Gtia gtia;
    private FrameLog log;
    private FrameLog lastLog;

    private byte[] last = {};

    Pictures(Antic antic, Gtia gtia) {
        this.antic = antic;
        this.gtia = gtia;
        log = new FrameLog(antic);
        lastLog = new FrameLog(antic);
    }

    /** Decides whether the frame that is beginning is drawn. */
    void chooseDrawing() {
        drawing = antic.frame() >= firstDrawnFrame;
    }

    void beginLog(boolean blind) {
        log.begin(antic, gtia, blind);
    }

    void endFrame(boolean guessed) {
        drewLast = drawing;
        guessedLast = guessed;
        if (drawing) {
            last = gtia.swapCanvas(last);
        }
        log.swapWrites(gtia.latches());
        FrameLog finished = log;
        log = lastLog;
        lastLog = finished;
    }

    /** The last frame must have been drawn. */
    byte[] last() {
        return last;
    }

    void replayLastOn(Video video) {
        lastLog.replayOn(video);
    }

    /** The first frame that a twin must draw to have the same pictures. */
    long firstFrame() {
        return drewLast ? antic.frame() - 1 : drawing ? antic.frame() : Long.MAX_VALUE;
    }

    /** The twin is of no further use. */
    void takeCanvasFrom(Pictures twin) {
        guessedLast = false;
        if (drawing) {
            gtia.swapCanvas(twin.gtia.swapCanvas(new byte[0]));
        }
    }

    /** A frame that is half drawn is left out, to be redrawn from its log. */
    void transfer(State state) {
        Latches latches = gtia.latches();
        log.swapWrites(latches);
        log.transfer(state, antic);
        log.swapWrites(latches);
        latches.origin = antic.frameTime();
        drewLast = state.value(drewLast);
        if (!drewLast) {
            lastLog.transfer(state, antic);
            return;
        }
        if (last.length == 0) {
            last = new byte[SIZE];
        }
        state.bytes(last);
    }
}
