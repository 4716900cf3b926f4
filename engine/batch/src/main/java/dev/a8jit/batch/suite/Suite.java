package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.Attempt;
import dev.a8jit.batch.internal.Input;
import dev.a8jit.batch.internal.testing.MediaTest;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Failures;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.text.HostText;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.SortedSet;
import java.util.TreeSet;
import java.util.regex.Pattern;
import org.jspecify.annotations.Nullable;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseOptions;
import org.tomlj.TomlParseResult;

/** Reads the shape of a suite: its tests, what they inherit, and their matrices. */
final class Suite {
    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_COMBINATIONS = 256;
    private static final int MOST_MISTAKES = 20;
    private static final int MAX_NESTING = 16;
    private static final Pattern TEST_HEADER = Pattern.compile("(?mi)^[ \\t]*\\[\\[[ \\t]*tests?[ \\t]*]]");

    private static final List<String> AXES = List.of("machine", "memory", "video", "os", "sio", "engine");
    private static final List<String> TOP_KEYS = keys("format", "test", "matrix", "expect");
    static final List<String> TEST_KEYS = keys("name", "matrix", "expect");

    private final Path file;

    /** In the file's order. One in what tests inherit is met many times, and kept once. */
    private final SortedSet<Mistake> mistakes = new TreeSet<>(
            Comparator.comparingInt(Mistake::line).thenComparing(mistake -> String.valueOf(mistake.getMessage())));

    private final List<MediaTest> tests = new ArrayList<>();
    private final Set<String> names = new HashSet<>();

    private Suite(Path file) {
        this.file = file;
    }

    /** Whether a TOML file in a folder is a suite, and not some other tool's. */
    static boolean isOne(Path file) {
        try {
            return TEST_HEADER.matcher(textOf(file)).find() && !file.endsWith("Cargo.toml");
        } catch (MediaException unreadable) {
            return true;
        }
    }

    /** @throws MediaException if the file cannot be read, or a {@link SuiteException} if it has mistakes */
    static List<MediaTest> read(Input input, TestPlan plan, int room) {
        try {
            return parse(input, plan, room);
        } catch (OutOfMemoryError exhausted) {
            // The TOML parser can take hundreds of bytes for each that it reads. All of that is garbage by now.
            throw new MediaException(input.path() + ": " + Attempt.OUT_OF_MEMORY, exhausted);
        }
    }

    private static List<MediaTest> parse(Input input, TestPlan plan, int room) {
        Suite suite = new Suite(input.path());
        String text = textOf(input.path());
        try {
            suite.readTests(text, new TestReader(input, text, plan), room);
        } catch (Mistake mistake) {
            suite.mistakes.add(mistake);
        }
        if (!suite.mistakes.isEmpty()) {
            throw new SuiteException(suite.mistakes.stream()
                    .map(mistake -> suite.file + ":" + mistake.line() + ": " + mistake.getMessage())
                    .limit(MOST_MISTAKES)
                    .toList());
        }
        return suite.tests;
    }

    private static String textOf(Path file) {
        byte[] content =
                HostFiles.read(file, MAX_BYTES, "larger than a suite's limit of " + (MAX_BYTES >> 20) + " MiB");
        try {
            return HostText.decode(content);
        } catch (MediaException unusable) {
            throw Failures.inFile(unusable, file.toString());
        }
    }

    private void readTests(String text, TestReader reader, int room) {
        TomlParseResult toml = Toml.parse(text, TomlParseOptions.sourceless().withMaxNestingDepth(MAX_NESTING));
        if (toml.hasErrors()) {
            TomlParseError error = toml.errors().get(0);
            throw new Mistake(error.position().line(), String.valueOf(error.getMessage()));
        }
        Value document = new Value("the suite", toml, 1);
        Value format = document.table().get("format");
        if (format != null && format.integer(1, Long.MAX_VALUE) != FORMAT) {
            throw format.mistake("this version reads only suites of format " + FORMAT);
        }
        Map<String, Value> top = known(document, TOP_KEYS);
        Value list = top.get("test");
        if (list == null || list.each().isEmpty()) {
            if (mistakes.isEmpty()) {
                throw document.mistake("it has no tests; each begins with a line [[test]]");
            }
            return;
        }
        // The tests are counted before any is made, since a few lines can ask for more than would fit in memory.
        long count = 0;
        List<Value> sound = new ArrayList<>();
        for (Value test : list.each()) {
            try {
                Definition definition = mistakes.size() < MOST_MISTAKES ? define(top, test) : null;
                if (definition != null) {
                    requireNewName(definition.name());
                    count += (long) combinations(definition.matrix()).size() * reader.titleCount(definition.settings());
                    sound.add(test);
                }
            } catch (Mistake mistake) {
                mistakes.add(mistake);
            }
            if (count > room) {
                throw test.mistake("with this test there are more than " + TestPlan.MAX_TESTS
                        + ", counting each title and combination");
            }
        }
        for (int i = 0; i < sound.size() && mistakes.size() < MOST_MISTAKES; i++) {
            try {
                make(Objects.requireNonNull(define(top, sound.get(i))), reader);
            } catch (Mistake mistake) {
                mistakes.add(mistake);
            }
        }
    }

