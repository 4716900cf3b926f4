package dev.a8jit.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import java.util.Arrays;
import java.util.List;
import java.util.Locale;
import java.util.stream.Collectors;

/** How the CPU's cycles were run, so that skipping is never taken for speed. */
final class CycleShares {
    private static final List<String> KINDS = List.of("compiled", "interpreted", "skipped");

    private final long[] counts = new long[KINDS.size()];

    /** Adds a run's result, or with a sign of -1 takes it off. */
    CycleShares add(JsonNode result, int sign) {
        for (int kind = 0; kind < counts.length; kind++) {
            counts[kind] +=
                    sign * result.path("cpu_cycles").path(KINDS.get(kind)).asLong();
        }
        return this;
    }

    @Override
    public String toString() {
        double total = (double) Arrays.stream(counts).sum();
        return Arrays.stream(counts)
                .mapToObj(count -> String.format(Locale.ROOT, "%.1f%%", 100.0 * count / total))
                .collect(Collectors.joining(", "));
    }
}
