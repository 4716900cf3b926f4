package dev.a8jit.internal.assembler;

/** The bytes that follow one {@code .org}. */
public final class Segment {
    private final int origin;
    private final byte[] bytes;

    Segment(int origin, byte[] bytes) {
        this.origin = origin;
        this.bytes = bytes;
    }

    public int origin() {
        return origin;
    }

    /** The address of the last byte. */
    public int last() {
        return origin + bytes.length - 1;
    }

    public byte[] bytes() {
        return bytes.clone();
    }
}
