package dev.a8jit.benchmarks;

import com.sun.management.ThreadMXBean;
import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.Until;
import java.io.IOException;
import java.lang.management.ManagementFactory;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.HashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.function.Predicate;
import org.openjdk.jmh.runner.Runner;
import org.openjdk.jmh.runner.RunnerException;
import org.openjdk.jmh.runner.options.ChainedOptionsBuilder;
import org.openjdk.jmh.runner.options.OptionsBuilder;
import org.openjdk.jmh.runner.options.TimeValue;
import org.openjdk.jmh.runner.options.VerboseMode;

/**
 * Fails if a measure has fallen past its floor. Hosts are noisy, so there are no plain times: only counters, and ratios
 * of the best times within this run.
 */
public final class Guard {
    private static final int COUNTED_FRAMES = 2000;
    private static final TimeValue ITERATION = TimeValue.milliseconds(400);

    private final Map<String, Double> measures = new HashMap<>();

    private Guard() {}

    /** Takes the floors file. */
    public static void main(String[] args) throws IOException, RunnerException {
        if (args.length != 1) {
            System.err.println("usage: Guard FLOORS");
            System.exit(2);
        }
        Floors floors = new Floors(Files.readAllLines(Path.of(args[0])));
        Guard guard = new Guard();
        guard.count();
        guard.time(name -> true);
        // A neighbour's burst of work passes; a regression is still there the second time.
        List<String> doubtful = floors.broken(guard.measures);
        guard.time(doubtful::contains);
        System.out.print(floors.table(guard.measures));
        System.exit(floors.broken(guard.measures).isEmpty() ? 0 : 1);
    }

    private void count() {
        for (Load load : Load.values()) {
            Machine machine = load.start(Engine.JIT);
            RunResult warm = machine.run(Until.frames(COUNTED_FRAMES));
            long start = allocatedBytes();
            machine.run(Until.frames(0));
            long middle = allocatedBytes();
            RunResult end = machine.run(Until.frames(COUNTED_FRAMES));
            long forFrames = allocatedBytes() - middle - (middle - start);
            measures.put(name(load, "bytes_per_frame"), (double) forFrames / COUNTED_FRAMES);
            measures.put(
                    name(load, "compiled_percent"),
                    compiledPercent(
                            end.compiledCycles() - warm.compiledCycles(),
                            end.interpretedCycles() - warm.interpretedCycles()));
        }
        for (Transfer transfer : Transfer.values()) {
            MachineBuilder builder = transfer.prepare();
            // The first jobs load classes and compile the OS.
            for (int job = 0; job < 3; job++) {
                Transfer.run(builder.build());
            }
            long start = allocatedBytes();
            RunResult run = Transfer.run(builder.build());
            measures.put(name(transfer, "kilobytes"), (allocatedBytes() - start) / 1024.0);
            measures.put(name(transfer, "cycles"), (double) run.cycles());

            measures.put(
                    name(transfer, "compiled_percent"), compiledPercent(run.compiledCycles(), run.interpretedCycles()));
        }
    }

    private void time(Predicate<String> wanted) throws RunnerException {
        double yardstick = Double.NaN;
        for (Load load : Load.values()) {
            for (Engine engine : Engine.values()) {
                String name = name(load, name(engine, "yardsticks"));
                if (wanted.test(name)) {
                    yardstick = Double.isNaN(yardstick) ? bestTime(options(YardstickBenchmark.class)) : yardstick;
                    measures.merge(name, engineTime(load, engine) / yardstick, Math::min);
                }
            }
        }
        for (Transfer transfer : Transfer.values()) {
            String name = name(transfer, "yardsticks");
            if (wanted.test(name)) {
                yardstick = Double.isNaN(yardstick) ? bestTime(options(YardstickBenchmark.class)) : yardstick;
                double time = bestTime(options(TransferBenchmark.class).param("transfer", transfer.name()));
                measures.merge(name, time / yardstick, Math::min);
            }
        }
    }

    private static double engineTime(Load load, Engine engine) throws RunnerException {
        return bestTime(
                options(EngineBenchmark.class).param("load", load.name()).param("engine", engine.name()));
    }

    private static ChainedOptionsBuilder options(Class<?> benchmark) {
        return new OptionsBuilder()
                .include(benchmark.getName())
                .warmupIterations(0)
                .measurementIterations(10)
                .measurementTime(ITERATION)
                .shouldFailOnError(true)
                .verbosity(VerboseMode.SILENT);
    }

    /** The best iteration is the warmest and the least disturbed, so none is set aside for warming up. */
    private static double bestTime(ChainedOptionsBuilder options) throws RunnerException {
        return new Runner(options.build())
                .runSingle()
                .getPrimaryResult()
                .getStatistics()
                .getMin();
    }

    private static double compiledPercent(long compiled, long interpreted) {
        return 100.0 * compiled / (compiled + interpreted);
    }

    private static long allocatedBytes() {
        return ((ThreadMXBean) ManagementFactory.getThreadMXBean()).getCurrentThreadAllocatedBytes();
    }

    private static String name(Enum<?> subject, String measure) {
        return subject.name().toLowerCase(Locale.ROOT) + "." + measure;
    }
}
