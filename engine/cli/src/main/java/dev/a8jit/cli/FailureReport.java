package dev.a8jit.cli;

import dev.a8jit.batch.internal.Attempt;
import dev.a8jit.batch.suite.SuiteException;
import dev.a8jit.media.MediaException;

/** Turns a failure into a line, or one for each mistake in a suite, and an exit status. */
record FailureReport(Terminal terminal, boolean debug) {
    int of(Throwable failure) {
        if (failure instanceof SuiteException suite) {
            suite.mistakes().forEach(terminal::error);
        } else if (failure instanceof MediaException || failure instanceof UsageException) {
            terminal.error(String.valueOf(failure.getMessage()));
        } else if (failure instanceof OutOfMemoryError) {
            terminal.error(Attempt.OUT_OF_MEMORY);
        } else {
            terminal.error("internal error: " + failure + "; --debug shows where");
        }
        if (debug) {
            failure.printStackTrace(terminal.err());
        }
        return ExitStatus.UNUSABLE;
    }
}
