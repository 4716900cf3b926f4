package dev.a8jit.media.internal.text;

import dev.a8jit.media.MediaException;
import java.nio.ByteBuffer;
import java.nio.charset.CharacterCodingException;
import java.nio.charset.Charset;
import java.nio.charset.StandardCharsets;
import org.jspecify.annotations.Nullable;

/** Text as editors save it: UTF-8, UTF-16 or UTF-32, with or without a byte-order mark, and with any line ends. */
public final class HostText {
    private HostText() {}

    /** The text, with a line feed for each line end. */
    public static String decode(byte[] file) {
        String text = decodeOrNull(file);
        if (text == null) {
            throw new MediaException("not UTF-8 or UTF-16 text; save it as UTF-8");
        }
        return text;
    }

    /** As {@link #decode}, but null if the bytes are in no Unicode encoding. */
    public static @Nullable String decodeOrNull(byte[] file) {
        try {
            String text =
                    charsetOf(file).newDecoder().decode(ByteBuffer.wrap(file)).toString();
            return withLineFeeds(text.replace("\uFEFF", ""));
        } catch (CharacterCodingException notUnicode) {
            return null;
        }
    }

    /** Replaces the line ends of Windows and old Macs, and drops the end-of-file mark of MS-DOS. */
    public static String withLineFeeds(String text) {
        String body = text.endsWith("\u001A") ? text.substring(0, text.length() - 1) : text;
        return body.replace("\r\r\n", "\n").replace("\r\n", "\n").replace('\r', '\n');
    }

    /** Replaces the characters that a terminal would act on, so that a name or a message stays one plain line. */
    public static String printable(String text) {
        char[] characters = text.toCharArray();
        for (int i = 0; i < characters.length; i++) {
            int type = Character.getType(characters[i]);
            if (type == Character.CONTROL
                    || type == Character.FORMAT
                    || type == Character.LINE_SEPARATOR
                    || type == Character.PARAGRAPH_SEPARATOR
                    || characters[i] >= '\uFFFE') {
                characters[i] = '\uFFFD';
            }
        }
        return new String(characters);
    }

    /** Without a byte-order mark, the zeros of an ASCII first character show UTF-16 or UTF-32. */
    private static Charset charsetOf(byte[] file) {
        if (file.length < 2) {
            return StandardCharsets.UTF_8;
        }
        int first = (file[0] & 0xFF) << 8 | (file[1] & 0xFF);
        int second = file.length < 4 ? -1 : (file[2] & 0xFF) << 8 | (file[3] & 0xFF);
        if (first != 0 && second == 0 && (first == 0xFFFE || file[1] == 0)) {
            return Charset.forName("UTF-32LE");
        }
        if (first == 0 && second > 0 && (second == 0xFEFF || file[2] == 0)) {
            return Charset.forName("UTF-32BE");
        }
        if (first == 0xFEFF || file[0] == 0) {
            return StandardCharsets.UTF_16BE;
        }
        return first == 0xFFFE || file[1] == 0 ? StandardCharsets.UTF_16LE : StandardCharsets.UTF_8;
    }
}
