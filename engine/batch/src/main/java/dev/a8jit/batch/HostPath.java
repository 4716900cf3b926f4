package dev.a8jit.batch;

import java.io.IOException;
import java.io.Serializable;
import java.net.URI;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.attribute.BasicFileAttributes;

/** A path that can be sent to another process, where it is absolute. A name that is not valid text survives too. */
public final class HostPath implements Serializable {
    private static final long serialVersionUID = 1L;

    private final transient Path path;

    public HostPath(Path path) {
        this.path = path;
    }

    public Path path() {
        return path;
    }

    /** The file's size and time, for a {@link Task#fingerprint}. */
    public String stamp() {
        try {
            BasicFileAttributes file = Files.readAttributes(path, BasicFileAttributes.class);
            return file.size() + "@" + file.lastModifiedTime().toMillis();
        } catch (IOException unreadable) {
            return "unreadable";
        }
    }

    @Override
    public String toString() {
        return path.toString();
    }

    private Object writeReplace() {
        return new Sent(path.toUri());
    }

    private record Sent(URI uri) implements Serializable {
        private Object readResolve() {
            return new HostPath(Path.of(uri));
        }
    }
}
