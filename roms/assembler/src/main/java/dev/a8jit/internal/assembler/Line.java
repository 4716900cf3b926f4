package dev.a8jit.internal.assembler;

import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A line of source as tokens, without its comment. */
record Line(Location location, List<Token> tokens) {
    Token first() {
        return tokens.isEmpty() ? Token.END : tokens.get(0);
    }

    /** This line of a macro or loop with the parameters replaced by their arguments. */
    Line substitute(Map<String, List<Token>> arguments, @Nullable Location caller) {
        List<Token> result = new ArrayList<>();
        for (Token token : tokens) {
            List<Token> argument = token.kind() == Token.Kind.NAME ? arguments.get(token.text()) : null;
            if (argument == null) {
                result.add(token);
            } else {
                result.addAll(argument);
            }
        }
        return new Line(new Location(location.file(), location.line(), caller), result);
    }
}
