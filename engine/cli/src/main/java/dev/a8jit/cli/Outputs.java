package dev.a8jit.cli;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.HostFiles;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A command's output files. They are claimed before the work begins, so that none is refused after it. */
final class Outputs {
    private final Terminal terminal;
    private final boolean force;
    private final List<Path> inputs = new ArrayList<>();
    private final List<Path> claimed = new ArrayList<>();

    Outputs(Terminal terminal, boolean force) {
        this.terminal = terminal;
        this.force = force;
    }

    /** Not even --force lets an output replace this file. */
    void protect(@Nullable Path input) {
        if (input != null && Files.isRegularFile(input)) {
            inputs.add(input);
        }
    }

    /** Checks that the file may be written, and makes its folder. */
    void claim(@Nullable Path file) {
        if (file == null || isStandardOutput(file)) {
            return;
        }
        Path absolute = file.toAbsolutePath().normalize();
        if (Files.isDirectory(file)) {
            throw new UsageException(file + ": a folder, not a file");
        }
        if (Files.exists(file) && !Files.isRegularFile(file)) {
            return;
        }
        if (claimed.contains(absolute)) {
            throw new UsageException(file + ": two outputs have this name");
        }
        try {
            if (Files.exists(file)) {
                requireReplaceable(file);
            }
            Path folder = absolute.resolveSibling("");
            if (!Files.isDirectory(folder)) {
                Files.createDirectories(folder);
            }
            if (!Files.isWritable(folder)) {
                throw new UsageException(file + ": cannot write: permission denied");
            }
        } catch (IOException failure) {
            throw new MediaException(file + ": cannot write: " + HostFiles.describe(failure), failure);
        }
        claimed.add(absolute);
    }

    /** Writes a file if it was asked for; only then is its content made. */
    void write(@Nullable Path file, Supplier<byte[]> content) {
        if (file == null) {
            return;
        }
        if (isStandardOutput(file)) {
            terminal.flush();
            terminal.out().writeBytes(content.get());
        } else {
            HostFiles.write(file, content.get());
        }
    }

    static boolean isStandardOutput(Path file) {
        return file.toString().equals("-") || file.toString().equals("/dev/stdout");
    }

    private void requireReplaceable(Path file) throws IOException {
        for (Path input : inputs) {
            if (Files.isSameFile(file, input)) {
                throw new UsageException(file + ": it is an input, and cannot be an output too");
            }
        }
        if (!force) {
            throw new UsageException(file + ": it exists; --force replaces it");
        }
    }
}
