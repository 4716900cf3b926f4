package dev.a8jit.cli;

/**
 * A flag of a command that parses its own arguments.
 *
 * @param label what help calls its value; empty if it takes none
 */
record Flag(String name, String label, String description) {
    static final Flag DEBUG = new Flag("--debug", "", "Show a stack trace with an error.");

    boolean takesValue() {
        return !label.isEmpty();
    }

    boolean takesPath() {
        return label.endsWith("FILE") || label.equals("DIR");
    }
}
