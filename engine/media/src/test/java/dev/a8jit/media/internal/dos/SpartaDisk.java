package dev.a8jit.media.internal.dos;

import static java.nio.charset.StandardCharsets.US_ASCII;

import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.FileName;
import dev.a8jit.media.internal.file.Bytes;
import java.io.ByteArrayOutputStream;
import java.util.Arrays;

/** Writes a SpartaDOS disk from the leaves up. Sectors are given out in order from 4, each map before its data. */
final class SpartaDisk {
    static final int FILE = 0x08;
    static final int DIRECTORY = 0x28;

    final DiskImage disk;
    private int next = 4;

    SpartaDisk(int sectorSize) {
        disk = new DiskImage(720, sectorSize);
    }

    static byte[] entry(int status, String name, int map, int length) {
        byte[] entry = new byte[23];
        entry[0] = (byte) status;
        Bytes.putWord(entry, 1, map);
        Bytes.putWord(entry, 3, length);
        entry[5] = (byte) (length >> 16);
        System.arraycopy(FileName.parse(name).padded().getBytes(US_ASCII), 0, entry, 6, 11);
        return entry;
    }

    /** The sector that the next file's first map will have. */
    int nextMap() {
        return next;
    }

    byte[] file(String name, byte[] content) {
        return entry(FILE, name, store(content), content.length);
    }

    byte[] directory(String name, byte[]... entries) {
        ByteArrayOutputStream content = new ByteArrayOutputStream();
        content.writeBytes(entry(DIRECTORY, name, 0, 23 * (entries.length + 1)));
        Arrays.stream(entries).forEach(content::writeBytes);
        return entry(DIRECTORY, name, store(content.toByteArray()), 0);
    }

    DiskImage main(byte[]... entries) {
        byte[] boot = new byte[disk.sectorSize()];
        Bytes.putWord(boot, 9, Bytes.word(directory("MAIN", entries), 1));
        System.arraycopy("VOLUME  ".getBytes(US_ASCII), 0, boot, 22, 8);
        boot[32] = 0x20;
        disk.write(1, boot);
        return disk;
    }

    private int store(byte[] content) {
        int size = disk.sectorSize();
        int first = next;
        int offset = 0;
        do {
            int number = next++;
            byte[] map = new byte[size];
            for (int at = 4; at < size && offset < content.length; at += 2, offset += size) {
                Bytes.putWord(map, at, next);
                disk.write(next++, Arrays.copyOfRange(content, offset, offset + size));
            }
            Bytes.putWord(map, 0, offset < content.length ? next : 0);
            disk.write(number, map);
        } while (offset < content.length);
        return first;
    }
}
