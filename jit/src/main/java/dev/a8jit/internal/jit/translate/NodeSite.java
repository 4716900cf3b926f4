package dev.a8jit.internal.jit.translate;

import static org.objectweb.asm.Opcodes.CALOAD;
import static org.objectweb.asm.Opcodes.IF_ICMPLE;
import static org.objectweb.asm.Opcodes.IOR;
import static org.objectweb.asm.Opcodes.ISHL;

import dev.a8jit.internal.jit.isa.Opcode;
import org.objectweb.asm.Label;

/**
 * An instruction at its place in a straight run. Within a run, the countdown local keeps its value from the start of
 * the run, less only the cycles that could not be known in advance.
 *
 * @param start the cycles of the run before this instruction
 * @param runCycles the most cycles that the whole run can take
 */
record NodeSite(Code code, Assumptions assumptions, Node node, int start, int runCycles) implements Site {
    @Override
    public Opcode opcode() {
        return node.opcode;
    }

    @Override
    public int constantOperand() {
        return node.hasVolatileOperand() ? UNKNOWN : node.operand;
    }

    @Override
    public void pushOperand() {
        if (!node.hasVolatileOperand()) {
            code.push(node.operand);
            return;
        }
        pushByte(1);
        if (node.opcode.length() == 3) {
            pushByte(2);
            code.op(ISHL, 8).op(IOR);
        }
    }

    /** Pushes a byte of the instruction, as it is in memory now if it is volatile. */
    void pushByte(int index) {
        int address = node.addressOf(index);
        if (!node.isVolatile(index)) {
            code.push(node.byteAt(index));
        } else {
            code.get(Code.VIEW).push(address).op(CALOAD).lowByte();
        }
    }

    @Override
    public int deviceWindows() {
        return assumptions.deviceWindows();
    }

    @Override
    public boolean callsOut() {
        return node.callsOut;
    }

    @Override
    public boolean lowPagesGuarded() {
        return assumptions.lowPagesGuarded();
    }

    @Override
    public int end() {
        return start + node.opcode.cycles();
    }

    @Override
    public Label decline() {
        return code.exit(node.pc | Exit.DECLINED, start);
    }

    /** Hands this instruction to the fast interpreter. */
    Label interpret() {
        return code.exit(node.pc | Exit.INTERPRET, start);
    }

    @Override
    public void checkCountdown() {
        code.get(Code.COUNTDOWN).push(runCycles).jump(IF_ICMPLE, code.exit(node.following() | Exit.INTERPRET, end()));
    }
}
