/** The 6502. It has no API: only a8jit's own modules can reach it. */
@SuppressWarnings("module") // The modules that use it are built later.
module dev.a8jit.jit {
    requires static org.jspecify;
    requires org.agrona.core;
    requires org.objectweb.asm;
    requires org.objectweb.asm.util;

    exports dev.a8jit.internal.jit to
            dev.a8jit.machine;
    exports dev.a8jit.internal.jit.isa to
            dev.a8jit.assembler,
            dev.a8jit.machine;
}
