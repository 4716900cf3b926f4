package dev.a8jit.machine;

/**
 * A run was given up, because its thread was interrupted or its {@link Until#withTimeout timeout} passed. The machine
 * is left at the start of a frame, and can be looked at or run on. An interrupt stays set.
 */
public final class RunAbortedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    public RunAbortedException(String message) {
        super(message);
    }
}