    private void requireNewName(Value name) {
        if (!names.add(name.text())) {
            throw name.mistake("another test is named \"" + name.text() + "\"");
        }
    }

    private void make(Definition test, TestReader reader) {
        for (List<Value> combination : combinations(test.matrix())) {
            combination.forEach(value -> test.settings().put(value.key(), value));
            tests.addAll(reader.read(test.name(), test.settings(), combination, test.expect()));
        }
    }

    /** Null if the test has a key that is misspelt. */
    private @Nullable Definition define(Map<String, Value> top, Value test) {
        Map<String, Value> own = known(test, TEST_KEYS);
        Map<String, Value> settings = new LinkedHashMap<>();
        Map<String, Value> matrix = new LinkedHashMap<>();
        Map<String, Value> expect = new LinkedHashMap<>();
        for (Map<String, Value> level : List.of(top, own)) {
            if (level.containsKey("frames") || level.containsKey("seconds")) {
                settings.keySet().removeAll(List.of("frames", "seconds"));
            }
            settings.putAll(level);
            matrix.keySet().removeAll(level.keySet());
            matrix.putAll(knownIn(level, "matrix", AXES));
            expect.putAll(knownIn(level, "expect", Expectations.KEYS));
        }
        if (test.table().size() > own.size()) {
            // What follows from a misspelt key would only bury it.
            return null;
        }
        Value name = own.get("name");
        if (name == null || name.text().isBlank()) {
            throw test.mistake("this test needs a name");
        }
        for (String axis : AXES) {
            Value value = settings.get(axis);
            if (value != null && value.isList()) {
                throw value.mistake(axis + " takes one value here; a list of them belongs in a matrix table");
            }
        }
        return new Definition(name, settings, matrix, expect);
    }

    private static List<List<Value>> combinations(Map<String, Value> matrix) {
        List<List<Value>> combinations = List.of(List.of());
        for (String axis : AXES) {
            Value choices = matrix.get(axis);
            if (choices == null) {
                continue;
            }
            List<Value> values = choices.each();
            if (values.isEmpty() || values.stream().map(Value::word).distinct().count() < values.size()) {
                throw choices.mistake(axis + " takes a list of one or more values that all differ");
            }
            if ((long) combinations.size() * values.size() > MAX_COMBINATIONS) {
                throw choices.mistake("a matrix may have up to " + MAX_COMBINATIONS + " combinations");
            }
            List<List<Value>> longer = new ArrayList<>();
            for (List<Value> combination : combinations) {
                for (Value value : values) {
                    longer.add(new ArrayList<>(combination));
                    longer.get(longer.size() - 1).add(value);
                }
            }
            combinations = longer;
        }
        return combinations;
    }

    private Map<String, Value> knownIn(Map<String, Value> level, String key, List<String> valid) {
        Value table = level.get(key);
        return table == null ? Map.of() : known(table, valid);
    }

    /** A table's values with valid keys. Each of the others is a mistake. */
    private Map<String, Value> known(Value table, List<String> valid) {
        Map<String, Value> values = table.table();
        for (Value value : values.values()) {
            if (!valid.contains(value.key()) && mistakes.size() < MOST_MISTAKES) {
                mistakes.add(
                        value.mistake("unknown key '" + value.key() + "'; " + KeyAdvice.about(value.key(), valid)));
            }
        }
        values.keySet().retainAll(valid);
        return values;
    }

    private static List<String> keys(String... own) {
        List<String> keys = new ArrayList<>(List.of(own));
        keys.addAll(TestReader.KEYS);
        return List.copyOf(keys);
    }

    /** A test with what it inherits. */
    private record Definition(
            Value name, Map<String, Value> settings, Map<String, Value> matrix, Map<String, Value> expect) {}
}
