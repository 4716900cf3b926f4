package dev.a8jit.media.internal.disk;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.media.MediaFile;
import dev.a8jit.media.MediaKind;
import dev.a8jit.media.Mutation;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class DcmTest {
    /** Sectors 1 to 4 in one pass and sector 700 in another, with every kind of packet but the whole sector. */
    private static final String ARCHIVE = "FA010100" + "C302AABB80CC" + "C1010201" + "C47E0304" + "464500" + "45"
            + "FA82BC02" + "C21122334455" + "45";

    private static byte[] archive() {
        return HexFormat.of().parseHex(ARCHIVE);
    }

    @Test
    void eachKindOfPacketIsRead() {
        MediaFile file = MediaFile.of("no-extension", archive());
        assertThat(file.kind()).isEqualTo(MediaKind.DCM);
        DiskImage disk = file.readDisk(warning -> {});
        assertThat(disk.sectorCount()).isEqualTo(720);
        assertThat(disk.read(1)).startsWith(0xAA, 0xBB, 0xCC).endsWith(0xCC);
        assertThat(disk.read(2)).startsWith(1, 2, 0xCC).endsWith(0xCC);
        assertThat(disk.read(3)).startsWith(1, 2, 0xCC).endsWith(0xCC, 3, 4).isEqualTo(disk.read(4));
        assertThat(disk.read(5)).containsOnly(0);
        assertThat(disk.read(700)).startsWith(0x11, 0x11).endsWith(0x11, 0x11, 0x22, 0x33, 0x44, 0x55);
    }

    @Test
    void aCutArchiveIsRefusedOrReadAsFarAsItGoes() {
        byte[] cut = Arrays.copyOf(archive(), 22);
        assertThatThrownBy(() -> Dcm.read(cut, warning -> {}, Dcm.REFUSE_DAMAGE))
                .hasMessageContaining("cut short after pass 1");
        List<String> damage = new ArrayList<>();
        assertThat(Dcm.read(cut, warning -> {}, damage::add).read(4)).startsWith(1, 2);
        assertThat(damage).singleElement().asString().endsWith("the sectors after 4 are missing");
    }

    @Test
    void aLaterPartOfASplitArchiveIsNamedAsOne() {
        assertThatThrownBy(() -> Dcm.read(HexFormat.of().parseHex("F9820100C645"), warning -> {}, Dcm.REFUSE_DAMAGE))
                .hasMessageContaining("part 2");
    }

    @Property(seed = "1", tries = 30)
    void aPackedDiskComesBack(@ForAll Density density, @ForAll long seed) {
        Random random = Mutation.random(seed);
        DiskImage disk = new DiskImage(density);
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        archive.writeBytes(new byte[] {(byte) 0xFA, (byte) (0x81 | new int[] {0, 0x40, 0x20}[density.ordinal()])});
        for (int number = 1; number <= density.sectorCount(); number += 1 + random.nextInt(40)) {
            byte[] sector = new byte[density.sectorSize()];
            random.nextBytes(sector);
            int plain = random.nextInt(sector.length + 1);
            archive.writeBytes(new byte[] {(byte) number, (byte) (number >> 8)});
            if (plain == sector.length) {
                archive.write(0x47);
                archive.writeBytes(sector);
            } else {
                Arrays.fill(sector, plain, sector.length, sector[plain]);
                archive.writeBytes(new byte[] {0x43, (byte) plain});
                archive.write(sector, 0, plain);
                archive.writeBytes(new byte[] {(byte) sector.length, sector[plain]});
            }
            disk.write(number, sector);
        }
        archive.writeBytes(new byte[] {0x45, 0, 0x45});
        assertThat(Atr.write(Dcm.read(archive.toByteArray(), warning -> {}, Dcm.REFUSE_DAMAGE)))
                .isEqualTo(Atr.write(disk));
    }

    @Property(seed = "2", tries = 500)
    void aDamagedArchiveIsReadOrRefused(@ForAll long seed) {
        Mutation.assertHandled(
                Mutation.mutate(archive(), 0, archive().length, seed),
                file -> Dcm.read(file, warning -> {}, Dcm.REFUSE_DAMAGE));
    }
}
