package dev.a8jit.internal.jit;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.nio.file.Files;
import java.util.Set;
import java.util.regex.Pattern;
import java.util.stream.Stream;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;

/** The 64K test programs of Klaus Dormann, Bruce Clark, Wolfgang Lorenz and others, in both engines. */
class ImageCorpusTest {
    private static final Pattern ROW = Pattern.compile("^(cpu/\\S+)\t.*passes if it loops at PC=0x(\\w+)");
    private static final long MOST_CYCLES = 200_000_000L;

    /** These expect the Commodore 64's ANE and LXA, which leak bits that the Atari's do not. */
    private static final Set<String> OTHER_CHIP = Set.of("cpu/lorenz_aneb.bin", "cpu/lorenz_lxab.bin");

    @TestFactory
    Stream<DynamicTest> reachesItsPassAddress() throws IOException {
        return Files.readAllLines(CpuCorpus.file("manifest.tsv")).stream()
                .map(ROW::matcher)
                .filter(row -> row.find() && !OTHER_CHIP.contains(row.group(1)))
                .map(row -> DynamicTest.dynamicTest(
                        row.group(1), () -> check(row.group(1), Integer.parseInt(row.group(2), 16))));
    }

    private static void check(String name, int passAddress) throws IOException {
        byte[] image = Files.readAllBytes(CpuCorpus.file(name));
        TestComputer interpreted = run(image, passAddress, null);
        TestComputer translated = run(image, passAddress, Tuning.EAGER);

        assertThat(interpreted.cpu.pc()).isEqualTo(passAddress);
        assertThat(translated.state()).isEqualTo(interpreted.state());
        assertThat(translated.cpu.compiledCycles()).isGreaterThan(translated.cpu.interpretedCycles());
    }

    private static TestComputer run(byte[] image, int passAddress, Tuning tuning) {
        TestComputer computer = new TestComputer(tuning);
        computer.memory.base().fill(image);
        computer.cpu.reset();
        computer.cpu.addTrap(passAddress, Cpu::stop);
        computer.runUntil(MOST_CYCLES);
        return computer;
    }
}
