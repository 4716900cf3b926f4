package dev.a8jit.internal.jit.translate;

import static dev.a8jit.internal.jit.translate.Code.ADDRESS;
import static dev.a8jit.internal.jit.translate.Code.BASE;
import static dev.a8jit.internal.jit.translate.Code.COUNTDOWN;
import static dev.a8jit.internal.jit.translate.Code.CPU_LOCAL;
import static dev.a8jit.internal.jit.translate.Code.RESULT;
import static dev.a8jit.internal.jit.translate.Code.VALUE;
import static dev.a8jit.internal.jit.translate.Code.VIEW;
import static dev.a8jit.internal.jit.translate.Code.X;
import static dev.a8jit.internal.jit.translate.Code.Y;
import static org.objectweb.asm.Opcodes.CALOAD;
import static org.objectweb.asm.Opcodes.CASTORE;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import org.objectweb.asm.Label;

/**
 * Writes one instruction's operand accesses. Memory is reached in line. A cell with flags leaves the instruction to the
 * reference interpreter, which takes little code, unless the site is known to meet them; then it is a call-out.
 */
final class MemoryEmitter {
    private static final int UNKNOWN = Site.UNKNOWN;

    private final Code code;
    private final Site site;
    private final Opcode opcode;
    private final boolean modifies;

    /** The address if it is a constant; otherwise it is in ADDRESS. */
    private int constantAddress = UNKNOWN;

    /** The address before indexing if it is a constant; otherwise it is in BASE. */
    private int constantBase = UNKNOWN;

    private boolean baseIsLowSum;
    private boolean mayBeDevice = true;
    private boolean mayHaveFlags = true;

    MemoryEmitter(Code code, Site site) {
        this.code = code;
        this.site = site;
        opcode = site.opcode();
        modifies = opcode.operation().kind() == Operation.Kind.MODIFY;
    }

    /** Reads the operand, if there is one, into VALUE. */
    void loadOperand() {
        if (opcode.mode() == Mode.IMMEDIATE) {
            site.pushOperand();
            code.set(VALUE);
        } else if (opcode.mode() != Mode.IMPLIED) {
            address();
            load();
            if (opcode.paysForPageCrossing() && mayCrossPage()) {
                subtractPageCrossing(code.get(COUNTDOWN)).set(COUNTDOWN);
            }
        }
    }

    /** Works out the effective address. Comes before the accesses. */
    void address() {
        Mode mode = opcode.mode();
        int index = mode == Mode.ZERO_PAGE_X || mode == Mode.ABSOLUTE_X || mode == Mode.INDIRECT_X ? X : Y;
        switch (mode) {
            case ZERO_PAGE, ABSOLUTE -> {
                constantAddress = site.constantOperand();
                if (constantAddress == UNKNOWN) {
                    site.pushOperand();
                    code.set(ADDRESS);
                }
            }
            case ZERO_PAGE_X, ZERO_PAGE_Y, INDIRECT_X -> {
                site.pushOperand();
                code.get(index).op(IADD).lowByte().set(ADDRESS);
                if (mode == Mode.INDIRECT_X) {
                    pushPointerAtAddress();
                    code.set(ADDRESS);
                }
            }
            default -> {
                boolean inLine = !site.callsOut() && !opcode.operation().masksByHighByte();
                if (mode == Mode.INDIRECT_Y && site.constantOperand() != UNKNOWN && inLine) {
                    addIndexToPointer();
                    break;
                }
                pushAndKeepBase();
                code.get(index).op(IADD);
                (constantBase == UNKNOWN || constantBase > 0xFF00 ? code.op(I2C) : code).set(ADDRESS);
            }
        }
        Reach reach = Reach.of(mode, site.constantOperand());
        mayBeDevice = reach.touches(site.deviceWindows());
        mayHaveFlags = site.lowPagesGuarded() || !reach.staysInLowPages();
    }

