package dev.a8jit.internal.jit.translate;

/** What a region returns: the next PC, with one of these added to say what should happen there. */
public final class Exit {
    /** A block starts there, and gains heat. */
    public static final int BLOCK = 0;

    /** A region may go on, but the address is only where an interrupt happened to fall. */
    public static final int RESUME = 0x10000;

    /** The fast interpreter goes on, mostly because too few cycles are left for the next straight run. */
    public static final int INTERPRET = 0x20000;

    /** The instruction there needs the reference interpreter. Nothing has been changed for it. */
    public static final int DECLINED = 0x30000;

    /** The countdown has run out in a taken branch that stayed in its page. */
    public static final int AFTER_SHORT_BRANCH = 0x40000;

    /** A block starts there, whose count of starts has come round. */
    public static final int WARM = 0x50000;

    public static final int PC = 0xFFFF;

    /** Within a region, the bits from this one up hold cycles that have yet to be taken off the countdown. */
    static final int CYCLES_SHIFT = 20;

    private Exit() {}

    public static boolean isDeclined(int exit) {
        return (exit & ~PC) == DECLINED;
    }
}
