package dev.a8jit.machine.internal.pokey;

import dev.a8jit.machine.internal.state.Derived;

/** The evenly spaced pulses of one timer, followed without running it. Good until the timer is written to. */
@Derived
final class Beat {
    private long next;
    private int period;

    void follow(long firstPulse, int newPeriod) {
        next = firstPulse;
        period = newPeriod;
    }

    /** The first pulse after a cycle, which never goes back. */
    long after(long cycle) {
        if (next <= cycle) {
            next += period;
            if (next <= cycle) {
                skipTo(cycle);
            }
        }
        return next;
    }

    private void skipTo(long cycle) {
        next = cycle + period - Cycles.modulo(cycle - next, period);
    }
}
