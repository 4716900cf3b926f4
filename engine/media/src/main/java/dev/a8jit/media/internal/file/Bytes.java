package dev.a8jit.media.internal.file;

/** Fields in an array of bytes. Numbers have their low byte first, as on the 6502. */
public final class Bytes {
    private Bytes() {}

    public static int word(byte[] bytes, int offset) {
        return (bytes[offset] & 0xFF) | (bytes[offset + 1] & 0xFF) << 8;
    }

    public static void putWord(byte[] bytes, int offset, int value) {
        bytes[offset] = (byte) value;
        bytes[offset + 1] = (byte) (value >> 8);
    }

    /** Whether the bytes begin with these characters, each taken as one byte. */
    public static boolean startsWith(byte[] bytes, String signature) {
        for (int i = 0; i < signature.length(); i++) {
            if (i >= bytes.length || bytes[i] != (byte) signature.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
