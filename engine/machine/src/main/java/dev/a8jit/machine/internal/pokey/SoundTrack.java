package dev.a8jit.machine.internal.pokey;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/**
 * Turns steps in a level into 16-bit samples. Each sample is the level's mean over its time, less the slow drift that
 * the machine's output capacitor blocks. Several sources may step one track, in any order.
 */
@Derived
public final class SoundTrack {
    private static final double CUTOFF_HERTZ = 10;

    private final int cyclesPerSecond;
    private final int sampleRate;
    private final long origin;
    private final double decay;

    /** The change of level in each sample not yet taken. */
    private float[] changes = new float[2048];

    private long samplesTaken;
    private double level;

    /** A track whose first sample starts at {@code cycle}. */
    public SoundTrack(VideoStandard video, int sampleRate, long cycle) {
        this.cyclesPerSecond = video.cyclesPerSecond();
        this.sampleRate = sampleRate;
        this.origin = cycle;
        this.decay = 1 - 2 * Math.PI * CUTOFF_HERTZ / sampleRate;
    }

    /** Changes the level, where 1 is full scale, at a cycle whose sample has not been taken. */
    public void step(float change, long cycle) {
        long scaled = (cycle - origin) * sampleRate;
        int index = (int) Math.max(0, scaled / cyclesPerSecond - samplesTaken);
        float late = (float) (scaled % cyclesPerSecond) / cyclesPerSecond;
        makeRoom(index + 2);
        changes[index] += change * (1 - late);
        changes[index + 1] += change * late;
    }

    /** Removes and returns the samples that end at or before {@code cycle}. All sources must have reached it. */
    public short[] take(long cycle) {
        int count = (int) Math.max(0, (cycle - origin) * sampleRate / cyclesPerSecond - samplesTaken);
        makeRoom(count);
        short[] samples = new short[count];
        for (int i = 0; i < count; i++) {
            level = level * decay + changes[i];
            samples[i] = (short) Math.round(Math.max(-1, Math.min(1, level)) * Short.MAX_VALUE);
        }
        System.arraycopy(changes, count, changes, 0, changes.length - count);
        Arrays.fill(changes, changes.length - count, changes.length, 0);
        samplesTaken += count;
        return samples;
    }

    private void makeRoom(int length) {
        if (length > changes.length) {
            changes = Arrays.copyOf(changes, Math.max(length, 2 * changes.length));
        }
    }
}
