package dev.a8jit.internal.jit.translate;

/** What a generated class is written for. The choice changes no result. */
public enum Target {
    /** HotSpot's quick compiler, C1, and any machine. */
    QUICK,

    /** Its optimising compiler, C2, and any machine. */
    SHARED,

    /** C2, and one machine. That machine's memory is then a constant, which needs no bounds check and no register. */
    BOUND
}
