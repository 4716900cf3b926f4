package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * IRQEN, IRQST and the IRQ output.
 *
 * <p>While the chip is calm, this class alone says when the next interrupt comes. It then follows the evenly spaced
 * pulses of timers 1, 2 and 4, their <em>beats</em>, and the timers themselves are left behind.
 */
public final class IrqSources {
    /** The output follows IRQST by a cycle, as on most machines; on some it is a cycle quicker. */
    public static final int OUTPUT_DELAY = 1;

    static final int TIMER_1 = 0x01;
    static final int TIMER_2 = 0x02;
    static final int TIMER_4 = 0x04;
    static final int OUTPUT_COMPLETE = 0x08;
    static final int OUTPUT_READY = 0x10;
    static final int INPUT_READY = 0x20;
    static final int KEY = 0x40;
    static final int BREAK = 0x80;
    static final int TIMERS_1_2 = TIMER_1 | TIMER_2;
    static final int TIMERS = TIMERS_1_2 | TIMER_4;

    private int enabled;
    /** OUTPUT_COMPLETE is not a latch: it follows the shift register, enabled or not. */
    private int pending = OUTPUT_COMPLETE;

    private long since = NEVER;

    /** The sources that can be enabled with the chip staying calm, or 0 if it is not calm. */
    @Derived
    private int calmSources;

    /** The earliest cycle at which IRQST may change. */
    @Derived
    private long nextChange = NEVER;

    /** The same for the output. */
    @Derived
    private long nextEvent = NEVER;

    /** The first beat of a timer that is armed. */
    @Derived
    private long nextBeat = NEVER;

    @Derived
    private long nextByte = NEVER;

    // By a timer's bit. The beat of a timer that is not armed may be past.
    @Derived
    private final long[] beats = new long[TIMER_4 + 1];

    @Derived
    private final int[] periods = new int[TIMER_4 + 1];

    IrqSources() {}

    /** The cycle at which the output went or will go active, or Long.MAX_VALUE while it is inactive. */
    public long since() {
        return since;
    }

    /** The earliest cycle at which the output may change without a register access, or Long.MAX_VALUE. */
    public long nextEvent() {
        return nextEvent;
    }

    /** Whether the chip is calm, and stays so with this value in IRQEN. */
    public boolean staysCalmWith(int irqen) {
        return calmSources != 0 && (irqen & ~calmSources) == 0;
    }

    /**
     * Writes IRQEN of a chip that {@link #staysCalmWith} the value, and has advanced to the cycle. That may let go of
     * the output, but never makes it active.
     */
    public void enableCalmly(int sources, long cycle) {
        int active = pending & sources;
        enabled = sources;
        pending = active | OUTPUT_COMPLETE;
        long first = NEVER;
        for (int timers = sources & ~active & TIMERS; timers != 0; timers &= timers - 1) {
            int timer = timers & -timers;
            long beat = beats[timer];
            if (beat <= cycle) {
                beat += periods[timer];
                beat = beat > cycle ? beat : firstAfter(cycle, beat, periods[timer]);
                beats[timer] = beat;
            }
            first = beat < first ? beat : first;
        }
        nextBeat = first;
        long change = (sources & ~active & INPUT_READY) != 0 && nextByte < first ? nextByte : first;
        nextChange = change;
        if (active == 0) {
            since = NEVER;
            nextEvent = change;
        } else {
            nextEvent = NEVER;
        }
    }

    /** Writes IRQEN if that only lets go of the output, with no beat to come, and says whether it has. */
    public boolean acknowledge(int sources) {
        if ((sources & (TIMERS | pending)) != 0 || (calmSources & TIMERS) == 0 || nextBeat != NEVER) {
            return false;
        }
        enabled = sources;
        pending = OUTPUT_COMPLETE;
        since = NEVER;
        return true;
    }

    /**
     * The first cycle at which a source could interrupt, if only one is timed and this value in IRQEN leaves none
     * pending and the chip calm. That cycle may be past. Otherwise gives Long.MAX_VALUE.
     */
    public long soleCauseWith(int sources) {
        int timers = (sources | enabled) & TIMERS;
        if (((sources & (pending | ~calmSources)) | (timers & (timers - 1))) != 0 || calmSources == 0) {
            return NEVER;
        }
        return timers == 0 ? nextByte : beats[timers];
    }

