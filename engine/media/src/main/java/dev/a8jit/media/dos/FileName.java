package dev.a8jit.media.dos;

import dev.a8jit.media.internal.text.Atascii;
import java.text.Normalizer;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/**
 * A DOS file name, or a pattern of them.
 *
 * @param padded eight characters of name and three of extension, each part filled with spaces; ? matches any
 */
public record FileName(String padded) {
    public static final FileName DOS_SYS = new FileName("DOS     SYS");

    static final int LENGTH = 11;
    private static final int STEM = 8;

    /** A name of up to eight letters, digits or underscores, and an extension of up to three; else null. */
    public static @Nullable FileName parse(String text) {
        FileName name = parsePattern(text);
        return name == null || name.isPattern() ? null : name;
    }

    /** As {@link #parse}, but ? stands for any character and * for the rest of its part. */
    public static @Nullable FileName parsePattern(String text) {
        int dot = text.indexOf('.');
        String stem = part(dot < 0 ? text : text.substring(0, dot), STEM);
        String extension = part(dot < 0 ? "" : text.substring(dot + 1), LENGTH - STEM);
        return stem == null || extension == null || stem.charAt(0) == ' ' ? null : new FileName(stem + extension);
    }

    /** A host's name, cut to what every DOS accepts: letters and digits, with a letter first. */
    public static FileName nearest(String hostName) {
        String name = Normalizer.normalize(hostName, Normalizer.Form.NFD).toUpperCase(Locale.ROOT);
        int dot = name.lastIndexOf('.');
        String stem = (dot < 0 ? name : name.substring(0, dot)).replaceAll("[^A-Z0-9]", "");
        String extension = (dot < 0 ? "" : name.substring(dot + 1)).replaceAll("[^A-Z0-9]", "");
        boolean letterFirst = !stem.isEmpty() && Character.isLetter(stem.charAt(0));
        return new FileName(fitted(letterFirst ? stem : "X" + stem, STEM) + fitted(extension, LENGTH - STEM));
    }

    /** This name with a number at the end of its first part, to tell it from a namesake. */
    public FileName numbered(int number) {
        String digits = String.valueOf(number);
        String stem = padded.substring(0, STEM - digits.length()).stripTrailing() + digits;
        return new FileName(fitted(stem, STEM) + padded.substring(STEM));
    }

    /** The name in a directory entry, which may hold any bytes. */
    static FileName read(byte[] sector, int offset) {
        char[] characters = new char[LENGTH];
        for (int i = 0; i < LENGTH; i++) {
            characters[i] = Atascii.toUnicode(sector[offset + i]);
        }
        return new FileName(new String(characters));
    }

    public boolean isPattern() {
        return padded.indexOf('?') >= 0;
    }

    public boolean matches(FileName name) {
        for (int i = 0; i < LENGTH; i++) {
            char wanted = padded.charAt(i);
            if (wanted != '?' && wanted != Character.toUpperCase(name.padded.charAt(i))) {
                return false;
            }
        }
        return true;
    }

    /** The same, for a name as it is listed. */
    public boolean matches(String listed) {
        int dot = listed.lastIndexOf('.');
        String stem = dot < 0 ? listed : listed.substring(0, dot);
        String extension = dot < 0 ? "" : listed.substring(dot + 1);
        return matches(new FileName(fitted(stem, STEM) + fitted(extension, LENGTH - STEM)));
    }

    /** This pattern with each wildcard taken from {@code name}, as RENAME does. */
    public FileName filledFrom(FileName name) {
        char[] characters = padded.toCharArray();
        for (int i = 0; i < LENGTH; i++) {
            if (characters[i] == '?') {
                characters[i] = name.padded.charAt(i);
            }
        }
        return new FileName(new String(characters));
    }

    @Override
    public String toString() {
        String extension = padded.substring(STEM).stripTrailing();
        return padded.substring(0, STEM).stripTrailing() + (extension.isEmpty() ? "" : "." + extension);
    }

    private static String fitted(String part, int length) {
        return (part + " ".repeat(length)).substring(0, length);
    }

    private static @Nullable String part(String text, int length) {
        boolean starred = text.endsWith("*");
        String fixed = starred ? text.substring(0, text.length() - 1) : text;
        if (fixed.length() > length) {
            return null;
        }
        for (int i = 0; i < fixed.length(); i++) {
            if (!isNameCharacter(fixed.charAt(i)) && fixed.charAt(i) != '?') {
                return null;
            }
        }
        return fixed.toUpperCase(Locale.ROOT) + (starred ? "?" : " ").repeat(length - fixed.length());
    }

    private static boolean isNameCharacter(char character) {
        return character == '_' || (character < 0x80 && Character.isLetterOrDigit(character));
    }
}
