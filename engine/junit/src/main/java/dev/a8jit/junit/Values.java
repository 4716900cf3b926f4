package dev.a8jit.junit;

/** Takes bytes and words as tests write them, signed or not. One that does not fit is a mistake, and is not cut. */
final class Values {
    private Values() {}

    static int octet(int value) {
        return fitted(value, 0xFF, "byte");
    }

    static int word(int value) {
        return fitted(value, 0xFFFF, "word");
    }

    static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) octet(values[i]);
        }
        return bytes;
    }

    private static int fitted(int value, int mask, String kind) {
        if (value > mask || value < ~(mask >> 1)) {
            throw new IllegalArgumentException(value + " does not fit in a " + kind);
        }
        return value & mask;
    }
}
