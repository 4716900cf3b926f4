package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.Input;
import dev.a8jit.batch.internal.testing.MediaTest;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Failures;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.text.HostText;
import dev.a8jit.media.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.Comparator;
import java.util.HashSet;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.Set;
import java.util.regex.Pattern;
import org.tomlj.Toml;
import org.tomlj.TomlParseError;
import org.tomlj.TomlParseResult;

/** Reads the shape of a suite: its tests, what they inherit, and their matrices. */
final class Suite {
    private static final int FORMAT = 1;
    private static final int MAX_BYTES = 1 << 20;
    private static final int MAX_COMBINATIONS = 256;
    private static final int MOST_MISTAKES = 20;
    private static final int LONGEST_KEY = 64;
    private static final Pattern TEST_HEADER = Pattern.compile("(?mi)^[ \\t]*\\[\\[[ \\t]*tests?[ \\t]*]]");

    private static final List<String> AXES = List.of("machine", "memory", "video", "os", "sio", "engine");
    private static final List<String> TOP_KEYS = keys("format", "test", "matrix", "expect");
    private static final List<String> TEST_KEYS = keys("name", "matrix", "expect");

    private final Path file;
    private final List<Mistake> mistakes = new ArrayList<>();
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
    static List<MediaTest> read(Input input, TestPlan plan) {
        Suite suite = new Suite(input.path());
        String text = textOf(input.path());
        try {
            suite.readTests(text, new TestReader(input, text, plan));
        } catch (Mistake mistake) {
            suite.mistakes.add(mistake);
        } catch (StackOverflowError nestedTooDeeply) {
            suite.mistakes.add(new Mistake(1, "its lists or tables are nested too deeply"));
        }
        if (!suite.mistakes.isEmpty()) {
            throw new SuiteException(suite.mistakes.stream()
                    .sorted(Comparator.comparingInt(Mistake::line))
                    .map(mistake -> suite.file + ":" + mistake.line() + ": " + mistake.getMessage())
                    .distinct()
                    .limit(MOST_MISTAKES)
                    .toList());
        }
        return suite.tests;
    }

    private static String textOf(Path file) {
        byte[] content = HostFiles.read(file);
        try {
            if (content.length > MAX_BYTES) {
                throw new MediaException("larger than a suite's limit of " + (MAX_BYTES >> 20) + " MiB");
            }
            return HostText.decode(content);
        } catch (MediaException unusable) {
            throw Failures.inFile(unusable, file.toString());
        }
    }

    private void readTests(String text, TestReader reader) {
        TomlParseResult toml = Toml.parse(text);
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
        for (Value test : list.each()) {
            try {
                readTest(top, test, reader);
            } catch (Mistake mistake) {
                mistakes.add(mistake);
            }
        }
    }

    private void readTest(Map<String, Value> top, Value test, TestReader reader) {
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
            return;
        }
        Value name = own.get("name");
        if (name == null || name.text().isBlank()) {
            throw test.mistake("this test needs a name");
        }
        if (!names.add(name.text())) {
            throw name.mistake("another test is named \"" + name.text() + "\"");
        }
        for (String axis : AXES) {
            Value value = settings.get(axis);
            if (value != null && value.isList()) {
                throw value.mistake(axis + " takes one value here; a list of them belongs in a matrix table");
            }
        }
        for (List<Value> combination : combinations(matrix)) {
            combination.forEach(value -> settings.put(value.key(), value));
            tests.addAll(reader.read(name, settings, combination, expect));
        }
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
            if (!valid.contains(value.key())) {
                mistakes.add(value.mistake("unknown key '" + value.key() + "'; " + advice(value.key(), valid)));
            }
        }
        values.keySet().retainAll(valid);
        return values;
    }

    private static String advice(String key, List<String> valid) {
        List<String> all = new ArrayList<>(valid);
        all.addAll(Expectations.KEYS);
        all.addAll(TEST_KEYS);
        String nearest = nearest(key, all);
        if (valid.contains(nearest)) {
            return "the nearest valid key is '" + nearest + "'";
        }
        return "'" + nearest + "' belongs "
                + (Expectations.KEYS.contains(nearest) ? "under [test.expect]" : "straight under [[test]]");
    }

    /** A key that holds the word, or is held by it, counts as close. */
    private static String nearest(String word, List<String> keys) {
        String typed = word.substring(0, Math.min(word.length(), LONGEST_KEY)).toLowerCase(Locale.ROOT);
        return Collections.min(keys, Comparator.comparingDouble(key -> {
            boolean part = Math.min(key.length(), typed.length()) > 2 && (key.contains(typed) || typed.contains(key));
            return Spelling.edits(typed, key) / (part ? 3.0 : 1.0);
        }));
    }

    private static List<String> keys(String... own) {
        List<String> keys = new ArrayList<>(List.of(own));
        keys.addAll(TestReader.KEYS);
        return List.copyOf(keys);
    }
}
