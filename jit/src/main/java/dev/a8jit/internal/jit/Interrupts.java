package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Flag;

/**
 * The IRQ and NMI lines, as the CPU times at which they changed.
 *
 * <p>The 6502 samples the lines on an instruction's last cycle but one. The exceptions are noted with the time at which
 * the instruction ends, so they expire by themselves. Compiled code need not note them: it never runs past a change.
 */
public final class Interrupts {
    public static final long NEVER = Long.MAX_VALUE;

    /** No interrupt is taken until this many cycles after its line has changed, so the CPU need not wake before. */
    public static final int LATENCY = 2;

    /** Whether IRQ is held, or about to be. Compiled code then leaves changes of the I flag to the interpreter. */
    boolean irqHeld;

    long irqFrom = NEVER;
    long irqUntil = NEVER;
    long nmiAt = NEVER;

    long earlyPollAt = -1;
    long skippedPollAt = -1;
    long maskChangedAt = -1;
    int previousModes;

    /** The bus may raise an edge that comes just after a waiting one is served before it is served. */
    private long latestNmiAt = -1;

    Interrupts() {}

    /** Pulls IRQ from the given time on. Does nothing if it is already held. */
    public void holdIrq(long from) {
        if (!irqHeld) {
            irqHeld = true;
            irqFrom = from;
            irqUntil = NEVER;
        }
    }

    public void releaseIrq(long at) {
        if (irqHeld) {
            irqHeld = false;
            irqUntil = at;
        }
    }

    public boolean irqHeld() {
        return irqHeld;
    }

    /** An edge on NMI. A second one is lost while the first still waits. */
    public void raiseNmi(long at) {
        nmiAt = Math.min(nmiAt, at);
        latestNmiAt = at;
    }

    public boolean nmiWaiting() {
        return nmiAt != NEVER;
    }

    /** The time from which an interrupt could be taken if the I flag stays as it is. */
    long earliest(int modes) {
        return Math.min(nmiAt, irqSeenFrom(modes)) + LATENCY;
    }

    /** Without an IRQ, a time that is as good as never, but can be added to. */
    private long irqSeenFrom(int modes) {
        return irqHeld && (modes & Flag.INTERRUPT_DISABLE) == 0 ? irqFrom : NEVER - LATENCY;
    }

    /** Whether the instruction that ended at {@code now} is followed by an interrupt. */
    boolean due(long now, int modes) {
        long sampled = now - (now == earlyPollAt ? LATENCY + 1 : LATENCY);
        int sampledModes = now == maskChangedAt ? previousModes : modes;
        boolean irq = irqFrom <= sampled && sampled < irqUntil && (sampledModes & Flag.INTERRUPT_DISABLE) == 0;
        return (irq || nmiAt <= sampled) && now != skippedPollAt;
    }

    /**
     * Decides the vector of the interrupt or BRK sequence that began at {@code start}. An NMI in its first four cycles
     * takes it over; one in the fifth is cleared without having been served.
     */
    boolean takeNmi(long start) {
        boolean taken = isNmi(start);
        if (nmiAt <= start + 4) {
            nmiAt = latestNmiAt > start + 4 ? latestNmiAt : NEVER;
        }
        return taken;
    }

    /** What {@link #takeNmi} will return. */
    boolean isNmi(long start) {
        return nmiAt <= start + 3;
    }

    void dropNmi() {
        nmiAt = NEVER;
    }

    /** A taken branch that stays in its page samples the lines a cycle early. */
    void pollEarlyAt(long end) {
        earlyPollAt = end;
    }

    /** The next instruction runs whatever the lines say. */
    void skipPollAt(long end) {
        skippedPollAt = end;
    }

    /** CLI, SEI and PLP change the I flag after the lines were sampled. */
    void maskChangedAt(long end, int modesBefore) {
        maskChangedAt = end;
        previousModes = modesBefore;
    }
}
