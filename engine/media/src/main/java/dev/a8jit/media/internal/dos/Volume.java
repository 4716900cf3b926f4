package dev.a8jit.media.internal.dos;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.Dos2Disk;
import java.util.BitSet;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;

/**
 * All the files on a disk of DOS 1, DOS 2, MyDOS or SpartaDOS. A damaged file or subdirectory spoils no other.
 *
 * @param system the file system's name, such as "DOS 2.5"
 * @param label the volume's name; empty if it has none
 * @param files in the directories' order, each subdirectory before what it holds
 * @param oddities what is wrong without spoiling a file, a line each
 */
public record Volume(String system, String label, int freeSectors, List<StoredFile> files, List<String> oddities) {
    /** Why a disk has no files to show. */
    public static final String UNKNOWN =
            "no DOS 1, DOS 2, MyDOS or SpartaDOS file system; the disk has another DOS's, or a loader of its own";

    public Volume {
        files = List.copyOf(files);
        oddities = List.copyOf(oddities);
    }

    /**
     * Reads a disk's files; empty if its file system is unknown.
     *
     * @param unreadable the sectors whose content is not to be trusted
     * @throws MediaException if the files are past a limit
     */
    public static Optional<Volume> read(DiskImage disk, BitSet unreadable) {
        if (SpartaReader.recognises(disk)) {
            return Optional.of(new SpartaReader(disk, new Walk(disk, unreadable)).read());
        }
        return Dos2Reader.recognises(disk)
                ? Optional.of(new Dos2Reader(disk, new Walk(disk, unreadable)).read())
                : Optional.empty();
    }

    /** All that is wrong with the files and, where DOS 2 has one, the sector map of their disk; a line each. */
    public List<String> problems(DiskImage disk) {
        Set<String> problems = new LinkedHashSet<>();
        for (StoredFile file : files) {
            if (file.damage() != null) {
                problems.add((file.path().isEmpty() ? "the main directory" : file.name()) + ": " + file.damage());
            }
        }
        problems.addAll(oddities);
        if (!SpartaReader.recognises(disk)) {
            problems.addAll(Dos2Disk.open(disk).check());
        }
        return List.copyOf(problems);
    }
}
