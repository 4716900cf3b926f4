package dev.a8jit.internal.jit.translate;

import static dev.a8jit.internal.jit.translate.RegionClass.CPU;
import static dev.a8jit.internal.jit.translate.RegionClass.PACKAGE;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.objectweb.asm.Label;
import org.objectweb.asm.MethodVisitor;
import org.objectweb.asm.Opcodes;

/**
 * Writes the bytecode of a region's one method, with that method's exits.
 *
 * <p>Every local is set on entry and the operand stack is empty at every label, so all stack map frames are the same
 * and ASM has nothing to compute.
 */
final class Code {
    // The locals. Those from A to COUNTDOWN stand for the fields of Cpu that FIELDS names.
    static final int VIEW = 0;
    static final int CPU_LOCAL = 1;
    static final int VALUE = 2;
    static final int ADDRESS = 3;
    static final int A = 4;
    static final int X = 5;
    static final int Y = 6;
    static final int S = 7;
    static final int NZ = 8;
    static final int CARRY = 9;
    static final int OVERFLOW = 10;
    static final int COUNTDOWN = 11;
    static final int BASE = 12;
    static final int RESULT = 13;
    static final int SCRATCH = 14;

    /** What the method will return, with the cycles that have yet to be spent; see {@link Exit}. */
    static final int EXIT = 15;

    /** The method's second argument. */
    static final int ENTRY = 16;

    private static final int LOCALS = 17;
    private static final int EXIT_BYTES = 8;
    private static final int DEEPEST_STACK = 10;
    private static final String[] FIELDS = {"a", "x", "y", "s", "nz", "carry", "overflow", "countdown"};

    private record Stub(Label label, int exit) {}

    private final RegionClass regionClass;
    private final MethodVisitor method;
    private final List<Stub> exits = new ArrayList<>();
    private final Label body = new Label();
    private final Label prologue = new Label();
    private final Label epilogue = new Label();
    private final Target target;
    private final int staysInFields;
    private int usedLocals = 1 << COUNTDOWN;
    private int changedLocals = 1 << COUNTDOWN;

    /**
     * The prologue goes last, when it is known which registers the body needs.
     *
     * @param staysInFields a bit for each register's local that is not to be used
     */
    Code(String name, Target target, int staysInFields) {
        this.target = target;
        regionClass = new RegionClass(name, target);
        // V is written often and read seldom, so it is never worth a machine register.
        this.staysInFields = staysInFields | (1 << OVERFLOW);
        method = regionClass.beginRun();
        jump(Opcodes.GOTO, prologue);
        Object[] locals = new Object[LOCALS];
        Arrays.fill(locals, Opcodes.INTEGER);
        locals[VIEW] = "[C";
        locals[CPU_LOCAL] = CPU;
        method.visitLabel(body);
        method.visitFrame(Opcodes.F_FULL, LOCALS, locals, 0, null);
    }

    Code get(int local) {
        if (staysInField(local)) {
            return getField(FIELDS[local - A]);
        }
        usedLocals |= 1 << local;
        if (local <= CPU_LOCAL && target == Target.BOUND) {
            method.visitFieldInsn(
                    Opcodes.GETSTATIC,
                    regionClass.name,
                    local == VIEW ? "VIEW" : "CPU",
                    local == VIEW ? "[C" : "L" + CPU + ";");
            return this;
        }
        method.visitVarInsn(local <= CPU_LOCAL ? Opcodes.ALOAD : Opcodes.ILOAD, local);
        return this;
    }

    Code set(int local) {
        if (staysInField(local)) {
            return get(CPU_LOCAL).op(Opcodes.SWAP).putField(FIELDS[local - A]);
        }
        changedLocals |= 1 << local;
        method.visitVarInsn(Opcodes.ISTORE, local);
        return this;
    }

    /** Stores the top of the stack in a register and sets N and Z from it. */
    Code setWithFlags(int local) {
        return op(Opcodes.DUP).set(local).set(NZ);
    }

