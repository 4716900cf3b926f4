package dev.a8jit.media.internal.audio;

import dev.a8jit.media.MediaException;
import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Makes 16-bit samples of tones and levels. Times are kept exact, so rounding to samples never adds up. */
final class Synthesizer {
    /** Three quarters of full scale, which leaves room for a player's resampling. */
    private static final int AMPLITUDE = 24_576;

    private static final int TABLE_BITS = 12;
    private static final short[] SINE = new short[1 << TABLE_BITS];

    static {
        for (int i = 0; i < SINE.length; i++) {
            SINE[i] = (short) Math.round(AMPLITUDE * StrictMath.sin(2 * Math.PI * i / SINE.length));
        }
    }

    private final int rate;
    private final @Nullable OutputStream out;
    private final byte[] buffer = new byte[1 << 15];
    private int filled;
    private double seconds;
    private long samples;
    /** A whole turn is 2^32. It runs on from tone to tone, so there are no clicks. */
    private int phase;

    /** Without an output, it only counts. */
    Synthesizer(int rate, @Nullable OutputStream out) {
        this.rate = rate;
        this.out = out;
    }

    static void checkLength(double seconds) {
        if (seconds > Sound.MAX_SECONDS) {
            throw new MediaException("as sound, the tape would be " + Sound.TOO_LONG);
        }
    }

    long samples() {
        return samples;
    }

    void tone(boolean mark, double duration) throws IOException {
        int step = (int) ((mark ? Baseband.MARK_HERTZ : Baseband.SPACE_HERTZ) / rate * 0x1p32);
        for (long count = advance(duration); count > 0; count--) {
            put(SINE[phase >>> (Integer.SIZE - TABLE_BITS)]);
            phase += step;
        }
    }

    /** Holds a level of -1, 0 or 1. */
    void level(int level, double duration) throws IOException {
        for (long count = advance(duration); count > 0; count--) {
            put(level * AMPLITUDE);
        }
    }

    void flush() throws IOException {
        if (out != null) {
            out.write(buffer, 0, filled);
        }
        filled = 0;
    }

    /** Moves time on, and returns how many samples to make. */
    private long advance(double duration) {
        seconds += duration;
        checkLength(seconds);
        // A quarter, so that edges at whole and half samples are both clear of the rounding point.
        long count = (long) (seconds * rate + 0.25) - samples;
        samples += count;
        return out == null ? 0 : count;
    }

    private void put(int sample) throws IOException {
        buffer[filled++] = (byte) sample;
        buffer[filled++] = (byte) (sample >> 8);
        if (filled == buffer.length) {
            flush();
        }
    }
}
