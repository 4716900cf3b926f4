package dev.a8jit.benchmarks;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.io.PrintWriter;
import java.io.StringWriter;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import picocli.CommandLine;

class CompareBatchTest {
    @TempDir
    Path folder;

    private final StringWriter table = new StringWriter();

    @Test
    void theOtherEmulatorRunsEachFileAndTheSidesTakeTurns() throws IOException {
        assertThat(run(
                        "--other=echo $(cat {file}) {frames} >>'" + folder.resolve("log") + "'",
                        "--jobs=1",
                        "--rounds=2"))
                .isEqualTo("1x9,1x9,a 9,b 9,a 9,b 9,1x9");
        assertThat(table.toString()).contains("| 25.0%, 25.0%, 50.0% |");
    }

    @Test
    void slowerTitlesAreCountedAndTheOtherEmulatorCannotChangeTheFiles() throws IOException {
        run("--other=echo {frames} >{file}", "--rounds=1");

        assertThat(table.toString())
                .contains("Emulator 1: 1 of 2 titles are slower in a8jit. The lowest ratios: a 0.00, b ");
        assertThat(folder.resolve("a")).hasContent("a");
    }

    @Test
    void withoutAnotherEmulatorTheOtherSideIsOneJob() throws IOException {
        assertThat(run("--warm-from=4", "--rounds=1")).isEqualTo("2x4,2x4,2x9,1x4,1x9");
    }

    @Test
    void aBaselineIsTimedInTheSameRounds() throws IOException {
        String baseline = "--baseline=echo old >>'" + folder.resolve("log") + "'; false";

        assertThat(run(baseline, "--rounds=2")).isEqualTo("2x9,old,2x9,old,old,2x9");
        assertThat(table.toString()).contains("| The baseline |");
    }

    private String run(String... flags) throws IOException {
        Path log = folder.resolve("log");
        Path standIn = Files.writeString(folder.resolve("a8jit"), """
                echo "$2x$4" >>'%s'
                mkdir -p "$7"
                echo '{"items": [{"name": "a", "wall_seconds": 1e9, "cpu_cycles": {"compiled": 1, "interpreted": 1}},
                    {"name": "b", "wall_seconds": 1e-9, "cpu_cycles": {"skipped": 2}}]}' >"$7/report.json"
                """.formatted(log));
        List<String> arguments = new ArrayList<>(List.of(flags));
        arguments.addAll(List.of("--a8jit=sh '" + standIn + "'", "--frames=9"));
        for (String name : List.of("a", "b")) {
            arguments.add(Files.writeString(folder.resolve(name), name).toString());
        }
        assertThat(new CommandLine(new CompareBatch(new PrintWriter(table))).execute(arguments.toArray(String[]::new)))
                .isZero();
        return String.join(",", Files.readAllLines(log));
    }
}
