package dev.a8jit.internal.firmware.build;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;

/** Assembles the firmware. Its arguments are the folder of sources and the folder for the images. */
public final class ImageBuilder {
    private static final int HALF = 0x2000;
    private static final int FIRST_CHECKSUM = 0;
    private static final int SECOND_CHECKSUM = 0x3FF8;

    private ImageBuilder() {}

    public static void main(String[] arguments) throws IOException {
        Path sources = Path.of(arguments[0]);
        Path images = Files.createDirectories(Path.of(arguments[1]));
        Files.write(
                images.resolve("xl.rom"),
                withChecksums(assemble(sources, "xl.s").bytes()));
        Files.write(images.resolve("os800.rom"), assemble(sources, "os800.s").bytes());
        Files.write(images.resolve("dos.bin"), assemble(sources, "dos.s").bytes());
        buildRs232(sources, images);
        buildLoaders(sources, images);
    }

    private static void buildLoaders(Path sources, Path images) throws IOException {
        for (String name : new String[] {"disk", "tape", "resume"}) {
            for (int page = 0x20; page <= 0x21; page++) {
                Program loader =
                        new Assembler().define("ORIGIN", page << 8).assemble(sources.resolve("loaders/" + name + ".s"));
                Files.write(
                        images.resolve("loader-" + name + "-" + Integer.toHexString(page) + ".bin"), loader.bytes());
            }
        }
        Files.write(
                images.resolve("loader-upper-ram.bin"),
                assemble(sources, "loaders/upper_ram.s").bytes());
    }

    private static void buildRs232(Path sources, Path images) throws IOException {
        Files.write(
                images.resolve("rs232-booter.bin"),
                assemble(sources, "rs232/boot.s").bytes());
        for (int page = 0x20; page <= 0x21; page++) {
            Program handler = new Assembler().define("PAGE", page).assemble(sources.resolve("rs232/handler.s"));
            Files.write(images.resolve("rs232-handler-" + Integer.toHexString(page) + ".bin"), handler.bytes());
        }
    }

    private static Program assemble(Path sources, String name) throws IOException {
        return new Assembler().assemble(sources.resolve(name));
    }

    /** Each half of an XL ROM holds the 16-bit sum of its other bytes. The source leaves both sums zero. */
    private static byte[] withChecksums(byte[] rom) {
        storeSum(rom, 0, FIRST_CHECKSUM);
        storeSum(rom, HALF, SECOND_CHECKSUM);
        return rom;
    }

    private static void storeSum(byte[] rom, int start, int where) {
        int sum = 0;
        for (int i = start; i < start + HALF; i++) {
            sum += rom[i] & 0xFF;
        }
        rom[where] = (byte) sum;
        rom[where + 1] = (byte) (sum >> 8);
    }
}
