package dev.a8jit.media.internal.text;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.media.Mutation;
import java.nio.charset.Charset;
import java.util.List;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import org.junit.jupiter.api.Test;

class AtasciiTextTest {
    private static byte[] toAtascii(byte[] file) {
        return AtasciiText.toAtascii(file, Atascii.TAB);
    }

    @Test
    void everyPairOfCodesComesBack() {
        for (int pair = 0; pair < 0x10000; pair++) {
            byte[] codes = {(byte) (pair >> 8), (byte) pair};
            assertThat(toAtascii(AtasciiText.toUtf8(codes))).isEqualTo(codes);
        }
    }

    @Property(seed = "1", tries = 200)
    void anyTextComesBackHoweverItIsSaved(@ForAll byte[] codes, @ForAll long seed) {
        String end = List.of("\n", "\r\n", "\r").get(Math.floorMod(seed, 3));
        Charset charset =
                Charset.forName(List.of("UTF-8", "UTF-16LE", "UTF-16BE").get(Math.floorMod(seed / 3, 3)));
        String text = new String(AtasciiText.toUtf8(codes), UTF_8);
        assertThat(toAtascii(("\uFEFF" + text.replace("\n", end)).getBytes(charset)))
                .isEqualTo(codes);
    }

    @Test
    void inverseVideoIsUnderlined() {
        assertThat(AtasciiText.toUtf8(new byte[] {'A', (byte) 0xC1, (byte) 0x80, (byte) 0x9B}))
                .asString(UTF_8)
                .isEqualTo("AA\u0332♥\u0332\n");
    }

    @Test
    void atasciiThatHappensToBeUtf8IsStillAtascii() {
        byte[] inverseRBeforeEol = "10 REM \u00D2\u009B".getBytes(ISO_8859_1);
        assertThat(toAtascii(inverseRBeforeEol)).isEqualTo(inverseRBeforeEol);
        assertThatThrownBy(() -> toAtascii("A\nÛ\n".getBytes(UTF_8)))
                .hasMessage("line 2: ATASCII has no character 'Û'");
    }

    @Test
    void aClosingBraceClearsTheScreen() {
        assertThat(toAtascii("}\t".getBytes(UTF_8))).containsExactly(0x7D, 0x7F);
    }

    @Property(seed = "2", tries = 300)
    void anyBytesAreReadOrRefused(@ForAll byte[] file) {
        Mutation.assertHandled(file, AtasciiTextTest::toAtascii);
    }
}