    Code push(int value) {
        if (value >= -1 && value <= 5) {
            method.visitInsn(Opcodes.ICONST_0 + value);
        } else if (value == (byte) value) {
            method.visitIntInsn(Opcodes.BIPUSH, value);
        } else if (value == (short) value) {
            method.visitIntInsn(Opcodes.SIPUSH, value);
        } else {
            method.visitLdcInsn(value);
        }
        return this;
    }

    Code op(int opcode) {
        method.visitInsn(opcode);
        return this;
    }

    /** Applies a binary instruction to the top of the stack and a constant. */
    Code op(int opcode, int constant) {
        return push(constant).op(opcode);
    }

    Code lowByte() {
        return op(Opcodes.IAND, 0xFF);
    }

    /** Follows the load of a cell that has no flags. C2 can use what a mask tells it, where C1 would only run it. */
    Code plainValue() {
        return target == Target.QUICK ? this : lowByte();
    }

    /**
     * Masks the address on the stack with the view's length. That changes nothing, but lets C2 drop the bounds check,
     * and with it a point at which every register must be recoverable.
     */
    Code inBounds() {
        return target != Target.SHARED
                ? this
                : get(VIEW).op(Opcodes.ARRAYLENGTH).op(Opcodes.IADD, -1).op(Opcodes.IAND);
    }

    Code getField(String name) {
        return getField(name, "I");
    }

    Code getField(String name, String descriptor) {
        get(CPU_LOCAL);
        method.visitFieldInsn(Opcodes.GETFIELD, CPU, name, descriptor);
        return this;
    }

    Code getIrqHeld() {
        getField("interrupts", "L" + PACKAGE + "Interrupts;");
        method.visitFieldInsn(Opcodes.GETFIELD, PACKAGE + "Interrupts", "irqHeld", "Z");
        return this;
    }

    /** Takes the CPU and a value from the stack. */
    Code putField(String name) {
        method.visitFieldInsn(Opcodes.PUTFIELD, CPU, name, "I");
        return this;
    }

    /** Calls a static method of {@code dev.a8jit.internal.jit} that takes and returns ints. */
    Code call(String owner, String name, int arguments) {
        String descriptor = "(" + "I".repeat(arguments) + ")I";
        method.visitMethodInsn(Opcodes.INVOKESTATIC, PACKAGE + owner, name, descriptor, false);
        return this;
    }

    /** Calls a static method that takes the CPU and then ints. */
    Code callOut(String owner, String name, int arguments) {
        String descriptor = "(L" + CPU + ";" + "I".repeat(arguments) + ")I";
        method.visitMethodInsn(Opcodes.INVOKESTATIC, PACKAGE + owner, name, descriptor, false);
        return this;
    }

    /** Pushes the {@code Port} of a constant address, and then the address. */
    Code pushPort(int address) {
        getField("ports", "[[L" + PACKAGE + "Port;").push(address >> 8).op(Opcodes.AALOAD);
        return push(address & 0xFF).op(Opcodes.AALOAD).push(address);
    }

    /** Pushes the {@code Port} of the address in a local. */
    Code pushPortAt(int local) {
        getField("ports", "[[L" + PACKAGE + "Port;")
                .get(local)
                .op(Opcodes.ISHR, 8)
                .op(Opcodes.AALOAD);
        return get(local).lowByte().op(Opcodes.AALOAD);
    }

    Code pushBusiestPort() {
        return getField("busiestPort", "L" + PACKAGE + "Port;");
    }

    /** Calls a method of {@code Port}, which takes ints. */
    Code callPort(String name, int arguments) {
        method.visitMethodInsn(
                Opcodes.INVOKEVIRTUAL, PACKAGE + "Port", name, "(" + "I".repeat(arguments) + ")I", false);
        return this;
    }

    Code jump(int opcode, Label label) {
        method.visitJumpInsn(opcode, label);
        return this;
    }

