package dev.a8jit.distribution;

import static dev.a8jit.cli.InProcess.a8jit;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import dev.a8jit.internal.firmware.Firmware;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.Collectors;

/** Makes the files that the manual names, such as game.xex, from our own programs and in the working folder. */
final class Fixtures {
    private Fixtures() {}

    static void emptyWorkingFolder() throws IOException {
        Path here = Path.of("").toAbsolutePath();
        assertThat(here).as("the working folder that Maven gives these tests").endsWithRaw(Path.of("target/scratch"));
        List<Path> tree = Checkout.tree(here);
        for (int i = tree.size() - 1; i > 0; i--) {
            Files.delete(tree.get(i));
        }
    }

    /** Does nothing for a file that is there, or a word that is not a fixture's name. */
    static void provide(String... names) throws IOException {
        for (String name : names) {
            if (name.matches("[\\w./-]+") && !Files.exists(Path.of(name))) {
                make(name);
            }
        }
    }

    /** A program that prints, writes a file, takes input and has a routine to call. */
    private static Program sample() throws IOException {
        return new Assembler().provide("atari.inc", Firmware.equates()).assemble(Checkout.SAMPLES.resolve("sample.s"));
    }

    static void copy(Path from, String name) throws IOException {
        for (Path source : Checkout.tree(from)) {
            if (Files.isRegularFile(source)) {
                write(Path.of(name).resolve(from.relativize(source)).toString(), Files.readAllBytes(source));
            }
        }
    }

    private static void make(String name) throws IOException {
        switch (name) {
            case "game.xex", "hello.xex" -> copy(example("hello"), name);
            case "game.cas", "game.wav", "tape.wav" -> convert(name);
            case "game.atr" -> {
                provide("project");
                a8jit("convert", "project", "-o", name, "--dos").succeeded();
            }
            case "side-a.flac" -> {
                // We write no FLAC, but a file's kind is found from its content.
                convert("side-a.wav");
                Files.move(Path.of("side-a.wav"), Path.of(name));
            }
            case "games" -> {
                copy(example("hello"), "games/hello.xex");
                copy(example("string_art"), "games/string_art.xex");
            }
            case "tapes", "archive" -> convert(name + "/hello.cas");
            case "project" -> {
                copy(example("hello"), "project/AUTORUN.SYS");
                write("project/README.TXT", new byte[] {'H', 'I', (byte) 0x9B});
            }
            case "suite.toml" -> {
                provide("hello.xex");
                Files.writeString(Path.of(name), "[[test]]\nname = 'xe'\nmedia = 'hello.xex'\nmachine = 'xe'\n");
            }
            case "shard1", "shard2", "shard3" -> {
                provide("games");
                a8jit("test", "games", "--frames", 50, "--shard", name.substring(5) + "/3", "--out", name)
                        .succeeded();
            }
            case "roms/examples" -> copy(Checkout.EXAMPLES, name);
            case "sample.xex" -> write(name, sample().toXex());
            case "sample.lbl" ->
                Files.writeString(
                        Path.of(name),
                        sample().labels().entrySet().stream()
                                .map(label -> "al %06X .%s\n".formatted(label.getValue() & 0xFFFF, label.getKey()))
                                .collect(Collectors.joining()));
            case "sample.rom" -> write(name, cartridge());
            default -> {}
        }
    }

    /** 8K that loops for ever at $A000. */
    private static byte[] cartridge() {
        return new Assembler().assemble("""
                                .org $A000
                        start:  jmp start
                        init:   rts
                                .res $BFFA - *
                                .word start, $0400, init
                        """).bytes();
    }

    private static void convert(String name) throws IOException {
        Files.createDirectories(Path.of(name).toAbsolutePath().getParent());
        a8jit("convert", example("hello"), "-o", name).succeeded();
    }

    private static Path example(String name) {
        return Checkout.EXAMPLES.resolve("target/programs/" + name + ".xex");
    }

    private static void write(String name, byte[] content) throws IOException {
        Files.createDirectories(Path.of(name).toAbsolutePath().getParent());
        Files.write(Path.of(name), content);
    }
}
