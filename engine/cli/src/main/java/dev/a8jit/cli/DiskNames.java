package dev.a8jit.cli;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.dos.FileName;
import dev.a8jit.media.internal.dos.FileNames;
import java.util.LinkedHashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Function;

/** Chooses files on a disk by the names and patterns of a command line. */
final class DiskNames {
    private DiskNames() {}

    /**
     * The files that the names stand for, each once. Every name must match something.
     *
     * @param pathOf gives a file's subdirectories and name
     */
    static <T> List<T> find(String image, List<String> names, List<T> files, Function<T, List<String>> pathOf) {
        Set<T> found = new LinkedHashSet<>();
        for (String wanted : names) {
            List<T> matches = files.stream()
                    .filter(file -> matches(wanted, pathOf.apply(file)))
                    .toList();
            if (matches.isEmpty()) {
                throw new MediaException(image + ": " + wanted + " is not on the disk");
            }
            found.addAll(matches);
        }
        return List.copyOf(found);
    }

    /** A name that DOS would not accept can still be on a disk, and is then given as it is listed. */
    private static boolean matches(String wanted, List<String> path) {
        String[] parts = wanted.split("[/>]", -1);
        boolean matches = parts.length == path.size();
        for (int i = 0; matches && i < parts.length; i++) {
            FileName pattern = FileName.parsePattern(parts[i].equals("*") ? "*.*" : parts[i]);
            matches = pattern != null && pattern.matches(FileNames.listed(path.get(i)));
        }
        return matches || wanted.equalsIgnoreCase(String.join("/", path));
    }
}
