package dev.a8jit.batch.internal;

import dev.a8jit.batch.Item;
import dev.a8jit.batch.Task;
import dev.a8jit.media.MediaException;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * A task that is performed so that nothing it does can harm another: what it throws, or its overtime, becomes an item.
 *
 * @param usualTimeout the wall-clock limit in seconds, if the task has none of its own; 0 for none
 */
public record Attempt(Task task, double usualTimeout) implements Task {
    /** An earlier release's journal goes on with other advice. */
    private static final String STARVED = "out of memory; A8JIT_JAVA_OPTS=";

    public static final String OUT_OF_MEMORY = STARVED + "-Xmx4g gives Java more";
    private static final String OVERTIME = "it passed its wall-clock limit of ";
    /** How long an interrupted task may take to stop, before it is left behind. */
    private static final long GRACE_MILLISECONDS = 1000;

    @Override
    public String name() {
        return task.name();
    }

    @Override
    public String fingerprint() {
        return task.fingerprint();
    }

    @Override
    public Item error(String reason) {
        return task.error(reason);
    }

    @Override
    public double timeout() {
        return task.timeout() > 0 ? task.timeout() : usualTimeout;
    }

    @Override
    public List<Item> perform() {
        return timeout() > 0 ? timed(timeout()) : guarded();
    }

    public static boolean ranOutOfMemory(List<Item> items) {
        return items.size() == 1 && items.get(0).reason().startsWith(STARVED);
    }

    public static boolean ranOutOfTime(List<Item> items) {
        return items.size() == 1 && items.get(0).reason().startsWith(OVERTIME);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "a8jit-job");
        thread.setDaemon(true);
        return thread;
    }

    private List<Item> timed(double limit) {
        FutureTask<List<Item>> work = new FutureTask<>(this::guarded);
        Thread thread = daemon(work);
        thread.start();
        try {
            try {
                return work.get((long) (limit * 1e9), TimeUnit.NANOSECONDS);
            } catch (TimeoutException overtime) {
                thread.interrupt();
                thread.join(GRACE_MILLISECONDS);
                String seconds = BigDecimal.valueOf(limit).stripTrailingZeros().toPlainString();
                return List.of(task.error(OVERTIME + seconds + " s"));
            }
        } catch (InterruptedException interrupted) {
            thread.interrupt();
            Thread.currentThread().interrupt();
            throw new CancellationException("the batch was interrupted");
        } catch (ExecutionException defect) {
            throw new IllegalStateException(defect.getCause());
        }
    }

    private List<Item> guarded() {
        try {
            return task.perform();
        } catch (MediaException failure) {
            return List.of(task.error(String.valueOf(failure.getMessage())));
        } catch (OutOfMemoryError exhausted) {
            return List.of(task.error(OUT_OF_MEMORY));
        } catch (RuntimeException | Error defect) {
            StackTraceElement[] trace = defect.getStackTrace();
            return List.of(task.error("internal error: " + defect + (trace.length > 0 ? " at " + trace[0] : "")));
        }
    }
}
