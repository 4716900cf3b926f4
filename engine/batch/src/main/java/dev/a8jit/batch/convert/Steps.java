package dev.a8jit.batch.convert;

import dev.a8jit.batch.convert.tape.TapeConversions;
import dev.a8jit.media.MediaKind;
import java.util.HashMap;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The conversions that take one step. */
final class Steps {
    private static final Map<Key, Conversion> TABLE = new HashMap<>();

    static {
        add(MediaKind.CAS, Format.CAS, TapeConversions::toCas);
        add(MediaKind.CAS, Format.WAV, TapeConversions::toWav);
        add(MediaKind.CAS, Format.FILES, TapeConversions::toFiles);
        add(MediaKind.CAS, Format.XEX, TapeConversions::toExecutables);
        add(MediaKind.CAS, Format.ATR, TapeConversions::toBootDisks);
        add(MediaKind.XEX, Format.ATR, TapeConversions::executableToDisk);
        add(MediaKind.XEX, Format.CAS, TapeConversions::executableToTape);
        add(MediaKind.BAS, Format.CAS, TapeConversions::basicToTape);
        add(MediaKind.LST, Format.CAS, TapeConversions::basicToTape);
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
