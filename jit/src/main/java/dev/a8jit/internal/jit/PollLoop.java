package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.translate.Cell;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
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
    private static final int CODE = Cell.VALUE | Cell.STOP;

    // Where the registers are in the inputs of a turn. The values of the later reads lie below them.
    private static final long LATER_READS = 0xFFFF;
    private static final int A_SHIFT = 16;
    private static final int X_SHIFT = 24;
    private static final int Y_SHIFT = 32;
    private static final int FLAGS_SHIFT = 40;

    private final Cpu cpu;
    private final int head;
    private final char[] code;
    private final Operation[] reads;
    private final Operation last;
    private final int turnCycles;

    /** Where in the code the last immediate operand is, which may change; or -1. */
    private final int changing;

    /** Where each read finds its operand. The first is the polled one. */
    private final int[] addresses;

    /** The bits of the inputs that a turn may use. */
    private final long inputMask;

    /** All that decides whether a turn ends the loop, but for the polled value. */
    private long inputs = -1;

    /** By polled value: the {@link #edition} for which it was tested, plus one if the loop goes round again. */
    private final long[] answers = new long[256];

    /** An even number that changes with the inputs. */
    private long edition;

    private PollLoop(Cpu cpu, int head, List<Opcode> opcodes) {
        this.cpu = cpu;
        this.head = head;
        reads = new Operation[opcodes.size() - 1];
        addresses = new int[reads.length];
        int cycles = 0;
        int immediate = -1;
        int pc = head;
        for (int i = 0; i < reads.length; i++) {
            Opcode read = opcodes.get(i);
            reads[i] = read.operation();
            addresses[i] = read.mode() == Mode.IMMEDIATE ? pc + 1 : operand(cpu.memory, pc, read);
            immediate = read.mode() == Mode.IMMEDIATE ? pc + 1 - head : immediate;
            cycles += read.cycles();
            pc += read.length();
        }
        Opcode jump = opcodes.get(reads.length);
        int end = pc + jump.length();
        last = jump.operation();
        changing = immediate;
        turnCycles = cycles + (jump.mode() == Mode.RELATIVE && (head ^ end) > 0xFF ? 4 : 3);
        code = Arrays.copyOfRange(cpu.view, head, end);
        long used = LATER_READS | inputsOf(last);
        for (Operation read : reads) {
            used |= inputsOf(read);
        }
        inputMask = opcodes.get(0).operation() == Operation.LDA ? used & ~inputsOf(Operation.AND) : used;
    }

    private static long inputsOf(Operation operation) {
        return switch (operation) {
            case CMP, BIT, AND -> 0xFFL << A_SHIFT;
            case CPX -> 0xFFL << X_SHIFT;
            case CPY -> 0xFFL << Y_SHIFT;
            case BCC, BCS, BVC, BVS -> 0xFFL << FLAGS_SHIFT;
            default -> 0;
        };
    }

    /** The loop that starts at an address, if it has this shape and no trap in it. */
    static @Nullable PollLoop at(Cpu cpu, int head) {
        List<Opcode> opcodes = new ArrayList<>();
        for (int pc = head; opcodes.size() <= MOST_READS && (cpu.view[pc] & Cell.STOP) == 0; ) {
            Opcode opcode = Opcode.of(cpu.view[pc] & Cell.VALUE);
            boolean closes = leadsTo(head, cpu.memory, pc, opcode);
            if (!closes && !forgets(opcode, opcodes)) {
                return null;
            }
            opcodes.add(opcode);
            if (closes) {
                return new PollLoop(cpu, head, opcodes);
            }
            pc += opcode.length();
        }
        return null;
    }

    /** Whether the loop still keeps nothing from turn to turn with this instruction added. */
    private static boolean forgets(Opcode opcode, List<Opcode> before) {
        Mode mode = opcode.mode();
        return (mode == Mode.IMMEDIATE || mode == Mode.ZERO_PAGE || mode == Mode.ABSOLUTE)
                && switch (opcode.operation()) {
                    case CMP, CPX, CPY, BIT -> true;
                    case LDA, LDX, LDY -> before.isEmpty();
                    case AND -> !before.isEmpty() && before.get(0).operation() == Operation.LDA;
                    default -> false;
                };
    }

    private static boolean leadsTo(int head, Memory memory, int pc, Opcode opcode) {
        if (opcode.mode() == Mode.RELATIVE) {
            return pc + 2 + (byte) memory.peek(pc + 1) == head;
        }
        return opcode.operation() == Operation.JMP
                && opcode.mode() == Mode.ABSOLUTE
                && operand(memory, pc, opcode) == head;
    }

    private static int operand(Memory memory, int pc, Opcode opcode) {
        return memory.peek(pc + 1) | (opcode.length() == 3 ? memory.peek(pc + 2) << 8 : 0);
    }

    /** Whether the loop's code is as it was, and still has no trap in it. */
    boolean isIntact() {
        char[] view = cpu.view;
        char[] before = code;
        int changes = 0;
        for (int i = 0, address = head; i < before.length; i++, address++) {
            changes |= (view[address] ^ before[i]) & (i == changing ? Cell.STOP : CODE);
        }
        return changes == 0;
    }

    /** Skips from the head of the loop, which must be intact, and returns the cycles skipped. */
    int skip() {
        if (reads.length == 0) {
            return last == Operation.JMP || Operations.taken(cpu, last) ? cpu.skipTurns(turnCycles, cpu.countdown) : 0;
        }
        if (cpu.countdown <= 2 * turnCycles) {
            return 0;
        }
        // The last turn is left to be run, since it sets the registers.
        return cpu.skipTurns(turnCycles, Math.min(cpu.countdown - 1, waitsUntil() - cpu.time()) - turnCycles);
    }

    /** The time before which no read can end the loop. */
    private long waitsUntil() {
        long until = Long.MAX_VALUE;
        long flags = cpu.carry | (cpu.overflow & 0x80);
        long now = flags << FLAGS_SHIFT | (long) cpu.y << Y_SHIFT | (long) cpu.x << X_SHIFT | cpu.a << A_SHIFT;
        for (int i = 1; i < addresses.length; i++) {
            int address = addresses[i];
            int value = cpu.memory.peek(address);
            if (value < 0) {
                if (cpu.bus.readHasEffect(address)) {
                    return cpu.time();
                }
                until = Math.min(until, cpu.bus.stableUntil(address));
                value = cpu.bus.glance(address);
            }
            now |= (long) value << (Byte.SIZE * (i - 1));
        }
        if ((now & inputMask) != inputs) {
            inputs = now & inputMask;
            edition += 2;
        }

        int polled = addresses[0];
        int value = cpu.memory.peek(polled);
        if (value >= 0) {
            return test(value) ? until : cpu.time();
        }
        return cpu.bus.readHasEffect(polled) ? cpu.time() : Math.min(until, cpu.bus.holdsUntil(polled, this));
    }

    /** Whether the loop goes round again if it polls this value. */
    @Override
    public boolean test(int polled) {
        if (answers[polled] < edition) {
            answers[polled] = edition + (goesRound(polled) ? 1 : 0);
        }
        return answers[polled] > edition;
    }

    private boolean goesRound(int polled) {
        int a = cpu.a;
        int x = cpu.x;
        int y = cpu.y;
        int nz = cpu.nz;
        int carry = cpu.carry;
        int overflow = cpu.overflow;
        for (int i = 0; i < reads.length; i++) {
            Operations.read(cpu, reads[i], i == 0 ? polled : (int) (inputs >> (Byte.SIZE * (i - 1))) & 0xFF);
        }
        boolean again = last == Operation.JMP || Operations.taken(cpu, last);
        cpu.a = a;
        cpu.x = x;
        cpu.y = y;
        cpu.nz = nz;
        cpu.carry = carry;
        cpu.overflow = overflow;
        return again;
    }
}
