package dev.a8jit.batch.internal;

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
    private final String given;

    public HostPath(Path path) {
        this(path, path.toString());
    }

    private HostPath(Path path, String given) {
        this.path = path;
        this.given = given;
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

    /** The path as it was given, which is the same in every process, and so belongs in a report. */
    public String given() {
        return given;
    }

    /** The path in this process, with which the messages about the file begin. */
    @Override
    public String toString() {
        return path.toString();
    }

    private Object writeReplace() {
        return new Sent(path.toUri(), given);
    }

    private record Sent(URI uri, String given) implements Serializable {
        private Object readResolve() {
            return new HostPath(Path.of(uri), given);
        }
    }
}
