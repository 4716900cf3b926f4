package dev.a8jit.media.internal.text;

import dev.a8jit.media.MediaException;
import java.io.ByteArrayOutputStream;

/** The Atari's character set in Unicode. Inverse video has no Unicode form, and reads as plain. */
public final class Atascii {
    public static final int EOL = 0x9B;
    public static final int TAB = 0x7F;

    private static final String GLYPHS = "♥├▕┘┤┐╱╲◢▗◣▝▘▔▂▖♣┌─┼●▄▎┬┴▌└␛↑↓←→"
            + " !\"#$%&'()*+,-./0123456789:;<=>?"
            + "@ABCDEFGHIJKLMNOPQRSTUVWXYZ[\\]^_"
            + "♦abcdefghijklmnopqrstuvwxyz♠|↰◀▶";

    private Atascii() {}

    /** The character that the screen shows for a code. */
    public static char toUnicode(int code) {
        return GLYPHS.charAt(code & 0x7F);
    }

    /** The code of a character, or -1 if it has none. A line feed is EOL. */
    public static int fromUnicode(int character) {
        return switch (character) {
            case '\n' -> EOL;
            case '\t' -> TAB;
            default -> GLYPHS.indexOf(character);
        };
    }

    /** The ATASCII code of a byte of screen memory, which holds characters in the font's order. */
    public static int fromScreenCode(int screenCode) {
        int glyph = screenCode & 0x7F;
        int code = glyph < 0x40 ? glyph + 0x20 : glyph < 0x60 ? glyph - 0x40 : glyph;
        return code | (screenCode & 0x80);
    }

    /** Text with a line feed for each EOL. */
    public static String decode(byte[] atascii) {
        char[] text = new char[atascii.length];
        for (int i = 0; i < text.length; i++) {
            text[i] = atascii[i] == (byte) EOL ? '\n' : toUnicode(atascii[i]);
        }
        return new String(text);
    }

    /**
     * The codes of a text whose lines end in line feeds.
     *
     * @throws MediaException naming the line and the character, if ATASCII lacks one
     */
    public static byte[] encode(String text) {
        ByteArrayOutputStream codes = new ByteArrayOutputStream(text.length());
        int line = 1;
        for (int i = 0; i < text.length(); i++) {
            int code = fromUnicode(text.charAt(i));
            if (code < 0) {
                throw lacks(text.codePointAt(i), line);
            }
            if (code == EOL) {
                line++;
            }
            codes.write(code);
        }
        return codes.toByteArray();
    }

    static MediaException lacks(int character, int line) {
        return new MediaException(
                "line " + line + ": ATASCII has no character '" + Character.toString(character) + "'");
    }
}
