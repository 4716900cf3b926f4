package dev.a8jit.media;

import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Dcm;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.disk.Xfd;
import dev.a8jit.media.internal.atx.Atx;
import dev.a8jit.media.internal.audio.Recording;
import dev.a8jit.media.internal.tape.Cas;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** An unpacked file of a known kind. Immutable, so any number of machines may start from one. */
public final class MediaFile {
    private final String name;
    private final MediaKind kind;
    private final byte[] content;
    /** Where changes can be saved: null for a member of a zip, and for bytes that came from no file. */
    private final @Nullable Path path;

    private final boolean gzipped;
    private final @Nullable Recording recording;

    private MediaFile(String name, MediaKind kind, byte[] content, @Nullable Path path, boolean gzipped) {
        this.name = name;
        this.kind = kind;
        this.recording = kind == MediaKind.CAS ? Recordings.decodeIfOne(name, content) : null;
        this.content = recording == null ? content : Cas.write(recording.tape());
        this.path = path;
        this.gzipped = gzipped;
    }

    private MediaFile(String name, Recording recording) {
        this.name = name;
        this.kind = MediaKind.CAS;
        this.recording = recording;
        this.content = Cas.write(recording.tape());
        this.path = null;
        this.gzipped = false;
    }

    /**
     * Opens a file: one medium, or all those in a zip, in the order of their names.
     *
     * @throws MediaException naming the file and the cause
     */
    public static List<MediaFile> open(Path path) {
        return open(path, (name, content) -> null);
    }

    /** As {@link #open(Path)}, but where the file is or holds no medium, another detector has its say. */
    public static List<MediaFile> open(Path path, Detector fallback) {
        String name = path.toString();
        Recording streamed = Recordings.decodeIfOne(path);
        if (streamed != null) {
            return List.of(new MediaFile(name, streamed));
        }
        byte[] content = HostFiles.read(path);
        if (!Unpacker.isPacked(content)) {
            return List.of(new MediaFile(name, kindOf(name, content, fallback), content, path, false));
        }
        Map<String, byte[]> members;
        try {
            members = Unpacker.unpack(name, content);
        } catch (MediaException failure) {
            throw failure.inFile(name);
        }
        List<MediaFile> media = among(members, path, MediaKind::detect);
        if (media.isEmpty()) {
            media = among(members, path, fallback);
        }
        if (media.isEmpty()) {
            throw new MediaException(name + ": the archive holds no Atari disk, tape, cartridge or program");
        }
        return media;
    }

    /** A medium from memory. The name appears in messages, and its extension helps to tell the kind. */
    public static MediaFile of(String name, byte[] content) {
        return of(name, kindOf(name, content, (unused, bytes) -> null), content);
    }

    /** A medium from memory whose kind is known. */
    public static MediaFile of(String name, MediaKind kind, byte[] content) {
        return new MediaFile(name, kind, content.clone(), null, false);
    }

    /** What a conversion has made of this medium, under the same name. */
    public MediaFile as(MediaKind newKind, byte[] newContent) {
        return of(name, newKind, newContent);
    }

    public String name() {
        return name;
    }

    public MediaKind kind() {
        return kind;
    }

    /** How a tape was decoded, if it came from a WAV or FLAC file. Its kind and content are then those of a CAS. */
    public Optional<Recording> recording() {
        return Optional.ofNullable(recording);
    }

    /** A copy of the unpacked bytes. */
    public byte[] content() {
        return content.clone();
    }

    /** Parses the content, putting this file's name in front of each warning and of any failure. */
    public <T> T parse(Parser<T> parser, Consumer<String> warnings) {
        if (recording != null) {
            recording.warnings().forEach(warning -> warnings.accept(name + ": " + warning));
            recording.badRecords().forEach(bad -> warnings.accept(name + ": " + bad));
        }
        try {
            return parser.parse(content, warning -> warnings.accept(name + ": " + warning));
        } catch (MediaException failure) {
            throw failure.inFile(name);
        }
    }

    /** The sectors of a disk image, as a new disk, without any copy protection. */
    public DiskImage readDisk(Consumer<String> warnings) {
        return switch (kind) {
            case ATR -> parse(Atr::read, warnings);
            case XFD -> parse(Xfd::read, warnings);
            case ATX -> parse(Atx::read, warnings).toImage();
            case DCM -> parse(Dcm::read, warnings);
            default -> throw new MediaException(name + ": not a disk image; its format is " + kind);
        };
    }

    /** Returns the file that {@link #saveDisk} would replace, or says why there is none. */
    public Path requireSavable() {
        if (path == null || (kind != MediaKind.ATR && kind != MediaKind.XFD)) {
            throw new MediaException(name + ": changes can be saved only to an ATR or XFD file, plain or gzipped");
        }
        if (!Files.isWritable(path)) {
            throw new MediaException(name + ": cannot write: the file is read-only");
        }
        try {
            return path.toRealPath();
        } catch (IOException failure) {
            throw new MediaException(name + ": " + HostFiles.describe(failure), failure);
        }
    }

    /** Replaces the file with this disk, in the file's format. A crash leaves the old image or the new one. */
    public void saveDisk(DiskImage disk) {
        Path target = requireSavable();
        byte[] image = kind == MediaKind.ATR ? Atr.write(disk) : Xfd.write(disk);
        HostFiles.writeDurably(target, gzipped ? gzip(image) : image);
    }

    private static List<MediaFile> among(Map<String, byte[]> members, Path path, Detector detector) {
        String name = path.toString();
        List<MediaFile> media = new ArrayList<>();
        for (Map.Entry<String, byte[]> member : members.entrySet()) {
            MediaKind kind = detector.detect(member.getKey(), member.getValue());
            if (kind != null) {
                boolean inZip = member.getKey().length() > name.length();
                media.add(
                        inZip
                                ? new MediaFile(member.getKey(), kind, member.getValue(), null, false)
                                : new MediaFile(name, kind, member.getValue(), path, true));
            }
        }
        return media;
    }

    private static byte[] gzip(byte[] image) {
        ByteArrayOutputStream packed = new ByteArrayOutputStream();
        try (OutputStream out = new GZIPOutputStream(packed)) {
            out.write(image);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return packed.toByteArray();
    }

    private static MediaKind kindOf(String name, byte[] content, Detector fallback) {
        if (content.length == 0) {
            throw new MediaException(name + ": the file is empty");
        }
        MediaKind kind = MediaKind.detect(name, content);
        if (kind == null) {
            kind = fallback.detect(name, content);
        }
        if (kind == null) {
            throw new MediaException(name + ": unknown kind of file: not an Atari disk, tape, cartridge or program");
        }
        return kind;
    }

    /** Tells a file's kind. */
    @FunctionalInterface
    public interface Detector {
        /** Null if it cannot. */
        @Nullable
        MediaKind detect(String name, byte[] content);
    }

    /** Reads one format. It must not change or keep the bytes. */
    @FunctionalInterface
    public interface Parser<T> {
        T parse(byte[] content, Consumer<String> warnings);
    }
}
