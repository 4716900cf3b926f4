package dev.a8jit.internal.assembler;

import java.io.IOException;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.Map;

/**
 * Assembles 6502 source written in a subset of ca65 syntax.
 *
 * <pre>{@code
 * byte[] xex = new Assembler().assemble("""
 *             .org $2000
 *     start:  inc $02C8
 *             jmp start
 *     """).toXex();
 * }</pre>
 *
 * A fault in the source throws {@link AssemblyException}. An instance may be used again, by one thread at a time.
 */
public final class Assembler {
    private final Map<String, Integer> definitions = new LinkedHashMap<>();
    private final Map<String, String> includes = new HashMap<>();

    /** Defines a symbol before the first line, like ca65's {@code -D}. */
    public Assembler define(String name, int value) {
        definitions.put(name, value);
        return this;
    }

    /** Supplies the text for {@code .include "name"}. Other names are files beside the including file. */
    public Assembler provide(String name, String text) {
        includes.put(name, text);
        return this;
    }

    /** Assembles text, which errors call {@code source}. */
    public Program assemble(String source) {
        return new Pass(includes).run("source", Lexer.split("source", source), definitions);
    }

    public Program assemble(Path file) throws IOException {
        return new Pass(includes).run(file.toString(), SourceFile.read(file), definitions);
    }
}
