package dev.a8jit.media.internal.audio;

import java.io.IOException;
import java.util.Arrays;

/** One channel of a FLAC frame. Prediction is put off until the samples are wanted. */
final class FlacSubframe {
    private static final int CONSTANT = 0;
    private static final int VERBATIM = 1;
    private static final int FIXED = 8;
    private static final int LINEAR = 32;
    private static final int MAX_ORDER = 32;
    private static final long[][] FIXED_COEFFICIENTS = {{}, {1}, {2, -1}, {3, -3, 1}, {4, -6, 4, -1}};

    private final long[] coefficients = new long[MAX_ORDER];
    /** The side channel of 32-bit sound has 33 bits. */
    private long[] values = new long[0];

    private int size;
    private int order;
    private int shift;
    private int wastedBits;

    /** Returns false if the bits are not a subframe. */
    boolean read(FlacBits in, int blockSize, int sampleBits) throws IOException {
        size = blockSize;
        order = 0;
        shift = 0;
        if (values.length < size) {
            values = new long[size];
        }
        int type = in.small(7);
        wastedBits = in.small(1) == 0 ? 0 : (int) Math.min(in.unary() + 1, sampleBits);
        int bits = sampleBits - wastedBits;
        if (type == CONSTANT) {
            Arrays.fill(values, 0, size, in.signed(bits));
            return true;
        }
        if (type == VERBATIM) {
            readPlain(in, bits, 0, size);
            return true;
        }
        boolean fixed = type >= FIXED && type < FIXED + FIXED_COEFFICIENTS.length;
        order = fixed ? type - FIXED : type - LINEAR + 1;
        if ((!fixed && (order < 1 || order > MAX_ORDER)) || order > size) {
            return false;
        }
        readPlain(in, bits, 0, order);
        Arrays.fill(coefficients, 0);
        if (fixed) {
            System.arraycopy(FIXED_COEFFICIENTS[order], 0, coefficients, 0, order);
        } else {
            int precision = in.small(4) + 1;
            shift = in.small(5);
            for (int i = 0; i < order; i++) {
                coefficients[i] = in.signed(precision);
            }
        }
        return readResidual(in);
    }

    long[] samples() {
        if (order > 0) {
            // The unrolled loops reach back further than the order, with coefficients of zero.
            int reach = (order + 3) / 4 * 4;
            predict(order, Math.min(reach, size));
            switch (reach) {
                case 4 -> predictFromFour();
                case 8 -> predictFromEight();
                case 12 -> predictFromTwelve();
                default -> predict(reach, size);
            }
            order = 0;
        }
        for (int i = 0; wastedBits > 0 && i < size; i++) {
            values[i] <<= wastedBits;
        }
        wastedBits = 0;
        return values;
    }

    private void predict(int from, int to) {
        long[] v = values;
        long[] c = coefficients;
        for (int i = from, terms = order; i < to; i++) {
            long sum = 0;
            for (int k = 0; k < terms; k++) {
                sum += c[k] * v[i - 1 - k];
            }
            v[i] += sum >> shift;
        }
    }

    private void predictFromFour() {
        long[] v = values;
        long c1 = coefficients[0];
        long c2 = coefficients[1];
        long c3 = coefficients[2];
        long c4 = coefficients[3];
        for (int i = 4, end = size; i < end; i++) {
            v[i] += (c4 * v[i - 4] + c3 * v[i - 3] + c2 * v[i - 2] + c1 * v[i - 1]) >> shift;
        }
    }

    /** Each sample is used for two predictions while it is at hand, which halves the loads. */
    private void predictFromEight() {
        long[] v = values;
        long c1 = coefficients[0];
        long c2 = coefficients[1];
        long c3 = coefficients[2];
        long c4 = coefficients[3];
        long c5 = coefficients[4];
        long c6 = coefficients[5];
        long c7 = coefficients[6];
        long c8 = coefficients[7];
        int i = 8;
        for (int end = size - 1; i < end; i += 2) {
            long first = c8 * v[i - 8] + c7 * v[i - 7] + c6 * v[i - 6] + c5 * v[i - 5];
            long second = c8 * v[i - 7] + c7 * v[i - 6] + c6 * v[i - 5];
            first += c4 * v[i - 4] + c3 * v[i - 3] + c2 * v[i - 2] + c1 * v[i - 1];
            second += c5 * v[i - 4] + c4 * v[i - 3] + c3 * v[i - 2] + c2 * v[i - 1];
            long sample = v[i] + (first >> shift);
            v[i] = sample;
            v[i + 1] += (second + c1 * sample) >> shift;
        }
        predict(i, size);
    }

    private void predictFromTwelve() {
        long[] v = values;
        long c1 = coefficients[0];
        long c2 = coefficients[1];
        long c3 = coefficients[2];
        long c4 = coefficients[3];
        long c5 = coefficients[4];
        long c6 = coefficients[5];
        long c7 = coefficients[6];
        long c8 = coefficients[7];
        long c9 = coefficients[8];
        long c10 = coefficients[9];
        long c11 = coefficients[10];
        long c12 = coefficients[11];
        int i = 12;
        for (int end = size - 1; i < end; i += 2) {
            long first = c12 * v[i - 12] + c11 * v[i - 11] + c10 * v[i - 10] + c9 * v[i - 9];
            long second = c12 * v[i - 11] + c11 * v[i - 10] + c10 * v[i - 9];
            first += c8 * v[i - 8] + c7 * v[i - 7] + c6 * v[i - 6] + c5 * v[i - 5];
            second += c9 * v[i - 8] + c8 * v[i - 7] + c7 * v[i - 6] + c6 * v[i - 5];
            first += c4 * v[i - 4] + c3 * v[i - 3] + c2 * v[i - 2] + c1 * v[i - 1];
            second += c5 * v[i - 4] + c4 * v[i - 3] + c3 * v[i - 2] + c2 * v[i - 1];
            long sample = v[i] + (first >> shift);
            v[i] = sample;
            v[i + 1] += (second + c1 * sample) >> shift;
        }
        predict(i, size);
    }

    private boolean readResidual(FlacBits in) throws IOException {
        int method = in.small(2);
        int partitionOrder = in.small(4);
        int partitionSize = size >> partitionOrder;
        if (method > 1 || partitionSize << partitionOrder != size || partitionSize < order) {
            return false;
        }
        int parameterBits = 4 + method;
        for (int from = order, to = partitionSize; to <= size; from = to, to += partitionSize) {
            int parameter = in.small(parameterBits);
            if (parameter == (1 << parameterBits) - 1) {
                readPlain(in, in.small(5), from, to);
            } else {
                in.rice(parameter, values, from, to);
            }
        }
        return true;
    }

    private void readPlain(FlacBits in, int bits, int from, int to) throws IOException {
        for (int i = from; i < to; i++) {
            values[i] = in.signed(bits);
        }
    }
}