    /** Numbers the code that follows, for {@link Listing} and for profilers. */
    void line(int number) {
        Label label = new Label();
        method.visitLabel(label);
        method.visitLineNumber(number, label);
    }

    Code mark(Label label) {
        method.visitLabel(label);
        method.visitFrame(Opcodes.F_SAME, 0, null, 0, null);
        return this;
    }

    /** Jumps to the label that a local picks, or to the last if it is larger. The weights say which are likely. */
    void choose(int local, Label[] labels, int[] weights) {
        if (target == Target.QUICK) {
            new SearchTree(this, local, labels, weights).write();
        } else {
            get(local);
            method.visitTableSwitchInsn(0, labels.length - 1, labels[labels.length - 1], labels);
        }
    }

    Code add(int local, int amount) {
        if (amount != 0) {
            method.visitIincInsn(local, amount);
        }
        return this;
    }

    Code spend(int cycles) {
        return add(COUNTDOWN, -cycles);
    }

    /** A label that spends the cycles of the run so far and returns an {@link Exit}. */
    Label exit(int exit, int cycles) {
        int both = exit | (cycles << Exit.CYCLES_SHIFT);
        for (int i = Math.max(0, exits.size() - 3); i < exits.size(); i++) {
            if (exits.get(i).exit == both) {
                return exits.get(i).label;
            }
        }
        Label label = new Label();
        exits.add(new Stub(label, both));
        return label;
    }

    /** Returns the exit on the stack. */
    void leave(int cycles) {
        set(EXIT).spend(cycles).jump(Opcodes.GOTO, epilogue);
    }

    /** The bytes written so far, and those that the exits will take. */
    int size() {
        Label here = new Label();
        method.visitLabel(here);
        return here.getOffset() + EXIT_BYTES * exits.size();
    }

    /** Writes the exits, the epilogue and the prologue, and returns the class file. */
    byte[] finish() {
        for (Stub stub : exits) {
            mark(stub.label).push(stub.exit).leave(0);
        }
        mark(epilogue)
                .get(COUNTDOWN)
                .get(EXIT)
                .op(Opcodes.ISHR, Exit.CYCLES_SHIFT)
                .op(Opcodes.ISUB)
                .set(COUNTDOWN);
        for (int local = A; local <= COUNTDOWN; local++) {
            if ((changedLocals >> local & 1) != 0) {
                get(CPU_LOCAL).get(local).putField(FIELDS[local - A]);
            }
        }
        get(EXIT).op(Opcodes.IAND, (1 << Exit.CYCLES_SHIFT) - 1).op(Opcodes.IRETURN);
        writePrologue();
        method.visitMaxs(DEEPEST_STACK, LOCALS);
        method.visitEnd();
        return regionClass.finish();
    }

    void loadView() {
        getField("view", "[C");
        method.visitVarInsn(Opcodes.ASTORE, VIEW);
    }

    private boolean staysInField(int local) {
        return ((staysInFields >> local) & 1) != 0;
    }

    private void writePrologue() {
        method.visitLabel(prologue);
        method.visitFrame(Opcodes.F_FULL, 3, new Object[] {Opcodes.TOP, CPU, Opcodes.INTEGER}, 0, null);
        // The second argument arrives in the slot of VALUE.
        get(VALUE).set(ENTRY);
        loadView();
        // One bounds check here stands for those of all constant addresses.
        get(VIEW).push(0xFFFF).op(Opcodes.CALOAD).op(Opcodes.POP);
        int needed = usedLocals | changedLocals;
        for (int local = ADDRESS; local < ENTRY; local++) {
            if (local >= A && local <= COUNTDOWN && ((needed >> local) & 1) != 0) {
                getField(FIELDS[local - A]);
            } else {
                push(0);
            }
            method.visitVarInsn(Opcodes.ISTORE, local);
        }
        jump(Opcodes.GOTO, body);
    }
}
