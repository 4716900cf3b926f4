package dev.a8jit.machine;

import dev.a8jit.internal.firmware.Firmware;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.DirectoryEntry;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.dos.FileName;

/** Makes disks that boot the built-in DOS. */
public final class DosDisk {
    private DosDisk() {}

    /** A new disk with the boot sectors and DOS.SYS. A file added as AUTORUN.SYS is run at boot. */
    public static Dos2Disk create(Density density) {
        Dos2Disk files = Dos2Disk.format(density);
        DirectoryEntry system = files.add(FileName.DOS_SYS, Firmware.dosSystemFile());
        byte[] boot = Firmware.dosBootSectors(system.firstSector(), density.sectorSize());
        for (int sector = 1; sector <= DiskImage.BOOT_SECTORS; sector++) {
            files.disk().write(sector, boot, (sector - 1) * DiskImage.BOOT_SECTOR_SIZE);
        }
        return files;
    }
}
