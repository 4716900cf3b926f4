package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.antic.Fetcher;
import dev.a8jit.machine.internal.antic.ObjectFetcher;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.gtia.Sweep;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/** Takes ANTIC's fetches and GTIA's output down a frame, in as few steps as its owner's accesses allow. */
final class Beam {
    /** Past the last fetch of any line. */
    private static final int LINE_END = VideoStandard.CYCLES_PER_LINE + 2;

    private final Fetcher fetcher;
    private final ObjectFetcher objects;
    private final Gtia gtia;
    private final Sweep sweep;

    @Derived
    private boolean drawing;

    @Derived
    private boolean tapped;

    private int line;
    private boolean begun;
    private boolean playersTaken;

    Beam(Antic antic, Gtia gtia) {
        fetcher = antic.fetcher();
        objects = antic.objectFetcher();
        this.gtia = gtia;
        sweep = gtia.newSweep(fetcher, objects);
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

    /** The first line that has not been finished. */
    int line() {
        return line;
    }

    /** Finishes the lines before the given one. */
    void finishLinesBefore(int number) {
        while (line < number) {
            finishSomeBefore(number);
        }
    }

    /** The same, and then nothing that those lines fetch is still to be read. */
    void loadLinesBefore(int number) {
        finishLinesBefore(number);
        fetcher.loadLinesBefore(number);
    }

    /** While the bus is tapped, no load is put off, since what is noted of the bus lasts only a line. */
    void setTapped(boolean on) {
        tapped = on;
    }

    void fetchThrough(int number, int cycle) {
        finishLinesBefore(number);
        takeObjects(cycle);
        fetcher.fetchThrough(cycle);
    }

    /**
     * The same, where GTIA may be run up to {@code present}. No character that it has shown by then need be fetched,
     * and most changes of font come at the end of a line.
     */
    void fetchAhead(int number, int present, int cycle) {
        loadLinesBefore(number);
        takeObjects(present);
        if (!drawing && !tapped && fetcher.isRegularText()) {
            runTo(number, present, Gtia.clockOfRead(present));
            fetcher.forgoGlyphsBefore(Gtia.clockOfRead(present));
        }
        fetchThrough(number, cycle);
    }

    /** Makes the fetches through a cycle that could read the byte at this offset in its bank. */
    void fetchBeforeStore(int number, int cycle, int offset) {
        loadLinesBefore(number);
        takeObjects(cycle);
        if (fetcher.mayFetch(offset)) {
            fetchAhead(number, cycle, cycle);
        }
    }

    void runTo(int number, int cycle, int clock) {
        finishLinesBefore(number);
        takeObjects(cycle);
        if (drawing || tapped) {
            fetcher.loadBuffer(cycle);
        }
        gtia.runTo(clock, fetcher.isShown());
    }

    /** The beam must have been run into this line. */
    void transfer(State state, int number, int cycle) {
        if (!state.isLoading() && !tapped) {
            fetcher.loadBuffer(cycle);
        }
        fetcher.transfer(state, number);
        if (state.isWhole()) {
            line = number;
            begun = true;
            playersTaken = state.value(playersTaken);
            gtia.transferPlace(state, number);
        }
    }

    private void finishSomeBefore(int number) {
        int reached = begun || drawing ? line : sweep.run(line, number);
        if (reached > line) {
            line = reached;
        } else {
            finishLine();
        }
    }

    private void finishLine() {
        takeObjects(LINE_END);
        if (drawing || tapped || fetcher.hasBegunLoading()) {
            fetcher.finishLoading();
        }
        if (drawing || !gtia.objectsAreKnownBlank()) {
            gtia.runTo(Gtia.CLOCKS_PER_LINE, fetcher.isShown());
        }
        begun = false;
        line++;
    }

    private void takeObjects(int cycle) {
        if (!(begun && playersTaken)) {
            beginLine(cycle);
        }
    }

    private void beginLine(int cycle) {
        if (!begun) {
            begun = true;
            playersTaken = false;
            fetcher.beginLine(line);
            gtia.beginLine(line);
            gtia.takeMissiles(objects);
        }
        if (cycle >= objects.lastPlayerCycle()) {
            playersTaken = true;
            gtia.runTo(Gtia.PLAYER_LOAD_CLOCK, false);
            gtia.takePlayers(objects);
        }
    }
}
