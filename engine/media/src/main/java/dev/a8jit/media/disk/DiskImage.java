package dev.a8jit.media.disk;

import java.util.Arrays;

/**
 * A disk's sectors in memory, numbered from 1. On a disk of 256-byte sectors, the three boot sectors hold 128 bytes.
 * Not thread-safe: give each machine its own {@link #copy}.
 */
public final class DiskImage {
    public static final int MAX_SECTORS = 65_535;
    public static final int BOOT_SECTORS = 3;
    public static final int BOOT_SECTOR_SIZE = 128;

    private int sectorCount;
    private int sectorSize;
    /** Every sector has a slot of the full size, so that a sector's offset is one product. */
    private byte[] slots;

    private boolean writeProtected;
    private boolean modified;
    private boolean lastSectorCut;

    /** A blank disk of 1 to 65,535 sectors of 128, 256 or 512 bytes. */
    public DiskImage(int sectorCount, int sectorSize) {
        this.slots = blank(sectorCount, sectorSize);
        this.sectorCount = sectorCount;
        this.sectorSize = sectorSize;
    }

    public DiskImage(Density density) {
        this(density.sectorCount(), density.sectorSize());
    }

    public static boolean isSectorSize(int size) {
        return size == 128 || size == 256 || size == 512;
    }

    public int sectorCount() {
        return sectorCount;
    }

    /** The size of the sectors after the boot sectors. */
    public int sectorSize() {
        return sectorSize;
    }

    public int sectorSize(int sector) {
        return sectorSize == 256 && sector <= BOOT_SECTORS ? BOOT_SECTOR_SIZE : sectorSize;
    }

    public boolean hasSector(int sector) {
        return sector >= 1 && sector <= sectorCount;
    }

    /** A copy of the sector. */
    public byte[] read(int sector) {
        int start = offset(sector);
        return Arrays.copyOfRange(slots, start, start + sectorSize(sector));
    }

    /** Copies the sector to {@code target} without allocating, and returns its size. */
    public int read(int sector, byte[] target, int targetOffset) {
        int size = sectorSize(sector);
        System.arraycopy(slots, offset(sector), target, targetOffset, size);
        return size;
    }

    public void write(int sector, byte[] source) {
        write(sector, source, 0);
    }

    /** Replaces the sector with bytes from {@code source}. Honouring write protection is the drive's job. */
    public void write(int sector, byte[] source, int sourceOffset) {
        System.arraycopy(source, sourceOffset, slots, offset(sector), sectorSize(sector));
        modified = true;
    }

    /** Erases the disk and gives it a new layout. */
    public void format(int newSectorCount, int newSectorSize) {
        slots = blank(newSectorCount, newSectorSize);
        sectorCount = newSectorCount;
        sectorSize = newSectorSize;
        modified = true;
    }

    public boolean writeProtected() {
        return writeProtected;
    }

    public void setWriteProtected(boolean writeProtected) {
        this.writeProtected = writeProtected;
    }

    /** Whether the disk was written or formatted since it was read from a file or copied. */
    public boolean modified() {
        return modified;
    }

    /** Whether the file that it was read from ended inside the last sector. */
    public boolean lastSectorCut() {
        return lastSectorCut;
    }

    public DiskImage copy() {
        DiskImage copy = new DiskImage(1, sectorSize);
        copy.sectorCount = sectorCount;
        copy.slots = slots.clone();
        copy.writeProtected = writeProtected;
        return copy;
    }

    /** Fills the start of a sector from an image file, which does not count as a change. */
    void load(int sector, byte[] file, int fileOffset, int length) {
        System.arraycopy(file, fileOffset, slots, offset(sector), length);
        lastSectorCut = length < sectorSize(sector);
    }

    private int offset(int sector) {
        if (!hasSector(sector)) {
            throw new IndexOutOfBoundsException("No sector " + sector + " on a disk of " + sectorCount);
        }
        return (sector - 1) * sectorSize;
    }

    private static byte[] blank(int sectorCount, int sectorSize) {
        if (sectorCount < 1 || sectorCount > MAX_SECTORS || !isSectorSize(sectorSize)) {
            throw new IllegalArgumentException("No disk has " + sectorCount + " sectors of " + sectorSize + " bytes");
        }
        return new byte[sectorCount * sectorSize];
    }
}
