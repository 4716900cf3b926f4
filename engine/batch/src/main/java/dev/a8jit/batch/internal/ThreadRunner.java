package dev.a8jit.batch.internal;

import dev.a8jit.batch.Item;
import dev.a8jit.batch.Runner;
import dev.a8jit.batch.Task;
import java.util.ArrayList;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.CompletionService;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.ExecutorCompletionService;
import java.util.concurrent.ExecutorService;
import java.util.concurrent.Executors;
import java.util.function.ObjIntConsumer;

/** Performs tasks on several threads. */
public final class ThreadRunner implements Runner {
    public static final int MAX_JOBS = 1024;

    /** Tasks handed out for each thread: enough that none waits for the caller, few enough that results stay small. */
    private static final int AHEAD = 3;

    /** A machine, its fork and its picture, with room for the collector. More threads would only starve each other. */
    private static final long HEAP_FOR_A_JOB = 8 << 20;

    private final int jobs;

    public ThreadRunner(int jobs) {
        if (jobs < 1 || jobs > MAX_JOBS) {
            throw new IllegalArgumentException("there can be 1 to " + MAX_JOBS + " jobs, not " + jobs);
        }
        this.jobs = (int)
                Math.max(Math.min(jobs, 2), Math.min(jobs, Runtime.getRuntime().maxMemory() / HEAP_FOR_A_JOB));
    }

    @Override
    public void run(List<Task> tasks, ObjIntConsumer<List<Item>> finished) {
        ExecutorService workers = Executors.newFixedThreadPool(jobs, Attempt::daemon);
        CompletionService<Result> results = new ExecutorCompletionService<>(workers);
        List<Integer> starved = new ArrayList<>();
        try {
            int started = 0;
            for (int done = 0; done < tasks.size(); done++) {
                while (started < tasks.size() && started - done < jobs * AHEAD) {
                    int index = started++;
                    results.submit(() -> new Result(index, tasks.get(index).perform()));
                }
                Result result = results.take().get();
                if (jobs > 1 && Attempt.ranOutOfMemory(result.items())) {
                    starved.add(result.index());
                } else {
                    finished.accept(result.items(), result.index());
                }
            }
        } catch (InterruptedException interrupted) {
            Thread.currentThread().interrupt();
            throw new CancellationException("the batch was interrupted");
        } catch (ExecutionException defect) {
            throw new IllegalStateException(defect.getCause());
        } finally {
            workers.shutdownNow();
        }
        // The memory may have gone to a neighbour, so each of these gets another turn alone.
        for (int index : starved) {
            finished.accept(tasks.get(index).perform(), index);
        }
    }

    private record Result(int index, List<Item> items) {}
}
