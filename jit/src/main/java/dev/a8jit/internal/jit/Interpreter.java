package dev.a8jit.internal.jit;

import static dev.a8jit.internal.jit.Access.dummyRead;
import static dev.a8jit.internal.jit.Access.read;
import static dev.a8jit.internal.jit.Access.write;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.isa.Vectors;
import dev.a8jit.internal.jit.translate.Cell;

/** The reference engine: every bus access of every opcode, on its true cycle. {@link Operations} does the sums. */
final class Interpreter {
    private Interpreter() {}

    /** Runs one instruction, and says whether it was a branch or a jump. */
    static boolean step(Cpu cpu) {
        // A device's cell has no value, and so looks like BRK.
        if ((cpu.memory.cell(cpu.pc) & Cell.VALUE) == 0) {
            cpu.bus.fetchingOddly(cpu.pc);
        }
        int pc = cpu.pc;
        Opcode opcode = Opcode.of(fetch(cpu));
        Operation operation = opcode.operation();
        Mode mode = opcode.mode();
        switch (operation.kind()) {
            case READ -> Operations.read(cpu, operation, readOperand(cpu, pc, address(cpu, mode, false)));
            case WRITE -> store(cpu, operation, mode);
            case MODIFY -> modify(cpu, pc, operation, mode);
            case REGISTER -> {
                dummyRead(cpu, cpu.pc);
                Operations.register(cpu, operation);
            }
            case STACK -> stack(cpu, operation);
            case BRANCH -> {
                branch(cpu, Operations.taken(cpu, operation));
                return true;
            }
            case JUMP -> {
                jump(cpu, operation, mode);
                reportJump(cpu, pc, operation);
                // RTI returns to wherever the interrupt happened to fall, which must not count as hot.
                return operation != Operation.RTI;
            }
        }
        return false;
    }

    /** Runs the seven cycles that enter an IRQ or NMI handler. */
    static void interrupt(Cpu cpu) {
        cpu.interpretedCycles += Vectors.CYCLES;
        long start = cpu.time();
        if (cpu.hasPlainInterrupt()) {
            char[] view = cpu.view;
            int top = 0x100 | cpu.s;
            view[top] = (char) (cpu.pc >> 8);
            view[top - 1] = (char) (cpu.pc & 0xFF);
            view[top - 2] = (char) cpu.status();
            cpu.s = (cpu.s - 3) & 0xFF;
            cpu.modes |= Flag.INTERRUPT_DISABLE;
            cpu.pc = cpu.vector(cpu.interrupts.takeNmi(start));
            cpu.countdown -= Vectors.CYCLES;
            cpu.interrupts.skipPollAt(start + Vectors.CYCLES);
        } else {
            dummyRead(cpu, cpu.pc);
            dummyRead(cpu, cpu.pc);
            enterHandler(cpu, 0);
        }
    }

    private static int readOperand(Cpu cpu, int pc, int address) {
        if (cpu.isFenced(address) && cpu.fence != null) {
            cpu.fence.read(pc, address);
        }
        return read(cpu, address);
    }

    private static void reportJump(Cpu cpu, int pc, Operation operation) {
        boolean fenced = operation == Operation.RTS
                ? cpu.isFenced((cpu.pc - 1) & 0xFFFF)
                : (operation == Operation.JMP || operation == Operation.JSR) && cpu.isFenced(cpu.pc);
        if (fenced && cpu.fence != null) {
            cpu.fence.jumped(pc, cpu.pc);
        }
    }

    private static int fetch(Cpu cpu) {
        int address = cpu.pc;
        cpu.pc = (address + 1) & 0xFFFF;
        return read(cpu, address);
    }

    private static int fetchWord(Cpu cpu) {
        return fetch(cpu) | fetch(cpu) << 8;
    }

    /** Reads a pointer. Its second byte comes from the same page, in zero page and for JMP alike. */
    private static int readPointer(Cpu cpu, int address) {
        return read(cpu, address) | read(cpu, CallOuts.uncarried(address, address + 1)) << 8;
    }

    private static int address(Cpu cpu, Mode mode, boolean writes) {
        return switch (mode) {
            case IMPLIED, ACCUMULATOR -> cpu.pc;
            case IMMEDIATE, RELATIVE -> {
                int address = cpu.pc;
                cpu.pc = (address + 1) & 0xFFFF;
                yield address;
            }
            case ZERO_PAGE -> fetch(cpu);
            case ZERO_PAGE_X -> zeroPageIndexed(cpu, cpu.x);
            case ZERO_PAGE_Y -> zeroPageIndexed(cpu, cpu.y);
            case ABSOLUTE -> fetchWord(cpu);
            case ABSOLUTE_X -> indexed(cpu, fetchWord(cpu), cpu.x, writes);
            case ABSOLUTE_Y -> indexed(cpu, fetchWord(cpu), cpu.y, writes);
            case INDIRECT -> readPointer(cpu, fetchWord(cpu));
            case INDIRECT_X -> readPointer(cpu, zeroPageIndexed(cpu, cpu.x));
            case INDIRECT_Y -> indexed(cpu, readPointer(cpu, fetch(cpu)), cpu.y, writes);
        };
    }

