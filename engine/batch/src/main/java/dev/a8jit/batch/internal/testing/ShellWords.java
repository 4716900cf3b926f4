package dev.a8jit.batch.internal.testing;

import java.util.List;
import java.util.StringJoiner;

/** Quotes words, so that a command in a report can be pasted. */
final class ShellWords {
    private static final String SAFE_PUNCTUATION = "_-+.,/:=@%";

    private ShellWords() {}

    /** A command line for a POSIX shell. */
    static String join(List<String> words) {
        StringJoiner line = new StringJoiner(" ");
        for (String word : words) {
            boolean plain = !word.isEmpty();
            for (int i = 0; i < word.length(); i++) {
                char letter = word.charAt(i);
                plain &= Character.isLetterOrDigit(letter) || SAFE_PUNCTUATION.indexOf(letter) >= 0;
            }
            line.add(plain ? word : "'" + word.replace("'", "'\\''") + "'");
        }
        return line.toString();
    }
}
