package dev.a8jit.media.dos;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.internal.dos.FileNames;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class Dos2DiskTest {
    private static final FileName A = FileName.parse("a.dat");
    private static final FileName B = FileName.parse("b");

    private final Dos2Disk disk = Dos2Disk.format(Density.SINGLE);

    @ParameterizedTest
    @CsvSource({"SINGLE,707,125,66", "ENHANCED,1010,125,3", "DOUBLE,707,253,66"})
    void oneFileCanFillTheDisk(Density density, int sectors, int bytesPerSector, int flags) {
        Dos2Disk blank = Dos2Disk.format(density);
        assertThat(blank.freeSectors()).isEqualTo(sectors);
        byte[] content = new byte[sectors * bytesPerSector];
        new Random(1).nextBytes(content);
        blank.add(A, content);

        Dos2Disk full = Dos2Disk.open(blank.disk());
        DirectoryEntry entry = full.list().get(0);
        assertThat(entry.flags()).isEqualTo(flags);
        assertThat(full.read(entry)).isEqualTo(content);
        assertThat(full.freeSectors()).isZero();
        assertThat(full.check()).isEmpty();
        full.remove(entry);
        assertThat(full.freeSectors()).isEqualTo(sectors);
        assertThat(full.check()).isEmpty();
    }

    @Test
    void lockedFilesBeyondSector719AreListed() {
        Dos2Disk enhanced = Dos2Disk.format(Density.ENHANCED);
        enhanced.add(A, new byte[100_000]);
        patch(enhanced.disk(), 361, 0, 0x23);
        assertThat(enhanced.list()).singleElement().matches(DirectoryEntry::locked);
    }

    @Test
    void aRefusedFileChangesNothing() {
        disk.add(A, new byte[0]);
        byte[] before = Atr.write(disk.disk());
        assertThatThrownBy(() -> disk.add(B, new byte[707 * 125])).hasMessageContaining("needs 707 sectors and 706");
        assertThatThrownBy(() -> disk.add(A, new byte[1])).hasMessage("A.DAT is already on the disk");
        assertThat(Atr.write(disk.disk())).isEqualTo(before);
    }

    @Test
    void anEntryFromBeforeAChangeCannotCostAnotherFile() {
        DirectoryEntry stale = disk.add(A, new byte[1]);
        disk.remove(stale);
        DirectoryEntry successor = disk.add(B, new byte[] {7});
        assertThatThrownBy(() -> disk.remove(stale)).hasMessage("A.DAT is not a file on the disk");
        assertThatThrownBy(() -> disk.read(stale)).hasMessage("A.DAT is not a file on the disk");
        assertThat(disk.read(successor)).containsExactly(7);
    }

    @Test
    void aPatternCannotNameAFile() {
        assertThatThrownBy(() -> disk.add(FileName.parsePattern("A*"), new byte[1]))
                .hasMessageContaining("a pattern");
    }

    @Test
    void theDirectoryHolds64Files() {
        for (int i = 0; i < 64; i++) {
            disk.add(FileName.parse("F" + i), new byte[1]);
        }
        assertThatThrownBy(() -> disk.add(A, new byte[1])).hasMessageContaining("directory is full");
        assertThat(disk.find(FileName.parsePattern("f6?"))).hasSize(5);
    }

    @ParameterizedTest
    @CsvSource({"126,4,loop back to sector 4", "125,8,belongs to another file", "127,126,claims 126 bytes"})
    void damagedChainsAreRefusedAndReported(int offset, int value, String cause) {
        DirectoryEntry entry = disk.add(A, new byte[400]);
        patch(disk.disk(), 5, offset, value);
        assertThatThrownBy(() -> disk.read(entry)).hasMessageContaining(cause);
        assertThat(disk.check()).anyMatch(problem -> problem.contains(cause));
    }

    @Test
    void aWrongSectorMapCannotCostAFile() {
        DirectoryEntry entry = disk.add(A, new byte[] {7});
        patch(disk.disk(), 360, 10, 0x0F);
        Dos2Disk damaged = Dos2Disk.open(disk.disk());
        assertThat(damaged.check()).contains("sectors in use but marked free: 1");
        damaged.add(B, new byte[] {8});
        assertThat(damaged.read(entry)).containsExactly(7);
    }

    @Test
    void dos1SectorsAreFullUnlessMarkedShort() {
        disk.add(A, new byte[130]);
        patch(disk.disk(), 361, 0, 0x40);
        patch(disk.disk(), 4, 127, 0);
        patch(disk.disk(), 5, 127, 0x85);
        assertThat(disk.read(disk.list().get(0))).hasSize(130);
    }

    @Test
    void oddNamesAreReadButNotAccepted() {
        byte[] entry = {'.', '.', '/', (byte) 0xC1, 0, '\\', ' ', ' ', '.', '.', ' '};
        assertThat(FileNames.read(entry, 0).toString()).isEqualTo("../A♥\\...");
        assertThat(FileName.parse("toolongname.x")).isNull();
        assertThat(FileName.parse("../x")).isNull();
    }

    private static void patch(DiskImage image, int sector, int offset, int value) {
        byte[] data = image.read(sector);
        data[offset] = (byte) value;
        image.write(sector, data);
    }
}
