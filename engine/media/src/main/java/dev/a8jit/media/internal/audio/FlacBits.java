package dev.a8jit.media.internal.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.ByteBuffer;

/** A stream as bits, highest first. Reading past the end throws {@link EOFException}. */
final class FlacBits {
    /** C1 has no intrinsic for counting leading zeros. */
    private static final byte[] LEADING_ZEROS = new byte[256];

    static {
        for (int i = 0; i < LEADING_ZEROS.length; i++) {
            LEADING_ZEROS[i] = (byte) (Integer.numberOfLeadingZeros(i) - 24);
        }
    }

    private static final int WORDS = 1 << 13;

    private final InputStream in;
    private final byte[] bytes = new byte[WORDS * Long.BYTES];
    /** The same as words, so that the bits at any position can be had without a branch. */
    private final long[] words = new long[WORDS + 1];
    /** In bits, as is the limit. */
    private int position;

    private int limit;

    FlacBits(InputStream in) {
        this.in = in;
    }

    /** Reads 0 to 56 bits. */
    long unsigned(int bits) throws IOException {
        return signed(bits) & ((1L << bits) - 1);
    }

    long signed(int bits) throws IOException {
        if (bits == 0) {
            return 0;
        }
        if (!has(bits)) {
            throw new EOFException();
        }
        long value = bitsAt(words, position) >> -bits;
        position += bits;
        return value;
    }

    int small(int bits) throws IOException {
        return (int) unsigned(bits);
    }

    /** Counts zeros up to and over a one. */
    long unary() throws IOException {
        long zeros = 0;
        while (signed(1) == 0) {
            zeros++;
        }
        return zeros;
    }

    void alignToByte() throws IOException {
        signed(-position & 7);
    }

    boolean isAtEnd() throws IOException {
        return !has(1);
    }

    /** Reads signed Rice codes with a parameter of 0 to 30. */
    void rice(int parameter, long[] values, int from, int to) throws IOException {
        int next = from;
        while ((next = shortRiceCodes(parameter, values, next, to)) < to) {
            long folded = unary() << parameter | unsigned(parameter);
            values[next++] = (folded >>> 1) ^ -(folded & 1);
        }
    }

    /** The fast path. It stops at a long code or at the end of the buffer, and returns the index reached. */
    private int shortRiceCodes(int parameter, long[] values, int from, int to) {
        long[] buffer = words;
        int at = position;
        int end = Math.min(to, from + (limit - at) / (8 + parameter));
        int i = from;
        for (; i < end; i++) {
            long bits = bitsAt(buffer, at);
            int zeros = LEADING_ZEROS[(int) (bits >>> 56)];
            if (zeros == 8) {
                break;
            }
            int length = zeros + 1 + parameter;
            at += length;
            // The code's own one bit stands for 1 << parameter, so one less of those is added.
            long folded = (bits >>> -length) + ((long) (zeros - 1) << parameter);
            values[i] = (folded >>> 1) ^ -(folded & 1);
        }
        position = at;
        return i;
    }

    private static long bitsAt(long[] buffer, int at) {
        return buffer[at >> 6] << at | buffer[(at >> 6) + 1] >>> 1 >>> ~at;
    }

    private boolean has(int bits) throws IOException {
        if (limit - position < bits) {
            int kept = limit / 8 - position / 8;
            System.arraycopy(bytes, position / 8, bytes, 0, kept);
            position %= 8;
            limit = 8 * (kept + in.readNBytes(bytes, kept, bytes.length - kept));
            ByteBuffer.wrap(bytes).asLongBuffer().get(words, 0, WORDS);
        }
        return limit - position >= bits;
    }
}
