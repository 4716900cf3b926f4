package dev.a8jit.machine.internal.antic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.video.Video;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The short cuts that collisions and pictures take must see what the signals show. */
class PlayfieldTest {
    static IntStream modes() {
        return IntStream.rangeClosed(2, 15);
    }

    @ParameterizedTest
    @MethodSource("modes")
    void hitsUnderASpanAreThoseOfItsColourClocks(int mode) {
        Random random = new Random(mode);
        for (int screen = 0; screen < 30; screen++) {
            Playfield playfield = firstLineOf(mode, random);
            byte[] signals = playfield.signals(0, 228).clone();
            for (int span = 0; span < 100; span++) {
                int start = random.nextInt(196);
                int pixels = random.nextInt() & random.nextInt() & ~Playfield.clocksFrom(1 + random.nextInt(32));
                int expected = 0;
                for (int i = 0; i < 32; i++) {
                    int signal = pixels << i < 0 ? signals[start + i] : 0;
                    expected |= playfield.isHires() ? ((signal & 3) != 0 ? 4 : 0) : (signal >> 2) << (signal & 3);
                }
                assertThat(playfield.hitsUnder(start, pixels)).isEqualTo(expected);
                assertThat(expected & ~playfield.possibleHits()).isZero();
            }
        }
    }

    @ParameterizedTest
    @MethodSource("modes")
    void aRowIsPaintedAsItsSignalsShow(int mode) {
        Random random = new Random(mode);
        for (int screen = 0; screen < 30; screen++) {
            Playfield playfield = firstLineOf(mode, random);
            byte[] signals = playfield.signals(0, 228).clone();
            int from = 0x2C + random.nextInt(2) * random.nextInt(80);
            int to = 0xD4 - random.nextInt(2) * random.nextInt(80);
            byte[] expected = new byte[2 * (to - from)];
            for (int pixel = 2 * from; pixel < 2 * to; pixel++) {
                int signal = signals[pixel / 2];
                int field = playfield.isHires() ? (signal >> (~pixel & 1)) & 1 : signal & 3;
                expected[pixel - 2 * from] = (byte) (signal == 0 ? 1 : 2 + field);
            }
            byte[] row = playfield.newRowPainter().paint(from, to, 0x0504030201L);
            assertThat(Arrays.copyOfRange(row, 2 * from, 2 * to)).isEqualTo(expected);
        }
    }

    private static Playfield firstLineOf(int mode, Random random) {
        Mmu mmu = new Mmu(Model.XL, Expansion.NONE, new byte[0x4000], null, null);
        byte[] ram = new byte[0x10000];
        random.nextBytes(ram);
        for (int i = random.nextInt(2) * ram.length - 1; i > 0; i--) {
            // Zeros, and names that repeat.
            ram[i] &= (byte) 0x81;
        }
        ram[0] = (byte) (mode | (random.nextBoolean() ? 0x10 : 0));
        mmu.memory().base().fill(ram);
        Video video = new Video(VideoStandard.PAL, mmu, time -> {});
        video.writeAntic(Antic.DMACTL, 0x21 + random.nextInt(3));
        video.writeAntic(Antic.HSCROL, random.nextInt(16));
        Antic antic = video.antic();
        antic.seek(8 * VideoStandard.CYCLES_PER_LINE);
        antic.fetcher().beginLine(8);
        antic.fetcher().loadBuffer(VideoStandard.CYCLES_PER_LINE + 2);
        assertThat(antic.playfield().isRegular()).isTrue();
        return antic.playfield();
    }
}
