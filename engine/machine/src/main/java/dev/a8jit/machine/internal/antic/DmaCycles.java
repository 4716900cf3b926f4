package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;

import dev.a8jit.machine.internal.state.Derived;

/**
 * Works out what DMA does on one scanline. A set of cycles is two words: the early one has a bit for each cycle before
 * 64, and the late one for the rest.
 *
 * <p>The playfield's DMA clock is a shift ring. A bit goes in at the left edge and comes round every 2, 4 or 8 cycles,
 * until the right edge takes it out. Each time is a <em>tick</em>: a character name is fetched on it, bitmap data two
 * cycles later and character data three. If a change of width or scroll moves the right edge off the bit, the clock
 * runs on into the next line.
 */
@Derived
final class DmaCycles {
    private static final int LATE = Long.SIZE;
    private static final long LATE_CYCLES = before(CYCLES_PER_LINE - LATE);

    // Every left edge is in the early word, and every right edge in the late one.
    private static final int WIDE_START = 10;
    private static final int WIDE_STOP = 106;

    private static final int FIRST_REFRESH = 25;
    private static final int LAST_REFRESH = 57;
    private static final int REFRESH_PERIOD = 4;

    private static final long MISSILE_CYCLE = 0x01;
    private static final long INSTRUCTION_CYCLE = 0x02;
    private static final long PLAYER_CYCLES = 0x3C;
    private static final long ADDRESS_CYCLES = 0xC0;

    /** Until this cycle, the ring still has the length of the line before. */
    private static final int NEW_MODE_CYCLE = 3;

    int period;

    /** Whether this is a line of the picture, in which width and scroll hold still while they are shown. */
    boolean holdsStill;

    int realLoads;

    /** Whether each tick loads the line buffer. */
    boolean loads;

    private long earlyTicks;
    private long lateTicks;
    private long earlyFree;
    private long lateFree;

    void workOut(int setup, Timeline timeline) {
        boolean shown = (setup & Pattern.VERTICAL_BLANK) == 0;
        period = shown ? DisplayMode.fetchPeriod(setup & Pattern.MODE) : 0;
        holdsStill = shown && timeline.steadyWhileShown;

        long starts = 0;
        long stops = 0;
        long earlyReal = 0;
        long lateReal = 0;
        long objects = 0;
        boolean scrolls = (setup & Pattern.SCROLLS) != 0;
        Timeline part = timeline;
        for (int end = CYCLES_PER_LINE; end > 0; end = Math.min(end, part.from), part = part.earlier) {
            long early = before(end) & ~before(part.from);
            long late = before(end - LATE) & ~before(part.from - LATE);
            int width = part.settings & Timeline.WIDTH;
            int shift = scrolls ? part.settings >> (Timeline.HSCROL_SHIFT + 1) : 0;
            stops |= late & (1L << (WIDE_STOP + shift - LATE));
            if (width != 0) {
                int inset = 8 * Math.max(0, Timeline.WIDE - width - (scrolls ? 1 : 0));
                starts |= early & (1L << (WIDE_START + inset + shift));
                stops |= late & (1L << (WIDE_STOP - inset + shift - LATE));
                earlyReal |= early;
                lateReal |= late & before(Pattern.FIRST_VIRTUAL_CYCLE - LATE);
            }
            objects |= early & objectCycles(part.settings);
        }
        earlyTicks = period == 0 ? 0 : ticksLeftOver(setup >> Pattern.CLOCK_SHIFT) | ticksFrom(starts, 0);
        lateTicks = period == 0 ? 0 : ticksFrom(earlyTicks >>> (LATE - period), stops) & LATE_CYCLES;

        long earlyLoads = earlyTicks << Pattern.loadDelay(setup);
        long lateLoads = lateAfter(Pattern.loadDelay(setup));
        boolean earlyAreReal = (earlyLoads & ~earlyReal) == 0;
        realLoads = countLeading(earlyLoads, earlyReal) + (earlyAreReal ? countLeading(lateLoads, lateReal) : 0);

        loads = (setup & Pattern.FIRST_ROW) != 0;
        boolean text = DisplayMode.isText(setup & Pattern.MODE);
        long earlyFetches = (loads ? earlyLoads : 0) | (text ? earlyTicks << Pattern.GLYPH_DELAY : 0);
        long lateFetches = (loads ? lateLoads : 0) | (text ? lateAfter(Pattern.GLYPH_DELAY) : 0);
        long early = ~((earlyFetches & earlyReal) | (shown ? objects | listCycles(setup) : 0));
        long late = ~(lateFetches & lateReal) & LATE_CYCLES;
        // A refresh waits for a free cycle, and is lost if the next one falls due first.
        for (int due = FIRST_REFRESH; due < LAST_REFRESH; due += REFRESH_PERIOD) {
            early ^= Long.lowestOneBit(early & (before(REFRESH_PERIOD) << due));
        }
        long lastRefresh = Long.lowestOneBit(early & ~before(LAST_REFRESH));
        earlyFree = early ^ lastRefresh;
        lateFree = lastRefresh != 0 ? late : late ^ Long.lowestOneBit(late);
    }

