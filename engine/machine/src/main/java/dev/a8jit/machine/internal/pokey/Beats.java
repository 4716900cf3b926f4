package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.Derived;

/**
 * The evenly spaced pulses of timers 1, 2 and 4, followed without running the timers. They are good until a timer is
 * written to. A timer is named by its bit in IRQEN, which is also its number.
 */
@Derived
final class Beats {
    private long next1;
    private long next2;
    private long next4;
    private int period1;
    private int period2;
    private int period4;

    /** Takes up the pulses of timers that have caught up, and returns those whose pulses are even. */
    int follow(TimerPair timers12, TimerPair timers34) {
        next1 = timers12.next(TimerPair.LOW);
        next2 = timers12.next(TimerPair.HIGH);
        next4 = timers34.next(TimerPair.HIGH);
        period1 = timers12.period(TimerPair.LOW);
        period2 = timers12.period(TimerPair.HIGH);
        period4 = timers34.period(TimerPair.HIGH);
        return timers12.evenTimers() | Interrupts.TIMER_4;
    }

    /** The first pulse of any of these timers after a cycle, which never goes back. */
    long firstAfter(int timers, long cycle) {
        long first = NEVER;
        if ((timers & 1) != 0) {
            long next = next1 > cycle ? next1 : next1 + period1;
            next1 = next > cycle ? next : skip(next, period1, cycle);
            first = next1;
        }
        if ((timers & 2) != 0) {
            long next = next2 > cycle ? next2 : next2 + period2;
            next2 = next > cycle ? next : skip(next, period2, cycle);
            first = next2 < first ? next2 : first;
        }
        if ((timers & 4) != 0) {
            long next = next4 > cycle ? next4 : next4 + period4;
            next4 = next > cycle ? next : skip(next, period4, cycle);
            first = next4 < first ? next4 : first;
        }
        return first;
    }

    /** The timers that pulse by a cycle, since {@link #firstAfter} last asked about each. */
    int dueBy(long cycle) {
        return (next1 <= cycle ? 1 : 0) | (next2 <= cycle ? 2 : 0) | (next4 <= cycle ? 4 : 0);
    }

    private static long skip(long pulse, int period, long cycle) {
        return cycle + period - Cycles.modulo(cycle - pulse, period);
    }
}
