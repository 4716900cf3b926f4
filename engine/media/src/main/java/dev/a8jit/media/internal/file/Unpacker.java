package dev.a8jit.media.internal.file;

import dev.a8jit.media.MediaException;
import java.io.ByteArrayInputStream;
import java.io.DataInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.List;
import java.util.Objects;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/**
 * Opens one gzip or zip file, and those inside it, under limits that hold for all of them together. Each is unpacked
 * twice, first only to measure it, so that a bomb is refused before it takes any memory.
 */
final class Unpacker {
    static final int MAX_DEPTH = 3;
    static final int MAX_ENTRIES = 1000;

    private final SortedMap<String, Member> members = new TreeMap<>();
    private final byte[] scratch = new byte[1 << 14];
    private int bytesLeft = HostFiles.MAX_BYTES;
    private int entriesLeft = MAX_ENTRIES;

    /**
     * An unpacked file.
     *
     * @param name without any .gz, so that its extension tells its kind; in a zip it is {@code archive/member}
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Member(String name, byte[] content, boolean inZip) {}

    private Unpacker() {}

    static boolean isPacked(byte[] content) {
        return isGzip(content) || Bytes.startsWith(content, "PK\3\4") || Bytes.startsWith(content, "PK\5\6");
    }

    /** The files inside, in the order of their names. */
    static List<Member> unpack(String name, byte[] content) {
        Unpacker unpacker = new Unpacker();
        try {
            unpacker.add(name, content, 0, false);
        } catch (EOFException failure) {
            throw new MediaException("the archive is cut short", failure);
        } catch (IOException | IllegalArgumentException failure) {
            throw new MediaException("the archive cannot be unpacked: " + failure.getMessage(), failure);
        }
        return List.copyOf(unpacker.members.values());
    }

    private void add(String name, byte[] content, int depth, boolean inZip) throws IOException {
        if (!isPacked(content)) {
            String unique = unique(Kinds.withoutGzip(name));
            members.put(unique, new Member(unique, content, inZip));
        } else if (depth == MAX_DEPTH) {
            throw new MediaException("archives are nested more than " + MAX_DEPTH + " deep");
        } else if (isGzip(content)) {
            add(name, gunzip(content), depth + 1, inZip);
        } else {
            addZip(name, content, depth);
        }
    }

    private byte[] gunzip(byte[] content) throws IOException {
        try (InputStream measured = new Gunzip(content);
                InputStream in = new Gunzip(content)) {
            return take(in, measure(measured));
        }
    }

    private void addZip(String name, byte[] content, int depth) throws IOException {
        List<Integer> sizes = new ArrayList<>();
        try (ZipInputStream in = unzip(content)) {
            while (in.getNextEntry() != null) {
                if (--entriesLeft < 0) {
                    throw new MediaException("the archive has more than " + MAX_ENTRIES + " entries");
                }
                sizes.add(measure(in));
            }
        }
        try (ZipInputStream in = unzip(content)) {
            for (int size : sizes) {
                ZipEntry entry = Objects.requireNonNull(in.getNextEntry());
                // macOS adds a "._" file of attributes for each real one.
                if (!entry.isDirectory() && !("/" + entry.getName()).contains("/._")) {
                    add(name + "/" + entry.getName(), take(in, size), depth + 1, true);
                }
            }
        }
    }

    /** Reads to the end, and charges the length to the limit. */
    private int measure(InputStream in) throws IOException {
        int before = bytesLeft;
        for (int count = in.read(scratch); count >= 0; count = in.read(scratch)) {
            bytesLeft -= count;
            if (bytesLeft < 0) {
                throw new MediaException("unpacked, it is " + HostFiles.tooLarge(HostFiles.MAX_BYTES));
            }
        }
        return before - bytesLeft;
    }

    /** A zip may hold one name twice, or a file beside its gzipped twin. */
    private String unique(String name) {
        int dot = name.length()
                - Kinds.extension(name).length()
                - (Kinds.extension(name).isEmpty() ? 0 : 1);
        String unique = name;
        for (int number = 2; members.containsKey(unique); number++) {
            unique = name.substring(0, dot) + "~" + number + name.substring(dot);
        }
        return unique;
    }

    private static byte[] take(InputStream in, int size) throws IOException {
        byte[] content = new byte[size];
        new DataInputStream(in).readFully(content);
        return content;
    }

    /** Latin-1 accepts any name; entries that are flagged as UTF-8 are still read as that. */
    private static ZipInputStream unzip(byte[] content) {
        return new ZipInputStream(new ByteArrayInputStream(content), StandardCharsets.ISO_8859_1);
    }

    private static boolean isGzip(byte[] content) {
        return Bytes.startsWith(content, "\u001F\u008B\b");
    }

    /** A gzip file may be several in a row, and the JDK's reader calls itself once for each that is empty. */
    private static final class Gunzip extends GZIPInputStream {
        private int nesting;

        Gunzip(byte[] content) throws IOException {
            super(new ByteArrayInputStream(content));
        }

        @Override
        public int read(byte[] target, int offset, int length) throws IOException {
            if (++nesting > MAX_ENTRIES) {
                throw new MediaException("the archive has more than " + MAX_ENTRIES + " entries");
            }
            int count = super.read(target, offset, length);
            nesting--;
            return count;
        }
    }
}
