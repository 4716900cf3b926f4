package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/**
 * The log of a frame's writes to the display registers, and the GTIA registers that for a while do nothing but hold
 * their value. A write to one of those needs no machine cycle. Raster effects make thousands a frame.
 */
@Derived
public final class Latches {
    // An entry of the log is the time since the origin, the register and the value.
    public static final int TIME_SHIFT = 14;
    public static final int REGISTER_SHIFT = 8;

    /** A bit for each register that only holds its value. */
    public int quiet;

    /** The CPU time that the log counts from. It must be moved on at an event. */
    public long origin;

    public int[] log = new int[64];
    public int logged;

    /** A bit for each register that has been written unseen, for {@link UnseenGraphics} to clear. */
    public int written;

    /** GTIA's own, for a write that only holds its value. */
    public final byte[] registers;

    Latches(byte[] registers) {
        this.registers = registers;
    }

    /** Adds an entry to the log. */
    public void note(int time, int register, int value) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = entry(time, register, value);
    }

    public static int entry(int time, int register, int value) {
        return (time << TIME_SHIFT) | (register << REGISTER_SHIFT) | value;
    }
}
