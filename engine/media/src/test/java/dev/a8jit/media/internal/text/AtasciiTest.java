package dev.a8jit.media.internal.text;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import org.junit.jupiter.api.Test;

class AtasciiTest {
    @Test
    void everyPlainCodeComesBack() {
        for (int code = 0; code < 128; code++) {
            assertThat(Atascii.fromUnicode(Atascii.toUnicode(code))).isEqualTo(code);
        }
    }

    @Test
    void inverseReadsAsPlainAndEolAsALineFeed() {
        assertThat(Atascii.decode(new byte[] {0, 'A', (byte) 0xC1, 0x60, 0x7B, (byte) 0x9B}))
                .isEqualTo("♥AA♦♠\n");
    }

    @Test
    void screenCodesAreInTheFontsOrder() {
        assertThat(Atascii.fromScreenCode(0x21)).isEqualTo('A');
        assertThat(Atascii.fromScreenCode(0x40)).isZero();
        assertThat(Atascii.fromScreenCode(0xE1)).isEqualTo('a' | 0x80);
    }

    @Test
    void aMissingCharacterIsNamedWithItsLine() {
        assertThatThrownBy(() -> Atascii.encode("a\né")).hasMessage("line 2: ATASCII has no character 'é'");
    }

    @Test
    void textCannotSteerATerminal() {
        assertThat(HostText.printable("a\u001B[2J\nb\u202E")).isEqualTo("a\uFFFD[2J\uFFFDb\uFFFD");
    }
}
