/** The assembler that builds the firmware. It has no API. */
@SuppressWarnings("module") // The modules that use it are built later.
module dev.a8jit.assembler {
    requires static org.jspecify;
    requires dev.a8jit.jit;

    exports dev.a8jit.internal.assembler to
            dev.a8jit.firmware;
}
