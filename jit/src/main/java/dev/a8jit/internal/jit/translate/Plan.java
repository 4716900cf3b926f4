package dev.a8jit.internal.jit.translate;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The instructions of a region and what its code takes for granted. Immutable, and shared between machines. */
public final class Plan {
    final List<Node> nodes;

    /** The nodes that the region can be entered at: the start of every run that is not in an inlined call. */
    final List<Node> entries = new ArrayList<>();

    final Assumptions assumptions;

    final Target target;
    private final int[] constantBytes;
    private final int[] instructionStarts;
    private final int windows;
    private final int windowsRead;
    private final long instructionsRun;
    private final boolean takesInterrupts;

    Plan(List<Node> nodes, Assumptions assumptions, Target target, long instructionsRun, boolean takesInterrupts) {
        this.takesInterrupts = takesInterrupts;
        this.instructionsRun = instructionsRun;
        this.target = target;
        this.nodes = nodes;
        this.assumptions = assumptions;
        int[] addresses = new int[3 * nodes.size()];
        instructionStarts = new int[nodes.size()];
        int count = 0;
        int touched = 0;
        int read = 0;
        for (Node node : nodes) {
            if (node.leader && !node.inlined) {
                entries.add(node);
            }
            touched |= 1 << (node.pc >> Cell.WINDOW_BITS) | 1 << (node.following() >> Cell.WINDOW_BITS);
            read |= node.windowsReadUnchecked();
            instructionStarts[node.number] = node.pc;
            for (int i = 0; i < node.opcode.length(); i++) {
                if (!node.isVolatile(i)) {
                    addresses[count++] = node.addressOf(i);
                }
            }
        }
        windows = touched;
        windowsRead = touched | read;
        constantBytes = Arrays.copyOf(addresses, count);
        Arrays.sort(constantBytes);
        Arrays.sort(instructionStarts);
    }

    /** The hot address that the region grew from, which is its entry 0. */
    public int root() {
        return nodes.get(0).pc;
    }

    /** Whether its root is a handler, and its code can make the seven cycles of an interrupt that lead there. */
    public boolean takesInterrupts() {
        return takesInterrupts;
    }

    public boolean isBound() {
        return target == Target.BOUND;
    }

    public int entryCount() {
        return entries.size();
    }

    public int entryAddress(int entry) {
        return entries.get(entry).pc;
    }

    public boolean hasInstructionAt(int address) {
        return Arrays.binarySearch(instructionStarts, address) >= 0;
    }

    /** Whether an instruction outside the inlined calls starts at an address. */
    boolean hasOwnInstructionAt(int address) {
        for (Node node : nodes) {
            if (node.pc == address && !node.inlined) {
                return true;
            }
        }
        return false;
    }

    public int instructionCount() {
        return nodes.size();
    }

    /** About how often its instructions had been interpreted, all told, when it was planned. */
    public long instructionsRun() {
        return instructionsRun;
    }

    public int instructionAddress(int index) {
        return nodes.get(index).pc;
    }

    /** The addresses of the bytes that are built into the code, in order. The caller must not change the array. */
    public int[] constantBytes() {
        return constantBytes;
    }

    public boolean hasConstantAt(int address) {
        return Arrays.binarySearch(constantBytes, address) >= 0;
    }

    /** A bit for each memory window that the instructions lie in. */
    public int windows() {
        return windows;
    }

    /** A bit for each window whose cells the code may read without looking at their flags. */
    public int windowsRead() {
        return windowsRead;
    }

    /** Whether the instruction at an address leaves this region when it meets a cell with flags. */
    public boolean leavesAtFlags(int address) {
        for (Node node : nodes) {
            if (node.pc == address && node.leavesAtFlags()) {
                return true;
            }
        }
        return false;
    }

    /** Whether the code made from this plan suits a machine, which need not be the one that it was made for. */
    public boolean matches(CodeView view) {
        if (!assumptions.holdFor(view)) {
            return false;
        }
        for (Node node : nodes) {
            if (!node.matches(view)) {
                return false;
            }
        }
        return true;
    }
}
