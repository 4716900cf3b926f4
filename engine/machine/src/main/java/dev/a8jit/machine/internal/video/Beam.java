package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.antic.Fetcher;
import dev.a8jit.machine.internal.antic.ObjectFetcher;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/** Takes ANTIC's fetches and GTIA's output down a frame, in as few steps as its owner's accesses allow. */
final class Beam {
    /** Past the last fetch of any line. */
    private static final int LINE_END = VideoStandard.CYCLES_PER_LINE + 2;

    /** An object that starts before this colour clock still has the graphics of the line before. */
    static final int PLAYER_LOAD_CLOCK = 13;

    private final Fetcher fetcher;
    private final ObjectFetcher objects;
    private final Gtia gtia;

    @Derived
    private boolean drawing;

    private int line;
    private boolean begun;
    private boolean playersTaken;

    Beam(Antic antic, Gtia gtia) {
        fetcher = antic.fetcher();
        objects = antic.objectFetcher();
        this.gtia = gtia;
    }

    void beginFrame(boolean draws) {
        fetcher.beginFrame();
        drawing = draws;
        line = 0;
        begun = false;
    }

    /**
     * Starts following objects on a line. What went before is made the same whether or not the beam was running for the
     * sake of a picture.
     */
    void resumeAt(int number) {
        fetcher.resumeAt(number);
        if (!drawing) {
            line = number;
            begun = false;
        }
    }

    /** Finishes the lines before the given one. */
    void finishLinesBefore(int number) {
        while (line < number) {
            int lit = begun || drawing || !gtia.objectsAreKnownBlank() ? line : firstLitLine(number);
            if (lit > line) {
                fetcher.passLines(line, lit);
                line = lit;
            } else {
                finishLine();
            }
        }
    }

    void fetchThrough(int number, int cycle) {
        finishLinesBefore(number);
        takeObjects(cycle);
        fetcher.fetchThrough(cycle);
    }

    /** Makes the fetches through a cycle that could read the byte at this offset in its bank. */
    void fetchBeforeStore(int number, int cycle, int offset) {
        finishLinesBefore(number);
        takeObjects(cycle);
        if (fetcher.mayFetch(offset)) {
            fetcher.fetchThrough(cycle);
        }
    }

    void runTo(int number, int cycle, int clock) {
        finishLinesBefore(number);
        takeObjects(cycle);
        fetcher.loadBuffer(cycle);
        gtia.runTo(clock, fetcher.isShown());
    }

    /** The beam must have been run into this line. */
    void transfer(State state, int number) {
        fetcher.transfer(state, number);
        if (state.isWhole()) {
            line = number;
            begun = true;
            playersTaken = state.value(playersTaken);
            gtia.transferPlace(state, number);
        }
    }

    /** A line up to {@code end} before which blank objects stay blank. That is most of most frames. */
    private int firstLitLine(int end) {
        boolean players = gtia.takesPlayers();
        boolean missiles = gtia.takesMissiles();
        return players || missiles ? objects.blankUntil(line, end, players, missiles) : end;
    }

    private void finishLine() {
        takeObjects(LINE_END);
        fetcher.loadBuffer(LINE_END);
        if (drawing || !gtia.objectsAreKnownBlank()) {
            gtia.runTo(Gtia.CLOCKS_PER_LINE, fetcher.isShown());
        }
        begun = false;
        line++;
    }

    private void takeObjects(int cycle) {
        if (!begun) {
            begun = true;
            playersTaken = false;
            fetcher.beginLine(line);
            gtia.beginLine(line);
            gtia.takeMissiles(objects);
        }
        if (!playersTaken && cycle >= objects.lastPlayerCycle()) {
            playersTaken = true;
            gtia.runTo(PLAYER_LOAD_CLOCK, false);
            gtia.takePlayers(objects);
        }
    }
}
