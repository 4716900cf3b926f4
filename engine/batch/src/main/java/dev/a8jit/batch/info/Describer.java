package dev.a8jit.batch.info;

import dev.a8jit.media.MediaFile;

/** Describes one kind of medium. */
@FunctionalInterface
public interface Describer {
    /** @throws dev.a8jit.media.MediaException if the file cannot be read; what was described up to then is kept */
    void describe(MediaFile file, Description description);
}
