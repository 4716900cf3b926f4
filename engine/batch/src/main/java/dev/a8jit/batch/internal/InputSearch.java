package dev.a8jit.batch.internal;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Kinds;
import java.io.File;
import java.io.IOException;
import java.nio.file.FileSystemLoopException;
import java.nio.file.FileVisitOption;
import java.nio.file.FileVisitResult;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.SimpleFileVisitor;
import java.nio.file.attribute.BasicFileAttributes;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashSet;
import java.util.List;
import java.util.Locale;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Turns files and folders into a list of inputs, in an order that is the same on every host. */
public final class InputSearch {
    private static final int MAX_DEPTH = 64;

    /** Folders count too, since a few links can lead to the same ones in countless ways. */
    private static final int MAX_ENTRIES = 100_000;

    /** Sources, documents, pictures and build products, which lie beside media without being mistaken for them. */
    private static final Set<String> COMPANION_EXTENSIONS =
            Set.of(("a act asm asx bat bmp c cfg class css csv d dbg diz doc gif h"
                            + " htm html inc ini java jpeg jpg js json lab lbl lib log lst map md mk nfo o pas pdf"
                            + " png properties py s sh svg sym toml tsv txt xml yaml yml")
                    .split(" ", -1));

    private static final Set<String> COMPANION_NAMES =
            Set.of("readme", "license", "licence", "copying", "makefile", "thumbs.db");

    private final List<Input> inputs = new ArrayList<>();
    private final Set<Path> seen = new HashSet<>();
    private final Set<String> names = new HashSet<>();

    private InputSearch() {}

    /**
     * A file is named by its path within the folder that was given. Hidden files and folders are left out.
     *
     * @throws MediaException if a folder is past a limit
     */
    public static List<Input> find(List<Path> paths) {
        return find(paths, null);
    }

    /** Also leaves out the batch's own output folder, if that lies within a folder that is searched. */
    public static List<Input> find(List<Path> paths, @Nullable Path out) {
        Path excluded = out == null ? null : out.toAbsolutePath().normalize();
        InputSearch search = new InputSearch();
        for (Path path : paths) {
            if (Files.isDirectory(path)) {
                for (Path file : filesUnder(path, excluded)) {
                    search.add(file.equals(path) ? file : path.relativize(file), file, isCompanion(file));
                }
            } else {
                search.add(path.getFileName(), path, false);
            }
        }
        return search.inputs;
    }

    private void add(Path shortName, Path file, boolean optional) {
        if (seen.add(file.toAbsolutePath().normalize())) {
            String name = slashed(shortName);
            for (int attempt = 1; !names.add(name); attempt++) {
                name = slashed(file) + (attempt == 1 ? "" : " (" + attempt + ")");
            }
            inputs.add(new Input(inputs.size() + 1, name, file, optional));
        }
    }

    private static String slashed(Path path) {
        return path.toString().replace(File.separatorChar, '/');
    }

    private static boolean isCompanion(Path file) {
        String name = String.valueOf(file.getFileName()).toLowerCase(Locale.ROOT);
        return COMPANION_EXTENSIONS.contains(Kinds.extension(name)) || COMPANION_NAMES.contains(name);
    }

    /** What cannot be looked into is listed too, so that opening it reports the cause. */
    private static List<Path> filesUnder(Path folder, @Nullable Path excluded) {
        List<Path> files = new ArrayList<>();
        SimpleFileVisitor<Path> collector = new SimpleFileVisitor<>() {
            private int entries;

            @Override
            public FileVisitResult preVisitDirectory(Path directory, BasicFileAttributes attributes) {
                count();
                return isUnwanted(directory) ? FileVisitResult.SKIP_SUBTREE : FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFile(Path file, BasicFileAttributes attributes) {
                count();
                if (attributes.isDirectory()) {
                    if (!isUnwanted(file)) {
                        throw new MediaException(folder + ": its folders are nested more than " + MAX_DEPTH + " deep");
                    }
                    return FileVisitResult.CONTINUE;
                }
                // A jar is a zip, and may hold copies of the programs that lie beside it.
                boolean unwanted = file.toString().endsWith(".jar") || ReportFiles.isReportFile(file);
                if (!isHidden(file) && !attributes.isOther() && !unwanted) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            @Override
            public FileVisitResult visitFileFailed(Path file, IOException failure) {
                count();
                if (!(failure instanceof FileSystemLoopException) && !isHidden(file)) {
                    files.add(file);
                }
                return FileVisitResult.CONTINUE;
            }

            private boolean isUnwanted(Path directory) {
                return !directory.equals(folder)
                        && (isHidden(directory)
                                || directory.toAbsolutePath().normalize().equals(excluded));
            }

            private void count() {
                if (entries++ > MAX_ENTRIES) {
                    throw new MediaException(
                            folder + ": it holds more than " + MAX_ENTRIES + " files and folders; give it in parts");
                }
            }
        };
        try {
            Files.walkFileTree(folder, Set.of(FileVisitOption.FOLLOW_LINKS), MAX_DEPTH + 1, collector);
        } catch (IOException unreadable) {
            files.add(folder);
        }
        Collections.sort(files);
        return files;
    }

    private static boolean isHidden(Path path) {
        return String.valueOf(path.getFileName()).startsWith(".");
    }
}
