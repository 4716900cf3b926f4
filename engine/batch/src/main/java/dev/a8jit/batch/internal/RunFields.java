package dev.a8jit.batch.internal;

import dev.a8jit.machine.RunResult;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** A run's result as the fields that JSON gives it. */
public final class RunFields {
    private static final List<String> NAMES =
            List.of("stop", "exit_status", "pc", "frames", "cycles", "state_hash", "wall_seconds", "cpu_cycles");

    private RunFields() {}

    /** Each is null if there was no run. */
    public static Map<String, @Nullable Object> of(@Nullable RunResult run) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String field : NAMES) {
            fields.put(field, null);
        }
        if (run != null) {
            Map<String, Long> cpuCycles = new LinkedHashMap<>();
            cpuCycles.put("compiled", run.compiledCycles());
            cpuCycles.put("interpreted", run.interpretedCycles());
            cpuCycles.put("skipped", run.skippedCycles());
            fields.put("stop", run.stop().name().toLowerCase(Locale.ROOT));
            if (run.exitStatus().isPresent()) {
                fields.put("exit_status", run.exitStatus().getAsInt());
            }
            fields.put("pc", run.pc());
            fields.put("frames", run.frames());
            fields.put("cycles", run.cycles());
            fields.put("state_hash", run.stateHash());
            fields.put("wall_seconds", Math.round(run.wallSeconds() * 1e6) / 1e6);
            fields.put("cpu_cycles", cpuCycles);
        }
        return fields;
    }
}
