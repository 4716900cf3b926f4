package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.translate.Cell;

/**
 * Runs an instruction for the fast interpreter that it has no case for, or whose operand lies in a cell with flags. It
 * does what a region does with its call-outs, so the interpreter's loop need not end.
 */
final class Detour {
    private static final int DECLINED = -1;

    /** The first write of a read-modify-write comes after its read, and the second after that. */
    private static final int MODIFYING_CYCLES = 2;

    private Detour() {}

    /** Returns the next address, with the countdown in the CPU; or a negative number, with nothing changed. */
    static int run(Cpu cpu, int pc, int countdown) {
        char[] view = cpu.view;
        int code = view[pc] & (Cell.VALUE | Cell.STOP);
        if (code > Cell.VALUE) {
            return DECLINED;
        }
        Opcode opcode = Opcode.of(code);
        Mode mode = opcode.mode();
        int base = pc + 1;
        int index = 0;
        int operand = view[pc + 1] & Cell.VALUE;
        if (mode == Mode.ABSOLUTE || mode == Mode.ABSOLUTE_X || mode == Mode.ABSOLUTE_Y) {
            base = (char) (operand | view[pc + 2] << 8);
            index = mode == Mode.ABSOLUTE ? 0 : mode == Mode.ABSOLUTE_X ? cpu.x : cpu.y;
        } else if (mode == Mode.INDIRECT_Y || mode == Mode.INDIRECT_X) {
            int pointer = mode == Mode.INDIRECT_Y ? operand : (operand + cpu.x) & 0xFF;
            base = (char) ((view[pointer] & Cell.VALUE) | view[(pointer + 1) & 0xFF] << 8);
            index = mode == Mode.INDIRECT_Y ? cpu.y : 0;
        } else if (mode == Mode.ZERO_PAGE || mode == Mode.ZERO_PAGE_X || mode == Mode.ZERO_PAGE_Y) {
            base = (operand + (mode == Mode.ZERO_PAGE ? 0 : mode == Mode.ZERO_PAGE_X ? cpu.x : cpu.y)) & 0xFF;
        } else if (mode != Mode.IMMEDIATE) {
            return DECLINED;
        }

        int address = (char) (base + index);

        if (view[address] > (opcode.operation().kind() == Operation.Kind.READ ? Cell.FENCED : Cell.VALUE)) {
            cpu.declines.noteInterpreted(pc);
        }
        return access(cpu, opcode, base, address, countdown - opcode.cycles() + 1) ? pc + opcode.length() : DECLINED;
    }

    /** An absolute store to memory that has flags. It returns what {@link CallOuts} do. */
    static int store(Cpu cpu, int pc, int address, int value, int countdown) {
        cpu.declines.noteInterpreted(pc);
        return CallOuts.store(cpu, address, value, countdown);
    }

    /** The same for an indexed STA, which may meet a device too. */
    static int storeIndexed(Cpu cpu, int pc, int base, int address, int countdown) {
        cpu.declines.noteInterpreted(pc);
        return CallOuts.storeIndexed(cpu, base, address, cpu.a, countdown);
    }

    /** The countdown is that of the last cycle, unless a read crosses a page. */
    private static boolean access(Cpu cpu, Opcode opcode, int base, int address, int countdown) {
        Operation operation = opcode.operation();
        Operation.Kind kind = operation.kind();
        if (kind == Operation.Kind.WRITE && !operation.masksByHighByte()) {
            int value = Operations.stored(cpu, operation);
            int left = opcode.mode().canCrossPage()
                    ? CallOuts.storeIndexed(cpu, base, address, value, countdown)
                    : CallOuts.store(cpu, address, value, countdown);
            cpu.countdown = left - 1;
            return true;
        }
        boolean modifies = kind == Operation.Kind.MODIFY;
        if (!modifies && kind != Operation.Kind.READ) {
            return false;
        }
        int atRead = modifies ? countdown + MODIFYING_CYCLES : countdown - ((base ^ address) > 0xFF ? 1 : 0);
        int cell = cpu.view[address];
        int value = cell < Cell.FENCED
                ? cell & Cell.VALUE
                : cell < Cell.DEVICE ? Bus.DECLINED : CallOuts.loadIndexed(cpu, base, address, atRead);
        if (value == Bus.DECLINED) {
            return false;
        }
        if (modifies) {
            cpu.countdown =
                    CallOuts.modify(cpu, address, value, Operations.modify(cpu, operation, value), countdown) - 1;
        } else {
            Operations.read(cpu, operation, value);
            cpu.countdown = atRead - 1;
        }
        return true;
    }
}
