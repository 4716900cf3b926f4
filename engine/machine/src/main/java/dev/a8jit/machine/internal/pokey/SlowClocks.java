package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;
import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.State;

/** The 64 kHz and 15 kHz clocks. Initialization mode stops them, and its end sets their phases. */
final class SlowClocks {
    private static final int STEP_64_KHZ = 28;
    private static final int FIRST_PULSE_64_KHZ = 25;
    private static final int FIRST_PULSE_15_KHZ = 84;
    private static final int FIRST_SCAN_TICK = 81;

    private long startedAt = NEVER;

    boolean running() {
        return startedAt != NEVER;
    }

    void setRunning(boolean run, long cycle) {
        if (run != running()) {
            startedAt = run ? cycle : NEVER;
        }
    }

    /** Cycles between ticks, or 0 while stopped. */
    int step(boolean fifteenKilohertz) {
        if (!running()) {
            return 0;
        }
        return fifteenKilohertz ? CYCLES_PER_LINE : STEP_64_KHZ;
    }

    /** A cycle on which a timer that uses the clock can pulse. */
    long phase(boolean fifteenKilohertz) {
        if (!running()) {
            return 0;
        }
        return startedAt + (fifteenKilohertz ? FIRST_PULSE_15_KHZ : FIRST_PULSE_64_KHZ);
    }

    /** The first tick after {@code cycle} of the keyboard and paddle scans. */
    long nextScanTick(long cycle) {
        return running() ? cycle + 1 + Cycles.modulo(startedAt + FIRST_SCAN_TICK - cycle - 1, CYCLES_PER_LINE) : NEVER;
    }

    void transfer(State state) {
        startedAt = state.value(startedAt);
    }
}
