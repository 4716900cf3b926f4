package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.state.Derived;
import org.jspecify.annotations.Nullable;

/**
 * A cache in which a key has one place, and takes it from whatever was there. That bounds the memory that a guest can
 * make it take, and a look-up never searches.
 */
@Derived
final class Memo<T> {
    private static final int MOST_BITS = 10;

    private final long[] keys;
    private final @Nullable T[] values;

    /** The size is a power of two, up to 1,024. */
    @SuppressWarnings("unchecked")
    Memo(int size) {
        keys = new long[size];
        values = (T[]) new Object[size];
    }

    @Nullable
    T get(long key) {
        return at(placeOf(key), key);
    }

    T keep(long key, T value) {
        keys[placeOf(key)] = key;
        values[placeOf(key)] = value;
        return value;
    }

    private @Nullable T at(int place, long key) {
        return keys[place] == key ? values[place] : null;
    }

    private int placeOf(long key) {
        return mix(key) & (keys.length - 1);
    }

    private static int mix(long key) {
        return (int) ((key * 0x9E37_79B9_7F4A_7C15L) >>> (Long.SIZE - MOST_BITS));
    }
}
