package dev.a8jit.benchmarks;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.ObjectMapper;
import java.io.IOException;
import java.io.PrintWriter;
import java.nio.charset.StandardCharsets;
import java.nio.file.Files;
import java.nio.file.Path;
import java.nio.file.StandardCopyOption;
import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.concurrent.Callable;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.concurrent.Future;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import picocli.CommandLine;
import picocli.CommandLine.Command;
import picocli.CommandLine.Option;
import picocli.CommandLine.Parameters;

/** Times a whole {@code a8jit test} beside other emulators and another build, or beside one job. */
@Command(
        name = "batch",
        description = "Times 'a8jit test' from a cold start beside another emulator, or warm beside one job.",
        showDefaultValues = true,
        footer = "%nExample: benchmarks/run batch --other 'emulator --frames {frames} {file}' games/*.xex")
public final class CompareBatch implements Callable<Integer> {
    private final PrintWriter out;

    @Parameters(paramLabel = "FILE", arity = "1..*", description = "What both sides run.")
    List<Path> files = new ArrayList<>();

    @Option(
            names = "--other",
            paramLabel = "COMMAND",
            description = "A shell command with {file} and {frames} in it. It may be repeated.")
    List<String> others = new ArrayList<>();

    @Option(
            names = "--baseline",
            paramLabel = "COMMAND",
            description = "How to start another build's 'test'. Without it or --other, the other side is one job.")
    String baseline = "";

    @Option(names = "--a8jit", paramLabel = "COMMAND", description = "How to start a8jit; flags may follow 'test'.")
    String a8jit = "./a8jit test";

    @Option(names = "--jobs", paramLabel = "N", description = "Our jobs, and the other emulator's processes.")
    int jobs = 2;

    @Option(names = "--frames", paramLabel = "N", description = "The length of each file's run.")
    long frames = 3000;

    @Option(
            names = "--warm-from",
            paramLabel = "N",
            description = "Beside one job, the length of a shorter batch whose time is taken off both sides.")
    long warmFrom = 1000;

    @Option(names = "--rounds", paramLabel = "N", description = "How often each side is timed.")
    int rounds = 5;

    @Option(names = "--help", usageHelp = true, description = "Show this help.")
    boolean help;

    CompareBatch(PrintWriter out) {
        this.out = out;
    }

    public static void main(String[] args) {
        PrintWriter out = new PrintWriter(System.out, true, StandardCharsets.UTF_8);
        System.exit(new CommandLine(new CompareBatch(out)).execute(args));
    }

    @Override
    public Integer call() throws IOException, InterruptedException {
        if (rounds < 1
                || jobs < 1
                || frames < 1
                || (isScaling() && warmFrom >= frames)
                || !others.stream().allMatch(other -> other.contains("{frames}"))) {
            System.err.println(
                    "batch: --other needs {frames}, counts must be positive, and --frames above --warm-from");
            return 2;
        }
        Path folder = Files.createTempDirectory("a8jit-batch");
        try {
            measure(folder);
            return 0;
        } catch (IOException failure) {
            System.err.println("batch: " + failure.getMessage());
            return 1;
        } finally {
            try (Stream<Path> written = Files.walk(folder)) {
                for (Path path : written.sorted(Comparator.reverseOrder()).toList()) {
                    Files.delete(path);
                }
            }
        }
    }

    private void measure(Path folder) throws IOException, InterruptedException {
        // An untimed run builds what is missing and fills the file cache.
        Path ownFolder = folder.resolve("own");
        timeBatch(a8jit, jobs, Math.min(frames, warmFrom), ownFolder);
        List<Side> sides = sides(folder);
        Samples ours = new Samples();
        TitleTimes ownTitles = new TitleTimes();
        CycleShares shares = new CycleShares();
        for (int round = 0; round < rounds; round++) {
            double[] before = round % 2 == 0 ? null : time(sides);
            double own = isScaling() ? timeWarm(jobs, ownFolder) : timeBatch(a8jit, jobs, frames, ownFolder);
            double[] theirs = before == null ? time(sides) : before;
            ours.add(own);
            shares = readReport(ownFolder, ownTitles);
            for (int i = 0; i < theirs.length; i++) {
                sides.get(i).seconds().add(theirs[i]);
                sides.get(i).ratio().add(theirs[i] / own);
            }
        }
        out.println("| Other side | Ratio | a8jit, s | Other side, s | Compiled, interpreted, skipped |");
        out.println("|---|---|---|---|---|");
        for (Side side : sides) {
            out.println("| " + side.name() + " | " + side.ratio().describe("%.2f") + " | " + ours.describe("%.2f")
                    + " | " + side.seconds().describe("%.2f") + " | " + shares + " |");
        }
        for (Side side : sides) {
            if (side.titles() != null) {
                out.println();
                out.println(side.name() + ": " + ownTitles.beside(side.titles()));
            }
        }
        out.flush();
    }

