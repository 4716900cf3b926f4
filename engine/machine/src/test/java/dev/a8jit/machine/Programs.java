package dev.a8jit.machine;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import dev.a8jit.internal.firmware.Firmware;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;
import java.nio.file.Path;
import java.util.Arrays;

/** Guest programs for tests of the API. They start at $2000, know the OS's names, and have macros for I/O. */
final class Programs {
    /** Where programs leave their results. */
    static final int RESULTS = 0x0600;

    private static final String PRELUDE = """
            .include "atari.inc"
            RESULTS = $0600
            .macro set address, value
                lda #value
                sta address
            .endmacro
            .macro set_word address, value
                set address, <(value)
                set address+1, >(value)
            .endmacro
            .macro cio channel, command, buffer, length, aux
                ldx #channel*16
                set ICCOM+channel*16, command
                set_word ICBAL+channel*16, buffer
                set_word ICBLL+channel*16, length
                .ifnblank aux
                set ICAX1+channel*16, aux
                .endif
                jsr CIOV
            .endmacro
            .macro print text
                cio 0, 9, text, 255
            .endmacro
            .macro sio device, unit, command, direction, buffer, length, aux
                set DDEVIC, device
                set DUNIT, unit
                set DCOMND, command
                set DSTATS, direction
                set DTIMLO, 7
                set_word DBUFLO, buffer
                set_word DBYTLO, length
                set_word DAUX1, aux
                jsr SIOV
            .endmacro
            """;

    private Programs() {}

    static Program assemble(String source) {
        String origin = source.stripLeading().startsWith(".org") ? "" : ".org $2000\n";
        return new Assembler().provide("atari.inc", Firmware.equates()).assemble(PRELUDE + origin + source);
    }

    /** A builder with the program as its executable. */
    static MachineBuilder executable(String source) {
        return Machine.builder().insert("test.xex", assemble(source).toXex());
    }

    /** The built-in OS for "ours"; otherwise a ROM from the corpus, which we know only from the outside. */
    static MachineBuilder withOs(MachineBuilder builder, String os) {
        return os.equals("ours") ? builder : builder.os(Corpus.file("firmware/" + os + "_xl_3.44.rom"));
    }

    static Path basic() {
        return Corpus.file("firmware/altirra_basic_1.59.rom");
    }

    /** Boot code for $2006, after its header. */
    static byte[] bootCode(String source) {
        return assemble(".byte 0, (boot_end - $2000 + 127) / 128\n.word $2000, boot_end\n" + source + "\nboot_end: rts")
                .bytes();
    }

    static byte[] bootDisk(String source) {
        byte[] code = bootCode(source);
        DiskImage disk = new DiskImage(Density.SINGLE);
        for (int offset = 0; offset < code.length; offset += 128) {
            disk.write(offset / 128 + 1, Arrays.copyOfRange(code, offset, offset + 128));
        }
        return Atr.write(disk);
    }

    static int[] memory(Machine machine, int address, int length) {
        int[] bytes = new int[length];
        Arrays.setAll(bytes, i -> machine.peek(address + i));
        return bytes;
    }

    /** Runs an executable to its end, and returns the results that it left. */
    static int[] results(Machine machine, int count) {
        RunResult run = machine.run(Until.seconds(120));
        if (run.stop() != StopReason.EXIT) {
            throw new AssertionError("the program did not end: " + run + "\n" + machine.screenText());
        }
        return memory(machine, RESULTS, count);
    }
}
