package dev.a8jit.media.internal.text;

import dev.a8jit.media.MediaException;
import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Whole text files, between ATASCII and Unicode without loss. A character in inverse video is underlined. */
public final class AtasciiText {
    /** The combining low line, which follows the character that it marks. */
    private static final char INVERSE_MARK = '\u0332';

    private static final char NO_BREAK_SPACE = '\u00A0';
    private static final int INVERSE = 0x80;

    private AtasciiText() {}

    /** UTF-8 with a line feed for each EOL, from which {@link #toAtascii} gives back the same codes. */
    public static byte[] toUtf8(byte[] atascii) {
        StringBuilder text = new StringBuilder(atascii.length);
        for (byte code : atascii) {
            if (code == (byte) Atascii.EOL) {
                text.append('\n');
            } else {
                text.append(Atascii.toUnicode(code));
                if ((code & INVERSE) != 0) {
                    text.append(INVERSE_MARK);
                }
            }
        }
        return text.toString().getBytes(StandardCharsets.UTF_8);
    }

    /**
     * The codes of a text that is in ATASCII already, or was saved on a host in any Unicode encoding.
     *
     * @param tab the code for a host's tab
     * @throws MediaException naming the line and the character, if ATASCII lacks one
     */
    public static byte[] toAtascii(byte[] file, int tab) {
        String unicode = unicodeOrNull(file);
        if (unicode != null) {
            return encode(unicode, tab);
        }
        // Where there are EOLs, $0A and $0D are characters. Otherwise only the line ends were changed on a host.
        String raw = new String(file, StandardCharsets.ISO_8859_1);
        return hasEol(file)
                ? file.clone()
                : HostText.withLineFeeds(raw).replace('\n', (char) Atascii.EOL).getBytes(StandardCharsets.ISO_8859_1);
    }

    /** Whether the file is a host's text rather than the Atari's. */
    public static boolean isUnicode(byte[] file) {
        return unicodeOrNull(file) != null;
    }

    /** Whether the file is neither Unicode nor has an EOL, as one in a legacy code page would be. */
    public static boolean isDoubtful(byte[] file) {
        return !hasEol(file) && !isUnicode(file);
    }

    private static boolean hasEol(byte[] file) {
        return new String(file, StandardCharsets.ISO_8859_1).indexOf(Atascii.EOL) >= 0;
    }

    /** ATASCII can be valid Unicode by chance, but then it has bytes of $9B and characters that make no sense. */
    private static @Nullable String unicodeOrNull(byte[] file) {
        String text = HostText.decodeOrNull(file);
        if (text == null || !hasEol(file)) {
            return text;
        }
        boolean hostLineEnds = text.indexOf('\n') >= 0 && file[file.length - 1] != (byte) Atascii.EOL;
        for (int i = 0; i < text.length() && !hostLineEnds; i++) {
            if (text.charAt(i) != INVERSE_MARK && Atascii.fromUnicode(text.charAt(i)) < 0) {
                return null;
            }
        }
        return text;
    }

    private static byte[] encode(String text, int tab) {
        ByteArrayOutputStream codes = new ByteArrayOutputStream(text.length());
        int line = 1;
        for (int i = 0; i < text.length(); i++) {
            char character = text.charAt(i);
            int code = character == '\t' ? tab : codeOf(character);
            if (code < 0) {
                throw Atascii.lacks(text.codePointAt(i), line);
            }
            if (code == Atascii.EOL) {
                line++;
            } else if (i + 1 < text.length() && text.charAt(i + 1) == INVERSE_MARK) {
                code |= INVERSE;
                i++;
            }
            codes.write(code);
        }
        return codes.toByteArray();
    }

    /** ASCII that ATASCII lacks keeps its code: listings use a closing brace for "clear the screen". */
    private static int codeOf(char character) {
        int code = Atascii.fromUnicode(character == NO_BREAK_SPACE ? ' ' : character);
        return code < 0 && character < INVERSE ? character : code;
    }
}
