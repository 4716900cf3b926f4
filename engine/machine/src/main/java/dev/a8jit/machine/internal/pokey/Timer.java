package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.State;

/**
 * A countdown, kept as the cycle of its next pulse. All times are those at which a pulse shows in IRQST, which is four
 * cycles after the tick that causes it.
 */
final class Timer {
    /** Cycles between ticks: 1, 28 or 114, or 0 while the clock is stopped. */
    private int step;
    /** Any cycle on which the clock ticks. */
    private long phase;
    /** The first cycle on which a tick counts, after the last load. */
    private long countsFrom;
    /** Ticks to the next pulse while the clock is stopped. */
    private int frozenTicks = 1;

    private long next = NEVER;

    long next() {
        return next;
    }

    int step() {
        return step;
    }

    boolean hasClock(int otherStep, long otherPhase) {
        return step == otherStep && phase == otherPhase;
    }

    /** Changes the clock. The count is undefined until {@link #start} or {@link #stop}. */
    void setClock(int newStep, long newPhase) {
        step = newStep;
        phase = newPhase;
    }

    /** Pulses on the given tick, counted from 1, among those at or after {@code from}. */
    void start(long from, int ticks) {
        countsFrom = from;
        frozenTicks = step == 0 ? ticks : 0;
        next = step == 0 ? NEVER : firstTick(from) + (long) (ticks - 1) * step;
    }

    void stop() {
        next = NEVER;
    }

    /** Leaves a timer whose clock runs as {@link #start} and then {@link #stop} would. */
    void stopLoaded(long from) {
        countsFrom = from;
        frozenTicks = 0;
        next = NEVER;
    }

    /** The later of {@code cycle} and the end of the last load. */
    long countingFrom(long cycle) {
        return Math.max(cycle, countsFrom);
    }

    /** Ticks still to come at or after {@code from}, the one that pulses included. */
    int ticksLeft(long from) {
        return step == 0 ? frozenTicks : (int) Cycles.divide(next - firstTick(countingFrom(from)), step) + 1;
    }

    /** The cycles between pulses if each one loads {@code ticks}, and loading takes {@code loadCycles}. */
    int period(int ticks, int loadCycles) {
        return step == 1 ? ticks - 1 + loadCycles : ticks * step;
    }

    /** Passes the pulses up to {@code cycle}, of which there must be one, and returns how many there were. */
    long run(long cycle, int period, int loadCycles) {
        long late = cycle - next;
        long pulses = late < period ? 1 : 1 + Cycles.divide(late, period);
        next += pulses * period;
        countsFrom = next - period + loadCycles;
        return pulses;
    }

    void transfer(State state) {
        next = state.value(next);
        countsFrom = state.value(countsFrom);
        frozenTicks = state.value(frozenTicks);
        if (state.isWhole()) {
            step = state.value(step);
            phase = state.value(phase);
        }
    }

    private long firstTick(long from) {
        return step == 1 ? from : from + Cycles.modulo(phase - from, step);
    }
}
