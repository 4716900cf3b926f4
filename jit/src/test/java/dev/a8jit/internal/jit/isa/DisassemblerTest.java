package dev.a8jit.internal.jit.isa;

import static org.assertj.core.api.Assertions.assertThat;

import java.util.HexFormat;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class DisassemblerTest {
    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "EA|NOP",
                "0A|ASL A",
                "A90F|LDA #$0F",
                "B180|LDA ($80),Y",
                "9D3412|STA $1234,X",
                "D0FC|BNE $1FFE",
                "6CFCFF|JMP ($FFFC)",
                "B710|LAX $10,Y"
            })
    void writesEachMode(String hex, String text) {
        byte[] bytes = HexFormat.of().parseHex(hex);

        assertThat(Disassembler.instructionAt(0x2000, address -> bytes[address - 0x2000] & 0xFF))
                .isEqualTo(text);
    }
}
