package dev.a8jit.internal.jit.isa;

import org.jspecify.annotations.Nullable;

/** What an instruction does, by mnemonic. The undocumented ones are included. */
public enum Operation {
    ADC(Kind.READ),
    AND(Kind.READ),
    BIT(Kind.READ),
    CMP(Kind.READ),
    CPX(Kind.READ),
    CPY(Kind.READ),
    EOR(Kind.READ),
    LDA(Kind.READ),
    LDX(Kind.READ),
    LDY(Kind.READ),
    NOP(Kind.READ),
    ORA(Kind.READ),
    SBC(Kind.READ),
    ALR(Kind.READ),
    ANC(Kind.READ),
    ANE(Kind.READ),
    ARR(Kind.READ),
    LAS(Kind.READ),
    LAX(Kind.READ),
    LXA(Kind.READ),
    SBX(Kind.READ),

    STA(Kind.WRITE),
    STX(Kind.WRITE),
    STY(Kind.WRITE),
    SAX(Kind.WRITE),
    SHA(Kind.WRITE),
    SHS(Kind.WRITE),
    SHX(Kind.WRITE),
    SHY(Kind.WRITE),

    ASL(Kind.MODIFY),
    DEC(Kind.MODIFY),
    INC(Kind.MODIFY),
    LSR(Kind.MODIFY),
    ROL(Kind.MODIFY),
    ROR(Kind.MODIFY),
    DCP(Kind.MODIFY),
    ISC(Kind.MODIFY),
    RLA(Kind.MODIFY),
    RRA(Kind.MODIFY),
    SLO(Kind.MODIFY),
    SRE(Kind.MODIFY),

    CLC(Kind.REGISTER),
    CLD(Kind.REGISTER),
    CLI(Kind.REGISTER),
    CLV(Kind.REGISTER),
    DEX(Kind.REGISTER),
    DEY(Kind.REGISTER),
    INX(Kind.REGISTER),
    INY(Kind.REGISTER),
    SEC(Kind.REGISTER),
    SED(Kind.REGISTER),
    SEI(Kind.REGISTER),
    TAX(Kind.REGISTER),
    TAY(Kind.REGISTER),
    TSX(Kind.REGISTER),
    TXA(Kind.REGISTER),
    TXS(Kind.REGISTER),
    TYA(Kind.REGISTER),

    PHA(Kind.STACK),
    PHP(Kind.STACK),
    PLA(Kind.STACK),
    PLP(Kind.STACK),

    BCC(Kind.BRANCH),
    BCS(Kind.BRANCH),
    BEQ(Kind.BRANCH),
    BMI(Kind.BRANCH),
    BNE(Kind.BRANCH),
    BPL(Kind.BRANCH),
    BVC(Kind.BRANCH),
    BVS(Kind.BRANCH),

    BRK(Kind.JUMP),
    JAM(Kind.JUMP),
    JMP(Kind.JUMP),
    JSR(Kind.JUMP),
    RTI(Kind.JUMP),
    RTS(Kind.JUMP);

    /** Operations of one kind share their bus cycles. */
    public enum Kind {
        READ,
        WRITE,
        MODIFY,
        REGISTER,
        STACK,
        BRANCH,
        JUMP
    }

    private final Kind kind;

    Operation(Kind kind) {
        this.kind = kind;
    }

    public Kind kind() {
        return kind;
    }

    /** The operation that an undocumented read-modify-write goes on to apply to its result. */
    public @Nullable Operation thenReads() {
        return switch (this) {
            case DCP -> CMP;
            case ISC -> SBC;
            case RLA -> AND;
            case RRA -> ADC;
            case SLO -> ORA;
            case SRE -> EOR;
            default -> null;
        };
    }

    /** Whether this is one of the stores whose value is ANDed with the high byte of its address, plus one. */
    public boolean masksByHighByte() {
        return this == SHA || this == SHS || this == SHX || this == SHY;
    }

    /** Whether the D flag turns this into decimal addition or subtraction. */
    public boolean addsOrSubtracts() {
        return this == ADC || this == SBC || this == RRA || this == ISC;
    }
}
