package dev.a8jit.internal.jit.translate;

/**
 * Roughly how often programs run each opcode. The fast interpreter has room only for those listed here, and where it
 * must search for a case, it finds the commonest first.
 */
final class OpcodeWeights {
    private static final String COMMONEST =
            "85 8D 91 9D A5 A9 AD B1 BD B9 D0 F0 90 10 C8 E8 88 CA 18 29 69 C9 E6 A0 20 60";

    private static final String COMMON = "99 65 A2 A4 A6 AA A8 8A 98 B0 30 4C 0A 4A 2A 6A 09 49 38 "
            + "E9 E5 C5 C6 E0 C0 84 86 48 68 26 06 05 1D 19 EE 8E 8C";

    private static final String OTHERS =
            "95 B5 AE AC BC BE 6D 7D 79 71 75 ED FD F9 F1 CD DD D9 D1 C4 E4 25 2D 3D 39 31 0D 11 "
                    + "45 4D 5D 59 51 46 66 CE FE DE 24 2C 50 70 6C 40 08 28 58 78 D8 BA 9A EA";

    private static final byte[] WEIGHTS = new byte[256];

    static {
        assign(COMMONEST, 24);
        assign(COMMON, 6);
        assign(OTHERS, 1);
    }

    private OpcodeWeights() {}

    /** Zero for an opcode that is left to the reference interpreter. */
    static int of(int opcode) {
        return WEIGHTS[opcode];
    }

    private static void assign(String opcodes, int weight) {
        for (int i = 0; i < opcodes.length(); i += 3) {
            WEIGHTS[Integer.parseInt(opcodes, i, i + 2, 16)] = (byte) weight;
        }
    }
}
