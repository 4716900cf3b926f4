package dev.a8jit.media.basic;

import dev.a8jit.media.text.Atascii;
import dev.a8jit.media.text.AtasciiText;
import dev.a8jit.media.text.HostText;
import java.util.Arrays;
import java.util.List;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** A program as text, written by LIST or in an editor on the host. */
public final class Listing {
    private static final int SAMPLE = 256;

    private Listing() {}

    /** Whether the file begins with a line number and a statement. */
    public static boolean looksLikeOne(byte[] file) {
        int digits = 0;
        for (int i = 0; i < Math.min(file.length, SAMPLE); i++) {
            int code = file[i] & 0xFF;
            if (code >= '0' && code <= '9') {
                digits++;
            } else if (code > ' ' && code < 0x80) {
                // Spaces, line ends, byte-order marks and the zeros of UTF-16 are passed over.
                return digits >= 1 && digits <= 5 && (Character.isLetter(code) || code == '?' || code == '.');
            }
        }
        return false;
    }

    /** For a file whose name says nothing: whether four of five lines begin like a listing's. */
    public static boolean hasNumberedLines(byte[] file) {
        String text = AtasciiText.isUnicode(file) ? HostText.decode(file) : Atascii.decode(toAtascii(file));
        List<String> lines =
                text.lines().filter(line -> !line.isBlank()).limit(SAMPLE).toList();
        long numbered = lines.stream().filter(Listing::isNumbered).count();
        return numbered > 0 && numbered * 5 >= lines.size() * 4L;
    }

    /** The listing as ENTER reads it, each line ending in EOL. */
    public static byte[] toAtascii(byte[] file) {
        byte[] codes = AtasciiText.toAtascii(file, ' ');
        if (codes.length > 0 && codes[codes.length - 1] == (byte) Atascii.EOL) {
            return codes;
        }
        byte[] ended = Arrays.copyOf(codes, codes.length + 1);
        ended[codes.length] = (byte) Atascii.EOL;
        return ended;
    }

    /** A line number, then a statement. A word in lower case must be a keyword or a variable that is set. */
    private static boolean isNumbered(String line) {
        Matcher start = Pattern.compile("\\h*[0-9]{1,5}\\h*([A-Z?*#%-]|[a-z][a-z0-9]*\\h*[=$(]|([a-z]+))")
                .matcher(line);
        if (!start.lookingAt()) {
            return false;
        }
        String word = start.group(2);
        for (int token = 0; word != null && token < Tokens.IMPLIED_LET; token++) {
            if (word.equalsIgnoreCase(Dialect.ATARI.statement(token))) {
                return true;
            }
        }
        return word == null;
    }
}
