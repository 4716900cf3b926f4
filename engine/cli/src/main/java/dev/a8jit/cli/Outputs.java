package dev.a8jit.cli;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.file.Spool;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardOpenOption;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.concurrent.ThreadLocalRandom;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** A command's output files. They are claimed before the work begins, so that none is refused after it. */
final class Outputs {
    private final Terminal terminal;
    private final boolean force;
    private final List<Path> inputs = new ArrayList<>();
    private final Set<Path> claimed = new HashSet<>();
    private final Set<Path> foldersWithRoom = new HashSet<>();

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
            Path target = Files.exists(file) ? file.toRealPath() : absolute;
            if (foldersWithRoom.add(target.resolveSibling(""))) {
                requireRoomBeside(target, file);
            }
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
        claimed.add(absolute);
    }

    /** Writes a byte beside a file and removes it again, which finds a read-only folder and a full disk. */
    static void requireRoomBeside(Path file, Path shownAs) {
        Path probe = file.resolveSibling(
                ".a8jit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        try {
            try {
                Files.write(probe, new byte[1], StandardOpenOption.CREATE_NEW);
            } finally {
                if (Files.exists(probe)) {
                    Files.delete(probe);
                }
            }
        } catch (IOException failure) {
            throw cannotWrite(shownAs, failure);
        }
    }

    /** Writes a file if it was asked for; only then is its content made. */
    void write(@Nullable Path file, Supplier<byte[]> content) {
        stream(file, out -> out.write(content.get()));
    }

    /** The same for what a guest has sent, with a warning if there was too much. */
    void write(@Nullable Path file, Spool sent) {
        stream(file, sent::writeTo);
        if (sent.isCut()) {
            terminal.warning(file + ": only the first " + (Spool.MAX_BYTES >> 20) + " MiB are saved");
        }
    }

    void stream(@Nullable Path file, HostFiles.Content content) {
        if (file == null) {
            return;
        }
        if (!isStandardOutput(file)) {
            HostFiles.write(file, content);
            return;
        }
        terminal.flush();
        try {
            content.writeTo(terminal.out());
        } catch (IOException failure) {
            throw cannotWrite(file, failure);
        }
    }

    private static MediaException cannotWrite(Path file, IOException failure) {
        return new MediaException(file + ": cannot write: " + HostFiles.describe(failure), failure);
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
