package dev.a8jit.batch.suite;

import dev.a8jit.media.MediaException;
import java.util.List;

/** A suite has mistakes. The message is the first of them. */
public final class SuiteException extends MediaException {
    private static final long serialVersionUID = 1L;

    private final List<String> mistakes;

    SuiteException(List<String> mistakes) {
        super(mistakes.get(0));
        this.mistakes = List.copyOf(mistakes);
    }

    /** A line for each, in the file's order, as FILE:LINE: MESSAGE. */
    public List<String> mistakes() {
        return mistakes;
    }
}
