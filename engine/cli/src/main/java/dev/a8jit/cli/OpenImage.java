package dev.a8jit.cli;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.DirectoryEntry;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.dos.FileName;
import dev.a8jit.media.internal.file.Failures;
import dev.a8jit.media.internal.file.MediaFiles;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** An image file and the DOS 2 file system in it, to be changed. Every failure names the image. */
record OpenImage(MediaFile file, Dos2Disk files) {
    static OpenImage of(Path image, Terminal terminal) {
        MediaFile file = ReadImage.onlyMedium(image);
        DiskImage disk = file.readDisk(terminal::warning);
        try {
            return new OpenImage(file, Dos2Disk.open(disk));
        } catch (MediaException failure) {
            throw Failures.inFile(failure, file.name());
        }
    }

    /** The files that the names stand for, each once. Every name must match something. */
    List<DirectoryEntry> find(List<String> names) {
        Set<DirectoryEntry> found = new LinkedHashSet<>();
        for (String name : names) {
            FileName pattern = FileName.parsePattern(name.equals("*") ? "*.*" : name);
            List<DirectoryEntry> matches = pattern != null ? files.find(pattern) : listedAs(name);
            if (matches.isEmpty()) {
                throw new MediaException(file.name() + ": " + name + " is not on the disk");
            }
            found.addAll(matches);
        }
        return List.copyOf(found);
    }

    /** Makes the changes in memory, and replaces the image only if all of them succeed. */
    void change(Consumer<Dos2Disk> changes) {
        MediaFiles.requireSavable(file);
        try {
            changes.accept(files);
        } catch (MediaException failure) {
            throw Failures.inFile(failure, file.name());
        }
        file.saveDisk(files.disk());
    }

    /** A name that DOS would not accept can still be on a disk. */
    private List<DirectoryEntry> listedAs(String name) {
        return files.list().stream()
                .filter(entry -> !entry.isDirectory() && entry.name().toString().equalsIgnoreCase(name))
                .toList();
    }
}
