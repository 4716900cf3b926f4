package dev.a8jit.junit;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Machine;
import dev.a8jit.machine.VideoStandard;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Nested;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;

@Boot(media = "target/sample.xex", labels = "target/sample.lbl", untilPc = "main")
class BootTest {
    @BeforeAll
    static void build() throws IOException {
        StringBuilder labels = new StringBuilder();
        Sample.PROGRAM.labels().forEach((name, address) -> labels.append("al %06X .%s%n".formatted(address, name)));
        Files.write(Path.of("target/sample.xex"), Sample.PROGRAM.toXex());
        Files.writeString(Path.of("target/sample.lbl"), labels);
    }

    @BeforeEach
    void startCountingAtOne(Atari atari) {
        atari.assertWord("lines", 0).pokeWord("lines", 1);
    }

    @RepeatedTest(2)
    void eachTestHasItsOwnMachine(Atari atari, Machine machine) {
        assertThat(machine).isSameAs(atari.machine());
        atari.type("HI\n")
                .runUntilPc("counted")
                .runFrames(1)
                .assertWord("lines", 2)
                .assertScreenRow(0, "HI");
    }

    @Test
    @Boot(media = "target/sample.xex", labels = "target/sample.lbl", video = VideoStandard.NTSC, seconds = 1)
    void aMethodCanBootAnother(Machine machine) {
        assertThat(machine.frames()).isEqualTo(60);
    }

    @Nested
    class Inside {
        @Test
        void theOuterBootHolds(Atari atari) {
            assertThat(atari.machine().registers().pc()).isEqualTo(atari.address("main"));
        }
    }
}
