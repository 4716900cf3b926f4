package dev.a8jit.internal.jit.translate;

import static dev.a8jit.internal.jit.translate.Code.A;
import static dev.a8jit.internal.jit.translate.Code.CARRY;
import static dev.a8jit.internal.jit.translate.Code.CPU_LOCAL;
import static dev.a8jit.internal.jit.translate.Code.NZ;
import static dev.a8jit.internal.jit.translate.Code.OVERFLOW;
import static dev.a8jit.internal.jit.translate.Code.RESULT;
import static dev.a8jit.internal.jit.translate.Code.S;
import static dev.a8jit.internal.jit.translate.Code.SCRATCH;
import static dev.a8jit.internal.jit.translate.Code.X;
import static dev.a8jit.internal.jit.translate.Code.Y;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IUSHR;
import static org.objectweb.asm.Opcodes.IXOR;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Operation;
import org.objectweb.asm.Label;

/** Writes what operations do to the registers. Flags that nothing reads are left for HotSpot to drop. */
final class AluEmitter {
    private final Code code;

    private final boolean binaryOnly;

    AluEmitter(Code code, boolean binaryOnly) {
        this.binaryOnly = binaryOnly;
        this.code = code;
    }

    /** A waiting IRQ makes the timing of the I flag matter, which is the reference interpreter's business. */
    static void leaveIfIrqHeld(Code code, Site site) {
        code.getIrqHeld().jump(IFNE, site.decline());
    }

    /** Returns the local that holds what a store writes. */
    int stored(Operation operation) {
        return switch (operation) {
            case STA -> A;
            case STX, SHX -> X;
            case STY, SHY -> Y;
            default -> {
                int local = operation == Operation.SHS ? S : RESULT;
                code.get(A).get(X).op(IAND).set(local);
                yield local;
            }
        };
    }

    /** Jumps if a branch would be taken, or if it would not. */
    void jumpIf(Operation branch, boolean taken, Label label) {
        switch (branch) {
            case BEQ, BNE -> code.get(NZ).lowByte();
            case BMI, BPL -> code.get(NZ).op(IAND, Flag.NZ_NEGATIVE);
            case BCS, BCC -> code.get(CARRY);
            default -> code.get(OVERFLOW).op(IAND, 0x80);
        }
        boolean takenIfZero =
                switch (branch) {
                    case BEQ, BPL, BCC, BVC -> true;
                    default -> false;
                };
        code.jump(takenIfZero == taken ? IFEQ : IFNE, label);
    }

    void jumpIfDecimal(Label label) {
        code.getField("modes").op(IAND, Flag.DECIMAL).jump(IFNE, label);
    }

    void register(Site site) {
        Operation operation = site.opcode().operation();
        switch (operation) {
            case CLC -> code.push(0).set(CARRY);
            case SEC -> code.push(1).set(CARRY);
            case CLV -> code.push(0).set(OVERFLOW);
            case CLD -> changeModes(IAND, ~Flag.DECIMAL);
            case SED -> changeModes(IOR, Flag.DECIMAL);
            case SEI -> changeModes(IOR, Flag.INTERRUPT_DISABLE);
            case CLI -> {
                leaveIfIrqHeld(code, site);
                changeModes(IAND, ~Flag.INTERRUPT_DISABLE);
            }
            case DEX -> code.get(X).op(IADD, -1).lowByte().setWithFlags(X);
            case DEY -> code.get(Y).op(IADD, -1).lowByte().setWithFlags(Y);
            case INX -> code.get(X).op(IADD, 1).lowByte().setWithFlags(X);
            case INY -> code.get(Y).op(IADD, 1).lowByte().setWithFlags(Y);
            case TAX -> code.get(A).setWithFlags(X);
            case TAY -> code.get(A).setWithFlags(Y);
            case TSX -> code.get(S).setWithFlags(X);
            case TXA -> code.get(X).setWithFlags(A);
            case TYA -> code.get(Y).setWithFlags(A);
            case TXS -> code.get(X).set(S);
            default -> throw new IllegalArgumentException(operation.name());
        }
    }

    void changeModes(int opcode, int bits) {
        code.get(CPU_LOCAL).getField("modes").op(opcode, bits).putField("modes");
    }

