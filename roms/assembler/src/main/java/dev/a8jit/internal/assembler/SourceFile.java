package dev.a8jit.internal.assembler;

import java.io.IOException;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;

/** Reads source from disk. */
final class SourceFile {
    private SourceFile() {}

    /** Bytes that are not UTF-8 do no harm in a comment, and are reported with their line anywhere else. */
    static List<Line> read(Path file) throws IOException {
        return Lexer.split(file.toString(), new String(Files.readAllBytes(file), StandardCharsets.UTF_8));
    }
}
