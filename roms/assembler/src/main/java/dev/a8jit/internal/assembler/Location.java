package dev.a8jit.internal.assembler;

import org.jspecify.annotations.Nullable;

/**
 * A place in the source.
 *
 * @param caller where the macro was used, for a line that comes from a macro's body
 */
record Location(String file, int line, @Nullable Location caller) {
    AssemblyException error(String cause) {
        StringBuilder message = new StringBuilder(file + ":" + line + ": " + cause);
        Location outermost = this;
        while (outermost.caller != null) {
            outermost = outermost.caller;
        }
        if (caller != null) {
            message.append(" (in a macro used at " + outermost.file + ":" + outermost.line + ")");
        }
        return new AssemblyException(message.toString());
    }
}
