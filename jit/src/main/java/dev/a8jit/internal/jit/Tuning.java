package dev.a8jit.internal.jit;

/**
 * When and how much to compile. No setting changes a result.
 *
 * @param watchHeat how often a block starts before it is first tried as a shortcut and looked up in the shared cache;
 *     a power of two, up to 256
 * @param compileHeat how often it starts before a region may be planned from it
 * @param repayingStarts how often each instruction of a region must be expected to run, on average
 * @param regionInstructions the size at which a region stops growing
 * @param callOutDeclines how often an instruction has met a cell with flags before it is compiled with a call for that
 * @param recompileDeclines how often it has before a region without that call is dropped; below 65,536
 * @param bindingCycles how long a run must have left for its regions to be compiled for its machine alone
 */
public record Tuning(
        int watchHeat,
        int compileHeat,
        int repayingStarts,
        int regionInstructions,
        int callOutDeclines,
        int recompileDeclines,
        long bindingCycles) {
    /** A region costs HotSpot milliseconds before it is fast, so only code that will repay that is compiled. */
    public static final Tuning DEFAULT = new Tuning(64, 512, 10_000, 160, 64, 50_000, 400_000_000);

    /** Compiles every block on first sight; for tests of the translator. */
    public static final Tuning EAGER = new Tuning(1, 1, 0, 160, 1, 8, Long.MAX_VALUE);
}
