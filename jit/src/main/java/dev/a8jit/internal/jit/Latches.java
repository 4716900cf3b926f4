package dev.a8jit.internal.jit;

import java.util.Arrays;

/**
 * A page of 32 mirrored device registers, some of which, for a while, do nothing but hold their value. Faster code
 * writes those itself, without a call of the {@link Bus}, and logs each write. Raster effects make thousands a frame.
 */
public final class Latches {
    public static final int COUNT = 32;

    // An entry of the log is the time since the origin, the register and the value.
    public static final int TIME_SHIFT = 14;
    public static final int REGISTER_SHIFT = 8;

    /** A bit for each register that only holds its value. */
    public int quiet;

    /** A bit for each register that has been written here, for the owner to clear. */
    public int written;

    /** The CPU time that the log counts from. It must be moved on at an event. */
    public long origin;

    public int[] log = new int[64];
    public int logged;

    final int page;
    final byte[] registers;

    /** The page is an address's high byte. The device reads and writes the registers too. */
    public Latches(int page, byte[] registers) {
        this.page = page;
        this.registers = registers;
    }

    /** Adds an entry to the log. */
    public void note(int time, int register, int value) {
        if (logged == log.length) {
            log = Arrays.copyOf(log, 2 * logged);
        }
        log[logged++] = (time << TIME_SHIFT) | (register << REGISTER_SHIFT) | value;
    }
}
