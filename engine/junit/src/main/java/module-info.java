/** A JUnit 5 extension for testing Atari software. Begin at {@link dev.a8jit.junit.Boot}. */
module dev.a8jit.junit {
    requires transitive dev.a8jit.machine;
    requires transitive org.junit.jupiter.api;
    requires static org.jspecify;

    exports dev.a8jit.junit;

    // JUnit constructs the extension that @Boot names.
    opens dev.a8jit.junit to
            org.junit.platform.commons;
}
