package dev.a8jit.media.internal.basic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import java.util.List;
import java.util.Random;
import java.util.StringJoiner;

/** Listings with line feeds, and random ones in the form that LIST prints. */
final class Programs {
    /** Each n becomes a numeric expression, s a string and v a variable. */
    private static final List<String> STATEMENTS = List.of(
            "v=n",
            "LET v=n",
            "A$=s",
            "B$(n,n)=s",
            "M(n,n)=n",
            "PRINT n;s,",
            "? #n;s",
            "LPRINT ",
            "INPUT #n,v,A$",
            "READ v",
            "IF n THEN v=n",
            "IF n THEN 10",
            "FOR v=n TO n STEP n",
            "NEXT v",
            "GO TO n",
            "ON n GOSUB n,n",
            "DIM A$(n),M(n,n)",
            "OPEN #n,n,n,s",
            "XIO n,#n,n,n,s",
            "NOTE #n,v,v",
            "SOUND n,n,n,n",
            "LIST s,n",
            "RESTORE ",
            "RUN s",
            "LOCATE n,n,v",
            "RETURN ");

    private static final List<String> NUMBERS =
            List.of("n+n", "n<=n", "n AND n", "(n)", "-n", " NOT n", "s<>s", "LEN(s)", "USR(n,n)", "M(n)", "SIN(n)");
    private static final List<String> PLAIN_NUMBERS = List.of("v", "0", "1.5", "0.01", "1.0E-03", "1E+10", "65535");
    private static final List<String> STRINGS = List.of("CHR$(n)", "A$(n)", "B$(n,n)");
    private static final List<String> PLAIN_STRINGS = List.of("A$", "\"\"", "\"A: \u00C1\"");
    private static final List<String> VARIABLES = List.of("X", "Y1", "TOTAL", "ORB");

    private Programs() {}

    static byte[] tokenize(String listing) {
        return Tokenizer.tokenize(atascii(listing), warning -> {});
    }

    static byte[] atascii(String listing) {
        return listing.replace('\n', '\u009B').getBytes(ISO_8859_1);
    }

    static String list(byte[] program) {
        return ProgramText.of(program, null).listing().replace('\u009B', '\n');
    }

    static String random(Random random) {
        StringBuilder listing = new StringBuilder();
        for (int number = random.nextInt(3); number < 32768; number += 1 + random.nextInt(6000)) {
            StringJoiner line = new StringJoiner(":", number + " ", random.nextInt(5) == 0 ? ":REM  A:B\n" : "\n");
            for (int count = 1 + random.nextInt(2); count > 0; count--) {
                line.add(expand(STATEMENTS, random, 0));
            }
            listing.append(line);
        }
        return listing.toString();
    }

    private static String expand(List<String> forms, Random random, int depth) {
        StringBuilder text = new StringBuilder();
        for (char part : forms.get(random.nextInt(forms.size())).toCharArray()) {
            boolean plain = depth > 1 || random.nextInt(3) > 0;
            switch (part) {
                case 'n' -> text.append(expand(plain ? PLAIN_NUMBERS : NUMBERS, random, depth + 1));
                case 's' -> text.append(expand(plain ? PLAIN_STRINGS : STRINGS, random, depth + 1));
                case 'v' -> text.append(expand(VARIABLES, random, depth + 1));
                default -> text.append(part);
            }
        }
        return text.toString();
    }
}
