package dev.a8jit.internal.assembler;

import java.util.ArrayList;
import java.util.List;

/** A reading position in one line. */
final class Cursor {
    private final Line line;
    private int position;

    Cursor(Line line) {
        this.line = line;
    }

    Location location() {
        return line.location();
    }

    Token peek(int ahead) {
        int index = position + ahead;
        return index < line.tokens().size() ? line.tokens().get(index) : Token.END;
    }

    Token next() {
        Token token = peek(0);
        position++;
        return token;
    }

    boolean atEnd() {
        return position >= line.tokens().size();
    }

    /** Moves past the given words if they come next, all of them in this order. */
    boolean accept(String... words) {
        for (int i = 0; i < words.length; i++) {
            if (!peek(i).is(words[i])) {
                return false;
            }
        }
        position += words.length;
        return true;
    }

    void expect(String word) {
        if (!accept(word)) {
            throw unexpected("'" + word + "'");
        }
    }

    String expect(Token.Kind kind, String description) {
        if (peek(0).kind() != kind) {
            throw unexpected(description);
        }
        return next().text();
    }

    void expectEnd() {
        if (!atEnd()) {
            throw unexpected(Token.END.text());
        }
    }

    AssemblyException unexpected(String expected) {
        String found = atEnd() ? Token.END.text() : "'" + peek(0).text() + "'";
        return location().error("expected " + expected + " but found " + found);
    }

    /** One macro argument: the tokens up to the next comma, or those in braces. */
    List<Token> argument() {
        List<Token> tokens = new ArrayList<>();
        boolean braced = accept("{");
        while (!atEnd() && !peek(0).is(braced ? "}" : ",")) {
            tokens.add(next());
        }
        if (braced) {
            expect("}");
        }
        return tokens;
    }
}
