package dev.a8jit.internal.assembler;

import dev.a8jit.internal.assembler.Expression.Binary;
import dev.a8jit.internal.assembler.Expression.ByteOf;
import dev.a8jit.internal.assembler.Expression.Constant;
import dev.a8jit.internal.assembler.Expression.Unary;
import java.util.List;
import java.util.Map;
import java.util.function.IntBinaryOperator;

/** Reads expressions, with ca65's operators and precedence. */
final class ExpressionParser {
    /** From the loosest binding to the tightest. */
    private static final List<Map<String, IntBinaryOperator>> LEVELS = List.of(
            Map.of("||", (a, b) -> truth(a != 0 || b != 0)),
            Map.of("&&", (a, b) -> truth(a != 0 && b != 0)),
            Map.of(
                    "=", (a, b) -> truth(a == b),
                    "<>", (a, b) -> truth(a != b),
                    "<", (a, b) -> truth(a < b),
                    ">", (a, b) -> truth(a > b),
                    "<=", (a, b) -> truth(a <= b),
                    ">=", (a, b) -> truth(a >= b)),
            Map.of("+", (a, b) -> a + b, "-", (a, b) -> a - b, "|", (a, b) -> a | b),
            Map.of(
                    "*", (a, b) -> a * b,
                    "/", (a, b) -> a / b,
                    ".mod", (a, b) -> a % b,
                    "&", (a, b) -> a & b,
                    "^", (a, b) -> a ^ b,
                    "<<", (a, b) -> a << b,
                    ">>", (a, b) -> a >> b));

    private final SymbolTable symbols;
    private final Output output;

    ExpressionParser(SymbolTable symbols, Output output) {
        this.symbols = symbols;
        this.output = output;
    }

    Expression parse(Cursor cursor) {
        return cursor.accept("!") ? new Unary(a -> truth(a == 0), parse(cursor)) : binary(cursor, 0);
    }

    /** Reads an expression whose symbols must be defined already. */
    int constant(Cursor cursor) {
        return parse(cursor).value();
    }

    private Expression binary(Cursor cursor, int level) {
        if (level == LEVELS.size()) {
            return factor(cursor);
        }
        Expression left = binary(cursor, level + 1);
        while (true) {
            Token token = cursor.peek(0);
            IntBinaryOperator operator = LEVELS.get(level).get(token.text());
            if (operator == null || token.kind() == Token.Kind.STRING) {
                return left;
            }
            cursor.next();
            left = new Binary(operator, left, binary(cursor, level + 1), cursor.location());
        }
    }

    private Expression factor(Cursor cursor) {
        return switch (cursor.peek(0).kind()) {
            case NUMBER -> new Constant(cursor.next().value());
            case NAME -> symbols.reference(cursor.next().text(), cursor.location());
            case UNNAMED_LABEL -> symbols.unnamedReference(cursor.next().value(), cursor.location());
            case DIRECTIVE -> function(cursor);
            case PUNCTUATION -> prefixed(cursor);
            case STRING, END -> throw cursor.unexpected("a value");
        };
    }

    private Expression prefixed(Cursor cursor) {
        String prefix = cursor.next().text();
        return switch (prefix) {
            case "*" -> new Constant(output.address());
            case "+" -> factor(cursor);
            case "-" -> new Unary(a -> -a, factor(cursor));
            case "~" -> new Unary(a -> ~a, factor(cursor));
            case "<" -> new ByteOf(0, factor(cursor));
            case ">" -> new ByteOf(8, factor(cursor));
            case "(" -> closed(cursor, parse(cursor));
            default -> throw cursor.location().error("expected a value but found '" + prefix + "'");
        };
    }

    private Expression function(Cursor cursor) {
        String name = cursor.next().text();
        cursor.expect("(");
        Expression result =
                switch (name) {
                    case ".lobyte" -> new ByteOf(0, parse(cursor));
                    case ".hibyte" -> new ByteOf(8, parse(cursor));
                    case ".defined" -> new Constant(truth(symbols.isDefined(cursor.expect(Token.Kind.NAME, "a name"))));
                    case ".strlen" ->
                        new Constant(
                                cursor.expect(Token.Kind.STRING, "a string").length());
                    case ".strat" -> characterAt(cursor);
                    default -> throw cursor.location().error("unknown function " + name);
                };
        return closed(cursor, result);
    }

    private Expression characterAt(Cursor cursor) {
        String text = cursor.expect(Token.Kind.STRING, "a string");
        cursor.expect(",");
        int index = constant(cursor);
        if (index < 0 || index >= text.length()) {
            throw cursor.location().error("the string has no character " + index);
        }
        return new Constant(text.charAt(index));
    }

    private static Expression closed(Cursor cursor, Expression inner) {
        cursor.expect(")");
        return inner;
    }

    private static int truth(boolean condition) {
        return condition ? 1 : 0;
    }
}
