package dev.a8jit.internal.jit.translate;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.isa.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.PriorityQueue;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Grows a region from a hot address, likeliest block first. Small subroutines are copied in at each call; after a call
 * of any other, the region goes on where that returns. It takes over small regions that it meets and stops at larger
 * ones, since compiling the same code again costs HotSpot more than it gains.
 */
public final class Planner {
    /** HotSpot does not compile methods of 8,000 bytes. The instructions, with their runs, stay under this. */
    private static final int MOST_BYTES = 7500;

    private static final int RESERVED_BYTES = 900;
    private static final int INTERRUPT_BYTES = 130;

    /** What the check at the start of a straight run takes, with its exit and the jump to it. */
    private static final int RUN_BYTES = 30;

    /** A longer run would leave more cycles to the interpreter before each event. */
    private static final int LONGEST_RUN_CYCLES = 48;

    /** The return addresses of the calls being followed share a long with the address of the instruction. */
    private static final int DEEPEST_CALL = 3;

    /** The most instructions of a subroutine, with those that it calls, that is copied into its callers. */
    private static final int MOST_INLINED = 32;

    private static final int SHORT_SKIP_BYTES = 3;
    private static final int LOOK_BACK_BYTES = 160;
    private static final int LOOK_BACK_TRIES = 4;

    /** A way out of the nodes planned so far. {@code calls} holds the return addresses, the innermost lowest. */
    private record Edge(Node from, Way way, int address, long calls, double likelihood) implements Comparable<Edge> {
        @Override
        public int compareTo(Edge other) {
            // A call that has been begun is finished first: leaving in the middle of one would need a new region there.
            int byCall = Boolean.compare(other.from.inlined || other.calls != 0, from.inlined || calls != 0);
            return byCall != 0 ? byCall : Double.compare(other.likelihood, likelihood);
        }
    }

    private enum Way {
        NEXT,
        TAKEN,
        /** Control comes back here through the dispatcher. */
        RETURN
    }

    private final CodeView view;
    private final Target target;
    private final int instructionBudget;
    private final int leastHeat;
    private final List<Node> nodes = new ArrayList<>();
    private final Map<Long, Node> byPlace = new HashMap<>();
    private final PriorityQueue<Edge> open = new PriorityQueue<>();
    private int bytes;
    private long instructionsRun;

    private Planner(CodeView view, int instructionBudget, int leastHeat, Target target) {
        this.leastHeat = leastHeat;
        this.target = target;
        this.view = view;
        this.instructionBudget = instructionBudget;
    }

    /**
     * Plans a region, or returns null if the instruction at {@code entry} cannot be compiled. No block is begun once
     * the region has {@code instructionBudget} instructions, and none is continued past one and a half times that.
     * Blocks with less than {@code leastHeat} are left out.
     */
    public static @Nullable Plan plan(CodeView view, int entry, int instructionBudget, int leastHeat) {
        Planner planner = new Planner(view, instructionBudget, leastHeat, view.targetFor(entry));
        boolean isHandler = entry == planner.wordAt(Vectors.NMI) || entry == planner.wordAt(Vectors.IRQ);
        planner.bytes = isHandler ? INTERRUPT_BYTES : 0;
        Node first = planner.addBlock(entry, 0, 1, view.heatAt(entry));
        if (first == null) {
            return null;
        }
        first.leader = true;
        planner.followEdges();
        planner.splitLongRuns();
        return new Plan(
                List.copyOf(planner.nodes), planner.assumptions(), planner.target, planner.instructionsRun, isHandler);
    }

    /**
     * Like {@link #plan}, but from the lowest address shortly before {@code hot} that is nearly as hot and whose region
     * takes {@code hot} in. The blocks of a routine warm up together, and any may be the first to get there.
     */
    public static @Nullable Plan planAround(CodeView view, int hot, int instructionBudget, int leastHeat) {
        int tries = 0;
        for (int root = Math.max(0, hot - LOOK_BACK_BYTES); root < hot && tries < LOOK_BACK_TRIES; root++) {
            if (view.heatAt(root) > view.heatAt(hot) * 3 / 4 && view.regionSizeAt(root) == 0) {
                tries++;
                Plan plan = plan(view, root, instructionBudget, leastHeat);
                if (plan != null && plan.hasOwnInstructionAt(hot)) {
                    return plan;
                }
            }
        }
        return plan(view, hot, instructionBudget, leastHeat);
    }

