package dev.a8jit.internal.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/**
 * Runs seeded random programs in the reference interpreter and in each faster engine. {@code -Dprograms} asks for more
 * of them.
 */
class EnginesAgreeTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 120);
    private static final int STAGES = 40;
    private static final int STAGE_CYCLES = 1500;
    private static final Tuning[] TUNINGS = {
        Tuning.EAGER, new Tuning(2, 6, 0, 64, 0, 1, 0), new Tuning(1, 2, 0, 8, 200, 400, 0), null
    };

    @Test
    void onStateAndCycles() {
        long compiled =
                LongStream.range(0, PROGRAMS).map(EnginesAgreeTest::compare).sum();

        assertThat(compiled).isGreaterThan((long) PROGRAMS * STAGES * STAGE_CYCLES / 4);
    }

    private static long compare(long seed) {
        RandomProgram program = new RandomProgram(seed);
        TestComputer reference = new TestComputer(null);
        TestComputer jit = new TestComputer(TUNINGS[(int) (seed % TUNINGS.length)]);
        // An observer keeps a CPU in the reference interpreter.
        reference.cpu.observe((address, value, write) -> {});
        program.loadInto(reference);
        new RandomProgram(seed).loadInto(jit);
        for (int stage = 1; stage <= STAGES; stage++) {
            long end = (long) stage * STAGE_CYCLES;
            reference.runUntil(end);
            // An extra stop must make no difference either.
            jit.runUntil(end - seed % 100);
            jit.runUntil(end);

            assertThat(jit.state()).as("seed %d, stage %d", seed, stage).isEqualTo(reference.state());
            if (reference.cpu.jammed() || stage % 4 == 0) {
                int address = program.restartAddress();
                restart(reference.cpu, address);
                restart(jit.cpu, address);
            }
        }
        return jit.cpu.compiledCycles();
    }

    private static void restart(Cpu cpu, int address) {
        cpu.reset();
        cpu.setPc(address);
    }
}
