package dev.a8jit.machine.internal.device;

import dev.a8jit.machine.internal.state.State;
import java.util.function.Consumer;

/** The 40-column printer, P:. Each data frame is one line, and any code that it cannot print is a blank. */
public final class Printer820 extends Printer {
    private static final int ID = 0x40;
    private static final int SIDEWAYS = 'S';
    private static final int SIDEWAYS_LENGTH = 29;
    private static final int TIMEOUT = 0x06;

    private int lastOrientation;

    /** The paper gets each line without a line end. */
    public Printer820(Consumer<String> paper) {
        super(paper);
    }

    @Override
    boolean hasId(int device) {
        return device == ID;
    }

    @Override
    int frameLength(int orientation) {
        return switch (orientation) {
            case NORMAL -> NORMAL_LENGTH;
            case SIDEWAYS -> SIDEWAYS_LENGTH;
            default -> REFUSE;
        };
    }

    @Override
    void write(byte[] frame) {
        lastOrientation = frame.length == SIDEWAYS_LENGTH ? SIDEWAYS : NORMAL;
        StringBuilder line = new StringBuilder();
        for (byte code : frame) {
            line.append(lastOrientation == SIDEWAYS ? sideways(code & 0x7F) : upright(code & 0x7F));
        }
        print(line);
    }

    @Override
    byte[] status(int errorBits) {
        return new byte[] {(byte) errorBits, (byte) lastOrientation, TIMEOUT, 0};
    }

    @Override
    public void transfer(State state) {
        super.transfer(state);
        lastOrientation = state.value(lastOrientation);
    }

    private static char upright(int code) {
        return code >= ' ' && code <= '~' ? (char) code : ' ';
    }

    private static char sideways(int code) {
        int capital = code >= 0x60 ? code - 0x20 : code;
        if (capital < '0') {
            return ' ';
        }
        return capital == '^' ? '↑' : capital == '_' ? '←' : (char) capital;
    }
}
