package dev.a8jit.media.internal.file;

import dev.a8jit.media.MediaException;
import java.io.BufferedOutputStream;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.nio.ByteBuffer;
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
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.concurrent.ThreadLocalRandom;
import org.jspecify.annotations.Nullable;

/** Reads host files within a limit, and writes them whole or not at all. Failures name the file and the cause. */
public final class HostFiles {
    /** The most that an input may hold, packed or unpacked. The largest disk has 32 MiB. */
    public static final int MAX_BYTES = 40 << 20;

    /** A channel copies all that one call moves through a buffer outside the heap, and keeps that buffer. */
    private static final int CHUNK = 1 << 16;

    private enum Mode {
        PLAIN,
        STREAMED,
        DURABLE
    }

    private HostFiles() {}

    public static byte[] read(Path file) {
        return read(file, MAX_BYTES, tooLarge(MAX_BYTES));
    }

    /**
     * Reads a file within a limit of its own.
     *
     * @param cause what to say of a file that has more than {@code limit} bytes
     */
    public static byte[] read(Path file, int limit, String cause) {
        if (Files.isDirectory(file)) {
            throw new MediaException(file + ": a folder, not a file");
        }
        try (InputStream in = Files.newInputStream(file)) {
            long size = Files.size(file);
            byte[] content = size > limit ? null : read(in, (int) size, limit);
            if (content == null) {
                throw new MediaException(file + ": " + cause);
            }
            return content;
        } catch (IOException failure) {
            throw new MediaException(file + ": " + describe(failure), failure);
        }
    }

    /** The cause for a file past a limit of whole MiB. */
    static String tooLarge(int limit) {
        return "larger than the limit of " + (limit >> 20) + " MiB";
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

    /** Holds only one copy of a file whose size is right; a pipe has none. Null past the limit. */
    private static byte @Nullable [] read(InputStream in, int size, int limit) throws IOException {
        byte[] start = new byte[size];
        for (int done = 0; done < size; ) {
            int count = in.read(start, done, Math.min(CHUNK, size - done));
            if (count < 0) {
                return Arrays.copyOf(start, done);
            }
            done += count;
        }
        List<byte[]> parts = new ArrayList<>(List.of(start));
        int length = size;
        for (byte[] part = in.readNBytes(CHUNK); part.length > 0; part = in.readNBytes(CHUNK)) {
            parts.add(part);
            length += part.length;
            if (length > limit) {
                return null;
            }
        }
        if (length == size) {
            return start;
        }
        ByteBuffer whole = ByteBuffer.allocate(length);
        parts.forEach(whole::put);
        return whole.array();
    }

    private static void write(Path file, Content content, Mode mode) {
        try {
            if (!Files.exists(file)) {
                replace(file, false, content, mode);
            } else if (Files.isRegularFile(file)) {
                replace(file.toRealPath(), true, content, mode);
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

    private static void replace(Path file, boolean exists, Content content, Mode mode) throws IOException {
        Path temporary = file.resolveSibling(
                ".a8jit-" + Long.toHexString(ThreadLocalRandom.current().nextLong()) + ".tmp");
        if (mode == Mode.STREAMED) {
            // This may take a while, and Ctrl-C runs no finally block.
            temporary.toFile().deleteOnExit();
        }
        boolean moved = false;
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
            if (exists && Files.getFileAttributeView(file, PosixFileAttributeView.class) != null) {
                Files.setPosixFilePermissions(temporary, Files.getPosixFilePermissions(file));
            }
            Files.move(temporary, file, StandardCopyOption.ATOMIC_MOVE);
            moved = true;
        } finally {
            if (!moved) {
                Files.deleteIfExists(temporary);
            }
        }
    }

    /** Bytes that are made as they are written, so that an hour of sound takes no memory. May be asked for twice. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
