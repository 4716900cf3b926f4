package dev.a8jit.internal.jit.translate;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import org.jspecify.annotations.Nullable;

/** One instruction of a {@link Plan}. A subroutine gets its own nodes for each call that the plan follows. */
final class Node {
    final int pc;
    final Opcode opcode;

    /** The operand's bytes as they were when the plan was made. */
    final int operand;

    /** Bit n is set if byte n of the instruction is read at run time. */
    private final int volatileBytes;

    /** Where this RTS, BRK or indirect JMP is expected to lead, or -1. */
    int expected = -1;

    /** The instruction that runs next unless a branch is taken; null where the region is left. */
    @Nullable
    Node next;

    /** Where a taken branch leads; null where the region is left. */
    @Nullable
    Node target;

    /** Its place among the plan's nodes. */
    int number;

    /** How often its block had started when it was planned. */
    int heat;

    /** Whether a straight run starts here, with a check of the countdown. */
    boolean leader;

    /** Whether this is the copy of a subroutine that belongs to one call. */
    boolean inlined;

    /** See {@link Site#callsOut}. */
    boolean callsOut;

    Node(int pc, Opcode opcode, int operand, int volatileBytes) {
        this.pc = pc;
        this.opcode = opcode;
        this.operand = operand;
        this.volatileBytes = volatileBytes;
    }

    /** The instruction at an address, or null if it must be left to the dispatcher. */
    static @Nullable Node decode(CodeView view, int pc) {
        int code = view.byteAt(pc);
        if (code < 0 || view.isBarrier(pc) || Opcode.of(code).operation() == Operation.JAM) {
            return null;
        }
        Opcode opcode = Opcode.of(code);
        // The byte after an instruction is the last that a dummy read can touch.
        if (view.byteAt((pc + opcode.length()) & 0xFFFF) < 0) {
            return null;
        }
        int bytes = 0;
        int volatileBytes = 0;
        for (int i = 0; i < opcode.length(); i++) {
            int address = (pc + i) & 0xFFFF;
            bytes |= view.byteAt(address) << (8 * i);
            volatileBytes |= view.isVolatile(address) ? 1 << i : 0;
        }
        // In the stack page, a JSR can push onto its own operand between the reads of its two bytes.
        if (opcode.operation() == Operation.JSR && volatileBytes > 1 && ((pc + 1) & 0xFFFF) >> 8 == 1) {
            return null;
        }
        Node node = new Node(pc, opcode, bytes >> 8, volatileBytes);
        boolean fixed = opcode.length() == 3 && !node.hasVolatileOperand();
        node.callsOut = node.accessesMemory()
                && (view.meetsFlags(pc)
                        || (fixed && Reach.of(opcode.mode(), node.operand).touches(view.deviceWindows())));
        return node;
    }

    /** Whether code made for this node is as right for the machine now as new code would be. */
    boolean matches(CodeView view) {
        for (int i = 0; i < opcode.length(); i++) {
            int address = addressOf(i);
            boolean differs = view.byteAt(address) != byteAt(i);
            if (isVolatile(i) ? !view.isVolatile(address) : differs || view.isVolatile(address)) {
                return false;
            }
        }
        return view.byteAt(pc) == opcode.code()
                && view.byteAt(following()) >= 0
                && !view.isBarrier(pc)
                && !(leavesAtFlags() && view.keepsMeetingFlags(pc));
    }

    /** A load whose addresses are known is checked only if one of them is a device's. */
    int windowsReadUnchecked() {
        boolean isTarget = opcode.mode() == Mode.ABSOLUTE && operation().kind() == Operation.Kind.JUMP;
        boolean reads = opcode.length() == 3 && operation().kind() != Operation.Kind.WRITE && !isTarget;
        if (!reads || hasVolatileOperand()) {
            return 0;
        }
        return Reach.of(opcode.mode() == Mode.INDIRECT ? Mode.ABSOLUTE : opcode.mode(), operand)
                .windows();
    }

    /** Whether a call-out would spare this instruction from being declined. */
    boolean leavesAtFlags() {
        return accessesMemory() && !callsOut;
    }

    private boolean accessesMemory() {
        Operation.Kind kind = operation().kind();
        return (kind == Operation.Kind.READ || kind == Operation.Kind.WRITE || kind == Operation.Kind.MODIFY)
                && opcode.length() > 1
                && mode() != Mode.IMMEDIATE;
    }

    Operation operation() {
        return opcode.operation();
    }

    Mode mode() {
        return opcode.mode();
    }

    boolean isVolatile(int index) {
        return (volatileBytes >> index & 1) != 0;
    }

    boolean hasVolatileOperand() {
        return volatileBytes > 1;
    }

    int addressOf(int index) {
        return (pc + index) & 0xFFFF;
    }

    int byteAt(int index) {
        return (operand << 8 | opcode.code()) >> (8 * index) & 0xFF;
    }

    /** The address after this instruction. */
    int following() {
        return addressOf(opcode.length());
    }

    int branchTarget() {
        return (following() + (byte) operand) & 0xFFFF;
    }

    int takenCycles() {
        return (following() ^ branchTarget()) > 0xFF ? 4 : 3;
    }

    /** Where {@link #next} would start, or -1 if that is known only at run time. */
    int nextAddress() {
        return switch (operation()) {
            case JMP, JSR -> mode() == Mode.INDIRECT ? expected : hasVolatileOperand() ? -1 : operand;
            case RTS, BRK -> expected;
            case RTI -> -1;
            default -> following();
        };
    }

    int mostCycles() {
        if (mode() == Mode.RELATIVE) {
            return takenCycles();
        }
        return opcode.cycles() + (opcode.paysForPageCrossing() ? 1 : 0);
    }
}
