package dev.a8jit.machine.internal.device;

import dev.a8jit.machine.internal.state.Codec;
import dev.a8jit.machine.internal.state.StateReader;
import dev.a8jit.machine.internal.state.StateWriter;
import dev.a8jit.media.disk.DiskImage;

/** A disk in a snapshot's file: its layout and its sectors. */
final class DiskCodec implements Codec<DiskImage> {
    static final DiskCodec INSTANCE = new DiskCodec();

    private DiskCodec() {}

    @Override
    public byte[] encode(DiskImage disk) {
        StateWriter out = new StateWriter(disk.sectorCount() * disk.sectorSize() + 32);
        out.value(disk.sectorCount());
        out.value(disk.sectorSize());
        out.value(disk.writeProtected());
        for (int sector = 1; sector <= disk.sectorCount(); sector++) {
            out.bytes(disk.read(sector));
        }
        return out.toBytes();
    }

    @Override
    public DiskImage decode(byte[] bytes) {
        StateReader in = new StateReader(bytes);
        int sectorCount = in.value(0);
        int sectorSize = in.value(0);
        if ((long) (sectorCount - DiskImage.BOOT_SECTORS) * sectorSize > bytes.length) {
            throw new IllegalStateException("a disk claims more sectors than it holds");
        }
        DiskImage disk = new DiskImage(sectorCount, sectorSize);
        disk.setWriteProtected(in.value(false));
        byte[] data = new byte[disk.sectorSize()];
        for (int sector = 1; sector <= disk.sectorCount(); sector++) {
            in.bytes(data, 0, disk.sectorSize(sector));
            disk.write(sector, data);
        }
        in.requireEnd();
        return disk;
    }
}
