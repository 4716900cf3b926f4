package dev.a8jit.machine.internal.video;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.state.StateReader;
import dev.a8jit.machine.internal.state.StateWriter;
import java.util.Arrays;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** No way of running a guest may change its state. {@code -Da8jit.machineSeeds=500} tries more guests. */
class RandomMachineTest {
    private static final int FRAMES = 8;

    static IntStream seeds() {
        // These cut a run where players are about to be taken from the bus.
        IntStream rare = IntStream.of(32, 83, 97, 127);
        return IntStream.concat(rare, IntStream.range(0, Integer.getInteger("a8jit.machineSeeds", 20)))
                .distinct();
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void enginesCutsAndDrawingChangeNothing(int seed) {
        RandomGuest guest = new RandomGuest(seed);
        Random random = new Random(seed);
        long end = (long) FRAMES * guest.video.cyclesPerFrame() + random.nextInt(30_000);
        long expected = stateAt(guest.boot(null), end);

        assertThat(stateAt(guest.boot(Tuning.EAGER), end)).as("compiled").isEqualTo(expected);

        // An observed CPU uses no port, but goes through the bus.
        Board observed = guest.boot(null);
        observed.observe((address, value, write) -> {});
        assertThat(stateAt(observed, end)).as("without ports").isEqualTo(expected);

        Board drawn = guest.boot(null);
        drawn.drawFramesFrom(0);
        assertThat(stateAt(drawn, end)).as("drawn").isEqualTo(expected);

        Board cut = guest.boot(null);
        runInPieces(cut, end, random);
        assertThat(stateAt(cut, end)).as("cut").isEqualTo(expected);

        Board mixed = guest.boot(new Tuning(4, 40, 0, 64, 4, 100, 0));
        mixed.drawFramesFrom(FRAMES - 2);
        runInPieces(mixed, end, random);
        assertThat(stateAt(mixed, end)).as("warming up, cut and drawn late").isEqualTo(expected);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void cutsDoNotChangeThePicture(int seed) {
        RandomGuest guest = new RandomGuest(seed);
        long end = 3L * guest.video.cyclesPerFrame();
        Board whole = guest.boot(null);
        whole.drawFramesFrom(0);
        whole.runUntil(end);
        Board cut = guest.boot(null);
        cut.drawFramesFrom(0);
        runInPieces(cut, end, new Random(seed));
        assertThat(Arrays.mismatch(cut.picture(), whole.picture()))
                .as("first pixel that differs")
                .isEqualTo(-1);
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void snapshotsChangeNothing(int seed) {
        RandomGuest guest = new RandomGuest(seed);
        Random random = new Random(seed);
        long end = 4L * guest.video.cyclesPerFrame();
        Board whole = guest.boot(null);
        Board board = guest.boot(null);
        while (board.cycle() < end && !board.cpu().jammed()) {
            long cut = board.cycle() + 1 + random.nextInt(random.nextBoolean() ? 40 : 4000);
            assertThat(stateAt(board, cut)).as("at cycle %d", cut).isEqualTo(stateAt(whole, cut));
            StateWriter saved = new StateWriter(0);
            board.transfer(saved);
            board = guest.build(random.nextInt(8) == 0 ? new Tuning(4, 40, 0, 64, 4, 100, 0) : null).board;
            board.transfer(new StateReader(saved.finish()));
        }
        assertThat(Arrays.mismatch(board.picture(), whole.picture()))
                .as("first pixel that differs")
                .isEqualTo(-1);
    }

    private static void runInPieces(Board board, long end, Random random) {
        // A few guests drown in DLIs, wrap their stack and jam.
        while (board.cycle() < end && !board.cpu().jammed()) {
            stateAt(board, Math.min(end, board.cycle() + 1 + random.nextInt(random.nextBoolean() ? 40 : 4000)));
            board.peek(Rig.P0PF);
            if (random.nextInt(60) == 0) {
                board.picture();
            }
        }
    }

    private static long stateAt(Board board, long cycle) {
        board.runUntil(cycle);
        return Rig.hashWithObjects(board);
    }
}
