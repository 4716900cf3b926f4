package dev.a8jit.machine.internal.pokey;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * The polynomial counters, as positions in tables of their output. The 9- and 17-bit counters both run from the end of
 * initialization mode, so switching between them does not carry the register's bits over.
 */
final class Noise {
    private static final int SHORT_PERIOD = 511;
    private static final int LONG_PERIOD = 131_071;
    /** Initialization mode shifts in ones, and RANDOM is full of them after this many cycles. */
    private static final int FILL_CYCLES = 9;

    // The short counters' output, first bit leftmost.
    private static final int POLY_4 = 0b000011101100101;
    private static final int POLY_5 = 0b0000011100100010101111011010011;

    private boolean running;
    private boolean shortMode;
    /** When the counter was last started or stopped. */
    private long changedAt = -FILL_CYCLES;
    /** RANDOM on the cycle after the counter was stopped. */
    private int stoppedValue;

    /** A cycle on which the counter was at its start. A recent one spares reads of RANDOM a division. */
    @Derived
    private long lapStart;

    /** The end of the lap that {@link #bits} is good for. */
    @Derived
    private long lapEnd = Long.MIN_VALUE;

    @Derived
    private char[] bits = {};

    void setShortMode(boolean nineBits) {
        shortMode = nineBits;
        lapEnd = Long.MIN_VALUE;
    }

    void setRunning(boolean run, long cycle) {
        if (run != running) {
            stoppedValue = run ? 0 : random(cycle + 1);
            running = run;
            changedAt = cycle;
            lapEnd = Long.MIN_VALUE;
        }
    }

    int random(long cycle) {
        return isInLap(cycle) ? bitsAt(positionOf(cycle)) : inOtherLap(cycle);
    }

    boolean poly4(long cycle) {
        return running && (POLY_4 >> (14 - Math.floorMod(cycle - changedAt, 15)) & 1) != 0;
    }

    boolean poly5(long cycle) {
        return !running || (POLY_5 >> (30 - Math.floorMod(cycle - changedAt, 31)) & 1) == 0;
    }

    /** The 9- or 17-bit counter's output, which RANDOM shows inverted. */
    boolean poly17(long cycle) {
        return (random(Math.max(cycle, changedAt)) & 1) == 0;
    }

    /** Whether RANDOM is stuck at $FF. */
    boolean settled(long cycle) {
        return !running && cycle - changedAt >= FILL_CYCLES;
    }

    void transfer(State state) {
        changedAt = state.value(changedAt);
        lapEnd = Long.MIN_VALUE;
        stoppedValue = state.value(stoppedValue);
        if (state.isWhole()) {
            running = state.value(running);
            shortMode = state.value(shortMode);
        }
    }

    private boolean isInLap(long cycle) {
        return cycle < lapEnd && cycle >= lapStart;
    }

    private int positionOf(long cycle) {
        return (int) (cycle - lapStart);
    }

    private int bitsAt(int position) {
        return bits[position >> 3] >> (position & 7) & 0xFF;
    }

    private int inOtherLap(long cycle) {
        if (!running) {
            return stoppedRandom(cycle - changedAt);
        }
        int period = shortMode ? SHORT_PERIOD : LONG_PERIOD;
        bits = shortMode ? Tables.SHORT : Tables.LONG;
        lapStart = cycle - Cycles.modulo(cycle - changedAt, period);
        lapEnd = lapStart + period;
        return bitsAt(positionOf(cycle));
    }

    private int stoppedRandom(long elapsed) {
        return (0xFF00 | stoppedValue) >> (int) Math.max(0, Math.min(elapsed, FILL_CYCLES) - 1) & 0xFF;
    }

    /** Built on the first read of RANDOM. Entry n has bit 0 of RANDOM for 16 cycles, from 8n after the start. */
    private static final class Tables {
        static final char[] SHORT = generate(9, SHORT_PERIOD);
        static final char[] LONG = generate(17, LONG_PERIOD);

        private static char[] generate(int length, int period) {
            char[] bits = new char[period / 8 + 1];
            // Initialization fills nine bits with ones; the eight bits that feed them fill with zeros.
            int register = 0x1FF;
            for (int i = 0; i < bits.length; i++) {
                int low = register & 0xFF;
                // The tap is far enough from the input for four bits to be made at once.
                register = register >> 4 | ((register ^ register >> 5) & 15) << (length - 4);
                register = register >> 4 | ((register ^ register >> 5) & 15) << (length - 4);
                bits[i] = (char) (register << 8 | low);
            }
            return bits;
        }
    }
}
