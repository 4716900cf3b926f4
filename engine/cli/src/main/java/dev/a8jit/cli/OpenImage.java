package dev.a8jit.cli;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.DirectoryEntry;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.internal.file.Failures;
import dev.a8jit.media.internal.file.MediaFiles;
import java.nio.file.Path;
import java.util.List;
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

    List<DirectoryEntry> find(List<String> names) {
        List<DirectoryEntry> entries =
                files.list().stream().filter(entry -> !entry.isDirectory()).toList();
        return DiskNames.find(
                file.name(), names, entries, entry -> List.of(entry.name().toString()));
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
}
