package dev.a8jit.internal.assembler;

import dev.a8jit.internal.assembler.Token.Kind;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.function.IntPredicate;

/** Splits source text into lines of tokens. */
final class Lexer {
    private static final List<String> PAIRS = List.of("<<", ">>", "<=", ">=", "<>", "&&", "||", ":=");
    private static final String SINGLES = "+-*/&|^~<>=!(),#:{}";
    private static final String BYTE_ORDER_MARK = "\uFEFF";

    private final Location location;
    private final String text;
    private int position;

    private Lexer(Location location, String text) {
        this.location = location;
        this.text = text;
    }

    static List<Line> split(String file, String source) {
        List<Line> lines = new ArrayList<>();
        String body = source.startsWith(BYTE_ORDER_MARK) ? source.substring(1) : source;
        int number = 0;
        boolean continued = false;
        for (String text : body.lines().toList()) {
            Location location = new Location(file, ++number, null);
            if (!continued) {
                lines.add(new Line(location, new ArrayList<>()));
            }
            continued = new Lexer(location, text)
                    .addTokens(lines.get(lines.size() - 1).tokens());
        }
        return lines;
    }

    /** Returns whether the text ends in a backslash, which joins the next line to it. */
    private boolean addTokens(List<Token> tokens) {
        take(Character::isWhitespace);
        while (position < text.length() && text.charAt(position) != ';') {
            if (text.charAt(position) == '\\' && position == text.length() - 1) {
                return true;
            }
            tokens.add(token());
            take(Character::isWhitespace);
        }
        return false;
    }

    private Token token() {
        char first = text.charAt(position++);
        if (first == '$' || first == '%') {
            return number(take(Lexer::isNamePart), first == '$' ? 16 : 2);
        }
        if (first >= '0' && first <= '9') {
            return number(first + take(Lexer::isNamePart), 10);
        }
        if (first == '.') {
            return new Token(Kind.DIRECTIVE, "." + take(Lexer::isNamePart).toLowerCase(Locale.ROOT), 0);
        }
        if (first == '@' || isNamePart(first)) {
            return new Token(Kind.NAME, first + take(Lexer::isNamePart), 0);
        }
        if (first == '"') {
            return string();
        }
        return first == '\'' ? character() : punctuation(first);
    }

    private Token number(String digits, int radix) {
        try {
            return Token.number(Integer.parseUnsignedInt(digits, radix));
        } catch (NumberFormatException e) {
            throw location.error("'" + digits + "' is not a 32-bit number in base " + radix);
        }
    }

    private Token string() {
        String content = take(c -> c != '"');
        if (position++ == text.length()) {
            throw location.error("the string has no closing quote");
        }
        if (content.chars().anyMatch(c -> c > 0x7F)) {
            throw location.error("a string may hold only ASCII; write other bytes as numbers");
        }
        return new Token(Kind.STRING, content, 0);
    }

    private Token character() {
        if (!text.startsWith("'", position + 1)) {
            throw location.error("a character constant is one character in single quotes");
        }
        position += 2;
        return Token.number(text.charAt(position - 2));
    }

    private Token punctuation(char first) {
        if (first == ':') {
            int distance = take(c -> c == '+').length();
            distance = distance > 0 ? distance : -take(c -> c == '-').length();
            if (distance != 0) {
                return new Token(Kind.UNNAMED_LABEL, "an unnamed label", distance);
            }
        }
        for (String pair : PAIRS) {
            if (text.startsWith(pair, position - 1)) {
                position++;
                return new Token(Kind.PUNCTUATION, pair, 0);
            }
        }
        if (SINGLES.indexOf(first) < 0) {
            throw location.error(String.format("unexpected character U+%04X", (int) first));
        }
        return new Token(Kind.PUNCTUATION, String.valueOf(first), 0);
    }

    private String take(IntPredicate accepted) {
        int start = position;
        while (position < text.length() && accepted.test(text.charAt(position))) {
            position++;
        }
        return text.substring(start, position);
    }

    private static boolean isNamePart(int c) {
        return c == '_' || (c < 0x80 && Character.isLetterOrDigit(c));
    }
}
