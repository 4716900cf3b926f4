package dev.a8jit.media.internal.audio;

import static dev.a8jit.media.internal.audio.ToneMeter.CELL;

import org.jspecify.annotations.Nullable;

/** Turns what lies between records into lengths of space and mark. Mark tone, silence and hiss give nothing. */
final class Slicer {
    private static final int CELLS = 32;
    private static final int BLOCK = CELLS * CELL;
    /** The part of the band's power that is in one tone or the other: about 0.5 for noise and 0.9 for a tape. */
    private static final double TONE_SHARE = 0.7;

    private static final double HYSTERESIS = 1.2;

    private final ToneMeter meter;
    private final Transcript transcript;

    private long position;
    private boolean inSpace;
    private long otherSound;
    /** The latest record's start, and the power of the noise before it. */
    private @Nullable Lock reference;

    private double noise;

    Slicer(Baseband band, Transcript transcript) {
        this.meter = new ToneMeter(band);
        this.transcript = transcript;
    }

    void calibrate(Lock lock, double noisePower) {
        reference = lock;
        noise = noisePower;
    }

    /** Slices whole blocks, as far as this sample. */
    void advance(long limit) {
        while (position + BLOCK <= limit) {
            slice(BLOCK);
        }
    }

    /** Slices up to a record, and goes on after it. */
    void skip(long from, long to) {
        advance(from);
        if (from - position >= CELL) {
            slice((int) (from - position));
        }
        setLevel(false, position);
        position = to;
    }

    /** The number of samples that were loud, but not the tones of a standard tape. */
    long otherSound() {
        return otherSound;
    }

    private void slice(int length) {
        meter.load((double) (position - CELL), length + 2 * CELL, reference == null ? 1 : reference.speed());
        double peak = spacePeak(length);
        if (peak == 0) {
            setLevel(false, position);
        } else {
            followEdges(length, peak);
        }
        position += length;
    }

    /** The amplitude of the space tone in the block, or 0 if it has none. */
    private double spacePeak(int length) {
        int cells = length / CELL;
        double total = 0;
        double inTones = 0;
        double inSpaces = 0;
        double peak = 0;
        int clearSpaces = 0;
        for (int i = 0; i < cells; i++) {
            double at = (double) position + i * CELL;
            double power = meter.power(at, CELL);
            double mark = square(meter.mark(at, CELL));
            double space = square(meter.space(at, CELL));
            total += power / cells;
            inTones += Math.max(mark, space) / cells;
            inSpaces += space / cells;
            peak = Math.max(peak, space);
            clearSpaces += space > 3 * mark && space > TONE_SHARE * power && space > 6 * noise ? 1 : 0;
        }
        boolean tones = inTones > TONE_SHARE * total;
        boolean present = tones && clearSpaces >= 2;
        if (reference != null) {
            double audible = square(reference.levels().spaceInSpace()) / 25;
            present = (present && peak > audible / 16) || (inTones > 0.6 * total && inSpaces > audible + 3 * noise);
            otherSound += !tones && !present && total > audible + 10 * noise ? length : 0;
        }
        return present ? Math.sqrt(peak) : 0;
    }

    private void followEdges(int length, double peak) {
        double markWeight = 1;
        if (reference != null) {
            Levels levels = reference.levels();
            markWeight = Math.min(3, levels.spaceInSpace() / (levels.markInMark() + Double.MIN_NORMAL));
        }
        for (int i = 0; i < length; i++) {
            double window = (double) (position + i) - CELL / 2.0;
            double threshold = Math.max(markWeight * meter.mark(window, CELL), peak / 3);
            double space = meter.space(window, CELL);
            setLevel(inSpace ? space * HYSTERESIS > threshold : space > threshold * HYSTERESIS, position + i);
        }
    }

    private void setLevel(boolean space, long at) {
        if (space != inSpace) {
            inSpace = space;
            transcript.addEdge(at);
        }
    }

    private static double square(double value) {
        return value * value;
    }
}
