package dev.a8jit.batch;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** Where tasks are performed: on this process's threads, or on a cluster. */
public interface Runner {
    /**
     * Performs each task through the attempt, and returns when all are done.
     *
     * @param finished gets each task's items and its index in the list, in any order, but one call at a time
     */
    void run(List<Task> tasks, Attempt attempt, ObjIntConsumer<List<Item>> finished);
}
