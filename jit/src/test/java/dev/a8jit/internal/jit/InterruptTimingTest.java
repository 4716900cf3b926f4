package dev.a8jit.internal.jit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.isa.Flag;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedClass;
import org.junit.jupiter.params.provider.MethodSource;

/** When an interrupt is taken, to the cycle. Each program starts at time 0. */
@ParameterizedClass
@MethodSource("engines")
class InterruptTimingTest {
    private static final int START = 0x2000;
    private static final int IRQ_HANDLER = 0x3000;
    private static final int NMI_HANDLER = 0x3100;
    private static final int NOP = 0xEA;
    private static final int CLI = 0x58;
    private static final int SEI = 0x78;
    private static final int BRK = 0x00;

    private final TestComputer computer;

    InterruptTimingTest(Tuning tuning) {
        computer = new TestComputer(tuning).withDevices();
        computer.load(0xFFFA, 0x00, 0x31, 0, 0, 0x00, 0x30);
        computer.load(IRQ_HANDLER, NOP, NOP, NOP, 0x02).load(NMI_HANDLER, 0x02);
        computer.cpu.setStatus(0);
    }

    static Stream<Tuning> engines() {
        return Stream.of(null, Tuning.EAGER);
    }

    @Test
    void anIrqOnTheLastCycleButOneFollowsThatInstruction() {
        computer.irqAt = 2;
        assertThat(interruptedAfter(NOP, NOP, NOP, NOP)).isEqualTo(2);
    }

    @Test
    void anIrqOnTheLastCycleWaitsForTheNextInstruction() {
        computer.irqAt = 3;
        assertThat(interruptedAfter(NOP, NOP, NOP, NOP)).isEqualTo(3);
    }

    @Test
    void aTakenBranchSamplesACycleEarly() {
        computer.irqAt = 1;
        assertThat(interruptedAfter(0xD0, 0x00, NOP, NOP)).isEqualTo(3);
    }

    @Test
    void cliLetsOneMoreInstructionRun() {
        computer.cpu.setStatus(Flag.INTERRUPT_DISABLE);
        computer.irqAt = 0;
        assertThat(interruptedAfter(NOP, CLI, NOP, NOP)).isEqualTo(3);
    }

    @Test
    void seiRightAfterCliIsInterruptedWithTheFlagSet() {
        computer.cpu.setStatus(Flag.INTERRUPT_DISABLE);
        computer.irqAt = 0;
        assertThat(interruptedAfter(CLI, SEI, NOP)).isEqualTo(2);
        assertThat(computer.memory.peek(0x1FD)).isEqualTo(Flag.ALWAYS_SET | Flag.INTERRUPT_DISABLE);
    }

    @Test
    void acknowledgingOnTheLastCycleIsTooLate() {
        computer.irqAt = 1;
        assertThat(interruptedAfter(0x8D, 0x02, 0xD0, NOP, NOP)).isEqualTo(3);
    }

    @Test
    void aHaltLetsTheNextInstructionRunFirst() {
        computer.nmiAt = 20;
        assertThat(interruptedAfter(0x8D, 0x04, 0xD0, NOP, NOP)).isEqualTo(4);
    }

    @Test
    void anNmiInTheFirstFourCyclesTakesBrkOver() {
        computer.nmiAt = 3;
        assertThat(interruptedAfter(BRK, 0)).isEqualTo(2);
        assertThat(computer.cpu.pc()).isEqualTo(NMI_HANDLER);
        assertThat(computer.cpu.s()).isEqualTo(0xFC);
        assertThat(computer.memory.peek(0x1FD) & Flag.BREAK).isNotZero();
    }

    @Test
    void anNmiOnTheFifthCycleOfBrkIsLost() {
        computer.nmiAt = 4;
        interruptedAfter(BRK, 0);
        assertThat(computer.cpu.pc()).isEqualTo(IRQ_HANDLER + 3);
    }

    @Test
    void aLaterNmiFollowsTheHandlersFirstInstruction() {
        computer.nmiAt = 5;
        interruptedAfter(BRK, 0);
        assertThat(computer.cpu.pc()).isEqualTo(NMI_HANDLER);
        assertThat(computer.memory.peek(0x1FB)).isEqualTo(1);
    }

    /** The offset in the program of the first return address that was pushed. */
    private int interruptedAfter(int... program) {
        computer.start(START, program).runUntil(200);
        return (computer.memory.peek(0x1FF) << 8 | computer.memory.peek(0x1FE)) - START;
    }
}
