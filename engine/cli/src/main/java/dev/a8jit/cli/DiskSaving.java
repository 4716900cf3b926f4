package dev.a8jit.cli;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.internal.file.MediaFiles;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** Checks before a run with --write-disks which of its disks can be saved. */
final class DiskSaving {
    private final Set<Path> savable = new HashSet<>();
    private final List<MediaException> refusals = new ArrayList<>();

    /** @param atPowerOn if not, it may be a disk that has been added before, which is then put back */
    void add(MediaFile disk, boolean atPowerOn) {
        Path image;
        try {
            image = MediaFiles.requireSavable(disk);
        } catch (MediaException refusal) {
            refusals.add(refusal);
            return;
        }
        if (!savable.add(image) && atPowerOn) {
            throw new UsageException(disk.name() + ": with --write-disks, an image can be in only one drive");
        }
        Outputs.requireRoomBeside(image, Path.of(disk.name()));
    }

    /** A disk that cannot be saved may well be one that is only read, unless there is no other. */
    void check(Terminal terminal) {
        if (savable.isEmpty() && !refusals.isEmpty()) {
            throw refusals.get(0);
        }
        Set<String> reasons = new LinkedHashSet<>();
        for (MediaException refusal : refusals) {
            reasons.add(String.valueOf(refusal.getMessage()));
        }
        reasons.forEach(terminal::warning);
    }
}
