package dev.a8jit.media.internal.file;

import dev.a8jit.media.MediaException;
import java.io.ByteArrayInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.nio.charset.StandardCharsets;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.zip.GZIPInputStream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipInputStream;

/** Opens one gzip or zip file, and those inside it, under limits that hold for all of them together. */
final class Unpacker {
    static final int MAX_DEPTH = 3;
    static final int MAX_ENTRIES = 1000;

    private final SortedMap<String, byte[]> members = new TreeMap<>();
    private int bytesLeft = HostFiles.MAX_BYTES;
    private int entriesLeft = MAX_ENTRIES;

    private Unpacker() {}

    static boolean isPacked(byte[] content) {
        return isGzip(content) || isZip(content);
    }

    /** The files inside by name, in order. A zip's members are named {@code archive/member}. */
    static SortedMap<String, byte[]> unpack(String name, byte[] content) {
        Unpacker unpacker = new Unpacker();
        try {
            unpacker.add(name, content, 0);
        } catch (EOFException failure) {
            throw new MediaException("the archive is cut short", failure);
        } catch (IOException | IllegalArgumentException failure) {
            throw new MediaException("the archive cannot be unpacked: " + failure.getMessage(), failure);
        }
        return unpacker.members;
    }

    private void add(String name, byte[] content, int depth) throws IOException {
        if (!isPacked(content)) {
            members.putIfAbsent(name, content);
        } else if (depth == MAX_DEPTH) {
            throw new MediaException("archives are nested more than " + MAX_DEPTH + " deep");
        } else if (isGzip(content)) {
            try (InputStream in = new GZIPInputStream(new ByteArrayInputStream(content))) {
                add(withoutGzipExtension(name), take(in), depth + 1);
            }
        } else {
            addZip(name, content, depth);
        }
    }

    private void addZip(String name, byte[] content, int depth) throws IOException {
        // Latin-1 accepts any name; entries that are flagged as UTF-8 are still read as that.
        try (ZipInputStream in = new ZipInputStream(new ByteArrayInputStream(content), StandardCharsets.ISO_8859_1)) {
            for (ZipEntry entry = in.getNextEntry(); entry != null; entry = in.getNextEntry()) {
                if (--entriesLeft < 0) {
                    throw new MediaException("the archive has more than " + MAX_ENTRIES + " entries");
                }
                byte[] member = take(in);
                // macOS adds a "._" file of attributes for each real one.
                if (!entry.isDirectory() && !("/" + entry.getName()).contains("/._")) {
                    add(name + "/" + entry.getName(), member, depth + 1);
                }
            }
        }
    }

    private byte[] take(InputStream in) throws IOException {
        byte[] content = in.readNBytes(bytesLeft);
        bytesLeft -= content.length;
        if (in.read() >= 0) {
            throw new MediaException("unpacked, it is " + HostFiles.TOO_LARGE);
        }
        return content;
    }

    private static String withoutGzipExtension(String name) {
        return Kinds.extension(name).equals("gz") ? name.substring(0, name.length() - ".gz".length()) : name;
    }

    private static boolean isGzip(byte[] content) {
        return Bytes.startsWith(content, "\u001F\u008B\b");
    }

    private static boolean isZip(byte[] content) {
        return Bytes.startsWith(content, "PK\3\4") || Bytes.startsWith(content, "PK\5\6");
    }
}
