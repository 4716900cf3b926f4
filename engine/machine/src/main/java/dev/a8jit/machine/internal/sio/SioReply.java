package dev.a8jit.machine.internal.sio;

import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/** How a command ended, the data that the device sent back, and how long the device worked on it. */
public final class SioReply {
    /** The last thing that the computer heard before any data. */
    public enum Outcome {
        NO_ANSWER,
        NAK,
        COMPLETE,
        ERROR
    }

    static final byte[] NO_DATA = {};
    static final SioReply UNANSWERED = new SioReply(Outcome.NO_ANSWER, NO_DATA, 0);
    static final SioReply REFUSED = new SioReply(Outcome.NAK, NO_DATA, 0);

    private static final int SUCCESS = 0x01;
    private static final int TIMEOUT = 0x8A;
    private static final int DEVICE_NAK = 0x8B;
    private static final int CHECKSUM_ERROR = 0x8F;
    private static final int DEVICE_ERROR = 0x90;

    private final Outcome outcome;

    @Derived
    private final byte[] data;

    private final long busyMicroseconds;

    private SioReply(Outcome outcome, byte[] data, long busyMicroseconds) {
        this.outcome = outcome;
        this.data = data;
        this.busyMicroseconds = busyMicroseconds;
    }

    public static SioReply complete() {
        return complete(NO_DATA);
    }

    /** The reply keeps the array. */
    public static SioReply complete(byte[] data) {
        return new SioReply(Outcome.COMPLETE, data, 0);
    }

    public static SioReply error() {
        return error(NO_DATA);
    }

    /** A command that returns data sends it after an error too. The reply keeps the array. */
    public static SioReply error(byte[] data) {
        return new SioReply(Outcome.ERROR, data, 0);
    }

    /** The same reply from a device that takes this long over the command. */
    public SioReply after(long microseconds) {
        return new SioReply(outcome, data, microseconds);
    }

    public Outcome outcome() {
        return outcome;
    }

    /** The data frame without its checksum; empty if there is none. */
    public byte[] data() {
        return data;
    }

    public long busyMicroseconds() {
        return busyMicroseconds;
    }

    /** What lands in the buffer of a computer that expects {@code length} bytes: a short frame's checksum does too. */
    public byte[] received(int length) {
        return length == data.length ? data : Arrays.copyOf(frame(), Math.min(length, frameLength()));
    }

    /** The OS's status code, for a computer that expects {@code length} bytes, or 0 for no data. */
    public int status(int length) {
        if (outcome == Outcome.NO_ANSWER) {
            return TIMEOUT;
        }
        if (outcome == Outcome.NAK) {
            return DEVICE_NAK;
        }
        if (length > data.length) {
            return TIMEOUT;
        }
        if (outcome == Outcome.ERROR) {
            return DEVICE_ERROR;
        }
        return length == 0 || length == data.length || Checksum.follows(data, length) ? SUCCESS : CHECKSUM_ERROR;
    }

    private int frameLength() {
        return data.length == 0 ? 0 : data.length + 1;
    }

    private byte[] frame() {
        return Checksum.appendTo(data);
    }
}
