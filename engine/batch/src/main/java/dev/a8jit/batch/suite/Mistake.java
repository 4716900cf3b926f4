package dev.a8jit.batch.suite;

/** Something wrong at a line of a suite. */
final class Mistake extends RuntimeException {
    private static final long serialVersionUID = 1L;

    private final int line;

    Mistake(int line, String message) {
        super(message);
        this.line = line;
    }

    int line() {
        return line;
    }
}