    boolean ticksOn(int cycle) {
        return (((cycle < LATE ? earlyTicks : lateTicks) >> cycle) & 1) != 0;
    }

    /** Whether the CPU gets a cycle. */
    boolean isFree(int cycle) {
        return (((cycle < LATE ? earlyFree : lateFree) >> cycle) & 1) != 0;
    }

    /** The last eight cycles of the clock, newest in bit 0, with the ring's length above; zero if it is empty. */
    int clockLeft() {
        int ring = Integer.reverse((int) (lateTicks >>> (CYCLES_PER_LINE - 8 - LATE))) >>> 24;
        // A bit that has left a short ring can still be caught by a longer one, but only by the new mode's.
        ring &= period < 8 ? 0xFF >> NEW_MODE_CYCLE : 0xFF;
        return ring == 0 ? 0 : period << 8 | ring;
    }

    long digest() {
        long digest = ((earlyTicks * 1_000_003 + lateTicks) * 1_000_003 + earlyFree) * 1_000_003 + lateFree;
        return digest * 1_000_003 + (realLoads << 6 | period << 2 | (loads ? 2 : 0) | (holdsStill ? 1 : 0));
    }

    boolean isSameAs(DmaCycles other) {
        return earlyTicks == other.earlyTicks
                && lateTicks == other.lateTicks
                && earlyFree == other.earlyFree
                && lateFree == other.lateFree
                && period == other.period
                && holdsStill == other.holdsStill
                && loads == other.loads
                && realLoads == other.realLoads;
    }

    /** The early ticks of a clock that the line before has left running. */
    private long ticksLeftOver(int clock) {
        int ring = clock & 0xFF;
        if (ring == 0) {
            return 0;
        }
        for (int cycle = 0; cycle < NEW_MODE_CYCLE; cycle++) {
            ring = ring << 1 | ((ring >> ((clock >> 8) - 1)) & 1);
        }
        // The last eight cycles, the latest highest.
        int past = Integer.reverse(ring) >>> 24;
        return past >>> (8 - NEW_MODE_CYCLE) | ticksFrom(past >>> (8 - period) << NEW_MODE_CYCLE, 0);
    }

    /** Within one word, the ticks that some lead to before each meets a right edge. */
    private long ticksFrom(long firsts, long stops) {
        long everyPeriod =
                period == 2 ? 0x5555_5555_5555_5555L : period == 4 ? 0x1111_1111_1111_1111L : 0x0101_0101_0101_0101L;
        long ticks = 0;
        for (long left = firsts; left != 0; left &= left - 1) {
            long run = everyPeriod * Long.lowestOneBit(left);
            ticks |= run & (Long.lowestOneBit(run & stops) - 1);
        }
        return ticks;
    }

    /** The late cycles that come a few after a tick. */
    private long lateAfter(int delay) {
        return lateTicks << delay | earlyTicks >>> 1 >>> (LATE - 1 - delay);
    }

    /** How many of some cycles, from the first on, are among others. */
    private static int countLeading(long cycles, long among) {
        return Long.bitCount(cycles & (Long.lowestOneBit(cycles & ~among) - 1));
    }

    /** Player DMA brings missile DMA with it. */
    private static long objectCycles(int settings) {
        return (settings & Timeline.PLAYERS) != 0
                ? PLAYER_CYCLES | MISSILE_CYCLE
                : (settings & Timeline.MISSILES) != 0 ? MISSILE_CYCLE : 0;
    }

    private static long listCycles(int setup) {
        return ((setup & Pattern.FETCHES_INSTRUCTION) != 0 ? INSTRUCTION_CYCLE : 0)
                | ((setup & Pattern.FETCHES_ADDRESS) != 0 ? ADDRESS_CYCLES : 0);
    }

    /** The bits of a word below one, which may lie outside it. */
    private static long before(int bit) {
        return bit <= 0 ? 0 : bit >= Long.SIZE ? -1 : (1L << bit) - 1;
    }
}
