package dev.a8jit.internal.jit.translate;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.internal.jit.isa.Vectors;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/** Writes a {@link Plan} as a subclass of {@code Region}: one method, of straight runs joined by jumps. */
public final class Translator {
    private final Plan plan;
    private final Code code;
    private final Map<Node, Label> labels = new HashMap<>();

    private Translator(Plan plan, Code code) {
        this.plan = plan;
        this.code = code;
    }

    /** The class file, for the package {@code dev.a8jit.internal.jit}. */
    public static byte[] translate(Plan plan) {
        Code code =
                new Code(Integer.toHexString(plan.root()), plan.target, plan.target == Target.QUICK ? 1 << Code.S : 0);
        new Translator(plan, code).writeRuns();
        code.line(plan.nodes.size() + 1);
        return code.finish();
    }

    /** The caller has made sure that the D flag is clear, and that the pushes meet no flags. */
    private void writeInterrupt() {
        Label ordinary = new Label();
        Node root = plan.nodes.get(0);
        code.get(Code.ENTRY).jump(Opcodes.IFGE, ordinary);
        new StackEmitter(code, new NodeSite(code, new Assumptions(0, false, false), root, 0, 0)).pushInterrupted();
        new AluEmitter(code, false).changeModes(Opcodes.IOR, Flag.INTERRUPT_DISABLE);
        code.spend(Vectors.CYCLES).jump(Opcodes.GOTO, labelOf(root)).mark(ordinary);
    }

    private void writeRuns() {
        if (plan.takesInterrupts()) {
            writeInterrupt();
        }
        if (plan.assumptions.binaryOnly()) {
            Label binary = new Label();
            code.getField("modes").op(Opcodes.IAND, Flag.DECIMAL).jump(Opcodes.IFEQ, binary);
            code.get(Code.ENTRY)
                    .op(Opcodes.I2C)
                    .op(Opcodes.IOR, Exit.INTERPRET)
                    .op(Opcodes.IRETURN)
                    .mark(binary);
        }
        if (plan.entries.size() > 1) {
            Label[] starts = new Label[plan.entries.size()];
            int[] weights = new int[starts.length];
            for (int entry = 0; entry < starts.length; entry++) {
                starts[entry] = labelOf(plan.entries.get(entry));
                weights[entry] = entry == 0 ? starts.length : 1;
            }
            code.get(Code.ENTRY).op(Opcodes.ISHR, 16).set(Code.SCRATCH).choose(Code.SCRATCH, starts, weights);
        }
        for (Node node : plan.nodes) {
            if (node.leader) {
                writeRun(node);
            }
        }
    }

    private void writeRun(Node leader) {
        List<Node> run = new ArrayList<>(List.of(leader));
        int runCycles = leader.mostCycles();
        for (Node node = leader.next; node != null && !node.leader; node = node.next) {
            run.add(node);
            runCycles += node.mostCycles();
        }
        code.mark(labelOf(leader)).get(Code.COUNTDOWN).push(runCycles);
        code.jump(Opcodes.IF_ICMPLE, code.exit(leader.pc | Exit.INTERPRET, 0));
        int cycles = 0;
        for (Node node : run) {
            code.line(node.number + 1);
            new InstructionEmitter(new NodeSite(code, plan.assumptions, node, cycles, runCycles))
                    .write(node.target == null ? null : labelOf(node.target));
            cycles += node.opcode.cycles();
        }
        Node last = run.get(run.size() - 1);
        if (last.next != null) {
            code.spend(cycles).jump(Opcodes.GOTO, labelOf(last.next));
        } else if (last.nextAddress() >= 0) {
            code.push(last.nextAddress()).leave(cycles);
        }
    }

    private Label labelOf(Node leader) {
        return labels.computeIfAbsent(leader, unused -> new Label());
    }
}
