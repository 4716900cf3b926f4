package dev.a8jit.media.internal.executable;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

class ExecutableTest {
    private static final String CODE = "FFFF 0020 0120 EA60";
    private static final String RUN = "E002 E102 0020";

    private final List<String> warnings = new ArrayList<>();

    @Test
    void markersMayRepeat() {
        List<Segment> segments = read("FFFF" + CODE + "FFFF FFFF" + RUN).segments();
        assertThat(segments).extracting(Segment::start).containsExactly(0x2000, 0x2E0);
        assertThat(segments.get(0).byteAt(0x2001)).isEqualTo(0x60);
        assertThat(warnings).isEmpty();
    }

    @Test
    void aLastSegmentOfZerosIsNoPadding() {
        assertThat(read(CODE + "0000 0100 0000").segments()).hasSize(2);
        assertThat(warnings).isEmpty();
    }

    @ParameterizedTest
    @ValueSource(strings = {"00000000000000", "1A1A1A1A1A1A1A", "FFFFFF", RUN + "48656C6C6F", RUN + "9B"})
    void paddingAndJunkAfterAWholeProgramAreDropped(String tail) {
        assertThat(read(CODE + tail).segments()).allMatch(s -> s.start() == 0x2000 || s.start() == 0x2E0);
        assertThat(warnings).singleElement().asString().contains("after the last segment");
    }

    @ParameterizedTest
    @CsvSource({
        "FFFF, cut short in the header of segment 1",
        "FFFF 0020 0320 EA, cut short: segment 1 ($2000-$2003) has 1 of its 4 bytes",
        CODE + "E002 E1, cut short in the header of segment 2",
        "FFFF" + RUN + "0020 0320 EA, cut short: segment 2 ($2000-$2003) has 1 of its 4 bytes",
        "FFFF 0020 0010 EA, damaged: segment 1 ($2000-$1000) ends before it starts"
    })
    void damageIsNamed(String file, String message) {
        assertThatThrownBy(() -> read(file)).hasMessage(message);
    }

    @Test
    void aProgramStartsAtItsLastRunAddressOrElseItsFirstSegment() {
        assertThat(read(CODE).runAddress()).isEqualTo(0x2000);
        assertThat(read(CODE + RUN + "E002 E102 0120").runAddress()).isEqualTo(0x2001);
    }

    @Test
    void segmentsAreCounted() {
        assertThat(read("FFFF" + "0020002060".repeat(Executable.MAX_SEGMENTS)).segments())
                .hasSize(100_000);
        assertThatThrownBy(() -> read("FFFF" + "0020002060".repeat(Executable.MAX_SEGMENTS + 1)))
                .hasMessage("it has more than 100000 segments");
    }

    private Executable read(String hex) {
        return Executable.read(HexFormat.of().parseHex(hex.replace(" ", "")), warnings::add);
    }
}
