package dev.a8jit.batch;

import dev.a8jit.media.MediaException;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;

/** Joins the reports of a batch's shards into those that one run would have written. */
public final class Merge {
    private final ReportFolder folder;
    private final Journal journal;
    private final Summary summary;
    private final List<ReportFolder.Numbered> entries = new ArrayList<>();

    private Merge(ReportFolder folder, Journal journal, Summary summary) {
        this.folder = folder;
        this.journal = journal;
        this.summary = summary;
    }

    /**
     * Takes each shard's folder or its report.json. The time is the sum of theirs.
     *
     * @param force whether to replace reports that are not from an earlier run
     * @throws MediaException if a shard is missing, damaged, there twice or of another batch, or the folder
     *     cannot be written
     */
    public static Summary of(List<Path> shards, Path out, boolean force) {
        if (shards.isEmpty()) {
            throw new IllegalArgumentException("there are no shards to merge");
        }
        List<ShardReport> parts = shards.stream().map(ShardReport::at).toList();
        check(parts, out);
        ReportFolder folder = new ReportFolder(out);
        Summary summary = new Summary(parts.get(0).command(), parts.get(0).batch(), Shard.WHOLE);
        summary.took(parts.stream().mapToDouble(ShardReport::seconds).sum());
        try (Journal journal = folder.open(force)) {
            folder.removeReports();
            journal.clear();
            folder.removePictures(Set.of());
            Merge merge = new Merge(folder, journal, summary);
            for (ShardReport part : parts) {
                part.forEachItem(item -> merge.add(item, part.folder()));
            }
            merge.entries.sort(Comparator.comparingInt(ReportFolder.Numbered::number));
            folder.write(summary, journal, merge.entries);
            return summary;
        } catch (IOException failure) {
            throw folder.cannotWrite(failure);
        }
    }

    private void add(Item item, Path from) {

        for (String picture : item.picturePaths()) {
            folder.copyPicture(picture, from);
        }
        summary.add(item);
        try {
            entries.add(new ReportFolder.Numbered(ShardReport.numberOf(item), journal.append("", 0, List.of(item))));
        } catch (IOException failure) {
            throw folder.cannotWrite(failure);
        }
    }

    private static void check(List<ShardReport> parts, Path out) {
        ShardReport first = parts.get(0);
        Map<Integer, ShardReport> byIndex = new HashMap<>();
        for (ShardReport part : parts) {
            if (!part.batch().equals(first.batch())
                    || !part.command().equals(first.command())
                    || part.shard().count() != first.shard().count()) {
                throw new MediaException(part.file() + ": not a shard of the same batch as " + first.file());
            }
            ShardReport twin = byIndex.put(part.shard().index(), part);
            if (twin != null) {
                throw new MediaException(part.file() + ": it is shard " + part.shard() + ", as is " + twin.file());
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
}
