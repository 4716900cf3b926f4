package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Until;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.assembly.Settings;
import java.util.Arrays;
import java.util.Random;
import java.util.function.BiFunction;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** A machine that leaves out collisions which are cleared unread must give what one gives that finds them all. */
class UnreadCollisionsTest {
    private static final int SEEDS = Integer.getInteger("a8jit.machineSeeds", 40);

    private int ignoring;

    @Test
    void registersThatAreIgnoredReadTheSameWhenTheyAreWanted() {
        for (int seed = 0; seed < SEEDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            ScriptedGuest guest = new ScriptedGuest(seed, 0, random.nextInt(40, 400));
            compare(seed, guest::assemble, random.nextInt(64, 100), random.nextInt(40, 290));
        }
        assertThat(ignoring).as("runs that ended in a guess").isGreaterThan(SEEDS / 5);
    }

    @Test
    void aReplayFromALateStartGivesTheSame() {
        for (int seed = 0; seed < 2 * SEEDS; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            ScriptedGuest guest = new ScriptedGuest(seed, random.nextInt(256, 280), random.nextInt(236, 272));
            compare(seed, guest::assemble, random.nextInt(266, 280));
        }
    }

    @ParameterizedTest
    @ValueSource(strings = {"lda #$5A; sta $D00E", "lda #2; sta $D008; lda #$F0; sta $D000"})
    void aLateStartKeepsUnseenGraphicsAndLockUps(String unseen) {
        for (int position = 44; position < 48; position++) {
            byte[] rom = Rig.rom("lda #$FF; sta $D00D; lda #3; sta $D008; lda #" + position + "; sta $D000; "
                    + ": lda VCOUNT; cmp #50; bne :-; sta WSYNC; ldy #6; : dey; bne :-; " + unseen
                    + "; : lda VCOUNT; bne :-; sta $D01E; jmp :-");
            compare(position, (engine, draws) -> assemble(rom, draws), 270);
        }
    }

    private static Assembly assemble(byte[] rom, boolean draws) {
        Settings settings = new Settings();
        settings.os = rom;
        settings.drawLastFrame = draws;
        return Assembly.of(settings);
    }

    @Test
    void guestsThatDisturbTheDisplayEndTheSame() {
        for (int seed = 0; seed < SEEDS / 8; seed++) {
            Random random = new Random(seed * 0x9E3779B97F4A7C15L);
            RandomGuest early = RandomGuest.readingSomeCollisions(seed, random.nextInt(34, 134));
            compare(seed, early::assemble, random.nextInt(64, 84), random.nextInt(1, 50));
            RandomGuest late = RandomGuest.readingCollisionsLate(seed, random.nextInt(1, 60));
            compare(seed, late::assemble, random.nextInt(270, 310), 1);
        }
    }

    private void compare(int seed, BiFunction<Engine, Boolean, Assembly> guest, int... runs) {
        Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
        boolean draws = random.nextBoolean();
        Assembly sparing = guest.apply(Engine.JIT, draws);
        Assembly plain = guest.apply(Engine.JIT, draws);
        plain.control().forbidDeferral();
        Board board = sparing.guest().board();
        Board expected = plain.guest().board();
        for (int frames : runs) {
            Until until = Until.frames(frames);
            assertThat(sparing.control().run(until)).isEqualTo(plain.control().run(until));
            assertThat(sparing.hash()).as("seed %d", seed).isEqualTo(plain.hash());
            ignoring += board.video().guess().isOpen() && !board.video().guess().isOfBus() ? 1 : 0;
            assertThat(Arrays.mismatch(board.picture(), expected.picture()))
                    .as("seed %d: first pixel that differs", seed)
                    .isEqualTo(-1);
        }
        board.settle();
        assertThat(Rig.hashWithObjects(board)).as("seed %d", seed).isEqualTo(Rig.hashWithObjects(expected));
    }
}
