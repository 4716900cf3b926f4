package dev.a8jit.batch.suite;

import dev.a8jit.machine.Machine;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.text.HostText;
import java.nio.file.Path;
import java.util.StringJoiner;
import org.jspecify.annotations.Nullable;

/** Reads keys and scripts, and tries them on a machine that never runs, so that their mistakes are found early. */
final class InputReader {
    private @Nullable Machine proofreader;

    String keys(Value value) {
        try {
            proofreader().type(value.text());
            return value.text();
        } catch (IllegalArgumentException fault) {
            throw value.mistake("type: " + fault.getMessage());
        }
    }

    String scriptLines(Value value) {
        StringJoiner lines = new StringJoiner("\n");
        value.each().forEach(line -> lines.add(line.text()));
        return proofread(lines.toString(), value, "input, ");
    }

    String scriptFile(Value value, Path script) {
        try {
            return proofread(HostText.decode(HostFiles.read(script)), value, script + ": ");
        } catch (MediaException unreadable) {
            throw value.mistake("input_file: " + unreadable.getMessage());
        }
    }

    private String proofread(String script, Value where, String subject) {
        try {
            proofreader().play(script);
            return script + "\n";
        } catch (IllegalArgumentException fault) {
            throw where.mistake(subject + fault.getMessage());
        }
    }

    private Machine proofreader() {
        if (proofreader == null) {
            proofreader = Machine.builder().build();
        }
        return proofreader;
    }
}
