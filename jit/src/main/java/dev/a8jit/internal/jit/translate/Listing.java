package dev.a8jit.internal.jit.translate;

import dev.a8jit.internal.jit.isa.Disassembler;
import java.io.PrintWriter;
import java.io.StringWriter;
import org.objectweb.asm.ClassReader;
import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;
import org.objectweb.asm.util.Textifier;
import org.objectweb.asm.util.TraceClassVisitor;

/** A region as text: each 6502 instruction, followed by the bytecode that was made of it. */
public final class Listing {
    private Listing() {}

    public static String of(Plan plan) {
        StringWriter text = new StringWriter();
        new ClassReader(Translator.translate(plan))
                .accept(
                        new TraceClassVisitor(null, new Annotator(plan), new PrintWriter(text)),
                        ClassReader.SKIP_FRAMES);
        String all = text.toString();
        String body = all.substring(all.indexOf('\n', all.indexOf(" run(")), all.lastIndexOf("    MAXSTACK"));
        return "region $%04X, %d instructions".formatted(plan.root(), plan.instructionCount()) + body;
    }

    /** The line numbers of a region's class count its nodes from one; the line after the last is its exits. */
    private static final class Annotator extends Textifier {
        private final Plan plan;

        Annotator(Plan plan) {
            super(Opcodes.ASM9);
            this.plan = plan;
        }

        @Override
        protected Textifier createTextifier() {
            return new Annotator(plan);
        }

        @Override
        public void visitLineNumber(int line, Label start) {
            if (line > plan.nodes.size()) {
                text.add("exits, epilogue and prologue\n");
                return;
            }
            Node node = plan.nodes.get(line - 1);
            String instruction = Disassembler.instructionAt(node.pc, at -> node.byteAt((at - node.pc) & 0xFFFF));
            String remark = node.hasVolatileOperand() || node.isVolatile(0) ? "  ; read at run time" : "";
            text.add("$%04X  %s%s\n".formatted(node.pc, instruction, remark));
        }
    }
}