    private void followEdges() {
        for (Edge edge = open.poll(); edge != null; edge = open.poll()) {
            Node node = joinExisting(edge.address, edge.calls);
            // A subroutine's heat may come from other callers.
            int heat = Math.min(view.heatAt(edge.address), edge.calls == 0 ? Integer.MAX_VALUE : edge.from.heat);
            boolean wanted = edge.calls != 0 || (hasRoom() && (heat >= leastHeat || skipsLittle(edge.from)));
            if (node == null && wanted && edge.likelihood > 0) {
                node = addBlock(edge.address, edge.calls, edge.likelihood, heat);
            }
            if (edge.way == Way.NEXT) {
                edge.from.next = node;
            } else if (node != null) {
                node.leader = true;
                edge.from.target = edge.way == Way.TAKEN ? node : null;
            }
        }
    }

    /** Whether to begin another block or call. The rest of the bytes are kept for finishing those that are begun. */
    private boolean hasRoom() {
        return nodes.size() < instructionBudget && bytes < MOST_BYTES - RESERVED_BYTES;
    }

    private @Nullable Node joinExisting(int address, long calls) {
        Node node = byPlace.get(calls << 16 | address);
        if (node != null) {
            node.leader = true;
        }
        return node;
    }

    private @Nullable Node addBlock(int address, long calls, double likelihood, int heat) {
        Node first = addNode(address, calls);
        Node node = first;
        while (node != null) {
            node.heat = heat;
            instructionsRun += heat;
            Operation.Kind kind = node.operation().kind();
            if (kind == Operation.Kind.BRANCH) {
                openBranch(node, calls, likelihood);
                break;
            }
            if (kind == Operation.Kind.JUMP) {
                openJump(node, calls, likelihood);
                break;
            }
            node.next = joinExisting(node.following(), calls);
            if (node.next != null) {
                break;
            }
            node.next = addNode(node.following(), calls);
            node = node.next;
        }
        return first;
    }

    private @Nullable Node addNode(int address, long calls) {
        Node node = calls == 0 && !nodes.isEmpty() && view.regionSizeAt(address) > MOST_INLINED
                ? null
                : Node.decode(view, address);
        if (node == null || nodes.size() >= instructionBudget * 3 / 2) {
            return null;
        }
        // Each way out of a block can start a run. Otherwise a run has at least six instructions.
        int ways = node.mode() == Mode.RELATIVE ? 2 : node.operation().kind() == Operation.Kind.JUMP ? 1 : 0;
        int size = Sizes.of(node, view, target) + (ways > 0 ? ways * RUN_BYTES : RUN_BYTES / 6);
        if (bytes + size > MOST_BYTES) {
            return null;
        }
        bytes += size;
        node.inlined = calls != 0;
        node.number = nodes.size();
        nodes.add(node);
        byPlace.put(calls << 16 | address, node);
        return node;
    }

    private void openBranch(Node branch, long calls, double likelihood) {
        double takenHeat = view.heatAt(branch.branchTarget());
        double otherHeat = view.heatAt(branch.following());
        if (skipsLittle(branch)) {
            otherHeat = Math.max(otherHeat, takenHeat);
        }
        double perHeat = likelihood / Math.max(1, takenHeat + otherHeat);
        open.add(new Edge(branch, Way.TAKEN, branch.branchTarget(), calls, takenHeat * perHeat));
        open.add(new Edge(branch, Way.NEXT, branch.following(), calls, otherHeat * perHeat));
    }

