package dev.a8jit.batch;

import java.util.Locale;

/** How an item of a batch came out. */
public enum Status {
    /** It did all that was expected of it. */
    PASSED,
    /** It ran, and jammed, did not boot, or missed an expectation. */
    FAILED,
    /** It could not be read, or passed its wall-clock limit. */
    ERROR,
    /** It needs something that is not there, such as BASIC. */
    SKIPPED;

    /** The name in reports. */
    public String label() {
        return name().toLowerCase(Locale.ROOT);
    }

    /** A status that a later release may add counts as an error. */
    static Status labelled(String label) {
        for (Status status : values()) {
            if (status.label().equals(label)) {
                return status;
            }
        }
        return ERROR;
    }
}
