package dev.a8jit.internal.jit.translate;

/**
 * Roughly how often programs run each opcode. The fast interpreter has room only for those listed here, and where it
 * must search for a case, it finds the commonest first.
 */
final class OpcodeWeights {
    /** Each line has a number and then its opcodes. Each step of the number doubles the weight. */
    private static final String TABLE = """
            9 8D
            7 A9 BD D0 85 AD F0 A5 9D 99
            6 20 C9 C8 49 B1 29 90 A0 A2
            5 EA 8E 8C C5 B9 4C 60 69 10 18 91 E8 40 4A CA 88 B0 A8 48 68 AA A4 86 65 BC
            4 98 A6 CD 38 45 AE E6 E0 30 8A B3 0A C0 EE
            3 7D E5 84 1D C6 05 25 BA E9 AC CE DD 79
            2 95 B5 2D 6D 19 2C 26 2A 3D 0D BE FE 6A 09 ED 46 08 28 DE 24 06 D9 FD
            1 C4 6C E4 66 11 D8 F1 F9 31 71 D1 51 9A 58 78 50 70
            """;

    private static final short[] WEIGHTS = new short[256];

    static {
        for (String line : TABLE.split("\n", -1)) {
            for (int i = 2; i < line.length(); i += 3) {
                WEIGHTS[Integer.parseInt(line, i, i + 2, 16)] = (short) (1 << (line.charAt(0) - '1'));
            }
        }
    }

    private OpcodeWeights() {}

    /** Zero for an opcode that has no case. */
    static int of(int opcode) {
        return WEIGHTS[opcode];
    }
}
