package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Until;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

/** A machine that leaves the bus tap off until an answer depends on it must give what one gives that has it on. */
class GuessedBusTest {
    private static final int SEEDS = Integer.getInteger("a8jit.machineSeeds", 30);

    private int spared;
    private int replayed;

    @Test
    void hashesPicturesAndCollisionsAreTheSame() {
        for (int seed = 0; seed < SEEDS; seed++) {
            compare(seed);
        }
        assertThat(spared).as("guests that were spared the tap").isGreaterThan(SEEDS / 20);
        assertThat(replayed).as("guests that needed it after all").isGreaterThan(SEEDS / 20);
    }

    private void compare(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        RandomGuest guest = RandomGuest.collidingAtTheEdge(seed);
        boolean draws = random.nextBoolean();
        Assembly guessing = guest.assemble(Engine.JIT, draws);
        Assembly tapping = guest.assemble(Engine.INTERPRETER, draws);
        tapping.control().forbidDeferral();
        Board board = guessing.guest().board();
        Board expected = tapping.guest().board();
        for (int run = 0; run < 3; run++) {
            Until until = Until.frames(9 + random.nextInt(4));
            if (run == 2 && random.nextBoolean()) {
                until = until.orPc(0xE004 + random.nextInt(80));
            }
            long tapped = board.video().tappedCycles();
            long alwaysTapped = expected.video().tappedCycles();
            assertThat(guessing.control().run(until)).isEqualTo(tapping.control().run(until));
            assertThat(guessing.hash()).as("seed %d, run %d", seed, run).isEqualTo(tapping.hash());
            assertThat(Arrays.mismatch(board.picture(), expected.picture()))
                    .as("seed %d, run %d: first pixel that differs", seed, run)
                    .isEqualTo(-1);
            tapped = board.video().tappedCycles() - tapped;
            alwaysTapped = expected.video().tappedCycles() - alwaysTapped;
            spared += run == 1 && board.video().guessesBus() && tapped < alwaysTapped / 2 ? 1 : 0;
            replayed += run == 1 && !board.video().guessesBus() && tapped < alwaysTapped ? 1 : 0;
        }
        assertThat(Rig.hashWithObjects(board)).as("seed %d", seed).isEqualTo(Rig.hashWithObjects(expected));
    }
}