    /** Writes IRQEN before the cycle of {@link #soleCauseWith}, and says whether that source is then armed. */
    public boolean enableBefore(int sources, long cause) {
        int timed = (calmSources & TIMERS) != 0 ? TIMERS : INPUT_READY;
        long change = (sources & timed) != 0 ? cause : NEVER;
        enabled = sources;
        pending = OUTPUT_COMPLETE;
        since = NEVER;
        nextBeat = timed == TIMERS ? change : NEVER;
        nextChange = change;
        nextEvent = change;
        return change != NEVER;
    }

    int irqst() {
        return ~pending & 0xFF;
    }

    int enabled() {
        return enabled;
    }

    /** The sources whose next event would change IRQST. */
    int armed() {
        return enabled & ~pending;
    }

    boolean isPending(int source) {
        return (pending & source) != 0;
    }

    boolean isCalm() {
        return calmSources != 0;
    }

    long nextChange() {
        return nextChange;
    }

    long nextBeat() {
        return nextBeat;
    }

    /** Raises the interrupts of the beats up to a cycle, of which there must be one. */
    void beatUpTo(long cycle) {
        long first = NEVER;
        for (int timers = armed() & TIMERS; timers != 0; timers &= timers - 1) {
            int timer = timers & -timers;
            long beat = beats[timer];
            if (beat <= cycle) {
                pending |= timer;
                beats[timer] = beat + periods[timer];
            } else if (beat < first) {
                first = beat;
            }
        }
        if (since == NEVER) {
            since = nextBeat + OUTPUT_DELAY;
        }
        nextBeat = first;
        nextChange = first;
        nextEvent = NEVER;
    }

    /** Call {@link #expect} or one of its calm forms afterwards. */
    void enable(int sources, long cycle) {
        enabled = sources;
        pending &= sources | OUTPUT_COMPLETE;
        updateOutput(cycle + 1);
    }

    /** Call {@link #expect} or one of its calm forms afterwards. */
    void update(int raised, boolean outputComplete, long cycle) {
        pending = (pending & ~OUTPUT_COMPLETE) | (raised & enabled) | (outputComplete ? OUTPUT_COMPLETE : 0);
        updateOutput(cycle);
    }

    /** The chip is not calm, and IRQST may change on this cycle. */
    void expect(long change) {
        calmSources = 0;
        nextBeat = NEVER;
        nextChange = change;
        nextEvent = change;
    }

    /** The chip is calm, with no timer enabled. No byte comes in before this cycle. */
    void expectByte(long cycle) {
        nextByte = cycle;
        expectCalmly(0, (armed() & INPUT_READY) != 0 ? cycle : NEVER);
        nextBeat = NEVER;
    }

    /** The chip is calm, with no byte on its way. The timers have caught up, and those that are enabled are even. */
    void expectBeats(TimerPair timers12, TimerPair timers34, long first) {
        follow(TIMER_1, timers12, TimerPair.LOW);
        follow(TIMER_2, timers12, TimerPair.HIGH);
        follow(TIMER_4, timers34, TimerPair.HIGH);
        nextByte = NEVER;
        expectCalmly(timers12.evenTimers() | TIMER_4, first);
        nextBeat = first;
    }

    void transfer(State state) {
        pending = state.joined(pending, 8);
        enabled = state.value(enabled);
        since = state.value(since);
    }

    private void follow(int source, TimerPair pair, int timer) {
        beats[source] = pair.next(timer);
        periods[source] = pair.period(timer);
    }

    /** Only the transmitter can let go of the output by itself. */
    private void expectCalmly(int timers, long change) {
        calmSources = timers | OUTPUT_READY | INPUT_READY | KEY | BREAK;
        nextChange = change;
        nextEvent = since == NEVER ? change : NEVER;
    }

    private static long firstAfter(long cycle, long beat, int period) {
        return cycle + period - Cycles.modulo(cycle - beat, period);
    }

    private void updateOutput(long cycle) {
        if ((pending & enabled) == 0) {
            since = NEVER;
        } else if (since == NEVER) {
            since = cycle + OUTPUT_DELAY;
        }
    }
}
