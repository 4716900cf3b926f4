package dev.a8jit.media.audio;

import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;

/** A stream as bits, highest first. Reading past the end throws {@link EOFException}. */
final class FlacBits {
    /** C1 has no intrinsic for counting leading zeros. */
    private static final byte[] LEADING_ZEROS = new byte[256];

    static {
        for (int i = 0; i < LEADING_ZEROS.length; i++) {
            LEADING_ZEROS[i] = (byte) (Integer.numberOfLeadingZeros(i) - 24);
        }
    }

    private final InputStream in;
    private final byte[] buffer = new byte[1 << 16];
    private int position;
    private int limit;
    /** The next {@link #count} bits, at the top; the rest are zero. */
    private long cache;

    private int count;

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
        while (count < bits) {
            if (isAtEndOfBytes()) {
                throw new EOFException();
            }
            cache |= (buffer[position++] & 0xFFL) << (56 - count);
            count += 8;
        }
        long value = cache >> (64 - bits);
        cache <<= bits;
        count -= bits;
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
        signed(count % 8);
    }

    boolean isAtEnd() throws IOException {
        return count == 0 && isAtEndOfBytes();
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
        byte[] bytes = buffer;
        long bits = cache;
        int have = count;
        int at = position;
        int i = from;
        for (int last = limit - Integer.BYTES; i < to; i++) {
            if (have <= Integer.SIZE) {
                if (at > last) {
                    break;
                }
                int word = bytes[at] << 24
                        | (bytes[at + 1] & 0xFF) << 16
                        | (bytes[at + 2] & 0xFF) << 8
                        | (bytes[at + 3] & 0xFF);
                bits |= (word & 0xFFFFFFFFL) << (Integer.SIZE - have);
                have += Integer.SIZE;
                at += Integer.BYTES;
            }
            int zeros = LEADING_ZEROS[(int) (bits >>> 56)];
            int length = zeros + 1 + parameter;
            if (zeros == 8 || length > have) {
                break;
            }
            // The code's own one bit stands for 1 << parameter, so one less of those is added.
            long folded = (bits >>> (64 - length)) + ((long) (zeros - 1) << parameter);
            bits <<= length;
            have -= length;
            values[i] = (folded >>> 1) ^ -(folded & 1);
        }
        cache = bits;
        count = have;
        position = at;
        return i;
    }

    private boolean isAtEndOfBytes() throws IOException {
        if (position == limit) {
            position = 0;
            limit = in.readNBytes(buffer, 0, buffer.length);
        }
        return limit == 0;
    }
}
