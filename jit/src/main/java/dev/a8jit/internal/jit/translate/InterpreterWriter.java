package dev.a8jit.internal.jit.translate;

import static dev.a8jit.internal.jit.translate.Code.A;
import static dev.a8jit.internal.jit.translate.Code.ADDRESS;
import static dev.a8jit.internal.jit.translate.Code.COUNTDOWN;
import static dev.a8jit.internal.jit.translate.Code.RESULT;
import static dev.a8jit.internal.jit.translate.Code.SCRATCH;
import static dev.a8jit.internal.jit.translate.Code.VALUE;
import static dev.a8jit.internal.jit.translate.Code.VIEW;
import static org.objectweb.asm.Opcodes.BALOAD;
import static org.objectweb.asm.Opcodes.BASTORE;
import static org.objectweb.asm.Opcodes.CALOAD;
import static org.objectweb.asm.Opcodes.DUP;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.I2B;
import static org.objectweb.asm.Opcodes.I2C;
import static org.objectweb.asm.Opcodes.IADD;
import static org.objectweb.asm.Opcodes.IAND;
import static org.objectweb.asm.Opcodes.IFEQ;
import static org.objectweb.asm.Opcodes.IFGT;
import static org.objectweb.asm.Opcodes.IFLE;
import static org.objectweb.asm.Opcodes.IFLT;
import static org.objectweb.asm.Opcodes.IFNE;
import static org.objectweb.asm.Opcodes.IF_ACMPNE;
import static org.objectweb.asm.Opcodes.IF_ICMPGE;
import static org.objectweb.asm.Opcodes.IF_ICMPGT;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IF_ICMPLT;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;
import static org.objectweb.asm.Opcodes.ISHR;
import static org.objectweb.asm.Opcodes.ISUB;
import static org.objectweb.asm.Opcodes.IXOR;
import static org.objectweb.asm.Opcodes.SWAP;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import java.util.EnumMap;
import java.util.Map;
import org.objectweb.asm.Label;

/**
 * Writes the fast interpreter from the opcode table, with the emitters that write regions. It is a {@code Region} that
 * can start anywhere: one loop with a case for each opcode that {@link OpcodeWeights} finds common enough.
 *
 * <p>For any other opcode, a cell with flags and a decimal sum, it calls {@code Detour}. Unlike a region it may run
 * past the end of the countdown, by part of an instruction: it reports a branch that does so, and declines a change of
 * the I flag that might.
 */
public final class InterpreterWriter {
    /** With fewer cycles left than this, entering a region costs more than it saves. */
    private static final int WORTH_A_REGION = 24;

    private static final int LONGEST_STATUS_CHANGE = 6;
    private static final int PC = Code.EXIT;

    /** It is dead before an operation needs that local for itself. */
    private static final int OPCODE = Code.SCRATCH;

    /** Of an indexed store that has met flags. */
    private static final int LENGTH = Code.RESULT;

    /** An operation on a loaded operand is written out again in each case that has this weight. */
    private static final int WORTH_ITS_OWN_COPY = 20;

    private static final int ABSOLUTE_LENGTH = 3;
    private static final int CYCLES_BEFORE_ABSOLUTE_STORE = 3;

    /** What follows the load of an operand, whatever the addressing mode. */
    private record SharedOperation(Opcode sample, Label label) {}

    private final Code code;
    private final AluEmitter alu;
    private final Map<Operation, SharedOperation> sharedOperations = new EnumMap<>(Operation.class);
    private final Label detour = new Label();
    private final Label absoluteStore = new Label();
    private final Label indexedStore = new Label();
    private final Label next = new Label();
    private final Label blockStart;
    private final Label afterCall = new Label();
    private final Label warm = new Label();
    private final Label declined = new Label();
    private final Label taken = new Label();
    private final Label notTaken = new Label();

    private InterpreterWriter(Code code, boolean forDispatcher) {
        this.code = code;
        blockStart = forDispatcher ? new Label() : next;
        alu = new AluEmitter(code, true);
    }

