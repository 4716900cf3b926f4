package dev.a8jit.media;

/**
 * An input that cannot be used, or an output that cannot be written. The message is one line for the user: the file's
 * name, where there is a file, and then the cause.
 */
public class MediaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** A failure whose message is fit to show as it is. */
    public MediaException(String message) {
        super(message);
    }

    /** The same, keeping the failure behind it for a stack trace. */
    public MediaException(String message, Throwable cause) {
        super(message, cause);
    }
}
