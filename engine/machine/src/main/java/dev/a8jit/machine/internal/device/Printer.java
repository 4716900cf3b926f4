package dev.a8jit.machine.internal.device;

import dev.a8jit.machine.internal.sio.SioCommand;
import dev.a8jit.machine.internal.sio.SioDevice;
import dev.a8jit.machine.internal.sio.SioReply;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.function.Consumer;

/** What printers share: the Status and Write commands, and paper that takes lines of text. */
public abstract sealed class Printer implements SioDevice permits Printer820, Printer1025 {
    static final int NORMAL = 'N';
    static final int NORMAL_LENGTH = 40;

    private static final int STATUS = 'S';
    private static final int WRITE = 'W';
    private static final int BAD_COMMAND = 0x01;
    private static final int BAD_DATA = 0x02;
    private static final int MICROSECONDS_PER_CHARACTER = 25_000;

    private final Consumer<String> paper;
    private int errors;

    @Derived
    private int charactersPrinted;

    Printer(Consumer<String> paper) {
        this.paper = paper;
    }

    abstract boolean hasId(int device);

    /** The length of a data frame for this orientation, or {@link #REFUSE}. */
    abstract int frameLength(int orientation);

    abstract void write(byte[] frame);

    abstract byte[] status(int errorBits);

    @Override
    public final int accept(SioCommand command) {
        if (!hasId(command.device())) {
            return IGNORE;
        }
        int length =
                switch (command.code()) {
                    case STATUS -> 0;
                    case WRITE -> frameLength(command.aux1());
                    default -> REFUSE;
                };
        if (length == REFUSE) {
            errors = BAD_COMMAND;
        }
        return length;
    }

    @Override
    public final void dataRefused() {
        errors = BAD_DATA;
    }

    @Override
    public final SioReply execute(SioCommand command, byte[] data, long cycle) {
        int lastErrors = errors;
        errors = 0;
        if (command.code() == STATUS) {
            return SioReply.complete(status(lastErrors));
        }
        charactersPrinted = 0;
        write(data);
        return SioReply.complete().after((long) charactersPrinted * MICROSECONDS_PER_CHARACTER);
    }

    @Override
    public void transfer(State state) {
        errors = state.value(errors);
    }

    /** Blanks at the end of a line leave no mark. */
    final void print(CharSequence line) {
        String text = line.toString().stripTrailing();
        charactersPrinted += text.length();
        paper.accept(text);
    }
}
