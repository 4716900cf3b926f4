package dev.a8jit.internal.jit.isa;

import java.util.function.IntUnaryOperator;

/** Turns machine code into assembly text. */
public final class Disassembler {
    private Disassembler() {}

    /** The instruction at {@code address}, such as {@code LDA ($80),Y}; {@code peek} gives the byte at an address. */
    public static String instructionAt(int address, IntUnaryOperator peek) {
        Opcode opcode = Opcode.of(peek.applyAsInt(address));
        int operand = 0;
        for (int offset = opcode.length() - 1; offset > 0; offset--) {
            operand = operand << 8 | peek.applyAsInt((address + offset) & 0xFFFF);
        }
        if (opcode.mode() == Mode.RELATIVE) {
            operand = (address + 2 + (byte) operand) & 0xFFFF;
        }
        return (opcode.operation() + " " + opcode.mode().operandFormat.formatted(operand)).strip();
    }
}
