package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;

import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/**
 * The cycles that ANTIC takes on one scanline, worked out cycle by cycle once and then shared. Immutable.
 *
 * <p>The playfield's DMA clock is a shift ring. A bit goes in at the left edge and comes round every 2, 4 or 8 cycles,
 * until the right edge takes it out. Each time is a <em>tick</em>: a character name is fetched on it, bitmap data two
 * cycles later and character data three. If a change of width or scroll moves the right edge off the bit, the clock
 * runs on into the next line.
 */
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

    private static final int WIDE_START = 10;
    private static final int WIDE_STOP = 106;
    private static final int FIRST_REFRESH = 25;
    private static final int LAST_REFRESH = 57;

    /** Until this cycle, the ring still has the length of the line before. */
    private static final int NEW_MODE_CYCLE = 3;

    /** The cycles of the ticks, in order. */
    final byte[] ticks;

    /** Whether the ticks are evenly spaced, and width and scroll hold still while they are shown. */
    final boolean regular;

    /** How many ticks, from the first on, load the line buffer from memory rather than from the bus. */
    final int realLoads;

    /** The last eight cycles of the clock, newest in bit 0, with the ring's length above; zero if it is empty. */
    final int clockLeft;

    /** How far the line moves the scan address. */
    final int bytesScanned;

    /** The number of cycles that the CPU gets. */
    final int slots;

    final byte[] cycleOfSlot = new byte[CYCLES_PER_LINE];

    /** By cycle. It is also the number of the first slot at or after that cycle. */
    final byte[] slotsBefore = new byte[CYCLES_PER_LINE + 1];

    Pattern(int setup, Timeline timeline) {
        boolean[] taken = new boolean[CYCLES_PER_LINE];
        byte[] found = new byte[CYCLES_PER_LINE];
        int count = 0;
        int period = (setup & VERTICAL_BLANK) != 0 ? 0 : DisplayMode.fetchPeriod(setup & MODE);
        int ring = period == 0 ? 0 : setup >> CLOCK_SHIFT & 0xFF;
        int oldPeriod = ring == 0 ? period : setup >> (CLOCK_SHIFT + 8);
        for (int cycle = 0; period != 0 && cycle < CYCLES_PER_LINE; cycle++) {
            boolean cameRound = (ring >> ((cycle < NEW_MODE_CYCLE ? oldPeriod : period) - 1) & 1) != 0;
            boolean tick = ticks(cycle, cameRound, setup, timeline);
            ring = (ring << 1 | (tick ? 1 : 0)) & 0xFF;
            if (tick) {
                found[count++] = (byte) cycle;
                takePlayfield(taken, cycle, setup, timeline);
            }
        }
        ticks = Arrays.copyOf(found, count);
        bytesScanned = (setup & FIRST_ROW) != 0 ? count : 0;
        boolean even = timeline.steadyWhileShown && (setup & VERTICAL_BLANK) == 0;
        int real = 0;
        for (int i = 0; i < count; i++) {
            even &= ticks[i] == ticks[0] + i * period;
            real += real == i && isRealFetch(ticks[i] + loadDelay(setup), timeline) ? 1 : 0;
        }
        regular = even;
        realLoads = real;
        // A bit that has left a short ring can still be caught by a longer one, but only by the new mode's.
        ring &= period < 8 ? 0xFF >> NEW_MODE_CYCLE : 0xFF;
        clockLeft = ring == 0 ? 0 : period << 8 | ring;
        takeSpecial(taken, setup, timeline);
        slots = takeRefreshAndCount(taken);
    }

    private static boolean ticks(int cycle, boolean cameRound, int setup, Timeline timeline) {
        boolean scrolls = (setup & SCROLLS) != 0;
        int width = timeline.widthAt(cycle);
        int inset = 8 * Math.max(0, Timeline.WIDE - width - (scrolls ? 1 : 0));
        int position = cycle - (scrolls ? timeline.at(cycle) >> (Timeline.HSCROL_SHIFT + 1) : 0);
        if (position == WIDE_STOP || (width != 0 && position == WIDE_STOP - inset)) {
            return false;
        }
        return cameRound || (width != 0 && position == WIDE_START + inset);
    }

    private static void takePlayfield(boolean[] taken, int tick, int setup, Timeline timeline) {
        if ((setup & FIRST_ROW) != 0) {
            take(taken, tick + loadDelay(setup), timeline);
        }
        if (DisplayMode.isText(setup & MODE)) {
            take(taken, tick + GLYPH_DELAY, timeline);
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

    private static void take(boolean[] taken, int cycle, Timeline timeline) {
        if (isRealFetch(cycle, timeline)) {
            taken[cycle] = true;
        }
    }

    private static void takeSpecial(boolean[] taken, int setup, Timeline timeline) {
        if ((setup & VERTICAL_BLANK) != 0) {
            return;
        }
        taken[0] |= timeline.has(Timeline.MISSILES | Timeline.PLAYERS, 0);
        taken[1] |= (setup & FETCHES_INSTRUCTION) != 0;
        for (int cycle = 2; cycle <= 5; cycle++) {
            taken[cycle] |= timeline.has(Timeline.PLAYERS, cycle);
        }
        taken[6] |= (setup & FETCHES_ADDRESS) != 0;
        taken[7] |= (setup & FETCHES_ADDRESS) != 0;
    }

    /** A refresh waits for a free cycle, and is lost if the next one falls due first. */
    private int takeRefreshAndCount(boolean[] taken) {
        boolean refreshWaits = false;
        int free = 0;
        for (int cycle = 0; cycle < CYCLES_PER_LINE; cycle++) {
            refreshWaits |= cycle >= FIRST_REFRESH && cycle <= LAST_REFRESH && (cycle - FIRST_REFRESH) % 4 == 0;
            if (!taken[cycle] && refreshWaits) {
                refreshWaits = false;
            } else if (!taken[cycle]) {
                cycleOfSlot[free++] = (byte) cycle;
            }
            slotsBefore[cycle + 1] = (byte) free;
        }
        return free;
    }
}
