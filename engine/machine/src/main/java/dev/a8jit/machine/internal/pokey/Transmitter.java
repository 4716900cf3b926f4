package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.state.State;

/** SEROUT and the output shift register. Each byte goes to the bus when its stop bit ends. */
final class Transmitter {
    /** From a clock edge to the shift that it causes. */
    private static final int SHIFT_DELAY = 2;

    private static final int FRAME_BITS = 10;
    private static final int EMPTY = -1;

    private final SioBus bus;
    private final SerialClock clock = new SerialClock();

    private int queued = EMPTY;
    private int shifting;
    /** Bits not yet finished, the one on the line included. */
    private int bitsLeft;

    private long startedAt;
    private long shiftAt = NEVER;
    private boolean mark = true;
    private boolean twoTone;
    private boolean forceBreak;

    Transmitter(SioBus bus) {
        this.bus = bus;
    }

    SerialClock clock() {
        return clock;
    }

    void setMode(boolean newTwoTone, boolean newForceBreak) {
        twoTone = newTwoTone;
        forceBreak = newForceBreak;
    }

    /** Drops both bytes. The line keeps the level of the last bit. */
    void reset() {
        queued = EMPTY;
        bitsLeft = 0;
        shiftAt = NEVER;
    }

    void queue(int value, long cycle) {
        queued = value;
        if (clock.recentEdge() > cycle - SHIFT_DELAY) {
            shiftAt = clock.recentEdge() + SHIFT_DELAY;
        }
    }

    boolean idle() {
        return bitsLeft == 0;
    }

    boolean active() {
        return bitsLeft != 0 || queued != EMPTY;
    }

    /** The timers that reset timers 1 and 2: timer 1 only takes part while a 1 is being sent. */
    int resyncSources() {
        if (!twoTone) {
            return 0;
        }
        return mark && !forceBreak ? TimerPair.LOW | TimerPair.HIGH : TimerPair.HIGH;
    }

    /** The next cycle at which {@link #step} must be called. */
    long nextStep() {
        return active() ? Math.min(shiftAt, clock.edge(0)) : NEVER;
    }

    /** While {@link #active}, a cycle no later than the next start or end of a byte. */
    long nextByteBoundary() {
        int shifts = Math.max(bitsLeft, 1) - (shiftAt == NEVER ? 0 : 1);
        if (shifts == 0) {
            return shiftAt;
        }
        long edge = clock.edge(shifts - 1);
        return edge == NEVER ? NEVER : edge + SHIFT_DELAY;
    }

    /**
     * Passes over the shifts within a byte, if its last clock edge comes by {@code cycle}. Returns that edge, which is
     * then the next step, or else what {@link #nextStep} does. The clock's pulses must be even.
     */
    long skipBits(long cycle) {
        long lastEdge = bitsLeft > 1 && shiftAt == NEVER ? clock.edge(bitsLeft - 1) : NEVER;
        if (lastEdge > cycle) {
            return nextStep();
        }
        bitsLeft = 1;
        mark = true;
        return lastEdge;
    }

    /** Does what is due on this cycle, and returns whether SEROUT was emptied. */
    boolean step(long cycle) {
        if (active() && clock.recentEdge() == cycle) {
            shiftAt = cycle + SHIFT_DELAY;
        }
        if (cycle != shiftAt) {
            return false;
        }
        shiftAt = NEVER;
        if (bitsLeft > 1) {
            bitsLeft--;
            int bit = FRAME_BITS - 1 - bitsLeft;
            mark = bitsLeft == 1 || (shifting >> bit & 1) != 0;
            return false;
        }
        if (bitsLeft == 1) {
            bitsLeft = 0;
            if (!forceBreak) {
                bus.send(shifting, (int) Math.min(Integer.MAX_VALUE, (cycle - startedAt) / FRAME_BITS), twoTone, cycle);
            }
        }
        return queued != EMPTY && load(cycle);
    }

    void transfer(State state) {
        clock.transfer(state);
        queued = state.value(queued);
        bitsLeft = state.joined(bitsLeft, 8);
        shifting = state.value(shifting);
        startedAt = state.value(startedAt);
        shiftAt = state.value(shiftAt);
        mark = state.value(mark);
        if (state.isWhole()) {
            twoTone = state.value(twoTone);
            forceBreak = state.value(forceBreak);
        }
    }

    private boolean load(long cycle) {
        shifting = queued;
        queued = EMPTY;
        bitsLeft = FRAME_BITS;
        startedAt = cycle;
        mark = false;
        return true;
    }
}
