package dev.a8jit.media.internal.audio;

/**
 * One channel's latest 45 seconds or so, as complex samples at about 11 kHz that hold only the band around the two
 * tones. Whatever the file's rate, all later work is on these.
 */
final class Baseband {
    static final double MARK_HERTZ = 5327;
    static final double SPACE_HERTZ = 3995;
    static final int CAPACITY = 1 << 19;

    private static final int MASK = CAPACITY - 1;
    private static final double TARGET_RATE = 11_025;
    /** Sound at a multiple of this rate is first thinned by adding neighbours, which is cheaper than filtering. */
    private static final int FILTER_RATE = 22_050;

    private static final int INPUT_SIZE = 4096;

    private final float[] ring = new float[2 * CAPACITY];
    private final float[] input = new float[INPUT_SIZE];
    /** The first half of the filter. The second mirrors it, with the real taps negated. */
    private final float[] realTaps;

    private final float[] imaginaryTaps;
    private final int thinning;
    private final int decimation;
    private final double rate;
    private final Supply supply;

    private long end;
    private int inputCount;
    private long partialSum;
    private int partialCount;

    Baseband(int sampleRate, Supply supply) {
        this.supply = supply;
        thinning = Math.max(1, sampleRate / FILTER_RATE);
        double filterRate = (double) sampleRate / thinning;
        decimation = (int) Math.round(filterRate / TARGET_RATE);
        rate = filterRate / decimation;
        // A Hann window turned to the middle of the band, then differenced to reject DC, hum and bass.
        int window = 2 * (int) Math.round(2 * filterRate / TARGET_RATE) - 1;
        realTaps = new float[(window + 1) / 2];
        imaginaryTaps = new float[realTaps.length];
        double lastReal = 0;
        double lastImaginary = 0;
        for (int i = 0; i < realTaps.length; i++) {
            double weight = 1 - Math.cos(2 * Math.PI * (i + 1) / (window + 1));
            double phase = -Math.PI * (MARK_HERTZ + SPACE_HERTZ) / filterRate * (i + 1 - realTaps.length);
            realTaps[i] = (float) (weight * Math.cos(phase) - lastReal);
            imaginaryTaps[i] = (float) (weight * Math.sin(phase) - lastImaginary);
            lastReal = weight * Math.cos(phase);
            lastImaginary = weight * Math.sin(phase);
        }
    }

    /** Samples a second. */
    double rate() {
        return rate;
    }

    /** Whether the sound goes on as far as this sample. */
    boolean reaches(long index) {
        while (index >= end) {
            if (!supply.more()) {
                return false;
            }
        }
        return true;
    }

    /** Whether this sample has not yet been overwritten, and will not be for a few seconds. */
    boolean stillHolds(long index) {
        return end - index < CAPACITY - CAPACITY / 8;
    }

    /** Copies samples as pairs of a real and an imaginary part. There is silence before and after the sound. */
    void copy(long start, int count, float[] pairs) {
        reaches(start + count);
        for (int done = 0; done < count; ) {
            long index = start + done;
            if (index < 0 || index >= end) {
                pairs[2 * done] = 0;
                pairs[2 * done + 1] = 0;
                done++;
            } else {
                int at = (int) (index & MASK);
                int run = (int) Math.min(Math.min(count - done, CAPACITY - at), end - index);
                System.arraycopy(ring, 2 * at, pairs, 2 * done, 2 * run);
                done += run;
            }
        }
    }

    void append(int[] samples, int count) {
        for (int from = 0; from < count; ) {
            int to = Math.min(count, from + (INPUT_SIZE - inputCount - 1) * thinning);
            thin(samples, from, to);
            filter();
            from = to;
        }
    }

    private void thin(int[] samples, int from, int to) {
        int next = from;
        while (partialCount > 0 && next < to) {
            addToPartial(samples[next++]);
        }
        float[] out = input;
        int filled = inputCount;
        // The usual case, without an inner loop.
        for (; thinning == 2 && next + 2 <= to; next += 2) {
            out[filled++] = (float) ((long) samples[next] + samples[next + 1]);
        }
        for (int factor = thinning; next + factor <= to; ) {
            long sum = samples[next++];
            for (int end = next + factor - 1; next < end; next++) {
                sum += samples[next];
            }
            out[filled++] = (float) sum;
        }
        inputCount = filled;
        while (next < to) {
            addToPartial(samples[next++]);
        }
    }

    private void addToPartial(int sample) {
        partialSum += sample;
        if (++partialCount == thinning) {
            input[inputCount++] = (float) partialSum;
            partialSum = 0;
            partialCount = 0;
        }
    }

    private void filter() {
        float[] in = input;
        float[] reals = realTaps;
        float[] imaginaries = imaginaryTaps;
        int start = 0;
        for (int length = 2 * reals.length; start + length <= inputCount; start += decimation) {
            float real = 0;
            float imaginary = 0;
            for (int k = 0, last = start + length - 1; k < reals.length; k++) {
                float early = in[start + k];
                float late = in[last - k];
                real += reals[k] * (early - late);
                imaginary += imaginaries[k] * (early + late);
            }
            int at = 2 * (int) (end++ & MASK);
            ring[at] = real;
            ring[at + 1] = imaginary;
        }
        inputCount -= start;
        System.arraycopy(in, start, in, 0, inputCount);
    }

    /** Where the samples come from. */
    @FunctionalInterface
    interface Supply {
        /** Appends some to each channel, or returns false at the end. */
        boolean more();
    }
}
