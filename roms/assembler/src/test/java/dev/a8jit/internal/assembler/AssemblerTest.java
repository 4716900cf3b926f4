package dev.a8jit.internal.assembler;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class AssemblerTest {
    /** In the tables, a backslash separates lines. */
    private static Program assemble(String source) {
        return new Assembler().assemble(source.replace('\\', '\n'));
    }

    private static String hex(byte[] bytes) {
        return HexFormat.of().formatHex(bytes);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            lda #1\\LDA $12\\lda $1234,X\\lda ($12,x)\\lda ($12),y  => a901a512bd3412a112b112
            asl\\asl a\\jmp ($1234)\\ldx $12,y\\lda $12,y           => 0a0a6c3412b612b91200
            lda a:$12\\lda z:later\\lda <later\\lda later\\later = 5 => ad1200a505a505ad0500
            stx later,y\\later = 5                                  => 9605
            lax #1\\axs #2\\tas $1234,y\\nop\\nop #0\\sbc #1\\jam   => ab01cb029b3412ea8000e90102
            .org $600\\: dex\\bne :-\\beq :+\\nop\\: rts            => cad0fdf001ea60
            one: bne @x\\@x: nop\\two: bne @x\\nop\\@x: rts         => d000ead001ea60
            .byte "a;b", 'c', %101, 2+3*4, 1|2&4, >$1234+1, 7 .mod 4 => 613b6263050e011303
            .org $1234\\.word *, *\\.lobytes $102\\.hibytes $102    => 341236120201
            .res 2\\.res 1, $ff\\.asciiz "a"                        => 0000ff6100
            .if 0\\.if 1\\brk\\.endif\\.elseif 2 > 1\\nop\\.else\\rts\\.endif => ea
            .ifdef absent\\brk\\.else\\rts\\.endif                  => 60
            .repeat 2, i\\.repeat 2, j\\.byte i*16+j\\.endrepeat\\.endrepeat => 00011011
            .macro m p, q\\lda p\\.ifnblank q\\sta q\\.endif\\.endmacro\\m #1\\m {2,x}, 3 => a901b5028503
            n .set 1\\.byte n\\n .set n+1\\.byte n, .strlen("abc"), .strat("abc", 1) => 01020362
            """)
    void makesTheBytes(String source, String expected) {
        assertThat(hex(assemble(source).bytes())).isEqualTo(expected);
    }

    @ParameterizedTest
    @CsvSource(delimiterString = "=>", quoteCharacter = '`', textBlock = """
            nop\\lda missing              => source:2: 'missing' is not defined
            one: nop\\one: nop            => source:2: 'one' is already defined
            frob #1                       => source:1: unknown instruction or macro 'frob'
            sta #1                        => source:1: sta has no immediate mode
            lda #256                      => source:1: the byte 256 is outside 0 to 255
            bne *+130                     => source:1: the branch distance 128 is outside -128 to 127
            lda #1 2                      => source:1: expected the end of the line but found '2'
            .byte "open                   => source:1: the string has no closing quote
            .byte 1/0                     => source:1: division by zero
            p = q\\q = p                  => source:1: 'q' is defined in terms of itself
            .if 1\\nop                    => source:1: this block has no .endif
            .org $ffff\\.word 0           => source:2: the program runs past $FFFF
            .assert end = 0, error, "long"\\nop\\end: => source:1: long
            .include "absent.inc"         => source:1: cannot read the included file 'absent.inc'
            .macro m\\lda\\.endmacro\\m   => source:2: lda has no implied mode (in a macro used at source:4)
            .macro m\\m\\.endmacro\\m     => source:2: macros, blocks and includes nest more than 64 deep
            """)
    void namesTheLineAndTheCause(String source, String message) {
        assertThatThrownBy(() -> assemble(source))
                .isInstanceOf(AssemblyException.class)
                .hasMessageStartingWith(message);
    }

    @Test
    void givesOriginLabelsAndAnExecutable() {
        Program program = assemble(".org $2000\\.byte 7\\start: rts\\.org $600\\.byte 9");

        assertThat(program.origin()).isEqualTo(0x2000);
        assertThat(program.labels()).containsEntry("start", 0x2001);
        assertThat(hex(program.toXex())).isEqualTo("ffff" + "002001200760" + "0006000609" + "e002e1020120");
    }

    @Test
    void joinsLinesThatEndInABackslash() {
        assertThat(new Assembler().assemble(".linecont +\n.byte 1, \\\n 2").bytes())
                .containsExactly(1, 2);
    }

    @Test
    void keepsAProgramsOwnRunAddress() {
        assertThat(hex(assemble(".org $2e0\\.word $1234").toXex())).isEqualTo("ffffe002e1023412");
    }

    @Test
    void readsFilesAsEditorsSaveThem(@TempDir Path folder) throws IOException {
        Files.writeString(folder.resolve("inner.inc"), "\uFEFFinner = 2 ; caf\u00e9\r\n");
        Path main = Files.writeString(
                folder.resolve("main.s"), ".include \"inner.inc\"\r\n.include \"given\"\r\n\t.byte inner, given, set");

        Program program =
                new Assembler().define("set", 4).provide("given", "given = 3").assemble(main);

        assertThat(program.bytes()).containsExactly(2, 3, 4);
    }
}
