package dev.a8jit.machine.internal.sio;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import org.junit.jupiter.api.Test;

class WaveformTest {
    @Test
    void samplesTakenTogetherAreThoseTakenOneByOne() {
        Random random = new Random(1);
        Waveform together = new Waveform();
        Waveform single = new Waveform();
        long end = 0;
        for (int pulse = 0; pulse < 2000; pulse++) {
            long from = end + random.nextInt(12);
            end = from + 1 + random.nextInt(12);
            together.addLow(from, end);
            single.addLow(from, end);
        }
        for (long cycle = 0; cycle < end + 100; cycle += random.nextInt(20)) {
            int spacing = 1 + random.nextInt(9);
            int count = 1 + random.nextInt(Waveform.BITS_PER_BYTE);
            int found = together.levelsFrom(cycle, spacing, count);
            int expected = 0;
            for (int bit = 0; bit < count; bit++, cycle += spacing) {
                expected |= single.levelAt(cycle) ? 1 << bit : 0;
            }
            assertThat(found).as("before cycle %d", cycle).isEqualTo(expected);
        }
    }
}
