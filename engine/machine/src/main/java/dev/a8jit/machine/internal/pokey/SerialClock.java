package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import org.jspecify.annotations.Nullable;

/** The flip-flop that halves a timer's pulses into one edge per bit. Its timers must have caught up. */
final class SerialClock {
    /** Null selects the external clock, which no device drives. */
    @Derived
    private @Nullable TimerPair source;
    /** Edges fall on the pulses whose number has this parity. */
    private int parity;

    boolean connected() {
        return source != null;
    }

    void select(@Nullable TimerPair timers) {
        int pulses = pulsesToEdge();
        source = timers;
        setPulsesToEdge(pulses);
    }

    void setPulsesToEdge(int pulses) {
        parity = (int) (pulseCount() + pulses) & 1;
    }

    /** The cycle of the edge that follows {@code skipped} others. It may be early in two-tone mode. */
    long edge(int skipped) {
        return source == null ? NEVER : source.highPulse(pulsesToEdge() - 1 + 2 * skipped);
    }

    /** The cycle of the timer's last pulse if that was an edge, and otherwise one long ago. */
    long recentEdge() {
        return source != null && pulsesToEdge() == 2 ? source.lastHighPulse() : Long.MIN_VALUE;
    }

    void transfer(State state) {
        parity = (int) (pulseCount() + state.value(pulsesToEdge())) & 1;
    }

    private int pulsesToEdge() {
        return ((int) pulseCount() & 1) == parity ? 2 : 1;
    }

    private long pulseCount() {
        return source == null ? 0 : source.highPulses();
    }
}
