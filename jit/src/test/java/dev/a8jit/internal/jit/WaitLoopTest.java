package dev.a8jit.internal.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.Random;
import java.util.stream.LongStream;
import org.junit.jupiter.api.Test;

/** Runs seeded wait loops under many interrupts, in the reference interpreter and with skipping. */
class WaitLoopTest {
    private static final int PROGRAMS = Integer.getInteger("programs", 150);
    private static final int STAGES = 12;
    private static final int STAGE_CYCLES = 2500;
    private static final Tuning TUNING = new Tuning(2, 6, 0, 64, 4, 100, 0);

    /** What a loop may be made of. $80 and $81 change now and then, and $3100 is a routine that returns at once. */
    private static final int[][] WAITING = {
        {0xA5, 0x80},
        {0xC5, 0x81},
        {0xA6, 0x81},
        {0x24, 0x80},
        {0x29, 0x03},
        {0xC9, 0x01},
        {0xE0, 0x02},
        {0xA8},
        {0xAD, 0x01, 0xD0},
        {0xCD, 0x01, 0xD0},
        {0x20, 0x00, 0x31},
        {0x85, 0x82},
        {0x48, 0x68},
        {0x08, 0x28},
        {0x78, 0x58},
        {0x18},
        {0x38},
        {0xD0, 0x00},
        {0xEA}
    };

    /** What a handler may do each time, beside logging where it will return to, and the registers. */
    private static final int[][] DISTURBING = {{}, {}, {}, {0xE8}, {0xE6, 0x81}, {0xA5, 0x83}, {0xEE, 0x00, 0x01}};

    @Test
    void skippingLeavesTheSameStateOnTheSameCycle() {
        long skipped = LongStream.range(0, PROGRAMS).map(WaitLoopTest::compare).sum();

        assertThat(skipped).isGreaterThan((long) PROGRAMS * STAGES * STAGE_CYCLES / 5);
    }

    private static long compare(long seed) {
        TestComputer reference = load(new TestComputer(null), new Random(seed));
        TestComputer jit = load(new TestComputer(TUNING), new Random(seed));
        reference.cpu.observe((address, value, write) -> {});
        for (int stage = 1; stage <= STAGES; stage++) {
            reference.runUntil((long) stage * STAGE_CYCLES);
            jit.runUntil((long) stage * STAGE_CYCLES - seed % 50);
            jit.runUntil((long) stage * STAGE_CYCLES);
            assertThat(jit.state()).as("seed %d, stage %d", seed, stage).isEqualTo(reference.state());
        }
        return jit.cpu.skippedCycles();
    }

    private static TestComputer load(TestComputer computer, Random random) {
        computer.withDevices().load(0x3100, 0x60).load(0xFFFA, 0x00, 0x30, 0, 0, 0x80, 0x30);
        computer.nmiAt = random.nextInt(300);
        computer.nmiPeriod = 110 + random.nextInt(400);
        computer.irqAt = random.nextBoolean() ? Interrupts.NEVER : random.nextInt(300);
        computer.irqPeriod = 200 + random.nextInt(900);
        loadHandler(computer, 0x3000, random);
        loadHandler(computer, 0x3080, random);

        // Some loops cross a page.
        int head = 0x20F4 + random.nextInt(12);
        int pc = head;
        for (int count = random.nextInt(5); count > 0; count--) {
            pc = computer.append(pc, WAITING[random.nextInt(WAITING.length)]);
        }
        if (random.nextInt(4) > 0) {
            pc = computer.append(pc, 0x10 + 0x20 * random.nextInt(8), head - pc - 2);
        }
        computer.append(pc, 0x4C, head, head >> 8);
        computer.cpu.setStatus(0);
        return computer.start(head);
    }

    private static void loadHandler(TestComputer computer, int address, Random random) {
        // STA $84 / STX ACKNOWLEDGE / STY CLOCK / STA CLOCK / STX $85 / TSX / LDA $102,X / STA CLOCK / LDA $101,X
        int pc = computer.append(address, 0x85, 0x84, 0x8E, 0x02, 0xD0, 0x8C, 0x00, 0xD0, 0x8D, 0x00, 0xD0, 0x86, 0x85);
        pc = computer.append(pc, 0xBA, 0xBD, 0x02, 0x01, 0x8D, 0x00, 0xD0, 0xBD, 0x01, 0x01);
        // STA CLOCK / INC $83 / LDA $83 / AND #15 / BNE same / INC $80 / same: LDX $85 / LDA $84
        pc = computer.append(pc, 0x8D, 0x00, 0xD0, 0xE6, 0x83, 0xA5, 0x83, 0x29, 15, 0xD0, 2, 0xE6, 0x80);
        pc = computer.append(pc, 0xA6, 0x85, 0xA5, 0x84);
        computer.append(computer.append(pc, DISTURBING[random.nextInt(DISTURBING.length)]), 0x40);
    }
}
