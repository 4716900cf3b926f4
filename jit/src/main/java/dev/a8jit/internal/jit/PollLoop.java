package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import java.util.Arrays;
import java.util.function.IntPredicate;
import org.jspecify.annotations.Nullable;

/**
 * The commonest wait loops, skipped without running them first: a jump to itself, or a load or comparison, perhaps a
 * mask and another comparison, and a branch back.
 *
 * <p>A turn of such a loop leaves nothing that the next turn needs. So it does not matter that the polled register
 * changes, as VCOUNT does, as long as no value ends the loop: all turns but the last can be counted, and running that
 * one sets the registers.
 */
final class PollLoop implements IntPredicate {
    private static final int MOST_READS = 3;

    private final Cpu cpu;
    private final int head;
    private final Opcode[] reads;
    private final Opcode last;
    private final int turnCycles;

    /** The operand of each read. The first is the polled one. */
    private final int[] values;

    private PollLoop(Cpu cpu, int head, int end, Opcode[] reads, Opcode last) {
        this.cpu = cpu;
        this.head = head;
        this.reads = reads;
        this.last = last;
        values = new int[reads.length];
        int cycles = last.mode() == Mode.RELATIVE && (head ^ end) > 0xFF ? 4 : 3;
        for (Opcode read : reads) {
            cycles += read.cycles();
        }
        turnCycles = cycles;
    }

    /** The loop that starts at an address, if it has this shape. */
    static @Nullable PollLoop at(Cpu cpu, int head) {
        Memory memory = cpu.memory;
        Opcode[] reads = new Opcode[0];
        for (int pc = head; reads.length <= MOST_READS && pc < Memory.SIZE - 3; ) {
            if (memory.peek(pc) < 0 || memory.peek(pc + 3) < 0) {
                return null;
            }
            Opcode opcode = Opcode.of(memory.peek(pc));
            int end = pc + opcode.length();
            if (leadsTo(head, memory, pc, opcode)) {
                return new PollLoop(cpu, head, end, reads, opcode);
            }
            if (!forgets(opcode, reads)) {
                return null;
            }
            reads = Arrays.copyOf(reads, reads.length + 1);
            reads[reads.length - 1] = opcode;
            pc = end;
        }
        return null;
    }

    /** Whether the loop still keeps nothing from turn to turn with this instruction added. */
    private static boolean forgets(Opcode opcode, Opcode[] before) {
        Mode mode = opcode.mode();
        return (mode == Mode.IMMEDIATE || mode == Mode.ZERO_PAGE || mode == Mode.ABSOLUTE)
                && switch (opcode.operation()) {
                    case CMP, CPX, CPY, BIT -> true;
                    case LDA, LDX, LDY -> before.length == 0;
                    case AND -> before.length > 0 && before[0].operation() == Operation.LDA;
                    default -> false;
                };
    }

    /** Whether the loop still has its shape, and no trap in it. The operands of its reads may change. */
    boolean isIntact() {
        int pc = head;
        for (Opcode read : reads) {
            if (cpu.memory.peek(pc) != read.code() || cpu.traps.isAt(pc)) {
                return false;
            }
            pc += read.length();
        }
        return cpu.memory.peek(pc) == last.code() && leadsTo(head, cpu.memory, pc, last) && !cpu.traps.isAt(pc);
    }

    private static boolean leadsTo(int head, Memory memory, int pc, Opcode opcode) {
        if (opcode.mode() == Mode.RELATIVE) {
            return pc + 2 + (byte) memory.peek(pc + 1) == head;
        }
        return opcode.operation() == Operation.JMP
                && opcode.mode() == Mode.ABSOLUTE
                && operand(memory, pc, opcode) == head;
    }

    /** Skips from the head of the loop, which must be intact, and returns the cycles skipped. */
    int skip() {
        if (reads.length == 0) {
            return cpu.skipTurns(turnCycles, test(0) ? cpu.countdown : 0);
        }
        if (cpu.countdown <= 2 * turnCycles) {
            return 0;
        }
        // The last turn is left to be run, since it sets the registers.
        return cpu.skipTurns(turnCycles, Math.min(cpu.countdown - 1, waitsUntil() - cpu.time()) - turnCycles);
    }

    /** The time before which no read can end the loop. */
    private long waitsUntil() {
        int device = -1;
        long until = Long.MAX_VALUE;
        int pc = head;
        for (int i = 0; i < reads.length; i++) {
            int operand = operand(cpu.memory, pc, reads[i]);
            values[i] = reads[i].mode() == Mode.IMMEDIATE ? operand : cpu.memory.peek(operand);
            if (values[i] < 0 && cpu.bus.readHasEffect(operand)) {
                return cpu.time();
            }
            if (values[i] < 0 && i == 0) {
                device = operand;
            } else if (values[i] < 0) {
                until = Math.min(until, cpu.bus.stableUntil(operand));
                values[i] = cpu.bus.glance(operand);
            }
            pc += reads[i].length();
        }
        if (device >= 0) {
            return Math.min(until, cpu.bus.holdsUntil(device, this));
        }
        return test(values[0]) ? until : cpu.time();
    }

    /** Whether the loop goes round again if it polls this value. */
    @Override
    public boolean test(int polled) {
        int a = cpu.a;
        int x = cpu.x;
        int y = cpu.y;
        int nz = cpu.nz;
        int carry = cpu.carry;
        int overflow = cpu.overflow;
        for (int i = 0; i < reads.length; i++) {
            Operations.read(cpu, reads[i].operation(), i == 0 ? polled : values[i]);
        }
        boolean again = last.operation() == Operation.JMP || Operations.taken(cpu, last.operation());
        cpu.a = a;
        cpu.x = x;
        cpu.y = y;
        cpu.nz = nz;
        cpu.carry = carry;
        cpu.overflow = overflow;
        return again;
    }

    private static int operand(Memory memory, int pc, Opcode opcode) {
        return memory.peek(pc + 1) | (opcode.length() == 3 ? memory.peek(pc + 2) << 8 : 0);
    }
}
