package dev.a8jit.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.media.MediaFile;
import dev.a8jit.media.MediaKind;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.internal.executable.Executable;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.file.MediaFiles;
import java.io.IOException;
import java.util.List;
import java.util.Map;
import org.junit.jupiter.api.Test;

class CorpusMediaTest {
    @Test
    void dos2DisksGiveTheirFiles() throws IOException {
        Map<String, String> notes = Corpus.column("note");
        Map<String, String> expected = Corpus.column("files");
        expected.keySet().removeIf(name -> !notes.get(name).contains("DOS 2"));
        assertThat(expected).isNotEmpty().allSatisfy((name, files) -> {
            Dos2Disk disk = Dos2Disk.open(disk(name));
            List<String> digests = disk.list().stream()
                    .map(entry -> Corpus.sha256(disk.read(entry)))
                    .sorted()
                    .toList();
            assertThat(files).as(name).matches(digests.size() + "\\W" + Corpus.digest(String.join("", digests)));
        });
    }

    @Test
    void otherFileSystemsAreRefused() throws IOException {
        Map<String, String> notes = Corpus.column("note");
        notes.values().removeIf(note -> !note.contains("SpartaDOS FS") && !note.contains("no recognised file system"));
        assertThat(notes.keySet())
                .isNotEmpty()
                .allSatisfy(name -> assertThatThrownBy(() -> Dos2Disk.open(disk(name)), name)
                        .hasMessageContaining("no DOS 2 file system"));
    }

    @Test
    void executablesHaveTheirSegmentsUnderAnyName() throws IOException {
        Map<String, String> notes = Corpus.column("note");
        notes.keySet().removeIf(name -> !name.startsWith("xex/"));
        assertThat(notes).isNotEmpty().allSatisfy((name, note) -> {
            MediaFile file = MediaFile.of("program.dat", HostFiles.read(Corpus.file(name)));
            assertThat(file.kind()).isEqualTo(MediaKind.XEX);
            int segments = MediaFiles.parse(file, Executable::read, warning -> {})
                    .segments()
                    .size();
            assertThat(note).contains("; " + segments + " segment");
        });
    }

    private static DiskImage disk(String name) {
        return MediaFile.open(Corpus.file(name)).get(0).readDisk(warning -> {});
    }
}
