package dev.a8jit.media.internal.file;

import dev.a8jit.media.MediaException;

/** Parsers give just the cause of a failure. Whoever knows the file's name adds it, and a report takes it off again. */
public final class Failures {
    private Failures() {}

    /** The same failure, with the file's name in front. */
    public static MediaException inFile(MediaException failure, String name) {
        return new MediaException(name + ": " + failure.getMessage(), failure);
    }

    /** A message or a warning without this name in front. */
    public static String withoutName(String message, String name) {
        return message.startsWith(name + ": ") ? message.substring(name.length() + 2) : message;
    }

    public static String withoutName(MediaException failure, String name) {
        return withoutName(String.valueOf(failure.getMessage()), name);
    }
}
