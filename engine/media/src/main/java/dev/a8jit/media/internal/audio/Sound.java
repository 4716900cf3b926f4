package dev.a8jit.media.internal.audio;

import dev.a8jit.media.MediaException;
import java.io.IOException;

/** A sound file that is read a block at a time. */
interface Sound {
    /** Below this rate, the mark tone of a fast tape does not fit. */
    int MIN_RATE = 16_000;

    int MAX_RATE = 384_000;
    int MAX_CHANNELS = 8;
    /** Twice both sides of the longest cassette. */
    int MAX_HOURS = 4;

    int MAX_SECONDS = MAX_HOURS * 3600;

    String TOO_LONG = "longer than the limit of " + MAX_HOURS + " hours";

    SoundFormat format();

    /** Moves to the next block and returns its number of samples in each channel, which is 0 at the end. */
    int nextBlock() throws IOException;

    /** One channel of the block, at any scale. A channel that is not asked for costs less. */
    int[] samples(int channel);

    static SoundFormat checked(SoundFormat format) {
        if (format.sampleRate() < MIN_RATE || format.sampleRate() > MAX_RATE) {
            throw new MediaException("a sample rate of " + Integer.toUnsignedString(format.sampleRate())
                    + " Hz; a tape needs " + MIN_RATE + " to " + MAX_RATE);
        }
        if (format.channels() < 1 || format.channels() > MAX_CHANNELS) {
            throw new MediaException(format.channels() + " channels; a recording may have 1 to " + MAX_CHANNELS);
        }
        return format;
    }
}
