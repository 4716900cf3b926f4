package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Until;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A machine that puts off its players and missiles must give what one gives that follows them all along. */
class DeferredObjectsTest {
    private static final int SEEDS = Integer.getInteger("a8jit.machineSeeds", 20);
    private static final int RUNS = 3;

    private int runsLeftDeferring;
    private int picturesWithoutReplay;

    @Test
    void hashesPicturesAndCollisionsAreTheSame() {
        for (int seed = 0; seed < SEEDS; seed++) {
            compare(seed);
        }
        assertThat(runsLeftDeferring).isGreaterThan(SEEDS / 2);
        assertThat(picturesWithoutReplay).isGreaterThan(SEEDS / 4);
    }

    private void compare(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        RandomGuest guest = RandomGuest.readingCollisionsOnlyIn(seed, 3 + random.nextInt(60));
        boolean draws = random.nextBoolean();
        Assembly deferring = guest.assemble(Engine.JIT, draws);
        Assembly following = guest.assemble(Engine.INTERPRETER, draws);
        following.control().forbidDeferral();
        Board board = deferring.guest().board();
        Board expected = following.guest().board();
        for (int run = 0; run < RUNS; run++) {
            Until until =
                    Until.frames(run == 0 || random.nextBoolean() ? 9 + random.nextInt(6) : 1 + random.nextInt(2));
            if (run > 0 && random.nextInt(3) == 0) {
                until = until.orPc(0xE004 + random.nextInt(80));
            }
            assertThat(deferring.control().run(until))
                    .isEqualTo(following.control().run(until));
            assertThat(deferring.hash()).as("seed %d, run %d", seed, run).isEqualTo(following.hash());
            runsLeftDeferring += board.video().isDeferring() ? 1 : 0;
            assertThat(Arrays.mismatch(board.picture(), expected.picture()))
                    .as("seed %d, run %d: first pixel that differs", seed, run)
                    .isEqualTo(-1);
            picturesWithoutReplay += board.video().isDeferring() ? 1 : 0;
        }
        int register = Rig.P0PF + random.nextInt(12);
        assertThat(board.peek(register)).as("seed %d", seed).isEqualTo(expected.peek(register));
        assertThat(Rig.hashWithObjects(board)).as("seed %d", seed).isEqualTo(Rig.hashWithObjects(expected));

        Until onwards = Until.frames(1 + random.nextInt(2));
        deferring.control().run(onwards);
        following.control().run(onwards);
        assertThat(Rig.hashWithObjects(board)).as("seed %d, afterwards", seed).isEqualTo(Rig.hashWithObjects(expected));
        assertThat(Arrays.mismatch(board.picture(), expected.picture()))
                .as("seed %d, afterwards: first pixel that differs", seed)
                .isEqualTo(-1);
    }
}
