package dev.a8jit.cli;

import static java.nio.charset.StandardCharsets.ISO_8859_1;

import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.dos.FileName;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Stream;
import java.util.zip.ZipEntry;
import java.util.zip.ZipOutputStream;

/** Small disks and archives for the tests of conversions. */
final class DiskFixtures {
    private DiskFixtures() {}

    static byte[] bytes(String text) {
        return text.getBytes(ISO_8859_1);
    }

    /** An ATR image of these names and contents, in turn. The files lie in order from sector 4. */
    static byte[] disk(String... files) {
        Dos2Disk disk = Dos2Disk.format(Density.SINGLE);
        for (int i = 0; i < files.length; i += 2) {
            disk.add(FileName.parse(files[i]), bytes(files[i + 1]));
        }
        return Atr.write(disk.disk());
    }

    /** Overwrites bytes in a sector of such an image. */
    static byte[] patched(byte[] atr, int sector, int offset, String replacement) {
        System.arraycopy(bytes(replacement), 0, atr, 16 + (sector - 1) * 128 + offset, replacement.length());
        return atr;
    }

    /** The same disk as an ATX image, with a CRC error in one sector. */
    static byte[] atx(byte[] atr, int badSector) {
        int dataStart = 32 + 8 * 20;
        int trackSize = dataStart + 18 * 128 + 8;
        ByteBuffer file = ByteBuffer.allocate(48 + 40 * trackSize).order(ByteOrder.LITTLE_ENDIAN);
        file.put(bytes("AT8X")).putInt(28, 48);
        for (int track = 0; track < 40; track++) {
            int start = 48 + track * trackSize;
            file.putInt(start, trackSize).put(start + 8, (byte) track).put(start + 10, (byte) 18);
            file.putInt(start + 20, 32).position(start + 32);
            file.putInt(8 * 19).putInt(1);
            for (int i = 0; i < 18; i++) {
                file.put((byte) (i + 1)).put((byte) (track * 18 + i + 1 == badSector ? 8 : 0));
                file.putShort((short) (i * 1400)).putInt(dataStart + 128 * i);
            }
            file.putInt(8 + 18 * 128).putInt(0).put(atr, 16 + track * 18 * 128, 18 * 128);
        }
        return file.array();
    }

    /** A zip archive with this content under each name. */
    static byte[] zip(byte[] content, String... names) throws IOException {
        ByteArrayOutputStream archive = new ByteArrayOutputStream();
        try (ZipOutputStream out = new ZipOutputStream(archive)) {
            for (String name : names) {
                out.putNextEntry(new ZipEntry(name));
                out.write(content);
            }
        }
        return archive.toByteArray();
    }

    /** The paths of the files under a folder, but for a batch's own. */
    static List<String> filesIn(Path folder) throws IOException {
        List<String> reports = List.of("report.json", "junit.xml", "index.html", ".a8jit-journal");
        try (Stream<Path> paths = Files.walk(folder)) {
            return paths.filter(Files::isRegularFile)
                    .map(path -> folder.relativize(path).toString())
                    .filter(path -> !reports.contains(path))
                    .sorted()
                    .toList();
        }
    }
}
