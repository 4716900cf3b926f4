package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.ScriptFiles;
import dev.a8jit.machine.Machine;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.text.MediaLine;
import java.nio.file.Path;
import java.util.Arrays;
import java.util.HashMap;
import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/**
 * Reads keys and scripts, and tries them on a machine that never runs, so that their mistakes are found early. Tests
 * that inherit the same ones share the text.
 */
final class InputReader {
    /** A machine keeps all the input that it is given, so after this much it is replaced. */
    private static final int MOST_CHARACTERS_KEPT = 1 << 16;

    private final Set<String> soundKeys = new HashSet<>();
    private final Map<List<?>, String> scripts = new HashMap<>();
    private @Nullable Machine proofreader;
    private long charactersKept;

    String keys(Value value) {
        try {
            if (!soundKeys.contains(value.text())) {
                proofreader(value.text()).type(value.text());
                soundKeys.add(value.text());
            }
            return value.text();
        } catch (IllegalArgumentException fault) {
            throw value.mistake("type: " + fault.getMessage());
        }
    }

    /** The script of a file and of lines, either of which may be missing. */
    String script(@Nullable Value file, @Nullable Path path, @Nullable Value lines, Path suite) {
        if (file == null && lines == null) {
            return "";
        }
        String ownLines = lines == null
                ? ""
                : MediaLine.anchor(
                        String.join("\n", lines.each().stream().map(Value::text).toList()), suite.resolveSibling(""));
        return scripts.computeIfAbsent(Arrays.asList(path, ownLines), unused -> {
            String first = file == null || path == null ? "" : proofread(read(file, path), file, path + ": ");
            if (lines == null) {
                return first;
            }
            String second = proofread(ownLines, lines, "input, ");
            return first.isEmpty() ? second : proofread(first + second, lines, "input_file and input together, ");
        });
    }

    private static String read(Value file, Path path) {
        try {
            return MediaLine.anchor(ScriptFiles.read(path), path.resolveSibling(""));
        } catch (MediaException unreadable) {
            throw file.mistake("input_file: " + unreadable.getMessage());
        }
    }

    private String proofread(String script, Value where, String subject) {
        try {
            proofreader(script).play(script);
            return script + "\n";
        } catch (IllegalArgumentException fault) {
            throw where.mistake(subject + fault.getMessage());
        } finally {
            if (!MediaLine.mediaOf(script).isEmpty()) {
                proofreader = null;
            }
        }
    }

    private Machine proofreader(String input) {
        if (proofreader == null || charactersKept > MOST_CHARACTERS_KEPT) {
            proofreader = Machine.builder().build();
            charactersKept = 0;
        }
        charactersKept += input.length();
        return proofreader;
    }
}
