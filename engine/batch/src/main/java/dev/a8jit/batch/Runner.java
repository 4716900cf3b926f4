package dev.a8jit.batch;

import java.util.List;
import java.util.function.ObjIntConsumer;

/** Where a batch's tasks are performed, if not on this process's threads: on a cluster, for example. */
public interface Runner {
    /**
     * Calls {@link Task#perform} once for each task, and returns when all are done. The batch has wrapped the tasks, so
     * they keep their own time limits and report their own failures.
     *
     * @param finished gets each task's items and its index in the list, in any order, but one call at a time
     */
    void run(List<Task> tasks, ObjIntConsumer<List<Item>> finished);
}
