package dev.a8jit.media.disk;

import java.util.Arrays;

/**
 * A disk's sectors in memory, numbered from 1. On a disk of 256-byte sectors, the three boot sectors hold 128 bytes.
 * Not thread-safe: give each machine its own {@link #copy}. Naming a sector that the disk lacks throws
 * {@link IndexOutOfBoundsException}.
 */
public final class DiskImage {
    /** The serial bus gives a sector's number in 16 bits. */
    public static final int MAX_SECTORS = 65_535;
    /** The sectors that the OS can read before it knows the density. */
    public static final int BOOT_SECTORS = 3;
    /** The bytes in a boot sector, on all but disks of 512-byte sectors. */
    public static final int BOOT_SECTOR_SIZE = 128;

    private int sectorCount;
    private int sectorSize;
    /** Every sector has a slot of the full size, so that a sector's offset is one product. */
    private byte[] slots;

    private boolean writeProtected;

    /** A blank disk of 1 to 65,535 sectors of 128, 256 or 512 bytes. */
    public DiskImage(int sectorCount, int sectorSize) {
        this.slots = blank(sectorCount, sectorSize);
        this.sectorCount = sectorCount;
        this.sectorSize = sectorSize;
    }

    /** A blank disk with no file system. */
    public DiskImage(Density density) {
        this(density.sectorCount(), density.sectorSize());
    }

    /** Whether a disk can have sectors of this many bytes: 128, 256 or 512. */
    public static boolean isSectorSize(int size) {
        return size == 128 || size == 256 || size == 512;
    }

    /** The number of the last sector. */
    public int sectorCount() {
        return sectorCount;
    }

    /** The size of the sectors after the boot sectors. */
    public int sectorSize() {
        return sectorSize;
    }

    /** The size of one sector, which for a boot sector may be less than {@link #sectorSize()}. */
    public int sectorSize(int sector) {
        return sectorSize == 256 && sector <= BOOT_SECTORS ? BOOT_SECTOR_SIZE : sectorSize;
    }

    /** Whether the number is from 1 to {@link #sectorCount}. */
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

    /** Replaces the sector with the first bytes of {@code source}, which must fill it. */
    public void write(int sector, byte[] source) {
        write(sector, source, 0);
    }

    /** Replaces the sector with bytes from {@code source}. Honouring write protection is the drive's job. */
    public void write(int sector, byte[] source, int sourceOffset) {
        System.arraycopy(source, sourceOffset, slots, offset(sector), sectorSize(sector));
    }

    /** Erases the disk and gives it a new layout. */
    public void format(int newSectorCount, int newSectorSize) {
        slots = blank(newSectorCount, newSectorSize);
        sectorCount = newSectorCount;
        sectorSize = newSectorSize;
    }

    /** Whether a drive refuses to write to this disk. The methods here write to it all the same. */
    public boolean writeProtected() {
        return writeProtected;
    }

    /** Covers or uncovers the notch. An ATR file keeps this; an XFD file does not. */
    public void setWriteProtected(boolean writeProtected) {
        this.writeProtected = writeProtected;
    }

    /** A disk with the same sectors and write protection that shares nothing with this one. */
    public DiskImage copy() {
        DiskImage copy = new DiskImage(1, sectorSize);
        copy.sectorCount = sectorCount;
        copy.slots = slots.clone();
        copy.writeProtected = writeProtected;
        return copy;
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
