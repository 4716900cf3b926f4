package dev.a8jit.media.internal.dos;

import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.internal.file.Bytes;

/** The map of free sectors: sector 360 for those up to 719, and on a DOS 2.5 disk sector 1024 for the rest. */
public final class Vtoc {
    static final int SECTOR = 360;
    public static final int FIRST_HIGH_SECTOR = 720;
    static final int DOS_1_CODE = 1;
    public static final int DOS_2_CODE = 2;

    private static final int HIGH_SECTOR = 1024;
    private static final int TOTAL = 1;
    private static final int FREE = 3;
    private static final int BITMAP = 10;
    /** The second map starts with a copy of the first one's bits from this sector up. */
    private static final int FIRST_COPIED_SECTOR = 48;

    private static final int HIGH_FREE = 122;
    private static final int MYDOS_TOTAL = 708;

    private final DiskImage disk;
    private final byte[] low;
    private final byte[] high;
    private final boolean extended;

    private Vtoc(DiskImage disk, byte[] low, boolean extended) {
        this.disk = disk;
        this.low = low;
        this.extended = extended;
        this.high = extended ? disk.read(HIGH_SECTOR) : new byte[0];
    }

    public static Vtoc read(DiskImage disk) {
        byte[] low = disk.read(SECTOR);
        return new Vtoc(
                disk, low, canExtend(disk) && low[0] == DOS_2_CODE && Bytes.word(low, TOTAL) > FIRST_HIGH_SECTOR);
    }

    /** The map of a disk that holds only zeros. */
    public static Vtoc blank(DiskImage disk) {
        Vtoc vtoc = new Vtoc(disk, disk.read(SECTOR), canExtend(disk));
        vtoc.low[0] = DOS_2_CODE;
        for (int sector = 1; sector < vtoc.limit(); sector++) {
            if (!isReserved(sector)) {
                vtoc.setFree(sector, true);
            }
        }
        Bytes.putWord(vtoc.low, TOTAL, vtoc.freeCount());
        return vtoc;
    }

    /** The boot sectors, the map, the directory and sector 720, which DOS never gives to a file. */
    public static boolean isReserved(int sector) {
        return sector <= DiskImage.BOOT_SECTORS
                || (sector >= SECTOR && sector <= Directory.LAST_SECTOR)
                || sector == FIRST_HIGH_SECTOR;
    }

    /** 1 for DOS 1, 2 for DOS 2, and more for large MyDOS disks. */
    public int code() {
        return low[0] & 0xFF;
    }

    public boolean isPlausible() {
        int total = Bytes.word(low, TOTAL);
        return code() != 0
                && total > 0
                && total <= Math.max(disk.sectorCount(), HIGH_SECTOR)
                && freeCount() <= total + 1;
    }

    /** MyDOS keeps DOS 2's code on small disks, but also gives files sector 720. */
    boolean isMyDos() {
        return isPlausible()
                && (code() > DOS_2_CODE || (code() == DOS_2_CODE && Bytes.word(low, TOTAL) == MYDOS_TOTAL));
    }

    /** Whether MyDOS counts sector 720 among the free ones. */
    boolean countsLastSector() {
        return isMyDos() && (low[BITMAP + FIRST_HIGH_SECTOR / 8] & bitOf(FIRST_HIGH_SECTOR)) != 0;
    }

    /** The first sector that the map does not cover. */
    public int limit() {
        return Math.min(extended ? HIGH_SECTOR : FIRST_HIGH_SECTOR, disk.sectorCount() + 1);
    }

    /** The number of free sectors that the disk claims, which on a damaged one is not what its bits show. */
    public int freeCount() {
        return Bytes.word(low, FREE) + (extended ? Bytes.word(high, HIGH_FREE) : 0);
    }

    public boolean isFree(int sector) {
        return (mapOf(sector)[byteOf(sector)] & bitOf(sector)) != 0;
    }

    public void setFree(int sector, boolean free) {
        if (sector >= limit() || isFree(sector) == free) {
            return;
        }
        byte[] map = mapOf(sector);
        map[byteOf(sector)] ^= (byte) bitOf(sector);
        int count = sector < FIRST_HIGH_SECTOR ? FREE : HIGH_FREE;
        Bytes.putWord(map, count, Math.max(0, Bytes.word(map, count) + (free ? 1 : -1)));
    }

    public void write() {
        disk.write(SECTOR, low);
        if (extended) {
            System.arraycopy(low, byteOf(FIRST_COPIED_SECTOR), high, 0, (FIRST_HIGH_SECTOR - FIRST_COPIED_SECTOR) / 8);
            disk.write(HIGH_SECTOR, high);
        }
    }

    private static boolean canExtend(DiskImage disk) {
        return disk.sectorSize() == 128 && disk.hasSector(HIGH_SECTOR);
    }

    private byte[] mapOf(int sector) {
        return sector < FIRST_HIGH_SECTOR ? low : high;
    }

    private static int byteOf(int sector) {
        return sector < FIRST_HIGH_SECTOR ? BITMAP + sector / 8 : (sector - FIRST_COPIED_SECTOR) / 8;
    }

    private static int bitOf(int sector) {
        return 0x80 >> (sector % 8);
    }
}
