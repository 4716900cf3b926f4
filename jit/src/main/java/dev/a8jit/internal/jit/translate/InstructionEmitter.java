package dev.a8jit.internal.jit.translate;

import static dev.a8jit.internal.jit.translate.Code.A;
import static dev.a8jit.internal.jit.translate.Code.ADDRESS;
import static dev.a8jit.internal.jit.translate.Code.RESULT;
import static dev.a8jit.internal.jit.translate.Code.VALUE;
import static org.objectweb.asm.Opcodes.GOTO;
import static org.objectweb.asm.Opcodes.IF_ICMPEQ;
import static org.objectweb.asm.Opcodes.IF_ICMPNE;
import static org.objectweb.asm.Opcodes.IOR;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.isa.Vectors;
import org.jspecify.annotations.Nullable;
import org.objectweb.asm.Label;

/** Writes one instruction of a region. The code falls through if the node knows its next address. */
final class InstructionEmitter {

    private final NodeSite site;
    private final Code code;
    private final Node node;
    private final AluEmitter alu;
    private final MemoryEmitter memory;
    private final StackEmitter stack;

    InstructionEmitter(NodeSite site) {
        this.site = site;
        code = site.code();
        node = site.node();
        alu = new AluEmitter(code, site.assumptions().binaryOnly());
        memory = new MemoryEmitter(code, site);
        stack = new StackEmitter(code, site);
    }

    /** {@code target} is where a taken branch goes, or null if that is out of the region. */
    void write(@Nullable Label target) {
        if (node.isVolatile(0)) {
            site.pushByte(0);
            code.push(node.opcode.code()).jump(IF_ICMPNE, site.interpret());
        }
        switch (node.operation().kind()) {
            case READ -> {
                memory.loadOperand();
                alu.apply(node.operation(), VALUE);
            }
            case WRITE -> store();
            case MODIFY -> modify();
            case REGISTER -> alu.register(site);
            case STACK -> stack.instruction();
            case BRANCH -> branch(target);
            case JUMP -> jump();
        }
    }

    private void store() {
        memory.address();
        int local = alu.stored(node.operation());
        if (node.operation().masksByHighByte()) {
            memory.storeMasked(local);
        } else {
            memory.store(local);
        }
    }

    private void modify() {
        if (node.mode() == Mode.ACCUMULATOR) {
            alu.modify(node.operation(), A, A);
            return;
        }
        memory.loadOperand();
        alu.modify(node.operation(), VALUE, RESULT);
        memory.storeModified();
    }

    private void branch(@Nullable Label target) {
        if (node.hasVolatileOperand()) {
            site.pushOperand();
            code.push(node.operand).jump(IF_ICMPNE, site.interpret());
        }
        int cycles = site.start() + node.takenCycles();
        if (target == null) {
            alu.jumpIf(node.operation(), true, code.exit(node.branchTarget(), cycles));
        } else {
            Label notTaken = new Label();
            alu.jumpIf(node.operation(), false, notTaken);
            code.spend(cycles).jump(GOTO, target).mark(notTaken);
        }
    }

    private void jump() {
        switch (node.operation()) {
            case JMP, JSR -> jumpOrCall();
            case RTS -> returnFromSubroutine();
            case RTI -> {
                stack.restoreStatus();
                stack.loadWord(2).op(IOR, Exit.RESUME);
                stack.move(3);
                code.leave(site.end());
            }
            default -> {
                int back = node.addressOf(2);
                stack.push(() -> code.push(back >> 8), () -> code.push(back & 0xFF), stack::loadStatus);
                alu.changeModes(IOR, Flag.INTERRUPT_DISABLE);
                memory.pushVector(Vectors.IRQ);
                code.set(ADDRESS);
                leaveUnlessExpected();
            }
        }
    }

    private void jumpOrCall() {
        boolean indirect = node.mode() == Mode.INDIRECT;
        if (indirect) {
            memory.pushVector(site.constantOperand());
            memory.checkTarget(site.decline());
        } else if (node.hasVolatileOperand()) {
            site.pushOperand();
            memory.checkTarget(site.decline());
        }
        if (node.operation() == Operation.JSR) {
            int last = node.addressOf(2);
            stack.push(() -> code.push(last >> 8), () -> code.push(last & 0xFF));
        }
        if (indirect) {
            leaveUnlessExpected();
        } else if (node.hasVolatileOperand()) {
            site.pushOperand();
            code.leave(site.end());
        }
    }

    /** Ends a jump to ADDRESS. */
    private void leaveUnlessExpected() {
        if (node.expected < 0) {
            code.get(ADDRESS).leave(site.end());
            return;
        }
        Label expected = new Label();
        code.get(ADDRESS).push(node.expected).jump(IF_ICMPEQ, expected);
        code.get(ADDRESS).leave(site.end());
        code.mark(expected);
    }

    private void returnFromSubroutine() {
        Label predicted = new Label();
        stack.loadWord(1).set(ADDRESS);
        if (node.expected >= 0) {
            code.get(ADDRESS).push(node.expected - 1).jump(IF_ICMPEQ, predicted);
        }
        stack.finishReturn().leave(site.end());
        if (node.expected >= 0) {
            code.mark(predicted);
            stack.move(2);
        }
    }
}
