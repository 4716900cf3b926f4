package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;
import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.State;

/** The paddle scan: one counter, and eight capacitors that each take a paddle's position in lines to charge. */
final class Pots {
    static final int ALLPOT = 8;
    /** The count at which a scan ends, and so the reading of an input with no paddle. */
    static final int LAST_COUNT = 228;

    private static final int INPUTS = 8;
    private static final int ALL_INPUTS = 0xFF;
    /** From the last count to the end of the scan. */
    private static final int STOP_CYCLES = 2;

    private final byte[] positions = new byte[INPUTS];
    private final byte[] latched = new byte[INPUTS];
    /** The inputs that have a paddle turned far enough to charge within a scan. */
    private int connected;
    /** The inputs that follow the counter: ALLPOT. */
    private int counting;

    private boolean scanning;
    private boolean fast;
    private int baseCount;
    private long firstTick = NEVER;
    private long endAt = NEVER;
    private long chargingSince = NEVER;

    /** Whether the registers can change without a write. */
    boolean scanning() {
        return scanning;
    }

    /** What a register holds once the scan has ended. */
    int result(int register) {
        return register == ALLPOT ? counting : latched[register] & 0xFF;
    }

    int read(int register, long cycle) {
        advanceTo(cycle);
        if (register == ALLPOT || (counting >> register & 1) == 0) {
            return result(register);
        }
        // On the cycle of an increment, only the bits that both counts share are read as 1.
        return count(cycle) & count(cycle - 1) & 0xFF;
    }

    long stableUntil(int register, long cycle) {
        advanceTo(cycle);
        if (register != ALLPOT) {
            return (counting >> register & 1) == 0 ? NEVER : cycle;
        }
        long until = counting == 0 ? NEVER : endAt;
        for (int inputs = counting & connected; inputs != 0; inputs &= inputs - 1) {
            until = Math.min(until, chargedAt(Integer.numberOfTrailingZeros(inputs)));
        }
        return until;
    }

    void setPosition(int input, int position, long cycle) {
        advanceTo(cycle);
        positions[input] = (byte) Math.min(position, LAST_COUNT);
        connected = position < LAST_COUNT ? connected | 1 << input : connected & ~(1 << input);
    }

    /** POTGO. Capacitors that were not drained since the last scan keep their charge. */
    void start(long nextLineTick, long cycle) {
        advanceTo(cycle);
        counting = ALL_INPUTS;
        if (chargingSince == NEVER) {
            chargingSince = cycle;
        } else {
            counting &= ~charged(cycle);
        }
        scanning = true;
        countFrom(0, fast ? cycle + 2 : nextLineTick);
    }

    /** Follows SKCTL, which chooses the counter's clock and may stop it. */
    void setMode(boolean newFast, long nextLineTick, long cycle) {
        advanceTo(cycle);
        int count = count(cycle);
        fast = newFast;
        if (scanning) {
            if (count < LAST_COUNT) {
                countFrom(count, fast ? cycle + 1 : nextLineTick);
            }
        } else if (!fast) {
            chargingSince = NEVER;
        } else if (chargingSince == NEVER) {
            // Fast mode turns off the transistors that drain the capacitors.
            chargingSince = cycle;
        }
    }

    void transfer(State state, long cycle) {
        advanceTo(cycle);
        state.bytes(positions);
        state.bytes(latched);
        baseCount = state.joined(baseCount, 16);
        counting = state.joined(counting, 8);
        connected = state.value(connected);
        scanning = state.value(scanning);
        firstTick = state.value(firstTick);
        chargingSince = state.value(chargingSince);
        if (state.isWhole()) {
            fast = state.value(fast);
            endAt = state.value(endAt);
        }
    }

    private void countFrom(int count, long tick) {
        baseCount = count;
        firstTick = tick;
        endAt = tick == NEVER ? NEVER : tick + (LAST_COUNT - 1L - count) * (fast ? 1 : CYCLES_PER_LINE) + STOP_CYCLES;
    }

    private int count(long cycle) {
        if (cycle < firstTick) {
            return baseCount;
        }
        long ticks = (fast ? cycle - firstTick : Cycles.divide(cycle - firstTick, CYCLES_PER_LINE)) + 1;
        return (int) Math.min(baseCount + ticks, LAST_COUNT + 1);
    }

    private long chargedAt(int input) {
        return chargingSince + (long) (positions[input] & 0xFF) * CYCLES_PER_LINE;
    }

    private int charged(long cycle) {
        int result = 0;
        for (int inputs = connected; inputs != 0; inputs &= inputs - 1) {
            int input = Integer.numberOfTrailingZeros(inputs);
            result |= chargedAt(input) <= cycle ? 1 << input : 0;
        }
        return result;
    }

    private void advanceTo(long cycle) {
        if (scanning) {
            scan(cycle);
        }
    }

    private void scan(long cycle) {
        int done = counting & charged(Math.min(cycle, endAt - 1));
        counting &= ~done;
        for (; done != 0; done &= done - 1) {
            int input = Integer.numberOfTrailingZeros(done);
            latched[input] = (byte) count(chargedAt(input));
        }
        if (cycle >= endAt) {
            byte last = (byte) (fast ? LAST_COUNT + 1 : LAST_COUNT);
            for (int input = 0; input < INPUTS; input++) {
                latched[input] = (counting >> input & 1) != 0 ? last : latched[input];
            }
            counting = 0;
            scanning = false;
            if (!fast) {
                chargingSince = NEVER;
            }
        }
    }
}
