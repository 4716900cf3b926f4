package dev.a8jit.distribution;

import java.io.IOException;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;

/** Where things are, as Maven tells the tests. */
final class Checkout {
    static final Path ROOT = Path.of(System.getProperty("a8jit.root")).normalize();
    static final String VERSION = System.getProperty("a8jit.version");
    static final Path EXAMPLES = ROOT.resolve("roms/examples");
    static final Path SAMPLES = ROOT.resolve("distribution/src/test/resources/format-1");

    private Checkout() {}

    /** A folder and all below it, each folder before what it holds. */
    static List<Path> tree(Path folder) {
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.sorted().toList();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }

    static String read(Path file) {
        try {
            return Files.readString(file);
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
