package dev.a8jit.batch.suite;

import dev.a8jit.media.internal.text.Spelling;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Says what to do about a key that a table does not take. */
final class KeyAdvice {
    private static final int LONGEST_KEY = 64;

    private KeyAdvice() {}

    static String about(String key, List<String> valid) {
        List<String> all = new ArrayList<>(valid);
        all.addAll(Expectations.KEYS);
        all.addAll(Suite.TEST_KEYS);
        String nearest = nearest(key, all);
        if (valid.contains(nearest)) {
            return "the nearest valid key is '" + nearest + "'";
        }
        return "'" + nearest + "' belongs "
                + (Expectations.KEYS.contains(nearest) ? "under [test.expect]" : "straight under [[test]]");
    }

    /** A key that holds the word, or is held by it, counts as close. */
    private static String nearest(String word, List<String> keys) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST_KEY)).toLowerCase(Locale.ROOT);
        return Collections.min(keys, Comparator.comparingDouble(key -> {
            boolean part = Math.min(key.length(), typed.length()) > 2 && (key.contains(typed) || typed.contains(key));
            return Spelling.edits(typed, key) / (part ? 3.0 : 1.0);
        }));
    }
}
