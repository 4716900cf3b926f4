package dev.a8jit.internal.assembler;

/**
 * A word of source text.
 *
 * @param value a number's value, or how many unnamed labels forward or back a reference reaches
 */
record Token(Kind kind, String text, int value) {
    static final Token END = new Token(Kind.END, "the end of the line", 0);

    enum Kind {
        NAME,
        DIRECTIVE,
        NUMBER,
        STRING,
        UNNAMED_LABEL,
        PUNCTUATION,
        END
    }

    static Token number(int value) {
        return new Token(Kind.NUMBER, Integer.toString(value), value);
    }

    /** Whether this is the given punctuation, directive or register name. */
    boolean is(String word) {
        return kind != Kind.STRING && text.equalsIgnoreCase(word);
    }
}
