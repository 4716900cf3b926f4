package dev.a8jit.media;

/** An input that cannot be used. The message is one line for the user. */
public class MediaException extends RuntimeException {
    private static final long serialVersionUID = 1L;

    /** Parsers give just the cause; whoever knows the file's name adds it with {@link #inFile}. */
    public MediaException(String message) {
        super(message);
    }

    public MediaException(String message, Throwable cause) {
        super(message, cause);
    }

    /** A message or a warning without this name in front, for a report that has the name already. */
    public static String withoutName(String message, String name) {
        return message.startsWith(name + ": ") ? message.substring(name.length() + 2) : message;
    }

    /** The message without this name in front. */
    public String withoutName(String name) {
        return withoutName(String.valueOf(getMessage()), name);
    }

    /** The same failure, with the file's name in front. */
    public MediaException inFile(String name) {
        return new MediaException(name + ": " + getMessage(), this);
    }
}