    /** What is skipped is mostly a carry into a high byte, which will happen some time even if it has not yet. */
    private static boolean skipsLittle(Node node) {
        return node.mode() == Mode.RELATIVE && node.operand > 0 && node.operand <= SHORT_SKIP_BYTES;
    }

    private void openJump(Node jump, long calls, double likelihood) {
        long callsAfter = calls;
        if (jump.operation() == Operation.JSR) {
            if (!isInlined(jump, calls)) {
                openIfReached(jump, Way.RETURN, jump.following(), calls, calls == 0 ? likelihood : 0);
                return;
            }
            callsAfter = calls << 16 | jump.following();
        } else if (jump.operation() == Operation.RTS && calls != 0) {
            jump.expected = (int) (calls & 0xFFFF);
            callsAfter = calls >>> 16;
        } else if (jump.operation() == Operation.BRK || (jump.mode() == Mode.INDIRECT && !jump.hasVolatileOperand())) {
            jump.expected = usualTarget(jump);
        }
        if (jump.nextAddress() >= 0) {
            openIfReached(jump, Way.NEXT, jump.nextAddress(), callsAfter, likelihood);
        }
    }

    /**
     * Where a vector points, if that is about as hot as the jump; or -1. So an interrupt goes from the OS's entry to
     * its handler in one region. ROM is not joined to RAM, since other machines could then not use it.
     */
    private int usualTarget(Node jump) {
        int target = wordAt(jump.operation() == Operation.BRK ? Vectors.IRQ : jump.operand);
        boolean usual = target >= 0 && view.heatAt(target) > jump.heat / 2;
        return usual && view.isRom(target) == view.isRom(jump.pc) ? target : -1;
    }

    /** A vector as the CPU reads it, or a negative number if a device is there. */
    private int wordAt(int vector) {
        return view.byteAt(vector) | view.byteAt((vector & 0xFF00) | ((vector + 1) & 0xFF)) << 8;
    }

    /** A call that has never come back to its caller is followed by data, not by code. */
    private void openIfReached(Node from, Way way, int address, long calls, double likelihood) {
        open.add(new Edge(from, way, address, calls, view.heatAt(address) > 0 ? likelihood : 0));
    }

    private boolean isInlined(Node call, long calls) {
        boolean room = calls >>> (16 * (DEEPEST_CALL - 1)) == 0 && call.following() != 0;
        return room
                && (calls != 0 || hasRoom())
                && call.nextAddress() >= 0
                && isSmall(call.nextAddress(), new HashSet<>());
    }

    /** Whether few instructions have been run from an address on, up to the returns. */
    private boolean isSmall(int start, Set<Integer> seen) {
        for (int address = start; address >= 0 && seen.add(address); ) {
            Node node = Node.decode(view, address);
            if (node == null || seen.size() > MOST_INLINED) {
                return false;
            }
            boolean branches = node.mode() == Mode.RELATIVE;
            int other = branches ? node.branchTarget() : node.operation() == Operation.JSR ? node.following() : -1;
            if (other >= 0 && view.heatAt(other) > 0 && !isSmall(other, seen)) {
                return false;
            }
            address = branches && view.heatAt(node.following()) == 0 ? -1 : node.nextAddress();
        }
        return true;
    }

    private void splitLongRuns() {
        for (Node start : nodes) {
            int cycles = 0;
            for (Node node = start; start.leader && node.next != null && !node.next.leader; node = node.next) {
                cycles += node.mostCycles();
                if (cycles >= LONGEST_RUN_CYCLES) {
                    node.next.leader = true;
                    cycles = 0;
                }
            }
        }
    }

    private Assumptions assumptions() {
        boolean adds = false;
        boolean mayBeDecimal = view.isDecimal();
        for (Node node : nodes) {
            Operation operation = node.operation();
            adds |= operation.addsOrSubtracts();
            mayBeDecimal |= operation == Operation.SED || operation == Operation.CLD || operation == Operation.PLP;
        }
        return new Assumptions(view.deviceWindows(), view.lowPagesGuarded(), adds && !mayBeDecimal);
    }
}
