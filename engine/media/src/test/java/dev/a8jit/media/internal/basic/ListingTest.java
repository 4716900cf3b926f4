package dev.a8jit.media.internal.basic;

import static java.nio.charset.StandardCharsets.ISO_8859_1;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.charset.Charset;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class ListingTest {
    @ParameterizedTest
    @ValueSource(strings = {"UTF-8", "UTF-16LE", "UTF-16BE", "UTF-32LE", "UTF-32BE"})
    void everyWayOfSavingGivesTheSameListing(String charset) {
        for (String mark : List.of("", "\uFEFF")) {
            for (String end : List.of("\n", "\r\n", "\r")) {
                byte[] file = (mark + "10 ? \"♥\"" + end + "20 END").getBytes(Charset.forName(charset));
                assertThat(Listing.looksLikeOne(file)).isTrue();
                assertThat(Listing.toAtascii(file)).isEqualTo("10 ? \"\0\"\u009B20 END\u009B".getBytes(ISO_8859_1));
            }
        }
    }

    @Test
    void aListingWithEolsKeepsALineFeedInAString() {
        byte[] file = "10 ? \"a\nb\"\u009B".getBytes(ISO_8859_1);
        assertThat(Listing.toAtascii(file)).isEqualTo(file);
    }

    @Test
    void aSavedProgramIsKnownWithItsPointersRaised() {
        byte[] header = HexFormat.of().parseHex("0000400140014101410150015601");
        assertThat(BasicProgram.hasHeader(header)).isTrue();
        assertThatThrownBy(() -> BasicProgram.check(header)).hasMessageContaining("14 of its 36 bytes");
    }
}
