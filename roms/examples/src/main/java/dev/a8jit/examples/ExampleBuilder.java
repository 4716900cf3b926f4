package dev.a8jit.examples;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import dev.a8jit.internal.firmware.Firmware;
import java.io.IOException;
import java.nio.file.DirectoryStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Set;

/** Makes an XEX and a label file of each {@code .s} file. It takes the folders of sources, programs and labels. */
public final class ExampleBuilder {
    private ExampleBuilder() {}

    public static void main(String[] arguments) throws IOException {
        Path programs = Files.createDirectories(Path.of(arguments[1]));
        Path labels = Files.createDirectories(Path.of(arguments[2]));
        Assembler assembler = new Assembler().provide("atari.inc", Firmware.equates());
        Set<String> equates =
                assembler.assemble(".include \"atari.inc\"").labels().keySet();
        try (DirectoryStream<Path> sources = Files.newDirectoryStream(Path.of(arguments[0]), "*.s")) {
            for (Path source : sources) {
                String name = source.getFileName().toString().replaceFirst("\\.s$", "");
                Program program = assembler.assemble(source);
                Files.write(programs.resolve(name + ".xex"), program.toXex());
                Files.writeString(labels.resolve(name + ".lbl"), labelFile(program, equates));
            }
        }
    }

    /** In the form that ld65's -Ln writes. */
    private static String labelFile(Program program, Set<String> leftOut) {
        StringBuilder lines = new StringBuilder();
        program.labels().forEach((name, address) -> {
            if (!leftOut.contains(name)) {
                lines.append("al %06X .%s\n".formatted(address & 0xFFFF, name));
            }
        });
        return lines.toString();
    }
}
