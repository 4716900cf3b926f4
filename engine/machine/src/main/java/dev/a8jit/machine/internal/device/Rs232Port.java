package dev.a8jit.machine.internal.device;

import dev.a8jit.machine.internal.state.Codec;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.io.IOException;
import java.io.InputStream;
import java.io.OutputStream;
import java.io.UncheckedIOException;
import java.util.Arrays;

/** One of the 850's serial ports: its settings, and the host streams that stand for the equipment on it. */
final class Rs232Port {
    // Bits of the error byte.
    static final int INVALID_COMMAND = 0x01;
    static final int BAD_DATA_FRAME = 0x02;
    static final int NOT_READY = 0x04;
    static final int INVALID_OPTION = 0x08;

    /** Input is read ahead up to this much, which lasts over four hours at 9,600 baud. */
    private static final int READ_AHEAD = 16 << 20;

    private static final double[] BAUD_RATES = {
        300, 45.5, 50, 56.875, 75, 110, 134.5, 150, 300, 600, 1200, 1800, 2400, 4800, 9600, 9600
    };
    private static final int ALL_LINES_READY = 0xFD;

    @Derived
    private InputStream input = InputStream.nullInputStream();

    @Derived
    private OutputStream output = OutputStream.nullOutputStream();

    @Derived
    private boolean connected;

    private byte[] unread = new byte[0];
    private int unreadFrom;
    private long bytesRead;

    private int format;
    private int watchedLines;
    private int errors;

    void connect(InputStream newInput, OutputStream newOutput) {
        input = newInput;
        output = newOutput;
        connected = true;
        readAhead();
    }

    void configure(int newFormat, int newWatchedLines) {
        format = newFormat;
        watchedLines = newWatchedLines & 7;
    }

    double baud() {
        return BAUD_RATES[format & 15];
    }

    int wordSize() {
        return 8 - (format >> 4 & 3);
    }

    int bitsPerWord() {
        return 2 + wordSize() + (format >> 7);
    }

    /** Whether the lines that the program asked to watch are on. They all are, once the port is connected. */
    boolean ready() {
        return connected || watchedLines == 0;
    }

    void noteError(int error) {
        errors |= error;
    }

    /** The error byte, which this clears, and the control lines. */
    byte[] takeStatus() {
        byte[] status = {(byte) errors, (byte) (connected ? ALL_LINES_READY : 0)};
        errors = 0;
        return status;
    }

    void write(int value) {
        try {
            output.write(value & (1 << wordSize()) - 1);
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot write the serial port's output: " + failure.getMessage(), failure);
        }
    }

    /** Takes in what the input has ready, without waiting. */
    void readAhead() {
        try {
            int count = Math.min(input.available(), READ_AHEAD - unreadCount());
            if (count > 0) {
                byte[] more = input.readNBytes(count);
                int kept = unreadCount();
                unread = Arrays.copyOfRange(unread, unreadFrom, unread.length + more.length);
                System.arraycopy(more, 0, unread, kept, more.length);
                unreadFrom = 0;
            }
        } catch (IOException failure) {
            throw new UncheckedIOException("cannot read the serial port's input: " + failure.getMessage(), failure);
        }
    }

    int unreadCount() {
        return unread.length - unreadFrom;
    }

    /** An unread byte as the line carries it: what follows a short word is its stop bit and the idle line. */
    int unreadByte(int index) {
        return (unread[unreadFrom + index] | -1 << wordSize()) & 0xFF;
    }

    void markRead(int count) {
        unreadFrom += count;
        bytesRead += count;
    }

    void transfer(State state) {
        errors = state.joined(errors, 16);
        watchedLines = state.joined(watchedLines, 8);
        format = state.value(format);
        bytesRead = state.value(bytesRead);
        if (state.isWhole()) {
            unread = state.shared(unread, Codec.BYTES);
            unreadFrom = state.value(unreadFrom);
        }
    }
}
