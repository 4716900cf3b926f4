package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.testing.Expectation;
import dev.a8jit.batch.internal.testing.Outcome;
import dev.a8jit.machine.Machine;
import java.util.List;
import java.util.StringJoiner;

/** Text that was printed, is on the screen or came out of the printer; or that must not. */
record TextExpectation(Source source, String text, boolean wanted) implements Expectation {
    private static final int SHOWN_LINES = 30;
    private static final int SHOWN_CHARACTERS = 4000;

    enum Source {
        PRINTED("printed text"),
        SCREEN("screen text"),
        PRINTER("printer output");

        final String words;

        Source(String words) {
            this.words = words;
        }
    }

    @Override
    public boolean needsPrinter() {
        return source == Source.PRINTER;
    }

    @Override
    public void check(Outcome outcome) {
        String actual =
                switch (source) {
                    case PRINTED -> outcome.machine().printedText();
                    case SCREEN -> outcome.machine().screenText();
                    case PRINTER -> paper(outcome.machine());
                };
        boolean found = actual.contains(text) || (isLines() && tidy(actual).contains(tidy(text)));
        if (found != wanted) {
            outcome.miss(
                    "the " + source.words + (wanted ? " lacks " : " holds ") + quoted(text),
                    source.words + (wanted ? "" : ", nowhere"),
                    text.stripTrailing(),
                    tail(actual.stripTrailing()));
        }
    }

    /** On one line, and short. */
    static String quoted(String text) {
        String line = text.replace("\n", "\\n");
        return '"' + (line.length() > 60 ? line.substring(0, 57) + "..." : line) + '"';
    }

    static String tail(String text) {
        List<String> lines = text.lines().toList();
        String last = String.join("\n", lines.subList(Math.max(0, lines.size() - SHOWN_LINES), lines.size()));
        last = last.substring(Math.max(0, last.length() - SHOWN_CHARACTERS));
        return lines.size() > SHOWN_LINES || text.length() > SHOWN_CHARACTERS ? "...\n" + last : last;
    }

    private static String paper(Machine machine) {
        machine.flush();
        return machine.printerText();
    }

    private boolean isLines() {
        return text.contains("\n");
    }

    /** Editors trim lines and suites indent them, and the screen has a margin, so those spaces do not count. */
    private static String tidy(String text) {
        StringJoiner lines = new StringJoiner("\n");
        for (String line : text.split("\n", -1)) {
            lines.add(line.strip());
        }
        return lines.toString();
    }
}
