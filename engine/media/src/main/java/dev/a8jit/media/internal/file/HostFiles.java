package dev.a8jit.media.internal.file;

import dev.a8jit.media.MediaException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.channels.Channels;
import java.nio.channels.FileChannel;
import java.nio.file.AccessDeniedException;
import java.nio.file.FileAlreadyExistsException;
import java.nio.file.FileSystemException;
import java.nio.file.Files;
import java.nio.file.NoSuchFileException;
import java.nio.file.NotDirectoryException;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.nio.file.StandardOpenOption;
import java.nio.file.attribute.PosixFileAttributeView;
import java.util.concurrent.ThreadLocalRandom;

/** Reads host files within a limit, and writes them whole or not at all. Failures name the file and the cause. */
public final class HostFiles {
    /** The most that an input may hold, packed or unpacked. The largest disk has 32 MiB. */
    public static final int MAX_BYTES = 40 << 20;

    static final String TOO_LARGE = "larger than the limit of " + (MAX_BYTES >> 20) + " MiB";

    private enum Mode {
        PLAIN,
        STREAMED,
        DURABLE
    }

    private HostFiles() {}

    public static byte[] read(Path file) {
        if (Files.isDirectory(file)) {
            throw new MediaException(file + ": a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            // A pipe has no size, so the limit is also applied to what is read.
            byte[] content = Files.size(file) > MAX_BYTES ? null : in.readNBytes(MAX_BYTES + 1);
            if (content == null || content.length > MAX_BYTES) {
                throw new MediaException(file + ": " + TOO_LARGE);
            }
            return content;
        } catch (IOException failure) {
            throw new MediaException(file + ": " + describe(failure), failure);
        }
    }

    /** Writes a file by way of a temporary one beside it, so that a reader sees the old content or the new. */
    public static void write(Path file, byte[] content) {
        write(file, out -> out.write(content), Mode.PLAIN);
    }

    /** The same, for content that is made as it is written. */
    public static void write(Path file, Content content) {
        write(file, content, Mode.STREAMED);
    }

    /** As {@link #write}, for a file that cannot be made again: the new content is on the disk before the old goes. */
    public static void writeDurably(Path file, byte[] content) {
        write(file, out -> out.write(content), Mode.DURABLE);
    }

    /** The cause of a failure in a few words, without the file's name. */
    public static String describe(IOException failure) {
        if (failure instanceof NoSuchFileException) {
            return "no such file or folder";
        }
        if (failure instanceof AccessDeniedException) {
            return "permission denied";
        }
        if (failure instanceof NotDirectoryException || failure instanceof FileAlreadyExistsException) {
            return "a file is in the way";
        }
        String reason = failure instanceof FileSystemException named ? named.getReason() : failure.getMessage();
        return reason != null ? reason : failure.getClass().getSimpleName();
    }

    private static void write(Path file, Content content, Mode mode) {
        try {
            if (!Files.exists(file)) {
                replace(file, content, mode);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), content, mode);
            } else {
                // A device or a pipe must be written to, never replaced.
                try (OutputStream out = new BufferedOutputStream(Files.newOutputStream(file))) {
                    content.writeTo(out);
                }
            }
        } catch (IOException failure) {
            throw new MediaException(file + ": cannot write: " + describe(failure), failure);
        }
    }

    private static void replace(Path file, Content content, Mode mode) throws IOException {
        Path temporary = file.resolveSibling(
                ".a8jit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (mode == Mode.STREAMED) {
            // This may take a while, and Ctrl-C runs no finally block.
            temporary.toFile().deleteOnExit();
        }
        try {
            try (FileChannel out =
                    FileChannel.open(temporary, StandardOpenOption.CREATE_NEW, StandardOpenOption.WRITE)) {
                OutputStream buffered = new BufferedOutputStream(Channels.newOutputStream(out));
                content.writeTo(buffered);
                buffered.flush();
                if (mode == Mode.DURABLE) {
                    out.force(true);
                }
            }
            if (Files.exists(file) && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
        } finally {
            Files.deleteIfExists(temporary);
        }
    }

    /** Bytes that are made as they are written, so that an hour of sound takes no memory. May be asked for twice. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
