package dev.a8jit.machine.internal.pokey;

/** Division of spans of cycles. They mostly fit an int, and HotSpot's quick compiler divides longs by a call. */
final class Cycles {
    private Cycles() {}

    /** Rounds down. */
    static long divide(long span, int period) {
        return span >> 31 == 0 ? (int) span / period : Math.floorDiv(span, period);
    }

    /** Never negative. */
    static int modulo(long span, int period) {
        if (span != (int) span) {
            return Math.floorMod(span, period);
        }
        int rest = (int) span % period;
        return rest < 0 ? rest + period : rest;
    }
}
