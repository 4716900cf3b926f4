package dev.a8jit.machine;

/** A routine did not return within its budget. If it never did, the machine is left inside it. */
public final class CallFailedException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    CallFailedException(String message) {
        super(message);
    }
}
