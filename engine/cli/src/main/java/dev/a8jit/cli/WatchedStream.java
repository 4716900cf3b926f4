package dev.a8jit.cli;

import java.io.IOException;
import java.io.OutputStream;
import org.jspecify.annotations.Nullable;

/** Remembers why writing failed, which a PrintStream would hide, and drops all that comes after. */
final class WatchedStream extends OutputStream {
    private final OutputStream out;
    private volatile @Nullable IOException failure;

    WatchedStream(OutputStream out) {
        this.out = out;
    }

    /** Null if all was written, or if the reader only stopped listening, as head does. */
    @Nullable
    IOException failure() {
        IOException met = failure;
        String cause = met == null ? "" : String.valueOf(met.getMessage());
        return cause.contains("pipe") ? null : met;
    }

    @Override
    public void write(int value) {
        write(new byte[] {(byte) value}, 0, 1);
    }

    @Override
    public void write(byte[] bytes, int offset, int length) {
        try {
            if (failure == null) {
                out.write(bytes, offset, length);
                out.flush();
            }
        } catch (IOException unwritable) {
            failure = unwritable;
        }
    }
}
