package dev.a8jit.internal.jit;

import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.nio.file.Files;
import java.nio.file.Path;

/** Finds the public CPU tests, and skips the calling test if they are not there. */
final class CpuCorpus {
    private CpuCorpus() {}

    static Path file(String name) {
        String named = System.getenv("A8JIT_CORPUS");
        Path root = named != null ? Path.of(named) : Path.of(System.getProperty("user.home"), ".cache/a8jit/corpus");
        assumeTrue(Files.exists(root.resolve(name)), "the corpus is not there");
        return root.resolve(name);
    }
}
