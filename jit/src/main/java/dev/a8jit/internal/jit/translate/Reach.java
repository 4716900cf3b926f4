package dev.a8jit.internal.jit.translate;

import dev.a8jit.internal.jit.isa.Mode;

/** The addresses that an operand can name. The last may lie past $FFFF, where it wraps. */
record Reach(int first, int last) {
    /** The operand may be {@link Site#UNKNOWN}. */
    static Reach of(Mode mode, int operand) {
        boolean known = operand != Site.UNKNOWN;
        return switch (mode) {
            case ZERO_PAGE, ZERO_PAGE_X, ZERO_PAGE_Y -> new Reach(0, 0xFF);
            case ABSOLUTE -> known ? new Reach(operand, operand) : new Reach(0, 0xFFFF);
            case ABSOLUTE_X, ABSOLUTE_Y -> known ? new Reach(operand, operand + 0xFF) : new Reach(0, 0xFFFF);
            default -> new Reach(0, 0xFFFF);
        };
    }

    boolean touches(int windows) {
        return (windows & windows()) != 0;
    }

    /** A bit for each window, but for the first if the addresses wrap. */
    int windows() {
        return (int) ((2L << (last >> Cell.WINDOW_BITS)) - (1L << (first >> Cell.WINDOW_BITS)));
    }

    boolean staysInLowPages() {
        return last < Cell.LOW_PAGES_END;
    }
}