    /**
     * The class file, for the package {@code dev.a8jit.internal.jit}. Only for a dispatcher does it count heat and meet
     * regions.
     */
    public static byte[] write(boolean forDispatcher) {

        // With the registers in locals, C1 spills. C2 takes seconds over a real switch, and makes it no faster.
        int inFields = (1 << A) | (1 << Code.X) | (1 << Code.Y) | (1 << Code.S) | (1 << Code.NZ) | (1 << Code.CARRY);
        Code code = new Code("FastInterpreter", Target.QUICK, inFields);
        new InterpreterWriter(code, forDispatcher).writeLoop();
        return code.finish();
    }

    private void writeLoop() {
        Label outOfTime = new Label();
        code.get(Code.ENTRY).op(I2C).set(PC);
        if (blockStart != next) {
            code.get(Code.ENTRY).push(Exit.RESUME).jump(IF_ICMPGE, afterCall);
            countStart(afterCall);
        }
        // As a loop of their own, the calls come after the inner loop in C1's code, and cost it no registers.
        code.mark(afterCall).loadView();
        code.mark(next).get(COUNTDOWN).jump(IFLE, outOfTime);
        code.get(VIEW).get(PC).op(CALOAD).op(IAND, Cell.VALUE | Cell.STOP).set(OPCODE);

        // The last case takes in every cell that has the stop flag.
        Label[] cases = new Label[Cell.STOP + 1];
        int[] weights = new int[cases.length];
        for (int opcode = 0; opcode < cases.length; opcode++) {
            weights[opcode] = opcode < Cell.STOP ? OpcodeWeights.of(opcode) : 0;
            cases[opcode] = weights[opcode] > 0 ? new Label() : detour;
        }
        code.choose(OPCODE, cases, weights);
        for (Opcode opcode : Opcode.all()) {
            if (weights[opcode.code()] > 0) {
                code.mark(cases[opcode.code()]);
                writeCase(new AnySite(opcode));
            }
        }
        writeSharedOperations();
        writeDetours();
        writeBranches();
        if (blockStart == next) {
            code.jump(GOTO, next);
        } else {
            writeBlockStart();
        }
        leave(outOfTime, Exit.INTERPRET);
        leave(declined, Exit.DECLINED);
    }

    private void writeCase(AnySite site) {
        Opcode opcode = site.opcode();
        Operation operation = opcode.operation();
        MemoryEmitter memory = new MemoryEmitter(code, site);
        if (operation.addsOrSubtracts()) {
            alu.jumpIfDecimal(detour);
        }
        Label end = next;
        if (operation == Operation.SEI || operation == Operation.CLI || operation == Operation.PLP) {
            code.get(COUNTDOWN).push(LONGEST_STATUS_CHANGE).jump(IF_ICMPLE, declined);
        }
        switch (operation.kind()) {
            case BRANCH -> {
                alu.jumpIf(operation, true, taken);
                code.jump(GOTO, notTaken);
                return;
            }
            case JUMP -> {
                writeJump(site);
                return;
            }
            case READ -> {
                memory.loadOperand();
                if (operation == Operation.LDA || OpcodeWeights.of(opcode.code()) >= WORTH_ITS_OWN_COPY) {
                    alu.apply(operation, VALUE);
                } else {
                    end = sharedOperation(opcode);
                }
            }
            case WRITE -> {
                memory.address();
                memory.store(alu.stored(operation));
            }
            case MODIFY -> {
                if (opcode.mode() == Mode.ACCUMULATOR) {
                    alu.modify(operation, A, A);
                } else {
                    memory.loadOperand();
                    end = sharedOperation(opcode);
                }
            }
            case REGISTER -> alu.register(site);
            case STACK -> new StackEmitter(code, site).instruction();
        }
        code.add(PC, opcode.length()).spend(opcode.cycles()).jump(GOTO, end);
        if (site.flagged != detour) {
            writeFlagged(site);
        }
    }

    /** The commonest accesses that meet flags have shorter ways than {@code Detour}. */
    private void writeFlagged(AnySite site) {
        Opcode opcode = site.opcode();
        code.mark(site.flagged);
        if (opcode.operation().kind() == Operation.Kind.READ) {
            code.get(VIEW).get(ADDRESS).op(CALOAD).push(Cell.DEVICE).jump(IF_ICMPLT, declined);
            code.pushPortAt(ADDRESS).get(ADDRESS).get(COUNTDOWN).op(ISUB, opcode.cycles() - 1);
            code.callPort("load", 2).op(DUP).set(VALUE).jump(IFLT, declined);
            alu.apply(opcode.operation(), VALUE);
            code.add(PC, opcode.length()).spend(opcode.cycles()).jump(GOTO, afterCall);
        } else if (opcode.mode() == Mode.ABSOLUTE) {
            code.get(alu.stored(opcode.operation())).set(VALUE).jump(GOTO, absoluteStore);
        } else {
            code.push(opcode.length()).set(LENGTH).spend(opcode.cycles() - 1).jump(GOTO, indexedStore);
        }
    }

