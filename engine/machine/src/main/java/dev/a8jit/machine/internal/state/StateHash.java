package dev.a8jit.machine.internal.state;

import java.nio.ByteBuffer;
import java.nio.ByteOrder;

/** A fast 64-bit hash of a state stream. Every step can be undone, so a change in one value always changes it. */
public final class StateHash extends State {
    private static final long GOLDEN_RATIO = 0x9E3779B97F4A7C15L;

    private final boolean takesObjects;
    private long hash = GOLDEN_RATIO;
    private long joined;

    public StateHash() {
        this(true);
    }

    public StateHash(boolean takesObjects) {
        this.takesObjects = takesObjects;
    }

    @Override
    public boolean takesObjects() {
        return takesObjects;
    }

    @Override
    public boolean isWhole() {
        return false;
    }

    @Override
    public long value(long value) {
        put(value | joined);
        joined = 0;
        return value;
    }

    @Override
    public int joined(int value, int shift) {
        joined |= (long) value << shift;
        return value;
    }

    @Override
    public void summary(long value) {
        value(value);
    }

    @Override
    public <T> T shared(T value, Codec<T> codec) {
        return value;
    }

    @Override
    public void bytes(byte[] values, int offset, int length) {
        put(length);
        ByteBuffer rest = ByteBuffer.wrap(values, offset, length).order(ByteOrder.LITTLE_ENDIAN);
        // A bulk copy, because this runs once, before the JVM has compiled it.
        long[] words = new long[length / Long.BYTES];
        rest.asLongBuffer().get(words);
        for (long word : words) {
            put(word);
        }
        for (int i = words.length * Long.BYTES; i < length; i++) {
            put(values[offset + i]);
        }
    }

    public long value() {
        return hash;
    }

    private void put(long value) {
        long mixed = (hash ^ value) * GOLDEN_RATIO;
        hash = (mixed ^ mixed >>> 29) + 1;
    }
}
