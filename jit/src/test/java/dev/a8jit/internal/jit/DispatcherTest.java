package dev.a8jit.internal.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** What the JIT does with particular kinds of code. Each program also runs in the interpreter, to the same state. */
class DispatcherTest {
    private static final Tuning QUICK = new Tuning(4, 20, 0, 64, 4, 100, 0);
    private static final long CYCLES = 400_000;

    @Test
    void anOperandThatKeepsChangingStaysCompiled() {
        // loop: INC operand / LDA #operand / STA $3000,X / INX / JMP loop
        Cpu cpu = run(c -> c.start(0x2000, 0xEE, 0x04, 0x20, 0xA9, 0, 0x9D, 0, 0x30, 0xE8, 0x4C, 0x00, 0x20));
        assertThat(cpu.compiledCycles()).isGreaterThan(CYCLES * 99 / 100);
    }

    @Test
    void aStoreToCompiledCodeTakesEffectOnTheNextInstruction() {
        // loop: INX / BNE go / LDA #INY / STA go / go: NOP / JMP loop
        Cpu cpu = run(c -> c.start(0x2000, 0xE8, 0xD0, 5, 0xA9, 0xC8, 0x8D, 0x08, 0x20, 0xEA, 0x4C, 0x00, 0x20));
        assertThat(cpu.y()).isNotZero();
        assertThat(cpu.compiledCycles()).isGreaterThan(CYCLES * 9 / 10);
    }

    @Test
    void codeInZeroPageIsCompiledAndMayChangeItself() {
        // loop: INC operand / LDY #operand / JMP loop
        Cpu cpu = run(c -> c.start(0x80, 0xE6, 0x83, 0xA0, 0, 0x4C, 0x80, 0x00));
        assertThat(cpu.compiledCycles()).isGreaterThan(CYCLES * 99 / 100);
    }

    @Test
    void eachBankKeepsItsOwnCompiledCode() {
        Cpu cpu = run(c -> {
            // In bank n: INC $3000+n / RTS
            for (int bank = 2; bank >= 0; bank--) {
                c.load(TestComputer.BANK, bank).load(0x4000, 0xEE, bank, 0x30, 0x60);
            }
            // loop: LDX #2 / next: STX BANK / JSR $4000 / DEX / BPL next / JMP loop
            c.start(0x2000, 0xA2, 2, 0x8E, 0x05, 0xD0, 0x20, 0x00, 0x40, 0xCA, 0x10, 0xF7, 0x4C, 0x00, 0x20);
        });
        assertThat(cpu.compiledCycles()).isGreaterThan(CYCLES / 2);
    }

    @Test
    void aStoreThatComesToMeetADeviceIsCompiledAgainWithACall() {
        // loop: STA ($80),Y / INX / BNE loop / LDA #$D0 / STA $81 / JMP loop
        Cpu cpu = run(c -> c.load(0x80, 0x00, 0x30)
                .start(0x2000, 0x91, 0x80, 0xE8, 0xD0, 0xFB, 0xA9, 0xD0, 0x85, 0x81, 0x4C, 0x00, 0x20));
        assertThat(cpu.compiledCycles()).isGreaterThan(CYCLES * 98 / 100);
    }

    @Test
    void aDummyReadSwitchesBanks() {
        // loop: LDX #$FF / STA $D607,X, which first reads NEXT_BANK / INC $4000 / JMP loop
        Cpu cpu = run(c -> c.start(0x2000, 0xA2, 0xFF, 0x9D, 0x07, 0xD6, 0xEE, 0x00, 0x40, 0x4C, 0x00, 0x20));
        assertThat(((TestComputer) cpu.bus).banks[1].read(0)).isNotZero();
    }

    @Test
    void aLoopThatWaitsForAnInterruptIsSkipped() {
        Cpu cpu = run(c -> {
            c.nmiAt = 10_000;
            c.nmiPeriod = 10_000;
            // The handler: INC $14 / RTI. The program: again: LDA $14 / wait: CMP $14 / BEQ wait / INX / JMP again
            c.load(0xFFFA, 0x00, 0x30).load(0x3000, 0xE6, 0x14, 0x40);
            c.start(0x2000, 0xA5, 0x14, 0xC5, 0x14, 0xF0, 0xFC, 0xE8, 0x4C, 0x00, 0x20);
        });
        assertThat(cpu.x()).isEqualTo(39);
        assertThat(cpu.skippedCycles()).isGreaterThan(CYCLES * 95 / 100);
    }

    @Test
    void aLoopThatPollsADeviceIsSkippedOnlyWhileItsValueHolds() {
        // again: INX / wait: CPX SLOW_CLOCK / BNE wait / JMP again
        Cpu cpu = run(c -> c.start(0x2000, 0xE8, 0xEC, 0x01, 0xD0, 0xD0, 0xFB, 0x4C, 0x00, 0x20));
        assertThat(cpu.x()).isEqualTo((int) ((CYCLES >> TestComputer.SLOW_CLOCK_BITS) + 1) & 0xFF);
        assertThat(cpu.skippedCycles()).isGreaterThan(CYCLES * 8 / 10);
    }

    @Test
    void aLoopThatPollsADeviceAfterAnotherValueIsSkippedToo() {
        // again: INX / STX $80 / wait: LDA $80 / CMP SLOW_CLOCK / BNE wait / JMP again
        Cpu cpu =
                run(c -> c.start(0x2000, 0xE8, 0x86, 0x80, 0xA5, 0x80, 0xCD, 0x01, 0xD0, 0xD0, 0xF9, 0x4C, 0x00, 0x20));
        assertThat(cpu.x()).isEqualTo((int) ((CYCLES >> TestComputer.SLOW_CLOCK_BITS) + 1) & 0xFF);
        assertThat(cpu.skippedCycles()).isGreaterThan(CYCLES * 7 / 10);
    }