    private void writeDetours() {
        Label otherPort = new Label();
        Label stored = new Label();
        Label memory = new Label();
        code.mark(absoluteStore).spend(CYCLES_BEFORE_ABSOLUTE_STORE);
        code.get(VIEW).get(ADDRESS).op(CALOAD).push(Cell.DEVICE).jump(IF_ICMPLT, memory);
        // A call that only ever meets one class of port is quicker than one that meets many.
        code.pushPortAt(ADDRESS).pushBusiestPort().jump(IF_ACMPNE, otherPort);
        storeThrough(code.pushBusiestPort()).jump(GOTO, stored);
        storeThrough(code.mark(otherPort).pushPortAt(ADDRESS)).jump(GOTO, stored);
        code.mark(memory).get(Code.CPU_LOCAL).get(PC).get(ADDRESS).get(VALUE).get(COUNTDOWN);
        code.callOut("Detour", "store", 4).set(COUNTDOWN);
        code.mark(stored).add(PC, ABSOLUTE_LENGTH).spend(1).jump(GOTO, afterCall);

        code.mark(indexedStore)
                .get(Code.CPU_LOCAL)
                .get(PC)
                .get(Code.BASE)
                .get(ADDRESS)
                .get(COUNTDOWN);
        code.callOut("Detour", "storeIndexed", 4).op(ISUB, 1).set(COUNTDOWN);
        code.get(PC).get(LENGTH).op(IADD).set(PC).jump(GOTO, afterCall);

        code.mark(detour).get(Code.CPU_LOCAL).get(PC).get(COUNTDOWN).callOut("Detour", "run", 2);
        code.op(DUP).set(VALUE).jump(IFLT, declined);
        code.get(VALUE).set(PC).getField("countdown").set(COUNTDOWN).jump(GOTO, afterCall);
    }

    private Code storeThrough(Code port) {
        return port.get(ADDRESS).get(VALUE).get(COUNTDOWN).callPort("store", 3).set(COUNTDOWN);
    }

    private Label sharedOperation(Opcode opcode) {
        SharedOperation shared = sharedOperations.get(opcode.operation());
        if (shared == null) {
            shared = new SharedOperation(opcode, new Label());
            sharedOperations.put(opcode.operation(), shared);
        }
        return shared.label;
    }

    private void writeSharedOperations() {
        for (SharedOperation shared : sharedOperations.values()) {
            Operation operation = shared.sample.operation();
            code.mark(shared.label);
            if (operation.kind() == Operation.Kind.READ) {
                alu.apply(operation, VALUE);
            } else {
                alu.modify(operation, VALUE, RESULT);
                new MemoryEmitter(code, new AnySite(shared.sample)).storeModified();
            }
            code.jump(GOTO, next);
        }
    }

    private void writeJump(AnySite site) {
        StackEmitter stack = new StackEmitter(code, site);
        Operation operation = site.opcode().operation();
        switch (operation) {
            case RTS -> {
                stack.loadWord(1).set(ADDRESS);
                stack.finishReturn();
            }
            case RTI -> {
                stack.restoreStatus();
                stack.loadWord(2);
                stack.move(3);
            }
            case JSR -> {
                checkDirectTarget(site);
                // In the stack page, the pushes can land on the high byte of the operand before it is read.
                stack.push(
                        () -> code.get(PC).op(IADD, 2).op(ISHR, 8),
                        () -> code.get(PC).op(IADD, 2).lowByte());
                pushByteAfterPc(2).op(ISHL, 8).get(ADDRESS).lowByte().op(IOR).op(I2C);
            }
            default -> {
                if (site.opcode().mode() == Mode.INDIRECT) {
                    MemoryEmitter memory = new MemoryEmitter(code, site);
                    memory.pushVector(Site.UNKNOWN);
                    memory.checkTarget(declined);
                } else {
                    checkDirectTarget(site);
                }
                code.get(ADDRESS);
            }
        }
        code.set(PC).spend(site.opcode().cycles()).jump(GOTO, operation == Operation.RTI ? next : blockStart);
    }

