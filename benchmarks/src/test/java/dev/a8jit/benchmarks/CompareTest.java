package dev.a8jit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CompareTest {
    @TempDir
    Path folder;

    @Test
    void theEmulatorsTakeTurnsAndSharesAreOfTheWarmStretch() throws IOException {
        Path log = folder.resolve("log");
        Path standIn = Files.writeString(folder.resolve("a8jit"), """
                echo "ours $3" >>'%s'
                printf '{"frames": %%d, "cpu_cycles": {"compiled": %%d, "interpreted": 99, "skipped": %%d}}' \\
                    $3 $(($3 * 3)) $3 >"$7"
                """.formatted(log));
        StringWriter table = new StringWriter();
        int status = new CommandLine(new Compare(new PrintWriter(table)))
                .execute(
                        "--a8jit=sh '" + standIn + "'",
                        "--other=echo {file} {frames} >>'" + log + "'",
                        "--frames=1",
                        "--warm-from=2",
                        "--warm-to=3",
                        "--rounds=2",
                        "a;b");

        assertThat(status).isZero();
        assertThat(String.join(",", Files.readAllLines(log)))
                .isEqualTo("ours 1,a;b 1," + "ours 1,a;b 1,ours 2,a;b 2,ours 3,a;b 3,"
                        + "a;b 1,ours 1,a;b 2,ours 2,a;b 3,ours 3");
        assertThat(table.toString()).contains("| a;b |", "| 75.0%, 0.0%, 25.0% |");
    }

    @Test
    void theChartIsLogarithmicAndKeepsNamesAsText() {
        Samples four = new Samples();
        four.add(4);
        RatioChart chart = new RatioChart();
        chart.add("<a&b>", four);
        assertThat(chart.toSvg("title"))
                .contains("&lt;a&amp;b>", "M382.0 56H494.0", "x='494' y='40' text-anchor='middle'>4x<");
    }

    @Test
    void samplesGiveTheMedianAndTheRange() {
        Samples samples = new Samples();
        for (double value : new double[] {9, 1, 2, 4}) {
            samples.add(value);
        }
        assertThat(samples.describe("%.0f")).isEqualTo("3 (1-9)");
        samples.add(-1);
        assertThat(samples.describe("%.0f")).isEqualTo("too short to tell");
    }
}
