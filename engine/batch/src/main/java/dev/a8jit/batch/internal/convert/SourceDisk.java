package dev.a8jit.batch.internal.convert;

import dev.a8jit.media.MediaFile;
import dev.a8jit.media.MediaKind;
import dev.a8jit.media.disk.Dcm;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.Volume;
import dev.a8jit.media.internal.atx.Atx;
import dev.a8jit.media.internal.atx.ProtectedDisk;
import dev.a8jit.media.internal.atx.Protection;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.Consumer;

/**
 * The sectors of a disk image of any kind, as far as they can be read.
 *
 * @param protection what the disk has that the plain sectors do not, a line for each kind
 * @param unreadable the sectors that have no sound data
 */
public record SourceDisk(DiskImage image, List<String> protection, BitSet unreadable) {
    public static SourceDisk read(MediaFile file, Consumer<String> warnings, Consumer<String> damage) {
        if (file.kind() == MediaKind.ATX) {
            ProtectedDisk disk = file.parse(Atx::read, warnings);
            Protection protection = new Protection(disk);
            return new SourceDisk(disk.toImage(), protection.traits(), protection.unreadable());
        }
        DiskImage image = file.kind() == MediaKind.DCM
                ? file.parse((archive, warn) -> Dcm.read(archive, warn, damage), warnings)
                : file.readDisk(warnings);
        BitSet unreadable = new BitSet();
        unreadable.set(image.sectorCount(), image.lastSectorCut());
        return new SourceDisk(image, List.of(), unreadable);
    }

    public Optional<Volume> volume() {
        return Volume.read(image, unreadable);
    }
}
