package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A frame that is drawn goes line by line. One that is not, and so is swept, must leave the same state. */
class SweepTest {
    private static final int SEEDS = Integer.getInteger("a8jit.machineSeeds", 60);

    @Test
    void sweptLinesLeaveWhatDrawnLinesDo() {
        for (int seed = 0; seed < SEEDS; seed++) {
            RandomScene swept = new RandomScene(seed);
            RandomScene drawn = new RandomScene(seed);
            drawn.board.drawFramesFrom(0);
            for (int step = 1; step <= 150; step++) {
                swept.letTimePass();
                drawn.letTimePass();
                // This catches up, so the stores of that board never find the beam behind.
                drawn.board.peek(Rig.P0PF);
                swept.changeSomething();
                drawn.changeSomething();
                if (step % 3 == 0) {
                    assertThat(Rig.hashWithObjects(swept.board))
                            .as("seed %d, step %d", seed, step)
                            .isEqualTo(Rig.hashWithObjects(drawn.board));
                }
            }
        }
    }
}
