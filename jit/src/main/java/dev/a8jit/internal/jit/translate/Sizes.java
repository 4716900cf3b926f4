package dev.a8jit.internal.jit.translate;

import dev.a8jit.internal.jit.isa.Mode;

/** How much bytecode an instruction takes at most, found by writing one of each kind. Thread-safe. */
final class Sizes {
    /** Covers operands that need a longer instruction to load than those of the sample. */
    private static final int SLACK_PERCENT = 10;

    private static final int LONG_RUN = 200;

    // Two threads can only ever write the same value.
    private static final short[] KNOWN = new short[Target.values().length << 11];

    private Sizes() {}

    @SuppressWarnings("EnumOrdinal")
    static int of(Node node, CodeView view, Target target) {
        int changing = node.isVolatile(0) || node.hasVolatileOperand() ? 7 : 0;
        int kind = (target.ordinal() << 11)
                | (node.opcode.code() << 3)
                | (changing & 1)
                | (node.callsOut ? 2 : 0)
                | (view.lowPagesGuarded() ? 4 : 0);
        if (KNOWN[kind] == 0) {
            Node sample = new Node(0x8181, node.opcode, node.opcode.length() == 3 ? 0x8181 : 0x81, changing);
            sample.expected = 0x8181;
            sample.callsOut = node.callsOut;
            int bytes = measure(sample, 0, view, target);
            if (node.callsOut || node.mode() == Mode.INDIRECT || changing != 0 || node.opcode.length() == 2) {
                bytes = Math.max(bytes, measure(sample, ~1, view, target));
            }
            KNOWN[kind] = (short) (1 + bytes * (100 + SLACK_PERCENT) / 100);
        }
        return KNOWN[kind];
    }

    private static int measure(Node sample, int deviceWindows, CodeView view, Target target) {
        Code code = new Code("sample", target, 0);
        int before = code.size();
        Assumptions assumptions = new Assumptions(deviceWindows, view.lowPagesGuarded(), false);
        new InstructionEmitter(new NodeSite(code, assumptions, sample, LONG_RUN, LONG_RUN)).write(null);
        return code.size() - before;
    }
}
