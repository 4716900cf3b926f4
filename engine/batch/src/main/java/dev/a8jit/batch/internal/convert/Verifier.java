package dev.a8jit.batch.internal.convert;

import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.media.MediaFile;
import java.util.function.Supplier;
import org.jspecify.annotations.Nullable;

/** Runs a source and what was made from it, and compares what they do. May be called from any thread. */
@FunctionalInterface
public interface Verifier {
    /** Runs both on new machines, whose builders have the user's machine flags and no media. */
    Finding verify(MediaFile source, MediaFile made, Supplier<MachineBuilder> machines);

    /**
     * How a comparison came out.
     *
     * @param verified null if there was nothing to run
     * @param detail one line: what was compared, what differed, or why nothing ran
     */
    record Finding(@Nullable Boolean verified, String detail) {}
}
