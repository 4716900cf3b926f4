package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.State;

/** IRQEN, IRQST and the IRQ output. */
final class Interrupts {
    static final int TIMERS_1_2 = 0x03;
    static final int TIMER_4 = 0x04;
    static final int TIMERS = TIMERS_1_2 | TIMER_4;
    static final int OUTPUT_COMPLETE = 0x08;
    static final int OUTPUT_READY = 0x10;
    static final int INPUT_READY = 0x20;
    static final int KEY = 0x40;
    static final int BREAK = 0x80;
    static final int SERIAL_AND_KEYS = OUTPUT_READY | INPUT_READY | KEY | BREAK;

    private int enabled;
    /** OUTPUT_COMPLETE is not a latch: it follows the shift register, enabled or not. */
    private int pending = OUTPUT_COMPLETE;

    private long since = NEVER;

    int irqst() {
        return ~pending & 0xFF;
    }

    long since() {
        return since;
    }

    boolean active() {
        return (pending & enabled) != 0;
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

    void enable(int sources, long cycle) {
        enableLatches(sources);
        if ((pending & sources) != 0) {
            activate(cycle + 1);
        }
    }

    /** The same for sources without OUTPUT_COMPLETE, which cannot make the output active. */
    void enableLatches(int sources) {
        enabled = sources;
        pending &= sources | OUTPUT_COMPLETE;
        if ((pending & sources) == 0) {
            since = NEVER;
        }
    }

    /** Sets the latches of sources that are enabled, the first of them on this cycle. */
    void raise(int sources, long cycle) {
        pending |= sources;
        activate(cycle);
    }

    void update(int raised, boolean outputComplete, long cycle) {
        pending = (pending & ~OUTPUT_COMPLETE) | (raised & enabled) | (outputComplete ? OUTPUT_COMPLETE : 0);
        if ((pending & enabled) == 0) {
            since = NEVER;
        } else {
            activate(cycle);
        }
    }

    void transfer(State state) {
        pending = state.joined(pending, 8);
        enabled = state.value(enabled);
        since = state.value(since);
    }

    private void activate(long cycle) {
        if (since == NEVER) {
            since = cycle + Pokey.IRQ_DELAY;
        }
    }
}
