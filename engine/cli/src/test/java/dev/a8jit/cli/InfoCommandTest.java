package dev.a8jit.cli;

import static dev.a8jit.cli.DiskFixtures.atx;
import static dev.a8jit.cli.DiskFixtures.bytes;
import static dev.a8jit.cli.DiskFixtures.disk;
import static dev.a8jit.cli.DiskFixtures.patched;
import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.util.Arrays;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;

class InfoCommandTest extends Commands {
    private String info(String name, byte[] content) throws IOException {
        Outcome outcome = a8jit("info", file(name, content));
        assertThat(outcome.status()).as(outcome.err()).isZero();
        return outcome.out();
    }

    @Test
    void aDiskShowsItsFilesAndWhatIsOdd() throws IOException {
        byte[] image = patched(disk("A.DAT", "1", "B", "2"), 5, 126, "\5");
        assertThat(info("a.atr", Arrays.copyOf(image, image.length - 128)))
                .contains(
                        "an ATR disk of 719 sectors of 128 bytes, with 2 files of DOS 2.0S",
                        "A.DAT  1      1        no      no",
                        "odd: it may be cut short",
                        "odd: B: its sectors loop back to sector 5");
        assertThat(info("a.atx", atx(disk(), 9))).contains("CRC errors: 9");
    }

    @Test
    void anExecutableShowsItsSegments() throws IOException {
        assertThat(info("a.bin", HexFormat.of().parseHex("FFFF00A000A060E002E10200A0")))
                .contains("an executable of 2 segments", "run address: $A000", "BASIC must be off");
    }

    @Test
    void aCartridgeWithNoHeaderShowsWhatItMayBe() throws IOException {
        assertThat(info("a.rom", new byte[64 * 1024])).contains("64K with no header", "xegs", "williams");
    }

    @Test
    void programsAndTextAreToldApart() throws IOException {
        assertThat(info("a.txt", bytes("10 A=1\n"))).contains("a BASIC listing of 1 line", "variables: 1");
        assertThat(info("b.lst", bytes("10 A=\u009B"))).contains("ATASCII", "odd: line 10: expected a number");
        assertThat(info("notes", bytes("10 LDA #0\u009B"))).contains("text that is no BASIC listing", "ATASCII");
    }

    @Test
    void jsonHasAnItemForEachFileReadableOrNot() throws IOException {
        Outcome outcome = a8jit("info", "--json", file("a.atr", disk("A", "1")), file("b.atr", bytes("junk")));
        JsonNode items = new ObjectMapper().readTree(outcome.out()).get("items");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(items.get(0).get("kind").asText()).isEqualTo("atr");
        assertThat(items.get(0).get("sectors").intValue()).isEqualTo(720);
        assertThat(items.get(0).get("files").get(0).get("bytes").intValue()).isEqualTo(1);
        assertThat(items.get(1).get("error").asText()).startsWith("not an ATR image");
    }
}