    /** Leaves the operand in ADDRESS. A jump from one fenced cell to another is the ROM's own, and is not declined. */
    private void checkDirectTarget(AnySite site) {
        Label fenced = new Label();
        Label allowed = new Label();
        site.pushOperand();
        new MemoryEmitter(code, site).checkTarget(fenced);
        code.jump(GOTO, allowed).mark(fenced);
        code.get(VIEW).get(PC).op(CALOAD).push(Cell.FENCED).jump(IF_ICMPLT, declined);
        code.mark(allowed);
    }

    private void writeBranches() {
        Label crossed = new Label();
        code.mark(taken);
        pushByteAfterPc(1)
                .op(I2B)
                .add(PC, 2)
                .get(PC)
                .op(IADD)
                .op(I2C)
                .get(PC)
                .op(SWAP)
                .op(DUP)
                .set(PC);
        code.op(IXOR).push(0xFF).jump(IF_ICMPGT, crossed);
        code.spend(3).get(COUNTDOWN).jump(IFGT, blockStart);
        leave(new Label(), Exit.AFTER_SHORT_BRANCH);
        code.mark(crossed).spend(4).jump(GOTO, blockStart);
        code.mark(notTaken).add(PC, 2).spend(2);
    }

    /** Counts the block's heat, unless the dispatcher should see it: that is every so often, and at a region. */
    private void writeBlockStart() {
        Label atEntry = new Label();
        Label forDispatcher = new Label();
        code.mark(blockStart).get(VIEW).get(PC).op(CALOAD).op(IAND, Cell.ENTRY).jump(IFNE, atEntry);
        countStart(next);
        code.mark(atEntry)
                .get(COUNTDOWN)
                .push(WORTH_A_REGION)
                .jump(IF_ICMPGE, forDispatcher)
                .jump(GOTO, next);
        leave(forDispatcher, Exit.BLOCK);
        leave(warm, Exit.WARM);
    }

    private void countStart(Label then) {
        code.getField("starts", "[B").get(PC).op(BALOAD).op(IADD, 1).op(DUP).set(SCRATCH);
        code.getField("startsMask").op(IAND).jump(IFEQ, warm);
        code.getField("starts", "[B").get(PC).get(SCRATCH).op(BASTORE).jump(GOTO, then);
    }

    private void leave(Label label, int kind) {
        code.mark(label).get(PC).op(IOR, kind).leave(0);
    }

    private Code pushByteAfterPc(int index) {
        return code.get(VIEW).get(PC).op(IADD, index).op(CALOAD);
    }

    /** Whichever instruction with this opcode PC points at. */
    private final class AnySite implements Site {
        private final Opcode opcode;
        private final Label flagged;

        AnySite(Opcode opcode) {
            this.opcode = opcode;
            flagged = hasShortWay() ? new Label() : detour;
        }

        private boolean hasShortWay() {
            Operation operation = opcode.operation();
            if (opcode.mode() != Mode.ABSOLUTE) {
                return operation == Operation.STA && opcode.mode().canCrossPage();
            }
            return operation.kind() == Operation.Kind.WRITE || operation == Operation.LDA || operation == Operation.CMP;
        }

        @Override
        public Opcode opcode() {
            return opcode;
        }

        @Override
        public int constantOperand() {
            return UNKNOWN;
        }

        @Override
        public void pushOperand() {
            pushByteAfterPc(1).lowByte();
            if (opcode.length() == ABSOLUTE_LENGTH) {
                pushByteAfterPc(2).op(ISHL, 8).op(IOR).op(I2C);
            }
        }

        @Override
        public int deviceWindows() {
            return ~1;
        }

        @Override
        public boolean lowPagesGuarded() {
            return true;
        }

        @Override
        public boolean callsOut() {
            return false;
        }

        @Override
        public int end() {
            return 0;
        }

        @Override
        public Label decline() {
            return flagged;
        }

        @Override
        public void checkCountdown() {
            // The loop does that before every instruction.
        }
    }
}
