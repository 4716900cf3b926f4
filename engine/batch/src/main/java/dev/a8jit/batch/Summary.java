package dev.a8jit.batch;

import dev.a8jit.machine.VideoStandard;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.EnumMap;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** A batch's totals. They count items, of which a task may give none or several, and include those of a resumed run. */
public final class Summary {
    /** Further ones are counted together, since a task may give each item its own. */
    private static final int MOST_GROUPS = 200;

    private static final List<Status> BY_WEIGHT = List.of(Status.FAILED, Status.PASSED, Status.ERROR, Status.SKIPPED);
    private static final String[] CYCLE_KINDS = {"compiled", "interpreted", "skipped"};

    private final String command;
    private final String batch;
    private final Shard shard;
    private final Map<Status, Integer> counts = new EnumMap<>(Status.class);
    private final long[] cpuCycles = new long[CYCLE_KINDS.length];
    /** By status and cause. A record as the key would take longer to link than a short batch takes. */
    private final Map<Map.Entry<Status, String>, Integer> groups = new HashMap<>();

    private int doubtful;
    private long frames;
    private long sharedFrames;
    private double emulatedSeconds;
    private double wallSeconds;

    /** The items with one status and one cause. Those that passed have doubts. */
    public record Cause(Status status, String words, int count) {}

    /** The batch is a digest of its tasks' names, by which shards are known to belong together. */
    Summary(String command, String batch, Shard shard) {
        this.command = command;
        this.batch = batch;
        this.shard = shard;
    }

    public int count(Status status) {
        return counts.getOrDefault(status, 0);
    }

    public int total() {
        int total = 0;
        for (int count : counts.values()) {
            total += count;
        }
        return total;
    }

    /** The items that passed with doubts. */
    public int doubtful() {
        return doubtful;
    }

    /** Why items did not simply pass: failures, doubts, errors and skips, and within each the commonest first. */
    public List<Cause> causes() {
        List<Cause> causes = new ArrayList<>();
        groups.forEach((group, count) -> causes.add(new Cause(group.getKey(), group.getValue(), count)));
        causes.sort(Comparator.comparingInt((Cause cause) -> BY_WEIGHT.indexOf(cause.status()))
                .thenComparingInt(cause -> -cause.count())
                .thenComparing(Cause::words));
        return causes;
    }

    /** The items that failed or were errors. */
    public int bad() {
        return count(Status.FAILED) + count(Status.ERROR);
    }

    /** Such as "7 passed, 1 failed, 0 errors, 0 skipped". */
    public String counts() {
        return count(Status.PASSED) + " passed, " + count(Status.FAILED) + " failed, " + count(Status.ERROR)
                + (count(Status.ERROR) == 1 ? " error, " : " errors, ") + count(Status.SKIPPED) + " skipped";
    }

    /**
     * The speed of the whole batch, with skipped cycles told apart from those that were run. Shared frames do not
     * count.
     */
    public String speed() {
        String time = " in " + seconds(wallSeconds) + " s";
        if (frames == 0 || wallSeconds == 0) {
            return total() + (total() == 1 ? " item" : " items") + time;
        }
        double percent = Math.max(1, cpuCycles[0] + cpuCycles[1] + cpuCycles[2]) / 100.0;
        return frames + " frames" + time + ": " + Math.round(frames / wallSeconds) + " a second, "
                + Math.round(emulatedSeconds / wallSeconds) + " times real time"
                + " (CPU cycles: " + Math.round(cpuCycles[0] / percent) + "% compiled, "
                + Math.round(cpuCycles[1] / percent) + "% interpreted, "
                + Math.round(cpuCycles[2] / percent) + "% skipped)"
                + (sharedFrames == 0 ? "" : "; " + sharedFrames + " more frames were shared between tests");
    }

    void add(Item item) {
        counts.put(item.status(), count(item.status()) + 1);
        boolean hasDoubts = item.status() == Status.PASSED && !item.doubts().isEmpty();
        doubtful += hasDoubts ? 1 : 0;
        if (hasDoubts || item.status() != Status.PASSED) {
            Map.Entry<Status, String> group = Map.entry(item.status(), item.cause());
            boolean room = groups.size() < MOST_GROUPS || groups.containsKey(group);
            groups.merge(room ? group : Map.entry(item.status(), "other causes"), 1, Integer::sum);
        }
        long shared = (long) item.number("shared_frames");
        sharedFrames += shared;
        frames += (long) item.number("frames") - shared;
        VideoStandard video = item.text("video").equals("ntsc") ? VideoStandard.NTSC : VideoStandard.PAL;
        emulatedSeconds += (item.number("cycles") - (double) shared * video.cyclesPerFrame()) / video.cyclesPerSecond();
        if (item.field("cpu_cycles") instanceof Map<?, ?> cycles) {
            for (int kind = 0; kind < CYCLE_KINDS.length; kind++) {
                cpuCycles[kind] += cycles.get(CYCLE_KINDS[kind]) instanceof Number count ? count.longValue() : 0;
            }
        }
    }

    void took(double seconds) {
        wallSeconds = Math.round(seconds * 1000) / 1000.0;
    }

    String command() {
        return command;
    }

    /** The real time that the batch took, with that of the runs which it resumed or merged. */
    public double wallSeconds() {
        return wallSeconds;
    }

    /** What report.json holds beside the items. */
    Map<String, Object> fields() {
        Map<String, Object> totals = new LinkedHashMap<>();
        for (Status status : Status.values()) {
            totals.put(status.label(), count(status));
        }
        Map<String, Object> fields = new LinkedHashMap<>();
        fields.put("command", command);
        fields.put("batch", batch);
        fields.put("shard", shard.toString());
        fields.put("counts", totals);
        fields.put("doubtful", doubtful);
        fields.put("wall_seconds", wallSeconds);
        return fields;
    }

    /** To the millisecond, with a point in every locale. */
    static String seconds(double seconds) {
        long milliseconds = Math.round(seconds * 1000);
        return milliseconds / 1000 + "."
                + String.valueOf(1000 + milliseconds % 1000).substring(1);
    }
}
