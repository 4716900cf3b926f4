package dev.a8jit.batch.convert;

import dev.a8jit.media.disk.DiskImage;
import java.util.Optional;

/** Stands in until boot disks can be recognised. */
public final class Pending {
    private Pending() {}

    public static Optional<byte[]> executableOn(DiskImage disk) {
        return Optional.empty();
    }
}
