package dev.a8jit.internal.jit.translate;

import static dev.a8jit.internal.jit.translate.Code.A;
import static dev.a8jit.internal.jit.translate.Code.ADDRESS;
import static dev.a8jit.internal.jit.translate.Code.CARRY;
import static dev.a8jit.internal.jit.translate.Code.CPU_LOCAL;
import static dev.a8jit.internal.jit.translate.Code.NZ;
import static dev.a8jit.internal.jit.translate.Code.OVERFLOW;
import static dev.a8jit.internal.jit.translate.Code.S;
import static dev.a8jit.internal.jit.translate.Code.VALUE;
import static dev.a8jit.internal.jit.translate.Code.VIEW;
import static org.objectweb.asm.Opcodes.CALOAD;
import static org.objectweb.asm.Opcodes.CASTORE;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;

import dev.a8jit.internal.jit.isa.Flag;

/** Writes an instruction's pushes and pulls. */
final class StackEmitter {
    private final Code code;
    private final Site site;

    StackEmitter(Code code, Site site) {
        this.code = code;
        this.site = site;
    }

    /** Writes PHA, PHP, PLA or PLP. */
    void instruction() {
        switch (site.opcode().operation()) {
            case PHA -> push(() -> code.get(A));
            case PHP -> push(this::loadStatus);
            case PLA -> {
                loadByte(1).setWithFlags(A);
                move(1);
            }
            default -> {
                restoreStatus();
                move(1);
            }
        }
    }

    /** Pushes bytes that the arguments load. If one would land on a cell with flags, the instruction is declined. */
    void push(Runnable... values) {
        for (int depth = 0; site.lowPagesGuarded() && depth < values.length; depth++) {
            loadElement(-depth).op(CALOAD).push(Cell.VALUE).jump(IF_ICMPGT, site.decline());
        }
        for (int depth = 0; depth < values.length; depth++) {
            loadElement(-depth);
            values[depth].run();
            code.op(CASTORE);
        }
        move(-values.length);
    }

    /** Ends an RTS that has found its word in ADDRESS, and pushes the new PC. It makes a dummy read of that address. */
    Code finishReturn() {
        code.get(VIEW).get(ADDRESS).inBounds().op(CALOAD).push(Cell.FENCED).jump(IF_ICMPGE, site.decline());
        move(2);
        return code.get(ADDRESS).op(IADD, 1).op(I2C);
    }

    /** Pushes PC, which must be in its field, and P, as an interrupt does. */
    void pushInterrupted() {
        push(() -> code.getField("pc").op(ISHR, 8), () -> code.getField("pc").lowByte(), this::loadFlags);
    }

    /** Loads P as PHP and BRK push it. */
    void loadStatus() {
        loadFlags().op(IOR, Flag.BREAK);
    }

    private Code loadFlags() {
        return code.get(NZ).get(CARRY).get(OVERFLOW).getField("modes").call("Alu", "status", 4);
    }

    /** Sets P from the top of the stack, and leaves S alone. */
    void restoreStatus() {
        AluEmitter.leaveIfIrqHeld(code, site);
        loadByte(1).set(VALUE);
        code.get(VALUE).call("Alu", "nzOf", 1).set(NZ);
        code.get(VALUE).op(IAND, Flag.CARRY).set(CARRY);
        code.get(VALUE).op(ISHL, 1).set(OVERFLOW);
        code.get(CPU_LOCAL).get(VALUE).op(IAND, Flag.MODES).putField("modes");
    }

    /** Loads the word that lies {@code offset} bytes above S. */
    Code loadWord(int offset) {
        loadByte(offset);
        return loadByte(offset + 1).op(ISHL, 8).op(IOR);
    }

    void move(int bytes) {
        code.get(S).op(IADD, bytes).lowByte().set(S);
    }

    private Code loadByte(int offset) {
        loadElement(offset).op(CALOAD);
        return site.lowPagesGuarded() ? code.lowByte() : code.plainValue();
    }

    private Code loadElement(int offset) {
        code.get(VIEW).get(S);
        if (offset != 0) {
            code.op(IADD, offset);
        }
        return (offset != 0 ? code.lowByte() : code.plainValue())
                .op(IADD, 0x100)
                .inBounds();
    }
}
