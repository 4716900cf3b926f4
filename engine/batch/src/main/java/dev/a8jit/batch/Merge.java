package dev.a8jit.batch;

import com.fasterxml.jackson.core.JsonParseException;
import com.fasterxml.jackson.core.JsonParser;
import com.fasterxml.jackson.core.JsonProcessingException;
import com.fasterxml.jackson.core.JsonToken;
import dev.a8jit.batch.internal.Json;
import dev.a8jit.batch.internal.ReportFiles;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Joins the reports of a batch's shards into those that one run would have written. */
public final class Merge {
    private final ReportFolder folder;
    private final Journal journal;
    private final Summary summary;
    private final SortedMap<Integer, Journal.Entry> entries = new TreeMap<>();
    /** The items so far of the task that is being read. */
    private final List<Item> task = new ArrayList<>();

    private Merge(ReportFolder folder, Journal journal, Summary summary) {
        this.folder = folder;
        this.journal = journal;
        this.summary = summary;
    }

    /**
     * Takes each shard's folder or its report.json. The time is the sum of theirs.
     *
     * @throws MediaException if a shard is missing, is there twice, or is of another batch
     */
    public static Summary of(List<Path> shards, Path out, boolean force) {
        List<Part> parts = shards.stream().map(Merge::partAt).toList();
        check(parts, out);
        ReportFolder folder = new ReportFolder(out);
        Summary summary = new Summary(parts.get(0).command(), parts.get(0).batch(), Shard.WHOLE);
        summary.took(parts.stream().mapToDouble(Part::seconds).sum());
        try (Journal journal = folder.open(force)) {
            journal.clear();
            folder.removePictures(Set.of());
            Merge merge = new Merge(folder, journal, summary);
            for (Part part : parts) {
                read(part.report(), item -> merge.add(item, part.folder()));
                merge.endTask();
            }
            folder.write(summary, journal, merge.entries);
            return summary;
        } catch (IOException failure) {
            throw folder.cannotWrite(failure);
        }
    }

    private void add(Item item, Path from) {
        if (!task.isEmpty() && numberOf(task.get(0)) != numberOf(item)) {
            endTask();
        }
        for (String picture : item.picturePaths()) {
            folder.copyPicture(picture, from);
        }
        summary.add(item);
        task.add(item);
    }

    private void endTask() {
        try {
            if (!task.isEmpty()) {
                entries.put(numberOf(task.get(0)), journal.append("", 0, task));
                task.clear();
            }
        } catch (IOException failure) {
            throw folder.cannotWrite(failure);
        }
    }

    private static int numberOf(Item item) {
        return (int) item.number("number");
    }

    private static void check(List<Part> parts, Path out) {
        Part first = parts.get(0);
        Map<Integer, Part> byIndex = new HashMap<>();
        for (Part part : parts) {
            if (!part.batch().equals(first.batch())
                    || !part.command().equals(first.command())
                    || part.shard().count() != first.shard().count()) {
                throw new MediaException(part.report() + ": not a shard of the same batch as " + first.report());
            }
            Part twin = byIndex.put(part.shard().index(), part);
            if (twin != null) {
                throw new MediaException(part.report() + ": it is shard " + part.shard() + ", as is " + twin.report());
            }
            if (isSameFolder(part.folder(), out)) {
                throw new MediaException(out + ": it holds a shard; give another folder for the merged reports");
            }
        }
        for (int index = 1; index <= first.shard().count(); index++) {
            if (!byIndex.containsKey(index)) {
                throw new MediaException("shard " + index + "/" + first.shard().count() + " is missing");
            }
        }
    }

    private static boolean isSameFolder(Path one, Path other) {
        try {
            return Files.isSameFile(one, other);
        } catch (IOException notThereYet) {
            return false;
        }
    }

    private static Part partAt(Path path) {
        Path report = Files.isDirectory(path) ? path.resolve(ReportFiles.JSON) : path;
        Item whole = read(report, item -> {});
        if (whole.number("format") > Json.FORMAT) {
            throw new MediaException(report + ": this version reads only reports of format " + Json.FORMAT);
        }
        try {
            Shard shard = Shard.parse(whole.text("shard"));
            return new Part(report, whole.text("command"), whole.text("batch"), shard, whole.number("wall_seconds"));
        } catch (IllegalArgumentException noShard) {
            throw new MediaException(report + ": not the report of a batch", noShard);
        }
    }

    /** Hands over the items one by one, and returns the report's other fields. */
    private static Item read(Path report, Consumer<Item> items) {
        Map<String, @Nullable Object> fields = new HashMap<>();
        try (JsonParser json = Json.parser(Files.newInputStream(report))) {
            if (json.nextToken() != JsonToken.START_OBJECT) {
                throw new JsonParseException(json, "an object was expected");
            }
            while (json.nextToken() == JsonToken.FIELD_NAME) {
                String name = json.currentName();
                if (json.nextToken() == JsonToken.START_ARRAY && name.equals("items")) {
                    while (json.nextToken() != JsonToken.END_ARRAY) {
                        items.accept(new Item(Json.readObject(json)));
                    }
                } else {
                    fields.put(name, Json.read(json));
                }
            }
            return new Item(fields);
        } catch (JsonProcessingException damaged) {
            throw new MediaException(report + ": not the report of a batch, or one that is cut short", damaged);
        } catch (IOException failure) {
            throw new MediaException(report + ": " + HostFiles.describe(failure), failure);
        }
    }

    private record Part(Path report, String command, String batch, Shard shard, double seconds) {
        Path folder() {
            return report.resolveSibling(".");
        }
    }
}
