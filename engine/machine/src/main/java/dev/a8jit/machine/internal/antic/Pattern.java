package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;

import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/** The {@link DmaCycles} of a scanline as tables. Immutable, and shared by all lines whose DMA comes out the same. */
@Derived
final class Pattern {
    // A line's setup: the mode in bits 0-3, these flags, and the clock that the line before has left.
    static final int MODE = 0x0F;
    static final int SCROLLS = 0x10;
    static final int FIRST_ROW = 0x20;
    static final int FETCHES_INSTRUCTION = 0x40;
    static final int FETCHES_ADDRESS = 0x80;
    static final int VERTICAL_BLANK = 0x100;
    static final int CLOCK_SHIFT = 9;
    static final int SETUP_BITS = CLOCK_SHIFT + 12;

    private static final int BITMAP_DELAY = 2;
    static final int GLYPH_DELAY = 3;

    /** Playfield fetches from this cycle on take whatever is on the bus, and do not stop the CPU. */
    static final int FIRST_VIRTUAL_CYCLE = 106;

    static final int WSYNC_RELEASE = 105;

    /** The CPU gets this many cycles at the end of any line. Refresh may take the first virtual one. */
    static final int ALWAYS_FREE = CYCLES_PER_LINE - FIRST_VIRTUAL_CYCLE - 1;

    final DmaCycles dma;

    /** The cycles of the ticks, in order. */
    final byte[] ticks;

    /** Whether the ticks are evenly spaced, and width and scroll hold still while they are shown. */
    final boolean regular;

    /** How many ticks, from the first on, load the line buffer from memory rather than from the bus. */
    final int realLoads;

    /** See {@link DmaCycles#clockLeft}. */
    final int clockLeft;

    /** How far the line moves the scan address. */
    final int bytesScanned;

    /** The number of cycles that the CPU gets. */
    final int slots;

    final byte[] cycleOfSlot = new byte[CYCLES_PER_LINE];

    /** By cycle. It is also the number of the first slot at or after that cycle. */
    final byte[] slotsBefore = new byte[CYCLES_PER_LINE + 1];

    /**
     * For each slot in which a write to WSYNC halts the CPU until this line's release, how many slots later the next
     * instruction starts. The first are the {@link #ALWAYS_FREE} of the line before. See {@link Clock#wsync}.
     */
    final byte[] halts;

    Pattern(DmaCycles dma) {
        this.dma = dma;
        byte[] found = new byte[CYCLES_PER_LINE];
        int count = 0;
        int free = 0;
        boolean even = dma.holdsStill;
        for (int cycle = 0; cycle < CYCLES_PER_LINE; cycle++) {
            if (dma.ticksOn(cycle)) {
                even &= count == 0 || cycle == found[count - 1] + dma.period;
                found[count++] = (byte) cycle;
            }
            if (dma.isFree(cycle)) {
                cycleOfSlot[free++] = (byte) cycle;
            }
            slotsBefore[cycle + 1] = (byte) free;
        }
        ticks = Arrays.copyOf(found, count);
        regular = even;
        realLoads = dma.realLoads;
        clockLeft = dma.clockLeft();
        bytesScanned = dma.loads ? count : 0;
        slots = free;
        halts = new byte[ALWAYS_FREE + slotsBefore[WSYNC_RELEASE - 1]];
        for (int slot = -ALWAYS_FREE; slot < halts.length - ALWAYS_FREE; slot++) {
            int next = (slot < 0 ? slot : cycleOfSlot[slot]) + 1;
            int fetch = next < 0 || dma.isFree(next) ? 1 : 0;
            halts[ALWAYS_FREE + slot] = (byte) (slotsBefore[WSYNC_RELEASE] - fetch - slot);
        }
    }

    /** The cycles from a tick to the fetch that goes into the line buffer. */
    static int loadDelay(int setup) {
        return DisplayMode.isText(setup & MODE) ? 0 : BITMAP_DELAY;
    }

    /** Whether a playfield fetch on this cycle reaches memory. */
    static boolean isRealFetch(int cycle, Timeline timeline) {
        return cycle < FIRST_VIRTUAL_CYCLE && timeline.widthAt(cycle) != 0;
    }
}
