package dev.a8jit.media.disk;

/** The three layouts that Atari drives format. */
public enum Density {
    /** 90K: 720 sectors of 128 bytes, as on the 810. */
    SINGLE(720, 128),
    /** 130K: 1,040 sectors of 128 bytes, as on the 1050. */
    ENHANCED(1040, 128),
    /** 180K: 720 sectors of 256 bytes, as on the XF551. */
    DOUBLE(720, 256);

    private final int sectorCount;
    private final int sectorSize;

    Density(int sectorCount, int sectorSize) {
        this.sectorCount = sectorCount;
        this.sectorSize = sectorSize;
    }

    /** The sectors on a disk, the boot sectors included. */
    public int sectorCount() {
        return sectorCount;
    }

    /** The bytes in each sector after the boot sectors. */
    public int sectorSize() {
        return sectorSize;
    }
}
