package dev.a8jit.internal.jit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.translate.Exit;
import dev.a8jit.internal.jit.translate.Planner;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.file.Files;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.stream.Stream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/**
 * Tom Harte's single-instruction vectors. The interpreter runs all of them, bus cycle by bus cycle. Each needs a class
 * of its own from the translator, which runs the first 40 of an opcode, or as many as {@code -Dvectors} says.
 */
class VectorCorpusTest {
    private static final int TRANSLATED = Integer.getInteger("vectors", 40);

    private record State(int[] registers, int[] memory) {}

    private record Vector(State before, State after, int[] cycles) {}

    /** This edition is wrong about JAM. */
    static Stream<Opcode> opcodes() {
        return Opcode.all().stream().filter(opcode -> opcode.operation() != Operation.JAM);
    }

    @ParameterizedTest
    @MethodSource("opcodes")
    void interpreterMakesEveryBusCycle(Opcode opcode) throws IOException {
        TestComputer computer = new TestComputer(null);
        computer.cpu.idle(1000);
        int[] seen = new int[8];
        int[] count = {0};
        computer.cpu.observe(
                (address, value, write) -> seen[count[0]++] = address << 16 | value << 8 | (write ? 'w' : 'r'));
        for (Vector vector : read(opcode, Integer.MAX_VALUE)) {
            set(computer, vector.before);
            count[0] = 0;
            Interpreter.step(computer.cpu);
            check(computer, vector.after);
            int[] made = Arrays.copyOf(seen, count[0]);
            if (!hasWrongCycles(opcode) && !Arrays.equals(made, vector.cycles)) {
                assertThat(made).inHexadecimal().isEqualTo(vector.cycles);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("opcodes")
    void translatedCodeGivesTheSameStateAndCycles(Opcode opcode) throws IOException {
        TestComputer computer = new TestComputer(Tuning.EAGER);
        Cpu cpu = computer.cpu;
        cpu.idle(1000);
        cpu.ignoreBreaks();
        MachineView view = new MachineView(cpu, new Regions(cpu.memory), Tuning.EAGER);
        for (Vector vector : read(opcode, TRANSLATED)) {
            set(computer, vector.before);
            if (pushesOntoItself(opcode, cpu)) {
                continue;
            }
            Region region = RegionCache.compile(view, Planner.plan(view, cpu.pc, 1, 0), cpu)
                    .region();
            // Enough for the instruction, and too little for a second turn of one that jumps to itself.
            int allowed = opcode.cycles() + 3;
            cpu.countdown = allowed;
            int exit = region.run(cpu, cpu.pc);
            if (exit >= Exit.DECLINED) {
                // The last three cells have a flag.
                assertThat(Arrays.stream(vector.cycles))
                        .anyMatch(cycle -> cycle >>> 16 >= 0xFFFD && (cycle & 0xFF) == 'w');
                continue;
            }
            cpu.pc = exit & Exit.PC;
            check(computer, vector.after);
            if (!hasWrongCycles(opcode)) {
                assertThat(allowed - cpu.countdown).isEqualTo(vector.cycles.length);
            }
        }
    }

    @ParameterizedTest
    @MethodSource("opcodes")
    void fastInterpreterGivesTheSameStateAndCycles(Opcode opcode) throws IOException {
        TestComputer computer = new TestComputer(null);
        Cpu cpu = computer.cpu;
        cpu.idle(1000);
        for (Vector vector : read(opcode, Math.max(TRANSLATED, 2000))) {
            set(computer, vector.before);
            cpu.countdown = 1;
            long start = cpu.time();
            FastInterpreter.run(cpu);
            check(computer, vector.after);
            if (!hasWrongCycles(opcode)) {
                assertThat(cpu.time() - start).isEqualTo(vector.cycles.length);
            }
        }
    }

    /** A guard sends this to the interpreter, and only the dispatcher sets guards. */
    private static boolean pushesOntoItself(Opcode opcode, Cpu cpu) {
        return opcode.operation() == Operation.JSR && cpu.pc >> 8 == 1 && ((cpu.s - cpu.pc) & 0xFF) <= 3;
    }

    /** A known fault of this edition, for the NOPs that take an absolute address. */
    private static boolean hasWrongCycles(Opcode opcode) {
        return opcode.operation() == Operation.NOP
                && (opcode.mode() == Mode.ABSOLUTE || opcode.mode() == Mode.ABSOLUTE_X);
    }

    private static void set(TestComputer computer, State state) {
        Cpu cpu = computer.cpu;
        cpu.setPc(state.registers[0]);
        cpu.setS(state.registers[1]);
        cpu.setA(state.registers[2]);
        cpu.setX(state.registers[3]);
        cpu.setY(state.registers[4]);
        cpu.setStatus(state.registers[5]);
        cpu.countdown = 100;
        for (int cell : state.memory) {
            cpu.poke(cell >> 8, cell);
        }
    }

    private static void check(TestComputer computer, State state) {
        Cpu cpu = computer.cpu;
        int[] registers = {cpu.pc, cpu.s, cpu.a, cpu.x, cpu.y, cpu.status()};
        int[] memory = state.memory.clone();
        for (int i = 0; i < memory.length; i++) {
            memory[i] = (memory[i] & ~0xFF) | computer.memory.peek(memory[i] >> 8);
        }
        if (!Arrays.equals(registers, state.registers) || !Arrays.equals(memory, state.memory)) {
            assertThat(registers).inHexadecimal().isEqualTo(state.registers);
            assertThat(memory).inHexadecimal().isEqualTo(state.memory);
        }
    }

    private static List<Vector> read(Opcode opcode, int most) throws IOException {
        String name = "cpu/harte2022_%02x.bin".formatted(opcode.code());
        ByteBuffer in = ByteBuffer.wrap(Files.readAllBytes(CpuCorpus.file(name)));
        List<Vector> vectors = new ArrayList<>();
        while (in.hasRemaining() && vectors.size() < most) {
            in.position(in.position() + 10);
            State before = readState(in);
            State after = readState(in);
            int[] cycles = new int[in.get()];
            Arrays.setAll(cycles, i -> in.getInt());
            if (holdsOnAtari(opcode, before, cycles)) {
                vectors.add(new Vector(before, after, cycles));
            }
        }
        assertThat(vectors).hasSizeGreaterThanOrEqualTo(Math.min(most, 100));
        return vectors;
    }

    /** Leaves out the cases of unstable opcodes in which the vectors' chip differs from the hardware manual's. */
    private static boolean holdsOnAtari(Opcode opcode, State before, int[] cycles) {
        if (opcode.operation() == Operation.ANE || opcode.operation() == Operation.LXA) {
            return (before.registers[2] & 0xEE) == 0xEE;
        }
        int baseLow = cycles.length < 4 ? 0 : cycles[cycles.length - 4] >> 8 & 0xFF;
        int index = before.registers[opcode.mode() == Mode.ABSOLUTE_X ? 3 : 4];
        return !opcode.operation().masksByHighByte() || baseLow + index <= 0xFF;
    }

    private static State readState(ByteBuffer in) {
        int[] registers = new int[6];
        Arrays.setAll(registers, i -> i == 0 ? in.getChar() : in.get() & 0xFF);
        registers[5] = (registers[5] | Flag.ALWAYS_SET) & ~Flag.BREAK;
        int[] memory = new int[in.get()];
        Arrays.setAll(memory, i -> in.getChar() << 8 | (in.get() & 0xFF));
        return new State(registers, memory);
    }
}
