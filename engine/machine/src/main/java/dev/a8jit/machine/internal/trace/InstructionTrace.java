package dev.a8jit.machine.internal.trace;

import dev.a8jit.jit.Cpu;
import dev.a8jit.jit.Trap;
import dev.a8jit.jit.isa.Disassembler;
import dev.a8jit.jit.isa.Opcode;
import dev.a8jit.jit.isa.Operation;
import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.media.text.Hex;
import org.jspecify.annotations.Nullable;

/** Logs instructions, or those that use a hardware register, from a trap on every address. */
public final class InstructionTrace implements Trap {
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
            tracer.log(accessCycle, "IO", access + " -> " + state(cpu));
            access = null;
        }
        if (isHardware(cpu.pc())) {
            if (instructions) {
                tracer.log("CPU", Hex.address(cpu.pc()) + " (host)");
            }
            return;
        }
        if (instructions) {
            String text = instruction(cpu);
            tracer.log("CPU", text + " ".repeat(Math.max(1, 22 - text.length())) + state(cpu));
        }
        Opcode opcode = Opcode.of(guest.peek(cpu.pc()));
        int address = registers ? operandAddress(guest, opcode) : NO_ADDRESS;
        if (isHardware(address)) {
            boolean reads = opcode.operation().kind() == Operation.Kind.READ;
            access = (reads ? "read " : "write ") + RegisterNames.of(address, reads) + " at " + instruction(cpu);
            accessCycle = guest.board().cycle();
        }
    }

    private String instruction(Cpu cpu) {
        return Hex.address(cpu.pc()) + " " + Disassembler.instructionAt(cpu.pc(), guest::peek);
    }

    /** The address that the next instruction reads or writes outside the zero page, or -1. */
    public static int operandAddress(Guest guest, Opcode opcode) {
        Cpu cpu = guest.cpu();
        int operand = guest.word(cpu.pc() + 1);
        return switch (opcode.mode()) {
            case ABSOLUTE ->
                opcode.operation() == Operation.JMP || opcode.operation() == Operation.JSR ? NO_ADDRESS : operand;
            case ABSOLUTE_X -> operand + cpu.x();
            case ABSOLUTE_Y -> operand + cpu.y();
            case INDIRECT_X -> pointer(guest, operand + cpu.x());
            case INDIRECT_Y -> pointer(guest, operand) + cpu.y();
            default -> NO_ADDRESS;
        };
    }

    private static int pointer(Guest guest, int zeroPage) {
        return guest.peek(zeroPage & 0xFF) | guest.peek((zeroPage + 1) & 0xFF) << 8;
    }

    private static boolean isHardware(int address) {
        return address >= 0xD000 && address < 0xD800;
    }

    private static String state(Cpu cpu) {
        return "A=" + Hex.digits(cpu.a()) + " X=" + Hex.digits(cpu.x()) + " Y=" + Hex.digits(cpu.y()) + " S="
                + Hex.digits(cpu.s()) + " P=" + Hex.digits(cpu.status());
    }
}
