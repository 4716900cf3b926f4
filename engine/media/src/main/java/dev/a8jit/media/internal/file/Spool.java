package dev.a8jit.media.internal.file;

import java.io.BufferedInputStream;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.File;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.RandomAccessFile;
import java.io.SequenceInputStream;
import java.nio.file.Files;
import org.jspecify.annotations.Nullable;

/**
 * Output that a guest can make without end, kept until it is saved. All but the last megabyte waits in a temporary
 * file that has no name, so a long recording needs no heap and a kill leaves nothing behind. Writing never fails: what
 * comes past the limit is dropped, and a failure of the temporary file is thrown when the content is read.
 */
public final class Spool extends OutputStream {
    public static final int MAX_BYTES = 256 << 20;

    private static final int HELD_BYTES = 1 << 20;

    private final ByteArrayOutputStream held = new ByteArrayOutputStream();

    /** Not a channel, which an interrupt of the run would close. */
    private @Nullable RandomAccessFile file;

    private @Nullable IOException failure;
    private int size;
    private boolean cut;

    public int size() {
        return size;
    }

    /** Whether anything was dropped. */
    public boolean isCut() {
        return cut;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes) {
        write(bytes, 0, bytes.length);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        int taken = Math.min(length, MAX_BYTES - size);
        cut |= taken < length;
        held.write(bytes, offset, taken);
        size += taken;
        if (held.size() >= HELD_BYTES) {
            spill();
        }
    }

    /** The content so far. Nothing may be written while it is read. */
    public InputStream content() throws IOException {
        if (failure != null) {
            throw new IOException(
                    "it could not be kept in the temporary folder " + System.getProperty("java.io.tmpdir") + ": "
                            + HostFiles.describe(failure),
                    failure);
        }
        InputStream rest = new ByteArrayInputStream(held.toByteArray());
        if (file == null) {
            return rest;
        }
        file.seek(0);
        return new SequenceInputStream(new BufferedInputStream(new Spilled(file)), rest);
    }

    public void writeTo(OutputStream out) throws IOException {
        content().transferTo(out);
    }

    private void spill() {
        try {
            if (failure == null) {
                file = file == null ? temporaryFile() : file;
                file.seek(file.length());
                file.write(held.toByteArray());
            }
        } catch (IOException noRoom) {
            failure = noRoom;
        }
        held.reset();
    }

    private static RandomAccessFile temporaryFile() throws IOException {
        File name = Files.createTempFile("a8jit-", ".tmp").toFile();
        try {
            return new RandomAccessFile(name, "rw");
        } finally {
            // Windows cannot remove a file that is open.
            if (!name.delete()) {
                name.deleteOnExit();
            }
        }
    }

    /** Closing it leaves the file open. */
    private static final class Spilled extends InputStream {
        private final RandomAccessFile file;

        Spilled(RandomAccessFile file) {
            this.file = file;
        }

        @Override
        public int read() throws IOException {
            return file.read();
        }

        @Override
        public int read(byte[] bytes, int offset, int length) throws IOException {
            return file.read(bytes, offset, length);
        }
    }
}
