package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.state.State;

/**
 * Gives the beam what the CPU puts on the bus. GTIA takes that for players that get no DMA, and ANTIC for the right
 * edge of a wide playfield. It is on only while a collision could depend on it, since the CPU must then be interpreted.
 */
final class BusTap {
    /** The first colour clock of a wide playfield that can come from a fetch that does not reach memory. */
    private static final int FIRST_VIRTUAL_CLOCK = 0xD8;

    private static final int PLAYFIELD_WIDTH = 0x03;
    private static final int PLAYER_DMA = 0x08;
    private static final int DMA_BEFORE_PLAYERS = 0x24;
    private static final int LAST_PLAYER_CYCLE = 7;

    /** Nothing reaches GTIA until this many cycles after its fetch. */
    private static final int CYCLES_FROM_FETCH = 3;

    private final Antic antic;
    private final Gtia gtia;
    private final Beam beam;
    private boolean on;

    // The first cycle that has not been noted.
    private int line;
    private int cycle;

    BusTap(Antic antic, Gtia gtia, Beam beam) {
        this.antic = antic;
        this.gtia = gtia;
        this.beam = beam;
    }

    boolean isOn() {
        return on;
    }

    /** Whether a lit object could meet data from the bus. */
    boolean matters() {
        int dmactl = antic.register(Antic.DMACTL);
        boolean phantom = (dmactl & PLAYER_DMA) == 0 && (dmactl & DMA_BEFORE_PLAYERS) != 0;
        boolean wide = (dmactl & PLAYFIELD_WIDTH) == PLAYFIELD_WIDTH;
        return (phantom && gtia.showsPlayerFromBus()) || (wide && gtia.anyObjectReaches(FIRST_VIRTUAL_CLOCK));
    }

    /** Forgets what has been noted, so the beam must have fetched up to the present. */
    void toggle() {
        antic.fetcher().forgetBus();
        on = !on;
        line = antic.line();
        cycle = antic.lineCycle();
    }

    /** A bus cycle of the CPU. It stands for the cycles since the last too, since a halted CPU repeats its read. */
    void note(int value) {
        if (line != antic.line()) {
            beam.finishLinesBefore(antic.line());
            line = antic.line();
            cycle = 0;
        }
        antic.fetcher().noteBus(Math.min(cycle, antic.lineCycle()), antic.lineCycle(), value);
        cycle = antic.lineCycle() + 1;
    }

    /** For looking at the state, which must not change it: fetches from a bus cycle not yet noted are left to wait. */
    void runBeamToPresent() {
        int present = antic.lineCycle();
        int noted = line == antic.line() ? cycle : 0;
        if (!on) {
            beam.runTo(antic.line(), present, Gtia.clockOfRead(present));
        } else if (noted <= LAST_PLAYER_CYCLE) {
            beam.runTo(antic.line(), noted - 1, Math.min(Gtia.clockOfRead(noted), Beam.PLAYER_LOAD_CLOCK));
        } else {
            beam.runTo(antic.line(), Math.max(noted - 1, present - CYCLES_FROM_FETCH), Gtia.clockOfRead(present));
        }
    }

    void transferSwitch(State state) {
        on = state.value(on);
    }

    void transferNotes(State state) {
        if (on) {
            line = state.value(line);
            cycle = state.value(cycle);
            antic.fetcher().transferBus(state);
        }
    }
}
