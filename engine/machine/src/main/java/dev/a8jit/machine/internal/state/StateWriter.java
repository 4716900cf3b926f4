package dev.a8jit.machine.internal.state;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** Collects state. A number takes seven bits a byte, lowest first, after its sign has been moved to bit 0. */
public final class StateWriter extends State {
    private static final int LONGEST_NUMBER = 10;

    /** For the small values that follow a large block, which would otherwise double the buffer. */
    private static final int SPARE_BYTES = 4096;

    private final List<SavedState.Shared<?>> shared = new ArrayList<>();
    private byte[] buffer;
    private int length;

    public StateWriter(int expectedBytes) {
        buffer = new byte[expectedBytes];
    }

    @Override
    public long value(long value) {
        makeRoom(LONGEST_NUMBER);
        long rest = (value << 1) ^ (value >> 63);
        for (; (rest & ~0x7FL) != 0; rest >>>= 7) {
            buffer[length++] = (byte) (rest | 0x80);
        }
        buffer[length++] = (byte) rest;
        return value;
    }

    @Override
    public void bytes(byte[] values, int offset, int count) {
        makeRoom(count);
        System.arraycopy(values, offset, buffer, length, count);
        length += count;
    }

    @Override
    public <T> T shared(T value, Codec<T> codec) {
        shared.add(new SavedState.Shared<>(value, codec, false));
        return value;
    }

    /** Ends the writing. */
    public SavedState finish() {
        return new SavedState(buffer, length, shared);
    }

    /** The values so far, without the shared ones. */
    public byte[] toBytes() {
        return Arrays.copyOf(buffer, length);
    }

    private void makeRoom(int count) {
        if (count > buffer.length - length) {
            buffer = Arrays.copyOf(buffer, Math.max(length + count + SPARE_BYTES, 2 * buffer.length));
        }
    }
}
