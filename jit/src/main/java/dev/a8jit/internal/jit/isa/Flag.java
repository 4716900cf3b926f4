package dev.a8jit.internal.jit.isa;

/** The bits of the status register, P. */
public final class Flag {
    public static final int CARRY = 0x01;
    public static final int ZERO = 0x02;
    public static final int INTERRUPT_DISABLE = 0x04;
    public static final int DECIMAL = 0x08;
    public static final int BREAK = 0x10;
    public static final int ALWAYS_SET = 0x20;
    public static final int OVERFLOW = 0x40;
    public static final int NEGATIVE = 0x80;

    /**
     * The engines keep N and Z as the last result, {@code nz}: Z is set when its low byte is zero, and N when it has
     * one of these bits. Bit 8 lets both be set at once. They keep C as 0 or 1, and V as bit 7 of {@code overflow}.
     */
    public static final int NZ_NEGATIVE = 0x180;

    /** The flags that the engines keep in their own positions, in {@code modes}. */
    public static final int MODES = INTERRUPT_DISABLE | DECIMAL;

    private Flag() {}
}