    void apply(Operation read, int value) {
        switch (read) {
            case LDA -> code.get(value).setWithFlags(A);
            case LDX -> code.get(value).setWithFlags(X);
            case LDY -> code.get(value).setWithFlags(Y);
            case AND -> code.get(A).get(value).op(IAND).setWithFlags(A);
            case ORA -> code.get(A).get(value).op(IOR).setWithFlags(A);
            case EOR -> code.get(A).get(value).op(IXOR).setWithFlags(A);
            case ADC, SBC -> add(value, read == Operation.SBC);
            case CMP -> compare(code.get(A), value);
            case CPX -> compare(code.get(X), value);
            case CPY -> compare(code.get(Y), value);
            case BIT -> {
                code.get(value).op(ISHL, 1).op(DUP).set(OVERFLOW).op(IAND, 0x100);
                code.get(A).get(value).op(IAND).op(IOR).set(NZ);
            }
            case NOP -> {}
            case ALR -> {
                apply(Operation.AND, value);
                modify(Operation.LSR, A, A);
            }
            case ANC -> {
                apply(Operation.AND, value);
                code.get(A).op(ISHR, 7).set(CARRY);
            }
            case ANE -> code.get(A).get(X).op(IAND).get(value).op(IAND).setWithFlags(A);
            case ARR ->
                unpack(code.get(A).get(value).get(CARRY).getField("modes").call("Alu", "andRotate", 4));
            case LAS ->
                code.get(S).get(value).op(IAND).op(DUP).set(S).op(DUP).set(X).setWithFlags(A);
            case LAX -> code.get(value).op(DUP).set(X).setWithFlags(A);
            case LXA -> code.get(A).get(value).op(IAND).op(DUP).set(X).setWithFlags(A);
            case SBX -> {
                compare(code.get(A).get(X).op(IAND), value);
                code.get(NZ).set(X);
            }
            default -> throw new IllegalArgumentException(read.name());
        }
    }

    void modify(Operation modify, int value, int result) {
        code.get(value);
        switch (modify) {
            case ASL, SLO -> code.op(ISHL, 1).get(value).op(ISHR, 7).set(CARRY);
            case ROL, RLA ->
                code.op(ISHL, 1).get(CARRY).op(IOR).get(value).op(ISHR, 7).set(CARRY);
            case LSR, SRE -> code.op(ISHR, 1).get(value).op(IAND, 1).set(CARRY);
            case ROR, RRA ->
                code.op(ISHR, 1)
                        .get(CARRY)
                        .op(ISHL, 7)
                        .op(IOR)
                        .get(value)
                        .op(IAND, 1)
                        .set(CARRY);
            case INC, ISC -> code.op(IADD, 1);
            default -> code.op(IADD, -1);
        }
        code.lowByte().setWithFlags(result);
        Operation second = modify.thenReads();
        if (second != null) {
            apply(second, result);
        }
    }

    private static void compare(Code register, int value) {
        register.get(value).op(ISUB).op(DUP).lowByte().set(NZ);
        register.op(IXOR, -1).op(IUSHR, 31).set(CARRY);
    }

    private void add(int value, boolean subtract) {
        Label done = new Label();
        if (!binaryOnly) {
            Label binary = new Label();
            code.getField("modes").op(IAND, Flag.DECIMAL).jump(IFEQ, binary);
            unpack(code.get(A).get(value).get(CARRY).call("Alu", subtract ? "subtractDecimal" : "addDecimal", 3));
            code.jump(GOTO, done).mark(binary);
        }
        code.get(A);
        pushAddend(value, subtract).op(IADD).get(CARRY).op(IADD).set(SCRATCH);
        pushAddend(value, subtract).get(SCRATCH).op(IXOR);
        code.get(A).get(SCRATCH).op(IXOR).op(IAND).set(OVERFLOW);
        code.get(SCRATCH).op(ISHR, 8).set(CARRY);
        code.get(SCRATCH).lowByte().setWithFlags(A).mark(done);
    }

    private Code pushAddend(int value, boolean subtract) {
        return subtract ? code.get(value).op(IXOR, 0xFF) : code.get(value);
    }

    /** Spreads a result of {@code Alu} over the registers. */
    private static void unpack(Code packed) {
        packed.op(DUP).lowByte().set(A);
        packed.op(DUP).op(ISHR, 8).set(OVERFLOW);
        packed.op(DUP).op(ISHR, 16).op(IAND, 0x1FF).set(NZ);
        packed.op(IUSHR, 31).set(CARRY);
    }
}
