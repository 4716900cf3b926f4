package dev.a8jit.internal.jit;

import java.util.function.LongUnaryOperator;

/**
 * Saves and loads what a {@link Cpu} holds between two instructions besides its registers. Times are relative to the
 * present, so they can be loaded into a CPU with any clock.
 */
public final class CpuState {
    /** No instruction looks further back than this. */
    private static final int LONG_AGO = -8;

    private CpuState() {}

    /** Passes each value through {@code carrier} and keeps the result. Unchanged values leave the CPU as it acts. */
    public static void transfer(Cpu cpu, LongUnaryOperator carrier) {
        long now = cpu.time();
        Interrupts lines = cpu.interrupts;
        cpu.jammed = flag(cpu.jammed, carrier);
        lines.irqHeld = flag(lines.irqHeld, carrier);
        lines.irqFrom = time(lines.irqFrom, now, carrier);
        lines.irqUntil = time(lines.irqUntil, now, carrier);
        lines.nmiAt = time(lines.nmiAt, now, carrier);
        lines.earlyPollAt = time(lines.earlyPollAt, now, carrier);
        lines.skippedPollAt = time(lines.skippedPollAt, now, carrier);
        lines.maskChangedAt = time(lines.maskChangedAt, now, carrier);
        lines.previousModes = (int) carrier.applyAsLong(lines.previousModes);
        cpu.traps.servedTime = time(cpu.traps.servedTime, now, carrier);
        cpu.traps.servedAddress = (int) carrier.applyAsLong(cpu.traps.servedAddress);
    }

    private static boolean flag(boolean value, LongUnaryOperator carrier) {
        return carrier.applyAsLong(value ? 1 : 0) != 0;
    }

    private static long time(long time, long now, LongUnaryOperator carrier) {
        long relative = carrier.applyAsLong(time == Interrupts.NEVER ? time : Math.max(LONG_AGO, time - now));
        return relative == Interrupts.NEVER ? relative : now + relative;
    }
}
