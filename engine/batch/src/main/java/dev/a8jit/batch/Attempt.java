package dev.a8jit.batch;

import dev.a8jit.media.MediaException;
import java.io.Serializable;
import java.math.BigDecimal;
import java.util.List;
import java.util.concurrent.CancellationException;
import java.util.concurrent.ExecutionException;
import java.util.concurrent.FutureTask;
import java.util.concurrent.TimeUnit;
import java.util.concurrent.TimeoutException;

/**
 * Performs a task so that nothing it does can harm another.
 *
 * @param timeout the wall-clock limit of a task in seconds; 0 for none
 */
public record Attempt(double timeout) implements Serializable {
    private static final String OUT_OF_MEMORY = "out of memory; A8JIT_JAVA_OPTS=-Xmx2g gives Java more";
    private static final String OVERTIME = "it passed its wall-clock limit of ";
    /** How long an interrupted task may take to stop, before it is left behind. */
    private static final long GRACE_MILLISECONDS = 1000;

    public List<Item> perform(Task task) {
        double limit = task.timeout() > 0 ? task.timeout() : timeout;
        return limit > 0 ? timed(task, limit) : guarded(task);
    }

    static boolean ranOutOfMemory(List<Item> items) {
        return items.size() == 1 && items.get(0).reason().equals(OUT_OF_MEMORY);
    }

    static boolean ranOutOfTime(List<Item> items) {
        return items.size() == 1 && items.get(0).reason().startsWith(OVERTIME);
    }

    static Thread daemon(Runnable work) {
        Thread thread = new Thread(work, "a8jit-job");
        thread.setDaemon(true);
        return thread;
    }

    private static List<Item> timed(Task task, double limit) {
        FutureTask<List<Item>> work = new FutureTask<>(() -> guarded(task));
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

    private static List<Item> guarded(Task task) {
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
