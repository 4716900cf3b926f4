package dev.a8jit.media.dos;

import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.internal.text.Atascii;
import java.util.ArrayList;
import java.util.List;

/**
 * One of the directory's 64 entries.
 *
 * @param number the entry's place, which each of the file's sectors repeats
 */
public record DirectoryEntry(int number, int flags, int sectorCount, int firstSector, FileName name) {
    static final int COUNT = 64;
    static final int FIRST_SECTOR = 361;
    static final int SECTORS = 8;
    static final int LAST_SECTOR = FIRST_SECTOR + SECTORS - 1;

    static final int OPEN = 0x01;
    static final int DOS_2 = 0x02;
    static final int LONG_LINKS = 0x04;
    static final int SUBDIRECTORY = 0x10;
    static final int LOCKED = 0x20;
    static final int IN_USE = 0x40;
    static final int DELETED = 0x80;
    /** DOS 2.5 marks a file with sectors above 719 like this, so that DOS 2.0 leaves it alone. */
    static final int EXTENDED = OPEN | DOS_2;

    private static final int PER_SECTOR = 8;
    private static final int SIZE = 16;
    private static final int NAME = 5;

    public boolean locked() {
        return has(LOCKED);
    }

    /** Whether this is a MyDOS subdirectory. */
    public boolean isDirectory() {
        return !has(DELETED) && has(SUBDIRECTORY);
    }

    boolean isFile() {
        return !has(DELETED) && !has(SUBDIRECTORY) && (has(IN_USE) || (flags & ~LOCKED) == EXTENDED);
    }

    /** DOS stops searching at the first entry that was never used. */
    boolean endsDirectory() {
        return flags == 0;
    }

    boolean has(int flag) {
        return (flags & flag) != 0;
    }

    DirectoryEntry renumbered(int newNumber) {
        return new DirectoryEntry(newNumber, flags, sectorCount, firstSector, name);
    }

    /** The files and subdirectories of the directory that starts at this sector. */
    static List<DirectoryEntry> list(DiskImage disk, int directory) {
        List<DirectoryEntry> entries = new ArrayList<>();
        for (int number = 0; number < COUNT; number++) {
            DirectoryEntry entry = read(disk, directory, number);
            if (entry.endsDirectory()) {
                break;
            }
            if (entry.isFile() || entry.isDirectory()) {
                entries.add(entry);
            }
        }
        return entries;
    }

    static DirectoryEntry read(DiskImage disk, int directory, int number) {
        byte[] sector = disk.read(directory + number / PER_SECTOR);
        int at = number % PER_SECTOR * SIZE;
        return new DirectoryEntry(
                number,
                sector[at] & 0xFF,
                Words.get(sector, at + 1),
                Words.get(sector, at + 3),
                FileName.read(sector, at + NAME));
    }

    void write(DiskImage disk) {
        int sectorNumber = FIRST_SECTOR + number / PER_SECTOR;
        byte[] sector = disk.read(sectorNumber);
        int at = number % PER_SECTOR * SIZE;
        sector[at] = (byte) flags;
        Words.put(sector, at + 1, sectorCount);
        Words.put(sector, at + 3, firstSector);
        System.arraycopy(Atascii.encode(name.padded()), 0, sector, at + NAME, FileName.LENGTH);
        disk.write(sectorNumber, sector);
    }
}
