package dev.a8jit.internal.jit.translate;

/** What is known of the JVM that will compile the generated code. Whoever starts it says so in a property. */
public final class Host {
    private static final String KEPT_TO_C1 = System.getProperty("a8jit.quickCompiler", "");

    /** Whether HotSpot runs with its quick compiler, C1, alone. */
    public static final boolean QUICK_COMPILER_ONLY = KEPT_TO_C1.equals("all");

    /** Whether the fast interpreter is kept from C2, which takes seconds over it and makes it no faster. */
    static final boolean QUICK_INTERPRETER = QUICK_COMPILER_ONLY || KEPT_TO_C1.equals("interpreter");

    private Host() {}
}
