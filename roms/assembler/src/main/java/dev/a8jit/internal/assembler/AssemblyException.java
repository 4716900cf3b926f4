package dev.a8jit.internal.assembler;

/** A fault in the source. The message reads {@code file:line: cause}. */
public final class AssemblyException extends RuntimeException {
    private static final long serialVersionUID = 1;

    AssemblyException(String message) {
        super(message);
    }
}
