package dev.a8jit.internal.jit.translate;

/** What is known of the JVM that will compile the generated code. Whoever starts it says so in a property. */
public final class Host {

    /** Whether HotSpot runs with its quick compiler, C1, alone. */
    public static final boolean QUICK_COMPILER_ONLY = "all".equals(System.getProperty("a8jit.quickCompiler"));

    private Host() {}
}
