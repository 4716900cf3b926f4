package dev.a8jit.cli;

import dev.a8jit.batch.Batch;
import dev.a8jit.batch.Item;
import dev.a8jit.batch.Status;
import dev.a8jit.batch.Task;
import java.nio.file.Path;
import java.util.List;
import java.util.stream.IntStream;

/** A task that only reports, for batches larger than a test could afford to emulate. Every hundredth fails. */
record MadeUpTask(int number, int detailLength) implements Task {
    static List<MadeUpTask> batch(int size, int detailLength) {
        return IntStream.rangeClosed(1, size)
                .mapToObj(number -> new MadeUpTask(number, detailLength))
                .toList();
    }

    /** Takes the output folder, the number of items and the length of each one's details. */
    public static void main(String[] args) {
        List<MadeUpTask> tasks = batch(Integer.parseInt(args[1]), Integer.parseInt(args[2]));
        System.out.println(new Batch("test", Path.of(args[0])).run(tasks).counts());
    }

    @Override
    public String name() {
        return "title " + number + ".xex";
    }

    @Override
    public String fingerprint() {
        return "";
    }

    @Override
    public List<Item> perform() {
        boolean fails = number % 100 == 0;
        return List.of(new Item(name(), fails ? Status.FAILED : Status.PASSED, fails ? "it jammed" : "")
                .with("verdict", fails ? "jams" : "runs")
                .with("frames", number)
                .with("wall_seconds", 1)
                .withDetail("Screen", "x".repeat(detailLength)));
    }
}