    /** Writes a local. This ends the instruction, since the region may have to be left after it. */
    void store(int local) {
        if (isSurelyDevice()) {
            code.pushPort(constantAddress).get(local);
            finishStore(() -> code.callPort("store", 3));
        } else if (mayHaveFlags && site.callsOut()) {
            boolean indexed = opcode.mode().canCrossPage() && mayBeDevice;
            storeOr(local, () -> {
                if (indexed) {
                    pushBase();
                }
                pushAddress().get(local);
                finishStore(indexed ? "storeIndexed" : "store", indexed ? 4 : 3);
            });
        } else {
            if (mayHaveFlags) {
                pushCell().push(Cell.VALUE).jump(IF_ICMPGT, site.decline());
            }
            storePlain(local);
        }
    }

    /** Writes VALUE back and then RESULT, as a read-modify-write does. This ends the instruction. */
    void storeModified() {
        if (mayHaveFlags && site.callsOut()) {
            storeOr(RESULT, () -> {
                pushAddress().get(VALUE).get(RESULT);
                finishStore("modify", 4);
            });
        } else {
            storePlain(RESULT);
        }
    }

    /** Writes a local as SHA, SHS, SHX and SHY do. This ends the instruction. */
    void storeMasked(int local) {
        code.get(CPU_LOCAL);
        pushBase();
        pushAddress().get(local);
        finishStore("storeMasked", 4);
    }

    /** Pushes the vector of a BRK or an indirect JMP. Its second byte comes from the same page. */
    void pushVector(int address) {
        if (address == UNKNOWN) {
            site.pushOperand();
            code.set(ADDRESS);
        }
        constantAddress = address;
        if (Reach.of(Mode.ABSOLUTE, address).touches(site.deviceWindows())) {
            pushCell().push(Cell.DEVICE).jump(IF_ICMPGE, site.decline());
        }
        pushCell().lowByte().get(VIEW);
        pushAddress().op(IAND, 0xFF00);
        pushAddress()
                .op(IADD, 1)
                .lowByte()
                .op(IOR)
                .inBounds()
                .op(CALOAD)
                .op(ISHL, 8)
                .op(IOR)
                .op(I2C);
    }

    /** Takes a jump's target from the stack into ADDRESS, and goes to a label if that is fenced or a device. */
    void checkTarget(Label fenced) {
        code.set(ADDRESS).get(VIEW).get(ADDRESS).inBounds().op(CALOAD);
        code.push(Cell.FENCED).jump(IF_ICMPGE, fenced);
    }

    private void load() {
        if (isSurelyDevice()) {
            code.pushPort(constantAddress).get(COUNTDOWN).op(ISUB, site.end() - (modifies ? 3 : 1));
            code.callPort("load", 2).op(DUP).set(VALUE).jump(IFLT, site.decline());
        } else if (modifies && !site.callsOut()) {
            pushCell().set(VALUE);
            if (mayHaveFlags) {
                code.get(VALUE).push(Cell.VALUE).jump(IF_ICMPGT, site.decline());
            }
        } else if (!mayBeDevice) {
            pushCell();
            (mayHaveFlags ? code.lowByte() : code.plainValue()).set(VALUE);
        } else if (site.callsOut()) {
            Label memory = new Label();
            pushCell().op(DUP).set(VALUE).push(Cell.FENCED).jump(IF_ICMPLT, memory);
            code.get(VALUE).push(Cell.DEVICE).jump(IF_ICMPLT, site.decline());
            loadDevice();
            code.mark(memory).get(VALUE).lowByte().set(VALUE);
        } else {
            pushCell().op(DUP).lowByte().set(VALUE).push(Cell.FENCED).jump(IF_ICMPGE, site.decline());
        }
    }

    private boolean isSurelyDevice() {
        return constantAddress != UNKNOWN && mayBeDevice;
    }

    private Code pushElement() {
        code.get(VIEW);
        return constantAddress == UNKNOWN ? code.get(ADDRESS).inBounds() : code.push(constantAddress);
    }

    private Code pushCell() {
        return pushElement().op(CALOAD);
    }

