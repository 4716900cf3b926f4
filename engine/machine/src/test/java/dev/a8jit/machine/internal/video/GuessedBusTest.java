package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Until;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.assembly.Settings;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;

/** A machine that leaves the bus tap off until an answer depends on it must give what one gives that has it on. */
class GuessedBusTest {
    private static final int SEEDS = Integer.getInteger("a8jit.machineSeeds", 40);

    private int spared;
    private int replayed;

    @Test
    void whatAnObjectTouchesAtTheEdgeIsTheSame() {
        for (int seed = 0; seed < SEEDS; seed++) {
            compare(seed, new EdgeGuest(seed)::assemble, EdgeGuest.IN_PICTURE);
        }
        assertThat(spared).as("guests that were spared the tap").isGreaterThan(SEEDS / 10);
        assertThat(replayed).as("guests that needed it after all").isGreaterThan(SEEDS / 10);
    }

    @Test
    void guestsThatDisturbTheDisplayEndTheSame() {
        for (int seed = 0; seed < SEEDS / 2; seed++) {
            compare(seed, RandomGuest.collidingAtTheEdge(seed)::assemble, 0xE004 + seed % 80);
        }
        assertThat(spared + replayed).as("guests that guessed").isPositive();
    }

    @Test
    void aGuessIsRenewedInALongRun() {
        // Player 0 lies on the last byte of a wide line, but the guest asks only about player 1.
        Assembly machine = wideScreen();
        Assembly tapping = wideScreen();
        tapping.control().forbidDeferral();
        for (Assembly each : List.of(machine, tapping)) {
            each.control().run(Until.frames(340));
        }
        Guess guess = machine.guest().board().video().guess();
        assertThat(guess.isOpen()).isTrue();
        assertThat(guess.tappedCycles())
                .isLessThan(tapping.guest().board().video().guess().tappedCycles() / 4);
        assertThat(Rig.hashWithObjects(machine.guest().board()))
                .isEqualTo(Rig.hashWithObjects(tapping.guest().board()));
    }

    private static Assembly wideScreen() {
        Settings settings = new Settings();
        settings.os = Rig.rom("lda #$D8; sta $D000; lda #$FF; sta $D00D; lda #<list; sta $D402; lda #>list; sta $D403; "
                + "lda #$23; sta $D400; : lda VCOUNT; bne :-; lda $D005; sta $D01E; jmp :-; "
                + "list: .byte $4E, 0, $20, $41; .word list");
        settings.drawLastFrame = false;
        return Assembly.of(settings);
    }

    private void compare(int seed, BiFunction<Engine, Boolean, Assembly> guest, int stop) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        boolean draws = random.nextBoolean();
        Assembly guessing = guest.apply(Engine.JIT, draws);
        Assembly tapping = guest.apply(Engine.INTERPRETER, draws);
        tapping.control().forbidDeferral();
        Board board = guessing.guest().board();
        Board expected = tapping.guest().board();
        for (int run = 0; run < 3; run++) {
            Until until = Until.frames(9 + random.nextInt(4));
            if (run == 2 && random.nextBoolean()) {
                until = until.orPc(stop);
            }
            long tapped = board.video().guess().tappedCycles();
            long alwaysTapped = expected.video().guess().tappedCycles();
            assertThat(guessing.control().run(until))
                    .isEqualTo(tapping.control().run(until));
            assertThat(guessing.hash()).as("seed %d, run %d", seed, run).isEqualTo(tapping.hash());
            assertThat(Arrays.mismatch(board.picture(), expected.picture()))
                    .as("seed %d, run %d: first pixel that differs", seed, run)
                    .isEqualTo(-1);
            tapped = board.video().guess().tappedCycles() - tapped;
            alwaysTapped = expected.video().guess().tappedCycles() - alwaysTapped;
            spared += run == 1 && board.video().guess().isOpen() && tapped < alwaysTapped / 2 ? 1 : 0;
            replayed += run == 1 && !board.video().guess().isOpen() && tapped < alwaysTapped ? 1 : 0;
        }
        assertThat(Rig.hashWithObjects(board)).as("seed %d", seed).isEqualTo(Rig.hashWithObjects(expected));
    }
}
