package dev.a8jit.media.internal.text;

/** Numbers as 6502 programmers write them. */
public final class Hex {
    private static final String DIGITS = "0123456789ABCDEF";

    private Hex() {}

    /** Such as {@code $E456}. */
    public static String address(int value) {
        return "$" + digits(value >> 8) + digits(value);
    }

    /** Such as {@code $9B}. */
    public static String octet(int value) {
        return "$" + digits(value);
    }

    /** The low byte as two digits. */
    public static String digits(int value) {
        return new String(new char[] {DIGITS.charAt(value >> 4 & 15), DIGITS.charAt(value & 15)});
    }
}
