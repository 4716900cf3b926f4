package dev.a8jit.machine.internal.cio;

import dev.a8jit.machine.internal.state.Codec;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.internal.file.HostFiles;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.LinkOption;
import java.nio.file.NoSuchFileException;
import java.nio.file.Path;
import java.nio.file.attribute.PosixFileAttributeView;
import java.nio.file.attribute.PosixFilePermission;
import java.util.Map;
import java.util.SortedSet;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/**
 * The regular files directly inside a host folder, by name. A <em>detached</em> folder, which is what a fork has, keeps
 * its changes in memory and lays them over the host's files.
 */
final class Folder {
    private static final Change DELETED = new Change(new byte[0], false, true);

    private final @Nullable Path path;
    private final boolean detached;
    private final Map<String, Change> changes = new TreeMap<>();

    Folder(@Nullable Path path, boolean detached) {
        this.path = path;
        this.detached = detached || path == null;
    }

    /** Whether a name from a snapshot is that of a file directly in the folder, on any host. */
    static boolean staysInside(String name) {
        return !name.isEmpty()
                && !name.equals("..")
                && !name.contains("/")
                && !name.contains("\\")
                && !name.contains(":");
    }

    /** Only the files that are wanted are looked at, which is what takes the time in a large folder. */
    SortedSet<String> names(Predicate<String> wanted) throws IOException {
        SortedSet<String> names = new TreeSet<>();
        if (path != null) {
            try (DirectoryStream<Path> files = Files.newDirectoryStream(path)) {
                for (Path file : files) {
                    String name = String.valueOf(file.getFileName());
                    if (wanted.test(name) && Files.isRegularFile(file, LinkOption.NOFOLLOW_LINKS)) {
                        names.add(name);
                    }
                }
            }
        }
        for (Map.Entry<String, Change> change : changes.entrySet()) {
            if (change.getValue().deleted) {
                names.remove(change.getKey());
            } else if (wanted.test(change.getKey())) {
                names.add(change.getKey());
            }
        }
        return names;
    }

    /** Whether anything has the name, even a link or a folder. */
    boolean isTaken(String name) {
        Change change = changes.get(name);
        return change != null
                ? !change.deleted
                : path != null && Files.exists(path.resolve(name), LinkOption.NOFOLLOW_LINKS);
    }

    boolean isLink(String name) {
        return path != null && Files.isSymbolicLink(path.resolve(name));
    }

    long size(String name) throws IOException {
        Change change = changes.get(name);
        return change != null ? change.content.length : Files.size(onHost(name));
    }

    byte[] read(String name) throws IOException {
        Change change = changes.get(name);
        return change != null ? change.content.clone() : Files.readAllBytes(onHost(name));
    }

    /** Asks for the permission bit where there is one, since the superuser may write to anything. */
    boolean isLocked(String name) throws IOException {
        Change change = changes.get(name);
        if (change != null) {
            return change.locked;
        }
        Path file = onHost(name);
        return Files.getFileAttributeView(file, PosixFileAttributeView.class) == null
                ? !Files.isWritable(file)
                : !Files.getPosixFilePermissions(file).contains(PosixFilePermission.OWNER_WRITE);
    }

    void write(String name, byte[] content) throws IOException {
        if (detached) {
            changes.put(name, new Change(content, false, false));
        } else {
            HostFiles.write(onHost(name), content);
            changes.remove(name);
        }
    }

    void delete(String name) throws IOException {
        if (detached || changes.containsKey(name)) {
            changes.put(name, DELETED);
        } else {
            Files.delete(onHost(name));
        }
    }

    void rename(String name, String newName) throws IOException {
        if (detached || changes.containsKey(name) || changes.containsKey(newName)) {
            write(newName, read(name));
            delete(name);
        } else {
            Files.move(onHost(name), onHost(newName));
        }
    }

    /** Returns false if the host refuses. */
    boolean setLocked(String name, boolean locked) throws IOException {
        if (detached || changes.containsKey(name)) {
            changes.put(name, new Change(read(name), locked, false));
            return true;
        }
        return onHost(name).toFile().setWritable(!locked);
    }

    /** The host's files are not part of a snapshot, but a fork's changes to them are. */
    void transfer(State state) {
        String[] names = changes.keySet().toArray(new String[0]);
        for (int i = 0, count = state.count(names.length); i < count; i++) {
            String name = state.value(state.isLoading() ? "" : names[i]);
            if (!staysInside(name)) {
                throw new IllegalStateException("a host file has a name that no guest can give");
            }
            Change change = changes.getOrDefault(name, DELETED);
            byte[] content = state.shared(change.content, Codec.BYTES);
            changes.put(name, new Change(content, state.value(change.locked), state.value(change.deleted)));
        }
    }

    /** The path of a file or, given an empty name, of the folder; for messages. */
    String describe(String name) {
        return path == null ? name : path.resolve(name).toString();
    }

    private Path onHost(String name) throws IOException {
        if (path == null) {
            throw new NoSuchFileException(name);
        }
        return path.resolve(name);
    }

    private static final class Change {
        final byte[] content;
        final boolean locked;
        final boolean deleted;

        Change(byte[] content, boolean locked, boolean deleted) {
            this.content = content;
            this.locked = locked;
            this.deleted = deleted;
        }
    }
}
