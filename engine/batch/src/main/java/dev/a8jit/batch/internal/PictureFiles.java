package dev.a8jit.batch.internal;

import dev.a8jit.media.internal.file.HostFiles;
import java.nio.file.Path;

/** Reads reference pictures and the pictures of reports. */
public final class PictureFiles {
    /** A frame takes 315 KiB unpacked, in the largest kind of pixel that is usual. */
    private static final int MAX_BYTES = 4 << 20;

    private PictureFiles() {}

    public static byte[] read(Path file) {
        return HostFiles.read(file, MAX_BYTES, "larger than a picture's limit of " + (MAX_BYTES >> 20) + " MiB");
    }
}
