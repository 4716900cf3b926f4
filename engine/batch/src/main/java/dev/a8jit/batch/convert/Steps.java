package dev.a8jit.batch.convert;

import dev.a8jit.media.MediaKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The conversions that take one step. */
final class Steps {
    private static final Map<Key, Conversion> TABLE = new HashMap<>();

    static {
        // Tapes and executables.
        add(MediaKind.CAS, Format.CAS, (source, result) -> result.make(source.content()));
    }

    private Steps() {}

    static @Nullable Conversion find(MediaKind from, Format to) {
        return TABLE.get(new Key(from, to));
    }

    private static void add(MediaKind from, Format to, Conversion conversion) {
        TABLE.put(new Key(from, to), conversion);
    }

    private record Key(MediaKind from, Format to) {}
}
