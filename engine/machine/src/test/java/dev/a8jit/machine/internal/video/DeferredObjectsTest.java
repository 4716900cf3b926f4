package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Until;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.assembly.Settings;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** A machine that puts off its players and missiles must give what one gives that follows them all along. */
class DeferredObjectsTest {
    private static final int SEEDS = Integer.getInteger("a8jit.machineSeeds", 20);
    private static final int RUNS = 3;

    /** Waits into the picture of the next frame. */
    private static final String NEXT_FRAME = ": lda VCOUNT; cmp #100; bne :-; : lda VCOUNT; cmp #50; bne :-; ";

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

    @ParameterizedTest
    @CsvSource({"$F0, true", "$80, false"})
    void aLockUpIsReplayedOnlyIfNothingTriggersTheObjectAgain(String laterPosition, boolean replays) {
        String lockUp = "lda #$0E; sta $D012; lda #$FF; sta $D00D; lda #3; sta $D008; lda #%d; sta $D000; " + NEXT_FRAME
                + "sta WSYNC; ldy #6; : dey; bne :-; lda #2; sta $D008; lda #%s; sta $D000";
        int lockedUp = 0;
        for (int position = 44; position < 48; position++) {
            Board board = comparePictures(lockUp.formatted(position, laterPosition));
            assertThat(board.video().isDeferring()).isEqualTo(!replays);
            lockedUp += board.picture()[0] != 0 ? 1 : 0;
        }
        assertThat(lockedUp > 0).as("a line lit from edge to edge").isEqualTo(replays);
    }

    @ParameterizedTest
    @CsvSource({"nop; nop; nop, true", "ldy #6; : dey; bne :-, false"})
    void aDummyReadOfCollisionsIsReplayedOnlyIfAPlayerTakesItFromTheBus(String delay, boolean replays) {
        // The players meet once, unseen. Then they are loaded from the bus on each line, as P0PL goes by.
        Board board = comparePictures("lda #$0E; sta $D012; sta $D013; sta $D014; sta $D015; lda #$40; sta $D000; "
                + "lda #$FF; sta $D00D; sta $D00E; " + NEXT_FRAME + "lda #$40; sta $D001; " + NEXT_FRAME
                + "lda #$60; sta $D001; lda #$80; sta $D002; lda #$A0; sta $D003; lda #2; sta $D01D; "
                + "lda #4; sta $D400; ldx #0; loop: sta WSYNC; " + delay + "; nop; sta $D00C,x; jmp loop");
        assertThat(board.video().isDeferring()).isEqualTo(!replays);
    }

    /** Returns the machine that has deferred its objects. */
    private static Board comparePictures(String program) {
        Assembly deferring = assemble(program);
        Assembly following = assemble(program);
        following.control().forbidDeferral();
        deferring.control().run(Until.frames(12));
        following.control().run(Until.frames(12));
        Board board = deferring.guest().board();
        assertThat(board.video().isDeferring()).isTrue();
        assertThat(Arrays.mismatch(board.picture(), following.guest().board().picture()))
                .as("first pixel that differs")
                .isEqualTo(-1);
        return board;
    }

    private static Assembly assemble(String program) {
        Settings settings = new Settings();
        settings.os = Rig.rom(program);
        settings.drawLastFrame = true;
        return Assembly.of(settings);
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
