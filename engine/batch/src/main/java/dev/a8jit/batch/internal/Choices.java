package dev.a8jit.batch.internal;

import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import java.util.Locale;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** The words by which flags, suites and reports name the values of a setting. */
public final class Choices {
    private Choices() {}

    /** Such as "ntsc", "800" or "320k". */
    public static String word(Enum<?> value) {
        String name = value.name().toLowerCase(Locale.ROOT);
        return value instanceof Model || value instanceof Expansion ? name.substring(name.indexOf('_') + 1) : name;
    }

    /** The value that a word names, in any case; null if none. */
    public static <E extends Enum<E>> @Nullable E named(String word, E[] values) {
        for (E value : values) {
            if (word(value).equalsIgnoreCase(word.strip())) {
                return value;
            }
        }
        return null;
    }

    /** Such as "one of pal, ntsc". */
    public static String oneOf(Enum<?>[] values) {
        StringJoiner words = new StringJoiner(", ", "one of ", "");
        for (Enum<?> value : values) {
            words.add(word(value));
        }
        return words.toString();
    }
}
