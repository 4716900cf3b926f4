package dev.a8jit.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.Callable;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times a8jit beside another emulator. The two take turns, so that both meet the same noise. */
@Command(
        name = "compare",
        description = "Times a8jit beside another emulator, and prints a Markdown table of medians and ranges.",
        showDefaultValues = true,
        footer = "%nExample: benchmarks/run compare --other 'emulator --frames {frames} {file}' game.xex")
public final class Compare implements Callable<Integer> {
    private final RatioChart warmRatios = new RatioChart();
    private final PrintWriter out;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "What both emulators run.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--other",
            required = true,
            paramLabel = "COMMAND",
            description = "A shell command with {file} and {frames} in it.")
    String other = "";

    @Option(names = "--a8jit", paramLabel = "COMMAND", description = "How to start a8jit; flags may follow 'run'.")
    String a8jit = "./a8jit run";

    @Option(names = "--frames", paramLabel = "N", description = "The length of the whole-process run.")
    long frames = 3000;

    @Option(names = "--warm-from", paramLabel = "N", description = "The shorter of the two runs that give warm speed.")
    long warmFrom = 150_000;

    @Option(names = "--warm-to", paramLabel = "N", description = "The longer of them.")
    long warmTo = 350_000;

    @Option(names = "--rounds", paramLabel = "N", description = "How often each run is timed.")
    int rounds = 5;

    @Option(names = "--chart", paramLabel = "FILE.svg", description = "Also draw the warm ratios.")
    @Nullable
    Path chart;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    Compare(PrintWriter out) {
        this.out = out;
    }

    public static void main(String[] args) {
        System.exit(
                new CommandLine(new Compare(new PrintWriter(System.out, true, StandardCharsets.UTF_8))).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rounds < 1 || frames < 1 || warmFrom < 1 || warmTo <= warmFrom || !other.contains("{frames}")) {
            System.err.println(
                    "compare: --other needs {frames}, counts must be positive, and --warm-to above --warm-from");
            return 2;
        }
        out.println("| File | Warm ratio | a8jit, frames/s | Other, frames/s | Compiled, interpreted, skipped"
                + " | Whole-process ratio | a8jit, s | Other, s |");
        out.println("|---|---|---|---|---|---|---|---|");
        Path json = Files.createTempFile("a8jit-compare", ".json");
        int status = 0;
        for (Path file : files) {
            try {
                out.println(row(file, json));
            } catch (IOException failure) {
                System.err.println("compare: " + file + ": " + failure.getMessage());
                status = 1;
            }
            out.flush();
        }
        Files.delete(json);
        if (chart != null) {
            Files.writeString(
                    chart, warmRatios.toSvg("Speed over the other emulator's, frames " + warmFrom + " to " + warmTo));
        }
        return status;
    }

    private String row(Path file, Path json) throws IOException, InterruptedException {
        Side ours = new Side(new Emulator(a8jit + " {file} --frames {frames} --keep-running --force --json {json}"));
        Side theirs = new Side(new Emulator(other));
        // An untimed run builds what is missing and fills the file cache.
        ours.emulator.time(file, 1, json);
        theirs.emulator.time(file, 1, json);
        Samples warmRatio = new Samples();
        Samples wholeRatio = new Samples();
        long[] lengths = {frames, warmFrom, warmTo};
        JsonNode[] results = new JsonNode[lengths.length];
        for (int round = 0; round < rounds; round++) {
            for (int run = 0; run < lengths.length; run++) {
                for (Side side : round % 2 == 0 ? List.of(ours, theirs) : List.of(theirs, ours)) {
                    boolean justTimed = run == 1 && warmFrom == frames;
                    side.seconds[run] = justTimed ? side.seconds[0] : side.emulator.time(file, lengths[run], json);
                }
                results[run] = new ObjectMapper().readTree(json.toFile());
                if (results[run].path("frames").asLong() != lengths[run]) {
                    throw new IOException("a8jit stopped before frame " + lengths[run]);
                }
            }
            warmRatio.add(theirs.warmSeconds() > 0 ? theirs.warmSeconds() / ours.warmSeconds() : 0);
            wholeRatio.add(theirs.seconds[0] / ours.seconds[0]);
            for (Side side : List.of(ours, theirs)) {
                side.whole.add(side.seconds[0]);
                side.warm.add((warmTo - warmFrom) / side.warmSeconds());
            }
        }
        warmRatios.add(String.valueOf(file.getFileName()), warmRatio);
        return "| "
                + String.join(
                        " | ",
                        String.valueOf(file.getFileName()),
                        warmRatio.describe("%.2f"),
                        ours.warm.describe("%.0f"),
                        theirs.warm.describe("%.0f"),
                        new CycleShares().add(results[2], 1).add(results[1], -1).toString(),
                        wholeRatio.describe("%.2f"),
                        ours.whole.describe("%.2f"),
                        theirs.whole.describe("%.2f"))
                + " |";
    }

    private static final class Side {
        final Emulator emulator;
        /** This round's times: the whole-process run, then the shorter and the longer warm run. */
        final double[] seconds = new double[3];

        final Samples whole = new Samples();
        final Samples warm = new Samples();

        Side(Emulator emulator) {
            this.emulator = emulator;
        }

        /** Start-up and warm-up are in both runs, so they are not in the difference. */
        double warmSeconds() {
            return seconds[2] - seconds[1];
        }
    }
}
