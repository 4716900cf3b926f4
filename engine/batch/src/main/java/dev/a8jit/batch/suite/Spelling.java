package dev.a8jit.batch.suite;

import java.util.Collection;
import java.util.Locale;

/** Finds the word that was probably meant. */
final class Spelling {
    private static final int LONGEST = 64;

    private Spelling() {}

    /** The candidate that the fewest edits turn the word into. One that holds the word, or is held by it, is close. */
    static String nearest(String word, Collection<String> candidates) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST)).toLowerCase(Locale.ROOT);
        String nearest = "";
        double least = Double.MAX_VALUE;
        for (String candidate : candidates) {
            String known = candidate.toLowerCase(Locale.ROOT);
            boolean part =
                    Math.min(known.length(), typed.length()) > 2 && (known.contains(typed) || typed.contains(known));
            double distance = edits(typed, known) / (part ? 3.0 : 1.0);
            if (distance < least) {
                least = distance;
                nearest = candidate;
            }
        }
        return nearest;
    }

    /** Levenshtein's distance. */
    private static int edits(String from, String to) {
        int[] row = new int[to.length() + 1];
        for (int j = 0; j < row.length; j++) {
            row[j] = j;
        }
        for (int i = 0; i < from.length(); i++) {
            int diagonal = row[0]++;
            for (int j = 1; j < row.length; j++) {
                int replaced = diagonal + (from.charAt(i) == to.charAt(j - 1) ? 0 : 1);
                diagonal = row[j];
                row[j] = Math.min(replaced, Math.min(row[j], row[j - 1]) + 1);
            }
        }
        return row[to.length()];
    }
}
