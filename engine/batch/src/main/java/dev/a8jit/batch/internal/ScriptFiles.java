package dev.a8jit.batch.internal;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Failures;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.text.HostText;
import java.nio.file.Path;

/** Reads input scripts. */
public final class ScriptFiles {
    private static final int MAX_BYTES = 2 << 20;

    private ScriptFiles() {}

    /** The text, or a MediaException that names the file. */
    public static String read(Path file) {
        byte[] content =
                HostFiles.read(file, MAX_BYTES, "larger than a script's limit of " + (MAX_BYTES >> 20) + " MiB");
        try {
            return HostText.decode(content);
        } catch (MediaException notText) {
            throw Failures.inFile(notText, file.toString());
        }
    }
}
