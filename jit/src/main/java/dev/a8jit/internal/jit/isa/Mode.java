package dev.a8jit.internal.jit.isa;

/** How an instruction finds its operand. */
public enum Mode {
    IMPLIED("imp", 1, ""),
    ACCUMULATOR("acc", 1, "A"),
    IMMEDIATE("imm", 2, "#$%02X"),
    ZERO_PAGE("zp", 2, "$%02X"),
    ZERO_PAGE_X("zpx", 2, "$%02X,X"),
    ZERO_PAGE_Y("zpy", 2, "$%02X,Y"),
    ABSOLUTE("abs", 3, "$%04X"),
    ABSOLUTE_X("abx", 3, "$%04X,X"),
    ABSOLUTE_Y("aby", 3, "$%04X,Y"),
    INDIRECT("ind", 3, "($%04X)"),
    INDIRECT_X("izx", 2, "($%02X,X)"),
    INDIRECT_Y("izy", 2, "($%02X),Y"),
    RELATIVE("rel", 2, "$%04X");

    final String abbreviation;
    final String operandFormat;
    private final int length;

    Mode(String abbreviation, int length, String operandFormat) {
        this.abbreviation = abbreviation;
        this.length = length;
        this.operandFormat = operandFormat;
    }

    /** The instruction's size in bytes, opcode included. */
    public int length() {
        return length;
    }

    /** Whether adding the index can carry into the address's high byte, which takes the CPU a cycle. */
    public boolean canCrossPage() {
        return this == ABSOLUTE_X || this == ABSOLUTE_Y || this == INDIRECT_Y;
    }
}