    @Test
    void aLoopThatPollsABankWhichIsSwitchedRapidlySeesThatBank() {
        Cpu cpu = run(c -> {

            // again: LDX #40 / flip: STX BANK / DEX / BPL flip / wait: LDA $5000 / BMI wait / INY / JMP again
            c.start(
                    0x2000, 0xA2, 40, 0x8E, 0x05, 0xD0, 0xCA, 0x10, 0xFA, 0xAD, 0, 0x50, 0x30, 0xFB, 0xC8, 0x4C, 0,
                    0x20);
        });

        assertThat(cpu.skippedCycles()).isZero();
    }

    @ParameterizedTest
    @ValueSource(ints = {1, 2, 3, 4, 5, 6, 7, 8})
    void aLongRunOfConstantStoresIsKeptAsItsStoresUntilItChanges(int seed) {
        Cpu cpu = run(new Tuning(2, Integer.MAX_VALUE, 0, 64, 4, 100, 0), c -> {
            Port port = new Port(c.cpu);
            c.cpu.connect(0xD1, port);
            c.cpu.favour(port);
            c.nmiAt = 2500;
            c.nmiPeriod = 2500 + seed;
            // The handler shows the registers and the flags: STX / STY / STA / PLA / PHA / STA / RTI
            c.load(0xFFFA, 0x00, 0x30)
                    .load(0x3000, 0x8E, 0, 0xD0, 0x8C, 0, 0xD0, 0x8D, 0, 0xD0, 0x68, 0x48, 0x8D, 0, 0xD0, 0x40);
            // INC $80 / LDA #0 / LDX #0 / LDY #0, and then the kernel
            int pc = c.start(0x2000).append(0x2000, 0xE6, 0x80, 0xA9, 0, 0xA2, 0, 0xA0, 0);
            Random random = new Random(seed);
            for (int i = 0; i < 200; i++) {
                int value = random.nextInt(256);
                // A few of the stores halt the CPU.
                int[][] kinds = {
                    {0xA9, value},
                    {0xA2, value},
                    {0xA0, value},
                    {0xEA},
                    {0xC5, 0x80},
                    {0x8C + value % 3, value % 3 * 8 + (value < 8 ? 4 : 0), 0xD1}
                };
                pc = c.append(pc, kinds[Math.min(random.nextInt(8), kinds.length - 1)]);
            }
            // INC $81 / BNE again / INC the first constant / again: JMP $2000
            c.append(pc, 0xE6, 0x81, 0xD0, 3, 0xEE, 0x03, 0x20, 0x4C, 0x00, 0x20);
        });

        assertThat(cpu.compiledCycles()).isBetween(CYCLES / 5, CYCLES * 3 / 5);
    }

    @Test
    void aHotHandlerTakesItsInterruptsInCompiledCode() {
        Cpu cpu = run(c -> {
            c.nmiAt = 40;
            c.nmiPeriod = 40;
            // The handler: INC $14 / RTI. The program: JMP to itself
            c.load(0xFFFA, 0x00, 0x30).load(0x3000, 0xE6, 0x14, 0x40).start(0x2000, 0x4C, 0x00, 0x20);
        });

        assertThat(cpu.interpretedCycles()).isLessThan(CYCLES / 100);
    }

    @Test
    void aLoopThatCountsIsNotSkipped() {
        // loop: INC $80 / JMP loop
        Cpu cpu = run(c -> c.start(0x2000, 0xE6, 0x80, 0x4C, 0x00, 0x20));
        assertThat(cpu.skippedCycles()).isZero();
    }

    @Test
    void aTrapAddedToCompiledCodeFiresOncePerPassEvenIfItStopsTheCpu() {
        TestComputer computer = new TestComputer(QUICK).start(0x2000, 0xE8, 0xC8, 0x4C, 0x00, 0x20);
        computer.runUntil(700);
        List<Long> times = new ArrayList<>();
        computer.cpu.addTrap(0x2001, cpu -> {
            times.add(cpu.time());
            cpu.stop();
        });
        for (int i = 0; i < 3; i++) {
            computer.runUntil(CYCLES);
        }
        assertThat(computer.cpu.compiledCycles()).isPositive();
        assertThat(times).containsExactly(702L, 709L, 716L);
    }

    @Test
    void aListingPutsEachInstructionBeforeItsBytecode() {
        List<String> listings = new ArrayList<>();
        run(c -> c.start(0x2000, 0xE6, 0x80, 0x4C, 0x00, 0x20).cpu.listRegions(listings::add));
        assertThat(listings)
                .singleElement()
                .asString()
                .containsSubsequence(
                        "region $2000, 2 instructions", "$2000  INC $80", "CASTORE", "$2002  JMP $2000", "GOTO");
    }

    @Test
    void aJamStopsAtItsOwnAddress() {
        Cpu cpu = run(c -> c.start(0x2000, 0xE8, 0xD0, 0xFD, 0x02));
        assertThat(cpu.jammed()).isTrue();
        assertThat(cpu.pc()).isEqualTo(0x2003);
    }

    private static Cpu run(Consumer<TestComputer> setUp) {
        return run(QUICK, setUp);
    }

    private static Cpu run(Tuning tuning, Consumer<TestComputer> setUp) {
        TestComputer reference = new TestComputer(null).withDevices();
        TestComputer jit = new TestComputer(tuning).withDevices();
        for (TestComputer computer : List.of(reference, jit)) {
            setUp.accept(computer);
            computer.runUntil(CYCLES);
        }
        assertThat(jit.state()).isEqualTo(reference.state());
        return jit.cpu;
    }
}
