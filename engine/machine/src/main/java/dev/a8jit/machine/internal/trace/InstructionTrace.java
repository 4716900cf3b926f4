package dev.a8jit.machine.internal.trace;

import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.internal.jit.Trap;
import dev.a8jit.internal.jit.isa.Disassembler;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.machine.Registers;
import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.media.internal.text.Hex;
import org.jspecify.annotations.Nullable;

/** Logs instructions, or those that use a hardware register, from a trap on every address. */
final class InstructionTrace implements Trap {
    private static final int NO_ADDRESS = -1;

    private final Guest guest;
    private final Tracer tracer;
    private final boolean instructions;
    private final boolean registers;
    /** A register access is logged before the next instruction, when the value that it read is known. */
    private @Nullable String access;

    private long accessCycle;

    InstructionTrace(Guest guest, Tracer tracer, boolean instructions, boolean registers) {
        this.guest = guest;
        this.tracer = tracer;
        this.instructions = instructions;
        this.registers = registers;
    }

    void install() {
        for (int address = 0; address <= 0xFFFF; address++) {
            guest.cpu().addTrap(address, this);
        }
    }

    @Override
    public void reached(Cpu cpu) {
        if (access != null) {
            tracer.log(accessCycle, "IO", access + " -> " + state(guest.registers()));
            access = null;
        }
        if (isHardware(cpu.pc())) {
            if (instructions) {
                tracer.log("CPU", Hex.address(cpu.pc()) + " (host)");
            }
            return;
        }
        if (instructions) {
            tracer.log("CPU", line(instruction(cpu), guest.registers()));
        }
        Opcode opcode = Opcode.of(guest.peek(cpu.pc()));
        int address = registers ? operandAddress(cpu, opcode) : NO_ADDRESS;
        if (isHardware(address)) {
            boolean reads = opcode.operation().kind() == Operation.Kind.READ;
            access = (reads ? "read " : "write ") + RegisterNames.of(address, reads) + " at " + instruction(cpu);
            accessCycle = guest.board().cycle();
        }
    }

    private String instruction(Cpu cpu) {
        return Hex.address(cpu.pc()) + " " + Disassembler.instructionAt(cpu.pc(), guest::peek);
    }

    private int operandAddress(Cpu cpu, Opcode opcode) {
        int operand = guest.word(cpu.pc() + 1);
        return switch (opcode.mode()) {
            case ABSOLUTE ->
                opcode.operation() == Operation.JMP || opcode.operation() == Operation.JSR ? NO_ADDRESS : operand;
            case ABSOLUTE_X -> operand + cpu.x();
            case ABSOLUTE_Y -> operand + cpu.y();
            case INDIRECT_X -> pointer(operand + cpu.x());
            case INDIRECT_Y -> pointer(operand) + cpu.y();
            default -> NO_ADDRESS;
        };
    }

    private int pointer(int zeroPage) {
        return guest.peek(zeroPage & 0xFF) | guest.peek((zeroPage + 1) & 0xFF) << 8;
    }

    static boolean isHardware(int address) {
        return address >= 0xD000 && address < 0xD800;
    }

    static String line(String instruction, Registers registers) {
        return instruction + " ".repeat(Math.max(1, 22 - instruction.length())) + state(registers);
    }

    private static String state(Registers cpu) {
        return "A=" + Hex.digits(cpu.a()) + " X=" + Hex.digits(cpu.x()) + " Y=" + Hex.digits(cpu.y()) + " S="
                + Hex.digits(cpu.s()) + " P=" + Hex.digits(cpu.p());
    }
}
