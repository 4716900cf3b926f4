package dev.a8jit.media.internal.audio;

import java.io.ByteArrayOutputStream;
import java.util.Arrays;
import java.util.Random;

/** Writes stereo FLAC with every choice of the format made at random. It does not compress. */
final class FlacWriter {
    private static final long[][] FIXED = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    private final ByteArrayOutputStream out = new ByteArrayOutputStream();
    private final Random random;
    private int pending;
    private int pendingBits;
    private int crc;

    private FlacWriter(Random random) {
        this.random = random;
    }

    static byte[] write(long[] left, long[] right, int rate, int bits, Random random) {
        FlacWriter writer = new FlacWriter(random);
        writer.metadata(rate, bits, left.length);
        for (int from = 0; from < left.length; ) {
            int to = Math.min(left.length, from + 4 * (10 + random.nextInt(300)));
            writer.frame(Arrays.copyOfRange(left, from, to), Arrays.copyOfRange(right, from, to), bits);
            from = to;
        }
        return writer.out.toByteArray();
    }

    private void metadata(int rate, int bits, int samples) {
        put(0x664C6143, 32);
        put(34, 32);
        put(0, 40);
        put(0, 40);
        put(rate, 20);
        put(1, 3);
        put(bits - 1, 5);
        put(random.nextBoolean() ? samples : 0, 36);
        put(0, 64);
        put(0, 64);
        put(0x81000003L, 32); // padding, as the last block
        put(0, 24);
    }

    private void frame(long[] left, long[] right, int bits) {
        int assignment = new int[] {1, 8, 9, 10}[random.nextInt(4)];
        crc = 0;
        put(0xFFF970, 24);
        put(assignment << 4, 8);
        put(0xE0A080, 24); // a sample number of three bytes
        put(left.length - 1, 16);
        put(crc, 8);
        long[] side = new long[left.length];
        long[] mid = new long[left.length];
        Arrays.setAll(side, i -> left[i] - right[i]);
        Arrays.setAll(mid, i -> (left[i] + right[i]) >> 1);
        subframe(assignment == 9 ? side : assignment == 10 ? mid : left, bits + (assignment == 9 ? 1 : 0));
        subframe(assignment % 2 == 0 ? side : right, bits + (assignment % 2 == 0 ? 1 : 0));
        put(0, (8 - pendingBits) % 8 + 16);
    }

    private void subframe(long[] whole, int wholeBits) {
        int wasted = Math.min(3, Long.numberOfTrailingZeros(Arrays.stream(whole).reduce(0, (a, b) -> a | b)));
        long[] samples = Arrays.stream(whole).map(sample -> sample >> wasted).toArray();
        int bits = wholeBits - wasted;
        boolean constant = Arrays.stream(samples).allMatch(sample -> sample == samples[0]);
        boolean plain = constant || samples.length < 40 || random.nextInt(8) == 0;
        boolean fixed = random.nextBoolean();
        long[] coefficients = fixed
                ? FIXED[random.nextInt(5)]
                : random.longs(1 + random.nextInt(16), -100, 100).toArray();
        int order = coefficients.length;
        put(constant ? 0 : plain ? 1 : fixed ? 8 + order : 31 + order, 7);
        put(wasted == 0 ? 0 : 1 << wasted | 1, wasted + 1);
        for (int i = 0; i < (constant ? 1 : plain ? samples.length : order); i++) {
            put(samples[i], bits);
        }
        if (plain) {
            return;
        }
        if (!fixed) {
            put(7 << 5 | 7, 9); // coefficients of 8 bits, and a shift of 7
            Arrays.stream(coefficients).forEach(coefficient -> put(coefficient, 8));
        }
        long[] residual = new long[samples.length];
        for (int i = order; i < samples.length; i++) {
            long sum = 0;
            for (int k = 0; k < order; k++) {
                sum += coefficients[k] * samples[i - 1 - k];
            }
            residual[i] = samples[i] - (sum >> (fixed ? 0 : 7));
        }
        int halves = samples.length % 2 == 0 ? 1 : 0;
        put(1 << 4 | halves, 6);
        partition(Arrays.copyOfRange(residual, order, samples.length >> halves));
        if (halves == 1) {
            partition(Arrays.copyOfRange(residual, samples.length / 2, samples.length));
        }
    }

    private void partition(long[] residual) {
        int width = 65 - Long.numberOfLeadingZeros(Arrays.stream(residual).reduce(0, (a, b) -> a | Math.abs(b)));
        boolean escaped = width < 32 && random.nextInt(4) == 0;
        int parameter = Math.max(0, Math.min(30, width - random.nextInt(6)));
        put(escaped ? 31 << 5 | width : parameter, escaped ? 10 : 5);
        for (long value : residual) {
            long folded = value << 1 ^ value >> 63;
            if (escaped) {
                put(value, width);
            } else {
                for (long zeros = folded >> parameter; zeros > 0; zeros--) {
                    put(0, 1);
                }
                put(1L << parameter | folded, parameter + 1);
            }
        }
    }

    private void put(long value, int bits) {
        for (int i = bits - 1; i >= 0; i--) {
            int bit = (int) (value >> i & 1);
            crc = (crc << 1 ^ ((crc >> 7 ^ bit) == 1 ? 7 : 0)) & 0xFF;
            pending = pending << 1 | bit;
            if (++pendingBits == 8) {
                out.write(pending);
                pendingBits = 0;
            }
        }
    }
}
