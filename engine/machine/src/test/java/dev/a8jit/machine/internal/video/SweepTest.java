package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** A frame that is drawn goes line by line. One that is not, and so is swept, must leave the same state. */
class SweepTest {
    private static final int SEEDS = Integer.getInteger("a8jit.machineSeeds", 60);

    @Test
    void charactersThatAreFetchedButNotYetShownSurviveAChangeOfFont() {
        int touched = 0;
        for (int position = 0x80; position < 0xA8; position++) {
            int swept = hitsAroundAChangeOfFont(position, Long.MAX_VALUE);
            assertThat(swept).as("at %d", position).isEqualTo(hitsAroundAChangeOfFont(position, 0));
            touched += swept != 0 ? 1 : 0;
        }
        assertThat(touched).isBetween(20, 39);
    }

    /** A solid font gives way to a blank one in the middle of a line. */
    private static int hitsAroundAChangeOfFont(int position, long firstDrawnFrame) {
        Rig rig = new Rig().fill(Rig.FONT, 8, 0xFF).show(0x22, 0x02).player(0, position, 0x80);
        rig.board.drawFramesFrom(firstDrawnFrame);
        rig.at(10, 2).poke(Rig.HITCLR, 0).at(10, 70).poke(Rig.CHBASE, 0x70);
        return rig.at(11, 2).peek(Rig.P0PF);
    }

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
