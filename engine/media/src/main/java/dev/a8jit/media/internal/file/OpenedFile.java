package dev.a8jit.media.internal.file;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.MediaKind;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.internal.audio.Recording;
import dev.a8jit.media.internal.disk.Dcm;
import dev.a8jit.media.internal.disk.SourceDisk;
import dev.a8jit.media.internal.disk.Xfd;
import dev.a8jit.media.internal.tape.Cas;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Optional;
import java.util.function.Consumer;
import java.util.zip.GZIPOutputStream;
import org.jspecify.annotations.Nullable;

/** A medium, and what is known of where it came from. */
final class OpenedFile implements MediaFile {
    private final String name;
    private final MediaKind kind;
    private final byte[] content;
    /** Where changes can be saved: null for a member of a zip, and for bytes that came from no file. */
    private final @Nullable Path path;

    private final boolean gzipped;
    private final @Nullable Recording recording;
    /** Why a member of a zip cannot be read. It is thrown when the member is used, so that it spoils no other. */
    private final @Nullable MediaException fault;

    OpenedFile(String name, MediaKind kind, byte[] content, @Nullable Path path, boolean gzipped) {
        this.name = name;
        this.kind = kind;
        this.recording = kind == MediaKind.CAS ? Recordings.decodeIfOne(name, content) : null;
        if (recording == null && content.length > Kinds.maxBytes(kind)) {
            throw new MediaException(name + ": " + HostFiles.tooLarge(Kinds.maxBytes(kind)) + " for its kind of file");
        }
        this.content = recording == null ? content : Cas.write(recording.tape());
        this.path = path;
        this.gzipped = gzipped;
        this.fault = null;
    }

    OpenedFile(String name, Recording recording) {
        this.name = name;
        this.kind = MediaKind.CAS;
        this.recording = recording;
        this.content = Cas.write(recording.tape());
        this.path = null;
        this.gzipped = false;
        this.fault = null;
    }

    OpenedFile(String name, MediaKind kind, MediaException fault) {
        this.name = name;
        this.kind = kind;
        this.recording = null;
        this.content = new byte[0];
        this.path = null;
        this.gzipped = false;
        this.fault = fault;
    }

    static OpenedFile from(MediaFile file) {
        return file instanceof OpenedFile opened
                ? opened
                : new OpenedFile(file.name(), file.kind(), file.content(), null, false);
    }

    @Override
    public String name() {
        return name;
    }

    @Override
    public MediaKind kind() {
        return kind;
    }

    @Override
    public byte[] content() {
        requireReadable();
        return content.clone();
    }

    @Override
    public DiskImage readDisk(Consumer<String> warnings) {
        return SourceDisk.read(this, warnings, Dcm.REFUSE_DAMAGE).image();
    }

    @Override
    public void saveDisk(DiskImage disk) {
        Path target = requireSavable();
        byte[] image = kind == MediaKind.ATR ? Atr.write(disk) : Xfd.write(disk);
        HostFiles.writeDurably(target, gzipped ? gzip(image) : image);
    }

    @Override
    public String toString() {
        return name;
    }

    Optional<Recording> recording() {
        return Optional.ofNullable(recording);
    }

    <T> T parse(MediaFiles.Parser<T> parser, Consumer<String> warnings) {
        requireReadable();
        if (recording != null) {
            recording.warnings().forEach(warning -> warnings.accept(name + ": " + warning));
            recording.badRecords().forEach(bad -> warnings.accept(name + ": " + bad));
        }
        try {
            return parser.parse(content, warning -> warnings.accept(name + ": " + warning));
        } catch (MediaException failure) {
            throw Failures.inFile(failure, name);
        }
    }

    Path requireSavable() {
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

    private void requireReadable() {
        if (fault != null) {
            throw new MediaException(String.valueOf(fault.getMessage()), fault);
        }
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
}
