package dev.a8jit.machine;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatIllegalArgumentException;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.media.MediaException;
import java.io.IOException;
import java.nio.charset.Charset;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class LabelsTest {
    private static final String VICE =
            "al 002081 ._main\nal 002081 ._main\nal 002090 .L0003\nal 000080 .score\nal 012345 .big\n";
    private static final String MADS =
            "mads 2.1.7 build 21\nLabel table:\n00\t2081\tMAIN\n00\t0080\tSCORE\nFFFF\t3000\tGAME.LOOP\n";
    private static final String DEBUG = """
            version\tmajor=2,minor=0
            file\tid=0,name="main.c",size=74,mtime=0x6B275B21,mod=0
            sym\tid=4,name="ldaxysp",addrsize=absolute,scope=1,def=18,ref=27,type=imp
            sym\tid=7,name="_main",addrsize=absolute,size=21,scope=0,def=11,ref=16,val=0x2081,seg=0,type=lab
            sym\tid=8,name="score",addrsize=zeropage,scope=0,def=8,val=0x80,type=equ
            """;

    @TempDir
    Path folder;

    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16", "UTF-16LE"})
    void eachFormatIsReadHoweverItWasSaved(String charset) throws IOException {
        for (String text : List.of(VICE, MADS, DEBUG)) {
            Labels labels = read(text.replace("\n", " \r\n").getBytes(Charset.forName(charset)));
            assertThat(labels.address("main")).isEqualTo(0x2081);
            assertThat(labels.address("score + 2 - $1")).isEqualTo(0x81);
            assertThat(labels.describe(0x2091)).containsIgnoringCase("main+16)");
            assertThat(labels.describe(0x1000)).isEqualTo("$1000");
        }
    }

    @ParameterizedTest
    @CsvSource(
            delimiter = '|',
            value = {
                "scroe|there is no label 'scroe'; did you mean 'score'?",
                "loop|the label 'loop' has several addresses: $2000, $3000",
                "score+|'score+' is not an address, such as $2000, 8192, main or score+1",
                "score-129|-1 is not an address from 0 to $FFFF"
            })
    void aWrongAddressSaysWhy(String expression, String message) throws IOException {
        Labels labels = read((VICE + "al 002000 .loop\nal 003000 .loop").getBytes());
        assertThatIllegalArgumentException()
                .isThrownBy(() -> labels.address(expression))
                .withMessage(message);
    }

    @Test
    void aWrongFileSaysWhere() {
        assertThatThrownBy(() -> read((VICE + "al 0020").getBytes()))
                .isInstanceOf(MediaException.class)
                .hasMessageContaining("a.lbl: line 6: ");
        assertThatThrownBy(() -> read(new byte[0])).hasMessageEndingWith("a.lbl: it holds no labels");
    }

    private Labels read(byte[] content) throws IOException {
        return Labels.read(Files.write(folder.resolve("a.lbl"), content));
    }
}
