package dev.a8jit.batch.internal.testing;

import java.io.Serializable;
import java.util.List;

/**
 * The suite that a test comes from.
 *
 * @param variant its place in the matrix, such as " [xe ntsc]"; empty if there is no matrix
 * @param command the words of a command that runs the suite, to which a filter can be added
 * @param stamp changes with the suite and the files that it names
 * @param timeout the test's own wall-clock limit in seconds; 0 for none
 */
public record Origin(String suite, String variant, List<String> command, String stamp, double timeout)
        implements Serializable {
    /** For a title that is tested with no suite. */
    public static final Origin NONE = new Origin("", "", List.of(), "", 0);
}
