/** The Atari 400/800/XL/XE. Begin at {@link dev.a8jit.machine.Machine}. */
module dev.a8jit.machine {
    requires transitive dev.a8jit.media;
    requires static org.jspecify;
    requires dev.a8jit.firmware;
    requires dev.a8jit.jit;
    requires java.desktop;
    requires net.bytebuddy;
    requires org.agrona.core;

    exports dev.a8jit.machine;
}
