package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * Timers 1 and 2, or 3 and 4: apart, linked as one 16-bit timer, or resetting each other in two-tone mode. Every
 * method but {@link #advanceTo} expects the pair to have caught up.
 */
final class TimerPair {
    static final int LOW = 1;
    static final int HIGH = 2;

    private static final int LOAD_CYCLES = 4;
    /** The borrow takes this long to pass from the low timer through the high one. */
    private static final int LINK_CYCLES = 3;

    private static final int RESYNC_CYCLES = 2;
    private static final int WRAP_TICKS = 256;

    private final Timer low = new Timer();
    /** When linked, this counts the whole 16-bit period on the low timer's clock. */
    private final Timer high = new Timer();

    private int lowDivisor;
    private int highDivisor;
    private boolean linked;
    private boolean held;
    private int resyncSources;
    private long resyncAt = NEVER;
    private long highPulses;
    private long lastHighPulse = Long.MIN_VALUE;

    @Derived
    private int lowPeriod;

    @Derived
    private int highPeriod;

    int divisor(int timer) {
        return timer == LOW ? lowDivisor : highDivisor;
    }

    void setDivisor(int timer, int value) {
        if (timer == LOW) {
            lowDivisor = value;
        } else {
            highDivisor = value;
        }
        findPeriods();
    }

    /** Chooses the timers whose pulses reset both, as in two-tone mode; 0 for none. */
    void setResyncSources(int timers) {
        resyncSources = timers;
    }

    /** Switches clocks for the ticks at and after {@code from}, keeping the counts. */
    void configure(boolean fast, boolean link, int slowStep, long slowPhase, long from) {
        int lowStep = fast ? 1 : slowStep;
        long lowPhase = fast ? 0 : slowPhase;
        int highStep = link ? lowStep : slowStep;
        long highPhase = link ? lowPhase + LINK_CYCLES : slowPhase;
        if (link == linked && low.hasClock(lowStep, lowPhase) && high.hasClock(highStep, highPhase)) {
            return;
        }
        int lowTicks = held ? 1 : low.ticksLeft(from);
        int highTicks = held ? 1 : high.ticksLeft(linked ? from + LINK_CYCLES : from);
        if (linked) {
            // A borrow that is already on its way through the high timer arrives on the next tick.
            lowTicks = Math.max(1, Math.min(lowTicks, highTicks));
            highTicks = Math.max(0, highTicks - lowTicks) / WRAP_TICKS + 1;
        }
        linked = link;
        low.setClock(lowStep, lowPhase);
        high.setClock(highStep, highPhase);
        findPeriods();
        if (held) {
            return;
        }
        long lowFrom = low.countingFrom(from);
        low.start(lowFrom, lowTicks);
        if (link) {
            high.start(lowFrom + LINK_CYCLES, lowTicks + (highTicks - 1) * WRAP_TICKS);
        } else {
            high.start(from, highTicks);
        }
    }

    /** Loads both timers, which cancels their pulses at and after {@code cycle}. */
    void reload(long cycle) {
        if (!held) {
            low.start(cycle + LOAD_CYCLES, lowDivisor + 1);
            high.start(cycle + highLoadCycles(), highTicks());
        }
    }

    /** Holds the timers in reset, or lets them start at {@code cycle}. */
    void setHeld(boolean hold, long cycle) {
        if (hold == held) {
            return;
        }
        held = hold;
        if (hold) {
            low.stop();
            high.stop();
        } else {
            reload(cycle);
        }
    }

    /** Whether the pair is held, and would count the machine's cycles as one timer. That is how SIO receives. */
    boolean isHeldFastAndLinked() {
        return held && linked && low.step() == 1;
    }

    /** Does at once what letting go of such a pair on one cycle, and holding it again at a later pulse, would. */
    void runHeldUntil(long lastPulse, int pulses) {
        highPulses += pulses;
        lastHighPulse = lastPulse;
        low.stopLoaded(lastPulse + LOAD_CYCLES);
        high.stopLoaded(lastPulse + LOAD_CYCLES + LINK_CYCLES);
    }

    /** Catches up, and returns the timers that pulsed. */
    int advanceTo(long cycle) {
        return resyncs() ? runWithResyncs(cycle) : run(cycle);
    }

    /** The timers that pulse at the even spacing of their {@link #period}. */
    int evenTimers() {
        return resyncs() ? 0 : linked ? HIGH : LOW | HIGH;
    }

    /** The next pulse of one of the {@link #evenTimers}. */
    long next(int timer) {
        return (timer == LOW ? low : high).next();
    }

    int period(int timer) {
        return timer == LOW ? lowPeriod : highPeriod;
    }

    /** A cycle no later than the next pulse of any of the given timers. */
    long nextPulse(int timers) {
        if (timers == 0) {
            return NEVER;
        }
        return timers == (LOW | HIGH) || (timers & evenTimers()) == 0 ? nextChange() : next(timers);
    }

    /** The next cycle on which a timer pulses or is reset. */
    long nextChange() {
        return Math.min(resyncAt, Math.min(low.next(), high.next()));
    }

    /** The cycle of the high timer's pulse after {@code skipped} others. In two-tone mode it is only a lower bound. */
    long highPulse(int skipped) {
        if (resyncs()) {
            return nextChange();
        }
        return high.next() == NEVER ? NEVER : high.next() + (long) skipped * highPeriod;
    }

    int highPeriod() {
        return highPeriod;
    }

    /** The least time from a release to the high timer's first pulse. */
    int shortestFirstPeriod() {
        return Math.max(0, highPeriod - high.step() + 1);
    }

    long highPulses() {
        return highPulses;
    }

    long lastHighPulse() {
        return lastHighPulse;
    }

    void transfer(State state) {
        low.transfer(state);
        high.transfer(state);
        highDivisor = state.joined(highDivisor, 8);
        lowDivisor = state.value(lowDivisor);
        resyncAt = state.value(resyncAt);
        highPulses = state.value(highPulses);
        lastHighPulse = state.value(lastHighPulse);
        if (state.isWhole()) {
            linked = state.value(linked);
            held = state.value(held);
            resyncSources = state.value(resyncSources);
        }
        findPeriods();
    }

    private void findPeriods() {
        lowPeriod = linked ? WRAP_TICKS * low.step() : low.period(lowDivisor + 1, LOAD_CYCLES);
        highPeriod = high.period(highTicks(), highLoadCycles());
    }

    private boolean resyncs() {
        return resyncSources != 0 || resyncAt != NEVER;
    }

    private int highTicks() {
        return linked ? (highDivisor << 8 | lowDivisor) + 1 : highDivisor + 1;
    }

    private int highLoadCycles() {
        return linked ? LOAD_CYCLES + LINK_CYCLES : LOAD_CYCLES;
    }

    private int run(long cycle) {
        int pulsed = 0;
        if (high.next() <= cycle) {
            highPulses += high.run(cycle, highPeriod, highLoadCycles());
            lastHighPulse = high.next() - highPeriod;
            pulsed = HIGH;
            if (linked) {
                low.start(lastHighPulse + LOAD_CYCLES, lowDivisor + 1);
            }
        }
        if (low.next() <= cycle) {
            low.run(cycle, lowPeriod, linked ? 1 : LOAD_CYCLES);
            pulsed |= LOW;
        }
        return pulsed;
    }

    /**
     * Goes from pulse to pulse. A resync leaves nothing behind but the phase of the slow clock, so once two resyncs
     * share that phase, the stretch between them repeats and is skipped (Brent's cycle search).
     */
    private int runWithResyncs(long cycle) {
        int pulsed = 0;
        int clockStep = Math.max(1, Math.max(low.step(), high.step()));
        long anchor = NEVER;
        long anchorPulses = 0;
        int resyncs = 0;
        for (long at = nextChange(); at <= cycle; at = nextChange()) {
            if (at != resyncAt) {
                int timers = run(at);
                pulsed |= timers;
                if ((timers & resyncSources) != 0) {
                    resyncAt = at + RESYNC_CYCLES;
                }
                continue;
            }
            long length = at - anchor;
            long repeats = anchor != NEVER && length % clockStep == 0 ? Math.max(0, (cycle - at) / length - 1) : 0;
            highPulses += repeats * (highPulses - anchorPulses);
            long resumed = at + repeats * length;
            if (repeats > 0 || Integer.bitCount(++resyncs) == 1) {
                anchor = resumed;
                anchorPulses = highPulses;
            }
            resyncAt = NEVER;
            reload(resumed);
        }
        return pulsed;
    }
}
