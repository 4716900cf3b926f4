package dev.a8jit.machine.internal.antic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.StateHash;
import dev.a8jit.machine.internal.video.Rig;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the short paths of ANTIC's registers to the bus, on random kernels that note when each step ran. */
class KernelTest {
    private static final int FRAMES = 10;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("a8jit.machineSeeds", 40));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void portsDoWhatTheBusDoes(int seed) {
        Rig onBus = boot(seed, null);
        for (int register = 0; register < 16; register++) {
            onBus.board.cpu().disconnect(Rig.DMACTL + register);
        }
        long expected = endState(onBus);
        assertThat(endState(boot(seed, null))).as("interpreted").isEqualTo(expected);
        assertThat(endState(boot(seed, Tuning.EAGER))).as("compiled").isEqualTo(expected);
    }

    private static long endState(Rig rig) {
        rig.board.runUntil((long) FRAMES * VideoStandard.NTSC.cyclesPerFrame());
        StateHash hash = new StateHash();
        rig.board.transfer(hash);
        return hash.value();
    }

    private static Rig boot(int seed, @Nullable Tuning tuning) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        StringBuilder source = new StringBuilder("main:; ");
        for (int count = 4 + random.nextInt(16); count > 0; count--) {
            source.append(step(random));
        }
        source.append("jmp main; nmi: inc $81; ").append(random.nextBoolean() ? "sta WSYNC; rti" : "rti");
        Rig rig = new Rig(VideoStandard.values()[seed % 2], source.toString(), tuning);
        rig.board.drawFramesFrom(Long.MAX_VALUE);
        int[] list = random.ints(30, 0, 0x100)
                .map(byteOfList -> (byteOfList & 0x0F) == 1 ? 0x70 : byteOfList & 0xBF)
                .toArray();
        rig.list(0x21 + random.nextInt(3) + 4 * random.nextInt(4), list);
        return rig.poke(Rig.NMIEN, random.nextInt(4) << 6).poke(0xD20F, 3);
    }

    private static String step(Random random) {
        String fold = "adc $80; rol a; sta $80; ";
        return switch (random.nextInt(15)) {
            case 0, 1, 2, 3 -> "sta WSYNC; ";
            case 4 -> "inc WSYNC; ";
            case 5, 6 -> "lda VCOUNT; " + fold;
            case 7 -> "lda $D20A; " + fold;
            case 8 -> "lda $80; and #3; ora #$2C; sta " + (random.nextBoolean() ? Rig.DMACTL : Rig.HSCROL) + "; ";
            case 9 -> "lda $80; and #31; tax; : dex; bpl :-; ";
            case 10 -> "bit $80; ";
            case 11 -> "lda $D40F; " + fold;
            case 12 -> "sta $D40F; ";
            case 13 -> "lda $80; sta " + Rig.NMIEN + "; ";
            default -> "nop; ";
        };
    }
}
