package dev.a8jit.distribution;

import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Comparator;
import java.util.List;
import java.util.stream.Stream;

/** Lays out the archive's licences and examples. It takes the checkout's root and the folder to fill. */
public final class GeneratedFiles {
    private GeneratedFiles() {}

    public static void main(String[] arguments) throws IOException {
        Path root = Path.of(arguments[0]);
        Path out = Path.of(arguments[1]);
        if (Files.exists(out)) {
            for (Path old : tree(out)) {
                Files.delete(old);
            }
        }
        new Licences(Files.readString(root.resolve("distribution/libraries.txt")), bundledJars())
                .write(out.resolve("licenses"));
        layOutExamples(root.resolve("roms/examples"), out.resolve("examples"));
    }

    /** This program's class path is that of the command. */
    private static List<Path> bundledJars() {
        return Stream.of(System.getProperty("java.class.path").split(File.pathSeparator))
                .map(Path::of)
                .filter(entry -> Files.isRegularFile(entry)
                        && !entry.getFileName().toString().startsWith("a8jit"))
                .toList();
    }

    /** Leaves out Maven's folders. */
    private static void layOutExamples(Path from, Path to) throws IOException {
        copyFiles(from.resolve("src/main/asm"), to.resolve("sources"));
        copyFiles(from.resolve("target/programs"), to.resolve("programs"));
        copyFiles(from.resolve("target/labels"), to.resolve("labels"));
        copyFiles(from.resolve("pictures"), to.resolve("pictures"));
        Files.writeString(
                to.resolve("suite.toml"),
                Files.readString(from.resolve("suite.toml")).replace("\"target/", "\""));
    }

    private static void copyFiles(Path from, Path to) throws IOException {
        Files.createDirectories(to);
        for (Path file : tree(from)) {
            if (Files.isRegularFile(file)) {
                Files.copy(file, to.resolve(file.getFileName()));
            }
        }
    }

    /** Each folder comes after what it holds. */
    private static List<Path> tree(Path folder) throws IOException {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted(Comparator.reverseOrder()).toList();
        }
    }
}
