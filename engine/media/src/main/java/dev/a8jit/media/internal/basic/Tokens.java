package dev.a8jit.media.internal.basic;

/** The tokens that have more to them than a spelling. Statements and the parts of expressions are numbered apart. */
final class Tokens {
    static final int REM = 0x00;
    static final int DATA = 0x01;
    static final int CSAVE = 0x34;
    static final int IMPLIED_LET = 0x36;
    /** A line that Atari BASIC could not parse, kept as text. */
    static final int SYNTAX_ERROR = 0x37;
    /** Turbo-BASIC XL's rule of dashes. */
    static final int RULE = 0x54;

    /** In Turbo-BASIC XL, leads the number of a variable past the 128th. */
    static final int HIGH_VARIABLE = 0x00;

    static final int HEX_NUMBER = 0x0D;
    static final int NUMBER = 0x0E;
    static final int STRING = 0x0F;
    static final int COMMA = 0x12;
    static final int COLON = 0x14;
    static final int SEMICOLON = 0x15;
    static final int END_OF_LINE = 0x16;
    static final int ON_GOTO = 0x17;
    static final int ON_GOSUB = 0x18;
    static final int TO = 0x19;
    static final int STEP = 0x1A;
    static final int THEN = 0x1B;
    static final int CHANNEL = 0x1C;
    static final int FIRST_COMPARISON = 0x1D;
    static final int DIVIDE = 0x27;
    static final int NOT = 0x28;
    static final int OR = 0x29;
    static final int AND = 0x2A;
    static final int OPEN_GROUP = 0x2B;
    static final int CLOSE = 0x2C;
    static final int ASSIGN_NUMBER = 0x2D;
    static final int ASSIGN_STRING = 0x2E;
    static final int FIRST_STRING_COMPARISON = 0x2F;
    static final int LAST_STRING_COMPARISON = 0x34;
    static final int UNARY_PLUS = 0x35;
    static final int UNARY_MINUS = 0x36;
    static final int OPEN_SUBSTRING = 0x37;
    static final int OPEN_ELEMENT = 0x38;
    static final int OPEN_DIM_ARRAY = 0x39;
    static final int OPEN_FUNCTION = 0x3A;
    static final int OPEN_DIM_STRING = 0x3B;
    static final int ARGUMENT_COMMA = 0x3C;
    static final int FIRST_FUNCTION = 0x3D;
    static final int FIRST_BITWISE = 0x56;
    static final int LAST_BITWISE = 0x58;
    static final int FIRST_VARIABLE = 0x80;

    private Tokens() {}

    /** Whether text follows this statement's token, up to an EOL. */
    static boolean takesText(int statement) {
        return statement == REM || statement == DATA || statement == SYNTAX_ERROR;
    }
}
