package dev.a8jit.batch;

import java.io.Serializable;
import java.util.List;

/**
 * One piece of a batch: a test or a conversion. It holds all that it needs, so any thread of any process can perform
 * it. {@link MachineSpec} and {@link Limits} are serialisable for that purpose.
 */
public interface Task extends Serializable {
    /** Unique in its batch, and the same on every host. */
    String name();

    /** Text that changes when the result might: the settings and the inputs' stamps. Resuming compares it. */
    String fingerprint();

    /**
     * Does the work, and returns an item for each medium: usually one, none if the input is passed over. Whatever it
     * throws becomes an item with the status {@code error}. Its thread is interrupted if it takes too long.
     */
    List<Item> perform();

    /** The item that stands for this task when it has thrown something or taken too long. */
    default Item error(String reason) {
        return new Item(name(), Status.ERROR, reason).withRun(null);
    }

    /** Its own wall-clock limit in seconds; 0 leaves that to the batch. */
    default double timeout() {
        return 0;
    }

    /** Whether an earlier run's items still hold. A task that made files can look whether they are there. */
    default boolean stillHolds(List<Item> earlier) {
        return true;
    }
}
