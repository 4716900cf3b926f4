package dev.a8jit.cli;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.FileName;
import dev.a8jit.media.internal.disk.SourceDisk;
import dev.a8jit.media.internal.dos.FileNames;
import dev.a8jit.media.internal.dos.StoredFile;
import dev.a8jit.media.internal.dos.Volume;
import dev.a8jit.media.internal.file.Failures;
import java.nio.file.Path;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;

/** An image file and all the files in it, whichever DOS wrote them. Every failure names the image. */
record ReadImage(String name, DiskImage disk, Volume volume) {
    static ReadImage of(Path image, Terminal terminal) {
        MediaFile file = onlyMedium(image);
        SourceDisk disk =
                SourceDisk.read(file, terminal::warning, damage -> terminal.warning(file.name() + ": " + damage));
        try {
            Volume volume = disk.volume().orElseThrow(() -> new MediaException(Volume.UNKNOWN));
            return new ReadImage(file.name(), disk.image(), volume);
        } catch (MediaException failure) {
            throw Failures.inFile(failure, file.name());
        }
    }

    static MediaFile onlyMedium(Path image) {
        List<MediaFile> media = MediaFile.open(image);
        if (media.size() > 1) {
            throw new UsageException(image + ": the archive holds " + media.size() + " media; unpack the one you want");
        }
        return media.get(0);
    }

    /** The files that the names stand for, each once. Every name must match something. */
    List<StoredFile> find(List<String> names) {
        Set<StoredFile> found = new LinkedHashSet<>();
        for (String wanted : names) {
            List<StoredFile> matches = volume.files().stream()
                    .filter(file -> !file.isDirectory() && matches(wanted, file))
                    .toList();
            if (matches.isEmpty()) {
                throw new MediaException(name + ": " + wanted + " is not on the disk");
            }
            found.addAll(matches);
        }
        return List.copyOf(found);
    }

    /** A name that DOS would not accept can still be on a disk, and is then given as it is listed. */
    private static boolean matches(String wanted, StoredFile file) {
        String[] parts = wanted.split("[/>]", -1);
        boolean matches = parts.length == file.path().size();
        for (int i = 0; matches && i < parts.length; i++) {
            FileName pattern = FileName.parsePattern(parts[i].equals("*") ? "*.*" : parts[i]);
            matches = pattern != null
                    && pattern.matches(FileNames.listed(file.path().get(i)));
        }
        return matches || wanted.equalsIgnoreCase(file.name());
    }
}