    private Code pushAddress() {
        return constantAddress == UNKNOWN ? code.get(ADDRESS) : code.push(constantAddress);
    }

    private void pushAndKeepBase() {
        int operand = site.constantOperand();
        if (opcode.mode() != Mode.INDIRECT_Y) {
            site.pushOperand();
            constantBase = operand;
        } else if (operand == UNKNOWN) {
            site.pushOperand();
            code.set(ADDRESS);
            pushPointerAtAddress();
        } else {
            code.get(VIEW).push(operand).op(CALOAD);
            lowPageValue().get(VIEW).push((operand + 1) & 0xFF).op(CALOAD);
            lowPageValue().op(ISHL, 8).op(IOR);
        }
        if (constantBase == UNKNOWN) {
            code.op(DUP).set(BASE);
        }
    }

    /** The commonest indexed access. BASE is left with the sum of the low bytes, whose carry is the page crossing. */
    private void addIndexToPointer() {
        int pointer = site.constantOperand();
        code.get(VIEW).push(pointer).op(CALOAD);
        lowPageValue()
                .get(Y)
                .op(IADD)
                .op(DUP)
                .set(BASE)
                .get(VIEW)
                .push((pointer + 1) & 0xFF)
                .op(CALOAD);
        code.op(ISHL, 8).op(IADD).op(I2C).set(ADDRESS);
        baseIsLowSum = true;
    }

    private Code lowPageValue() {
        return site.lowPagesGuarded() ? code.lowByte() : code.plainValue();
    }

    private void pushPointerAtAddress() {
        code.get(VIEW).get(ADDRESS).inBounds().op(CALOAD);
        lowPageValue().get(VIEW).get(ADDRESS).op(IADD, 1).lowByte().inBounds().op(CALOAD);
        lowPageValue().op(ISHL, 8).op(IOR);
    }

    private Code pushBase() {
        return constantBase == UNKNOWN ? code.get(BASE) : code.push(constantBase);
    }

    private boolean mayCrossPage() {
        return constantBase == UNKNOWN || (constantBase & 0xFF) != 0;
    }

    private Code subtractPageCrossing(Code cycles) {
        if (baseIsLowSum) {
            return cycles.get(BASE).op(ISHR, 8).op(ISUB);
        }
        (constantBase == UNKNOWN ? cycles.get(BASE).lowByte() : cycles.push(constantBase & 0xFF))
                .get(opcode.mode() == Mode.ABSOLUTE_X ? X : Y);
        return cycles.op(IADD).op(ISHR, 8).op(ISUB);
    }

    private void loadDevice() {
        boolean indexed = opcode.mode().canCrossPage();
        code.get(CPU_LOCAL);
        if (indexed) {
            pushBase();
        }
        pushAddress().get(COUNTDOWN).op(ISUB, site.end() - (modifies ? 3 : 1));
        if (opcode.paysForPageCrossing()) {
            subtractPageCrossing(code);
        }
        code.callOut("CallOuts", indexed ? "loadIndexed" : "load", indexed ? 3 : 2);
        code.op(DUP).set(VALUE).jump(IFLT, site.decline());
    }

    private void storePlain(int local) {
        pushElement().get(local).op(CASTORE);
    }

    private void storeOr(int local, Runnable callOut) {
        Label plain = new Label();
        Label done = new Label();
        pushCell().push(Cell.VALUE).jump(IF_ICMPLE, plain).get(CPU_LOCAL);
        callOut.run();
        code.jump(GOTO, done).mark(plain);
        storePlain(local);
        code.mark(done);
    }

    private void finishStore(String callOut, int arguments) {
        finishStore(() -> code.callOut("CallOuts", callOut, arguments));
    }

    private void finishStore(Runnable call) {
        int cycle = site.end() - 1;
        code.get(COUNTDOWN).op(ISUB, cycle);
        call.run();
        code.op(IADD, cycle).set(COUNTDOWN);
        site.checkCountdown();
    }
}
