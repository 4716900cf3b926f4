package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * SERIN and the input shift register. It samples the bus's real waveform, so a wrong baud rate gives the garbage that
 * it would on hardware. Only the start and the end of a byte are steps; the bits between are sampled on demand.
 */
final class Receiver {
    private static final int FRAME_BITS = 10;
    private static final int STOP_BIT = 1 << (FRAME_BITS - 1);

    private final SioBus bus;
    private final TimerPair timers;
    private final SerialClock clock = new SerialClock();

    private boolean asynchronous;
    private boolean inReset = true;
    private int bitsLeft;
    private int shifter;
    private int serin = 0xFF;

    @Derived
    private long startAt = NEVER;

    @Derived
    private long sampleAt = NEVER;

    @Derived
    private long endAt = NEVER;

    @Derived
    private long nextByte = NEVER;

    @Derived
    private int cyclesPerBit;

    /** The start of a byte for which the timers have yet to be let go. */
    @Derived
    private long releaseAt = NEVER;

    Receiver(SioBus bus, TimerPair timers) {
        this.bus = bus;
        this.timers = timers;
    }

    SerialClock clock() {
        return clock;
    }

    int serin() {
        return serin;
    }

    /** Whether the last byte lacked its stop bit. */
    boolean framingError() {
        return (shifter & STOP_BIT) == 0;
    }

    /** True from the middle of the start bit to the middle of the stop bit. */
    boolean busy() {
        return bitsLeft != 0 && bitsLeft != FRAME_BITS;
    }

    /** Whether a byte is arriving or about to. */
    boolean active() {
        return bitsLeft != 0 || startAt != NEVER;
    }

    void setMode(boolean newAsynchronous, boolean reset, long cycle) {
        asynchronous = newAsynchronous;
        inReset = reset;
        if (reset) {
            bitsLeft = 0;
        }
        timers.setHeld(asynchronous && bitsLeft == 0, cycle);
    }

    /** Takes the samples that are due, except the last of a byte, which is left to {@link #step}. */
    void sampleUpTo(long cycle) {
        if (bitsLeft > 1 && sampleAt <= cycle) {
            sample(cycle >= endAt ? bitsLeft - 1 : 1 + (int) (cycle - sampleAt) / cyclesPerBit);
        }
    }

    /** Works out the coming steps again, after the timers or the line changed. */
    void plan(long cycle) {
        if (bitsLeft == 0) {
            startAt = inReset || !clock.connected() ? NEVER : bus.nextFall(cycle);
            sampleAt = NEVER;
            endAt = NEVER;
            nextByte = startAt == NEVER ? NEVER : earliestEnd();
        } else {
            startAt = NEVER;
            sampleAt = clock.edge(0);
            cyclesPerBit = 2 * timers.highPeriod();
            endAt = sampleAt == NEVER ? NEVER : sampleAt + (bitsLeft - 1L) * cyclesPerBit;
            nextByte = endAt;
        }
    }

    long nextStep() {
        return Math.min(startAt, endAt);
    }

    /** A cycle no later than the next change of {@link #busy}. */
    long nextBusyChange() {
        return bitsLeft == FRAME_BITS ? sampleAt : nextStep();
    }

    /** A cycle no later than the end of the next byte. */
    long nextByte() {
        return nextByte;
    }

    /** Does what is due on this cycle, and returns whether a byte arrived. */
    boolean step(long cycle) {
        if (cycle == startAt) {
            bitsLeft = FRAME_BITS;
            if (asynchronous) {
                timers.setHeld(false, cycle);
                clock.setPulsesToEdge(1);
            }
            return false;
        }
        if (cycle != endAt) {
            return false;
        }
        finishByte();
        timers.setHeld(asynchronous, cycle);
        return true;
    }

    /**
     * Does as {@link #step} and then {@link #plan} on the cycle of {@link #nextStep}, while nothing else needs the
     * timers. It may leave them held until {@link #releaseTimers}.
     */
    boolean stepAlone(long cycle) {
        if (cycle == startAt && asynchronous && timers.isHeldFastAndLinked()) {
            releaseAt = cycle;
            clock.setPulsesToEdge(1);
            bitsLeft = FRAME_BITS;
            startAt = NEVER;
            cyclesPerBit = 2 * timers.highPeriod();
            sampleAt = cycle + timers.highPeriod();
            endAt = nextByte;
            return false;
        }
        boolean arrived = releaseAt != NEVER;
        if (arrived) {
            releaseAt = NEVER;
            timers.runHeldUntil(cycle, 2 * FRAME_BITS - 1);
            finishByte();
        } else {
            timers.advanceTo(cycle);
            arrived = step(cycle);
        }
        plan(cycle);
        return arrived;
    }

    /** Comes before any other use of the timers. */
    void releaseTimers() {
        if (releaseAt != NEVER) {
            timers.setHeld(false, releaseAt);
            releaseAt = NEVER;
        }
    }

    void transfer(State state) {
        clock.transfer(state);
        shifter = state.joined(shifter, 16);
        bitsLeft = state.joined(bitsLeft, 8);
        serin = state.value(serin);
        if (state.isWhole()) {
            asynchronous = state.value(asynchronous);
            inReset = state.value(inReset);
        }
    }

    private void finishByte() {
        sample(bitsLeft);
        serin = shifter >> 1 & 0xFF;
    }

    private long earliestEnd() {
        long firstSample = asynchronous ? startAt + timers.shortestFirstPeriod() : startAt;
        return firstSample + 2L * (FRAME_BITS - 1) * timers.highPeriod();
    }

    private void sample(int count) {
        shifter = shifter >> count | bus.levelsFrom(sampleAt, cyclesPerBit, count) << (FRAME_BITS - count);
        sampleAt += (long) count * cyclesPerBit;
        bitsLeft -= count;
    }
}