    private static int zeroPageIndexed(Cpu cpu, int index) {
        int base = fetch(cpu);
        dummyRead(cpu, base);
        return (base + index) & 0xFF;
    }

    private static int indexed(Cpu cpu, int base, int index, boolean writes) {
        int address = (base + index) & 0xFFFF;
        if (writes || (base ^ address) > 0xFF) {
            dummyRead(cpu, CallOuts.uncarried(base, address));
        }
        return address;
    }

    private static void store(Cpu cpu, Operation operation, Mode mode) {
        int address = address(cpu, mode, true);
        int value = Operations.stored(cpu, operation);
        if (operation.masksByHighByte()) {
            int base = (address - (mode == Mode.ABSOLUTE_X ? cpu.x : cpu.y)) & 0xFFFF;
            value = Alu.maskedByHighByte(value, base);
            address = Alu.corruptedAddress(base, address, value);
        }
        write(cpu, address, value);
    }

    private static void modify(Cpu cpu, int pc, Operation operation, Mode mode) {
        if (mode == Mode.ACCUMULATOR) {
            dummyRead(cpu, cpu.pc);
            cpu.a = Operations.modify(cpu, operation, cpu.a);
            return;
        }
        int address = address(cpu, mode, true);
        int value = readOperand(cpu, pc, address);
        Access.rewrite(cpu, address, value);
        write(cpu, address, Operations.modify(cpu, operation, value));
    }

    private static void stack(Cpu cpu, Operation operation) {
        dummyRead(cpu, cpu.pc);
        if (operation == Operation.PHA || operation == Operation.PHP) {
            push(cpu, operation == Operation.PHA ? cpu.a : cpu.status() | Flag.BREAK);
            return;
        }
        dummyRead(cpu, 0x100 | cpu.s);
        int value = pull(cpu);
        if (operation == Operation.PLA) {
            cpu.a = value;
            cpu.nz = value;
        } else {
            int modes = cpu.modes;
            cpu.setStatus(value);
            Operations.maskChanged(cpu, modes);
        }
    }

    private static void branch(Cpu cpu, boolean taken) {
        int offset = (byte) fetch(cpu);
        if (!taken) {
            return;
        }
        int next = cpu.pc;
        cpu.pc = (next + offset) & 0xFFFF;
        dummyRead(cpu, next);
        if ((next ^ cpu.pc) > 0xFF) {
            dummyRead(cpu, CallOuts.uncarried(next, cpu.pc));
        } else {
            cpu.interrupts.pollEarlyAt(cpu.time());
        }
    }

    private static void jump(Cpu cpu, Operation operation, Mode mode) {
        switch (operation) {
            case JMP -> cpu.pc = address(cpu, mode, false);
            case JSR -> {
                int low = fetch(cpu);
                dummyRead(cpu, 0x100 | cpu.s);
                pushPc(cpu);
                cpu.pc = low | read(cpu, cpu.pc) << 8;
            }
            case RTS -> {
                dummyRead(cpu, cpu.pc);
                dummyRead(cpu, 0x100 | cpu.s);
                int last = pull(cpu) | pull(cpu) << 8;
                dummyRead(cpu, last);
                cpu.pc = (last + 1) & 0xFFFF;
            }
            case RTI -> {
                dummyRead(cpu, cpu.pc);
                dummyRead(cpu, 0x100 | cpu.s);
                cpu.setStatus(pull(cpu));
                cpu.pc = pull(cpu) | pull(cpu) << 8;
                cpu.wakeForInterrupts();
            }
            case BRK -> {
                fetch(cpu);
                enterHandler(cpu, Flag.BREAK);
            }
            default -> jam(cpu);
        }
    }

    private static void jam(Cpu cpu) {
        dummyRead(cpu, cpu.pc);
        cpu.pc = (cpu.pc - 1) & 0xFFFF;
        cpu.jammed = true;
        cpu.endRun();
    }

    private static void enterHandler(Cpu cpu, int breakFlag) {
        pushPc(cpu);
        push(cpu, cpu.status() | breakFlag);
        cpu.pc = readPointer(cpu, chooseVector(cpu));
        cpu.interrupts.skipPollAt(cpu.time());
    }

    /** Comes five cycles into the sequence. An NMI that has come up in the meantime takes it over. */
    private static int chooseVector(Cpu cpu) {
        cpu.modes |= Flag.INTERRUPT_DISABLE;
        cpu.catchUpEvents();
        return cpu.interrupts.takeNmi(cpu.time() - 5) ? Vectors.NMI : Vectors.IRQ;
    }

    private static void pushPc(Cpu cpu) {
        push(cpu, cpu.pc >> 8);
        push(cpu, cpu.pc & 0xFF);
    }

    private static void push(Cpu cpu, int value) {
        write(cpu, 0x100 | cpu.s, value);
        cpu.s = (cpu.s - 1) & 0xFF;
    }

    private static int pull(Cpu cpu) {
        cpu.s = (cpu.s + 1) & 0xFF;
        return read(cpu, 0x100 | cpu.s);
    }
}
