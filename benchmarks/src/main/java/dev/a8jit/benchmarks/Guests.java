package dev.a8jit.benchmarks;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.firmware.Firmware;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.Objects;

/** Assembles the benchmarks' guest programs. */
final class Guests {
    private Guests() {}

    static byte[] executable(String name, Map<String, Integer> definitions) {
        Assembler assembler = new Assembler().provide("atari.inc", Firmware.equates());
        definitions.forEach(assembler::define);
        try (InputStream source = Objects.requireNonNull(Guests.class.getResourceAsStream(name + ".s"), name)) {
            return assembler
                    .assemble(new String(source.readAllBytes(), StandardCharsets.US_ASCII))
                    .toXex();
        } catch (IOException failure) {
            throw new UncheckedIOException(failure);
        }
    }
}
