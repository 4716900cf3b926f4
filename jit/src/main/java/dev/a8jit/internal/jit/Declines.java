package dev.a8jit.internal.jit;

/**
 * How often each instruction has met a cell with flags. Addresses that lie far apart share a count, which can only cost
 * time.
 */
final class Declines {
    private static final int SIZE = 0x2000;

    private final char[] counts = new char[SIZE];
    private final int often;
    private final int tooOften;

    Declines(Tuning tuning) {
        often = tuning.callOutDeclines();
        tooOften = tuning.recompileDeclines();
    }

    void noteInterpreted(int address) {
        if (!isOften(address)) {
            counts[address & (SIZE - 1)]++;
        }
    }

    /** Notes that a region was left there, and says whether that has just become {@linkplain #isTooOften too often}. */
    boolean noteLeft(int address) {
        return !isTooOften(address) && ++counts[address & (SIZE - 1)] == tooOften;
    }

    /** Whether new code should have a call there. */
    boolean isOften(int address) {
        return counts[address & (SIZE - 1)] >= often;
    }

    /** Whether code without that call is worthless. */
    boolean isTooOften(int address) {
        return counts[address & (SIZE - 1)] >= tooOften;
    }
}
