package dev.a8jit.internal.jit.isa;

/** Where the 6502 finds the addresses of its handlers. */
public final class Vectors {
    public static final int NMI = 0xFFFA;
    public static final int RESET = 0xFFFC;
    public static final int IRQ = 0xFFFE;

    /** What an interrupt takes to reach its handler. */
    public static final int CYCLES = 7;

    private Vectors() {}
}
