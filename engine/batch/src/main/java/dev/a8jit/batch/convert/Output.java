package dev.a8jit.batch.convert;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.List;

/**
 * A file that a conversion made.
 *
 * @param path empty for the one result of a source; else its folders and name there, which may hold any characters
 */
public record Output(List<String> path, Content content) {
    public Output {
        path = List.copyOf(path);
    }

    /** The content in memory. */
    public byte[] bytes() {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        try {
            content.writeTo(out);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return out.toByteArray();
    }

    /** Bytes that are made as they are written, so that an hour of sound takes no memory. May be asked for twice. */
    @FunctionalInterface
    public interface Content {
        void writeTo(OutputStream out) throws IOException;
    }
}