    private static CycleShares readReport(Path folder, TitleTimes titles) throws IOException {
        CycleShares shares = new CycleShares();
        for (JsonNode item : new ObjectMapper()
                .readTree(folder.resolve("report.json").toFile())
                .path("items")) {
            shares.add(item, 1);
            if (item.path("wall_seconds").isNumber()) {
                titles.add(
                        item.path("name").asText().replaceFirst(".*/", ""),
                        item.path("wall_seconds").asDouble());
            }
        }
        return shares;
    }

    private boolean isScaling() {
        return others.isEmpty() && baseline.isEmpty();
    }

    private List<Side> sides(Path folder) throws IOException, InterruptedException {
        List<Side> sides = new ArrayList<>();
        if (isScaling()) {
            sides.add(new Side("One job", () -> timeWarm(1, folder.resolve("own")), null));
        }
        if (!baseline.isEmpty()) {
            timeBatch(baseline, jobs, Math.min(frames, warmFrom), folder.resolve("baseline"));
            sides.add(new Side(
                    "The baseline", () -> timeBatch(baseline, jobs, frames, folder.resolve("baseline")), null));
        }
        for (String other : others) {
            TitleTimes titles = new TitleTimes();
            sides.add(new Side(
                    "Emulator " + (others.indexOf(other) + 1), () -> timeProcesses(other, folder, titles), titles));
        }
        return sides;
    }

    private static double[] time(List<Side> sides) throws IOException, InterruptedException {
        double[] seconds = new double[sides.size()];
        for (int i = 0; i < seconds.length; i++) {
            seconds[i] = sides.get(i).work().time();
        }
        return seconds;
    }

    private double timeProcesses(String other, Path folder, TitleTimes titles)
            throws IOException, InterruptedException {
        // An emulator may write to the disks that it is given.
        List<Path> copies = new ArrayList<>();
        for (Path file : files) {
            Path own = Files.createDirectories(folder.resolve("copies/" + copies.size()));
            copies.add(Files.copy(file, own.resolve(file.getFileName()), StandardCopyOption.REPLACE_EXISTING));
        }
        ExecutorService processes = Executors.newFixedThreadPool(jobs);
        try {
            long start = System.nanoTime();
            List<Future<Double>> runs = new ArrayList<>();
            for (Path file : copies) {
                runs.add(processes.submit(() -> new Emulator(other).time(file, frames, folder)));
            }
            for (int i = 0; i < runs.size(); i++) {
                titles.add(
                        String.valueOf(copies.get(i).getFileName()), runs.get(i).get());
            }
            return (System.nanoTime() - start) / 1e9;
        } catch (ExecutionException failure) {
            throw new IOException(failure.getMessage(), failure);
        } finally {
            processes.shutdownNow();
        }
    }

    private double timeWarm(int jobCount, Path folder) throws IOException, InterruptedException {
        double shorter = timeBatch(a8jit, jobCount, warmFrom, folder);
        return timeBatch(a8jit, jobCount, frames, folder) - shorter;
    }

    private double timeBatch(String command, int jobCount, long length, Path folder)
            throws IOException, InterruptedException {
        List<String> arguments = new ArrayList<>(
                List.of("--jobs", "" + jobCount, "--frames", "" + length, "--keep-running", "--out", "" + folder));
        files.forEach(file -> arguments.add(file.toAbsolutePath().toString()));
        // Status 1 says only that a title has failed, as some do in any real collection.
        return Emulator.timeScript(command + " \"$@\" || [ $? -eq 1 ]", arguments);
    }

    private interface Work {
        double time() throws IOException, InterruptedException;
    }

    private record Side(String name, Work work, @Nullable TitleTimes titles, Samples seconds, Samples ratio) {
        Side(String name, Work work, @Nullable TitleTimes titles) {
            this(name, work, titles, new Samples(), new Samples());
        }
    }
}
