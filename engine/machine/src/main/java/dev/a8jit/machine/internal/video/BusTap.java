package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.antic.BusNotes;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.state.Derived;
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

    // The vertical blank fetches nothing. The first line leaves room for a halt to end before the picture begins.
    private static final int FIRST_LINE = Gtia.PICTURE_TOP - 2;
    private static final int END_LINE = Gtia.PICTURE_TOP + Gtia.PICTURE_HEIGHT;

    private final Antic antic;
    private final Gtia gtia;
    private final Beam beam;
    private final BusNotes notes;
    private boolean on;

    /** Whether it is to be on during the picture. */
    @Derived
    private boolean wanted;

    @Derived
    private long noted;

    @Derived
    private boolean nextIsUnknown;

    // The first cycle that has not been noted.
    private int line;
    private int cycle;

    BusTap(Antic antic, Gtia gtia, Beam beam) {
        this.antic = antic;
        this.gtia = gtia;
        this.beam = beam;
        notes = antic.fetcher().bus();
    }

    boolean isOn() {
        return on;
    }

    /** How many cycles it has noted. */
    long noted() {
        return noted;
    }

    /** Whether nothing of this frame can have come from the bus yet. */
    boolean isBeforePicture() {
        return antic.line() < FIRST_LINE;
    }

    /** Whether it is off and is to stay so, unless the objects are live. */
    boolean isIdle() {
        return !(on || wanted);
    }

    /** Switches on or off as the registers and the line demand, and returns whether anything has changed. */
    boolean review(boolean live, boolean beamMoves) {
        boolean wantedBefore = wanted;
        wanted = live && !notes.isGuessed() && couldMeetAnObject();
        if (on == (wanted && antic.line() >= FIRST_LINE && antic.line() < END_LINE)) {
            return wanted != wantedBefore;
        }
        if (beamMoves) {
            beam.fetchThrough(antic.line(), antic.lineCycle());
        }
        notes.forget();
        on = !on;
        beam.setTapped(on);
        line = antic.line();
        cycle = antic.lineCycle();
        return true;
    }

    /** The machine cycle of this frame at which {@link #review} must be called, or Long.MAX_VALUE. */
    long nextReview() {
        return wanted ? nextSwitch() : Long.MAX_VALUE;
    }

    private long nextSwitch() {
        if (!on && antic.line() >= END_LINE) {
            return Long.MAX_VALUE;
        }
        return antic.frameCycle() + (long) (on ? END_LINE : FIRST_LINE) * VideoStandard.CYCLES_PER_LINE;
    }

    /** A bus cycle of the CPU. It stands for the cycles since the last too, since a halted CPU repeats its read. */
    void note(int value) {
        if (line != antic.line()) {
            beam.loadLinesBefore(antic.line());
            line = antic.line();
            cycle = 0;
        }
        notes.note(Math.min(cycle, antic.lineCycle()), antic.lineCycle(), value, nextIsUnknown);
        nextIsUnknown = false;
        cycle = antic.lineCycle() + 1;
        noted++;
    }

    /** Says that the value of the cycle about to be noted is not the true one. */
    void expectUnknown() {
        nextIsUnknown = on;
    }

    /** For looking at the state, which must not change it: fetches from a bus cycle not yet noted are left to wait. */
    void runBeamToPresent() {
        int present = antic.lineCycle();
        int next = line == antic.line() ? cycle : 0;
        if (!on) {
            beam.runTo(antic.line(), present, Gtia.clockOfRead(present));
        } else if (next <= LAST_PLAYER_CYCLE) {
            beam.runTo(antic.line(), next - 1, Math.min(Gtia.clockOfRead(next), Gtia.PLAYER_LOAD_CLOCK));
        } else {
            beam.runTo(antic.line(), Math.max(next - 1, present - CYCLES_FROM_FETCH), Gtia.clockOfRead(present));
        }
    }

    void transferSwitch(State state) {
        on = state.value(on);
        beam.setTapped(on);
    }

    void transferNotes(State state) {
        if (on) {
            line = state.value(line);
            cycle = state.value(cycle);
            notes.transfer(state);
        }
    }

    private boolean couldMeetAnObject() {
        int dmactl = antic.register(Antic.DMACTL);
        boolean phantom = (dmactl & PLAYER_DMA) == 0 && (dmactl & DMA_BEFORE_PLAYERS) != 0;
        boolean wide = (dmactl & PLAYFIELD_WIDTH) == PLAYFIELD_WIDTH;
        return (phantom && gtia.showsPlayerFromBus()) || (wide && gtia.anyObjectReaches(FIRST_VIRTUAL_CLOCK));
    }
}
