package dev.a8jit.batch;

import java.io.IOException;

/** A report that is written an item at a time, so that a batch of any size needs no more memory than a small one. */
interface Report {
    void add(Item item) throws IOException;

    /** Writes the end, and flushes. */
    void finish() throws IOException;
}
