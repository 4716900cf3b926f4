package dev.a8jit.media.internal.text;

import java.util.Arrays;
import java.util.Collection;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** Finds the name that was probably meant. */
public final class Spelling {
    private Spelling() {}

    /** The nearest name, unless over half of it would have to change. */
    public static @Nullable String nearest(String wrong, Collection<String> names) {
        String nearest = null;
        int least = wrong.length() / 2 + 2;
        for (String name : names) {
            if (Math.abs(name.length() - wrong.length()) < least) {
                int edits = edits(wrong.toLowerCase(Locale.ROOT), name.toLowerCase(Locale.ROOT));
                nearest = edits < least ? name : nearest;
                least = Math.min(least, edits);
            }
        }
        return nearest;
    }

    /** The fewest characters to insert, delete or replace. */
    public static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        Arrays.setAll(row, i -> i);
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int k = 1; k < row.length; k++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(k - 1) ? 0 : 1);
                diagonal = row[k];
                row[k] = Math.min(replaced, Math.min(row[k], row[k - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
