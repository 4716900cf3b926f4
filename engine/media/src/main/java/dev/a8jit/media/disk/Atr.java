package dev.a8jit.media.disk;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.disk.AtrFile;
import java.util.function.Consumer;

/** Converts between a disk in memory and the bytes of an ATR file, the usual format of disk images. */
public final class Atr {
    private Atr() {}

    /**
     * The disk in an ATR file. Headers are often wrong, so the file's length sets the number of sectors.
     *
     * @param warnings gets a line for each thing that is odd, such as a false length in the header
     * @throws MediaException if the bytes are no ATR image, or hold no whole sector
     */
    public static DiskImage read(byte[] file, Consumer<String> warnings) {
        return AtrFile.read(file, warnings).disk();
    }

    /** The file for a disk, with its write protection. The boot sectors of a 256-byte disk take 128 bytes each. */
    public static byte[] write(DiskImage disk) {
        return AtrFile.write(disk);
    }
}
