package dev.a8jit.machine.internal.pokey;

import dev.a8jit.machine.internal.state.Derived;

/** The four channels' distortion, high-pass filters and mixer. No program can see any of it. */
@Derived
final class Voices {
    private static final int CHANNELS = 4;
    private static final int NO_POLY_5 = 0x80;
    private static final int POLY_4 = 0x40;
    private static final int PURE_TONE = 0x20;
    private static final int VOLUME_ONLY = 0x10;
    private static final int FILTERED_CHANNELS = 0b0011;

    /** Loudness by the sum of the volumes. The amplifier saturates: four channels at 15 are about twice one. */
    private static final float[] LOUDNESS = loudness();

    private final byte[] audc;
    private final Noise noise;
    private final SoundTrack track;

    /** A bit for each channel's flip-flop. */
    private int outputs;
    /** The high-pass flip-flops of channels 1 and 2, which channels 3 and 4 clock. */
    private int highPass = FILTERED_CHANNELS;

    private float level;

    Voices(byte[] audc, Noise noise, SoundTrack track) {
        this.audc = audc;
        this.noise = noise;
        this.track = track;
    }

    /** Clocks the channels whose bits are set. */
    void pulse(int timers, int audctl, long cycle) {
        for (int channel = 0; channel < CHANNELS; channel++) {
            // Each channel gets the noise a cycle after the one before it.
            if ((timers >> channel & 1) != 0) {
                clock(channel, cycle - channel);
            }
        }
        int sampled = timers >> 2;
        highPass = (highPass & ~sampled) | (outputs & sampled);
        mix(audctl, cycle);
    }

    /** STIMER. */
    void restart(int audctl, long cycle) {
        outputs = 0b1111;
        mix(audctl, cycle);
    }

    void mix(int audctl, long cycle) {
        int filtered = (audctl >> 2 & 1) | (audctl & 2);
        highPass |= FILTERED_CHANNELS & ~filtered;
        int high = outputs ^ highPass;
        int volume = 0;
        for (int channel = 0; channel < CHANNELS; channel++) {
            if ((high >> channel & 1) != 0 || (audc[channel] & VOLUME_ONLY) != 0) {
                volume += audc[channel] & 15;
            }
        }
        if (LOUDNESS[volume] != level) {
            track.step(LOUDNESS[volume] - level, cycle);
            level = LOUDNESS[volume];
        }
    }

    private void clock(int channel, long cycle) {
        int control = audc[channel];
        int bit = 1 << channel;
        if ((control & NO_POLY_5) == 0 && !noise.poly5(cycle)) {
            return;
        }
        if ((control & PURE_TONE) != 0) {
            outputs ^= bit;
        } else if ((control & POLY_4) != 0 ? noise.poly4(cycle) : noise.poly17(cycle)) {
            outputs |= bit;
        } else {
            outputs &= ~bit;
        }
    }

    private static float[] loudness() {
        float[] levels = new float[CHANNELS * 15 + 1];
        for (int volume = 0; volume < levels.length; volume++) {
            levels[volume] = (float) (0.8 * (1 - StrictMath.exp(-volume / 24.0)));
        }
        return levels;
    }
}
