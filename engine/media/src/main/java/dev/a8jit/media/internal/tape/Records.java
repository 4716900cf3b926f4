package dev.a8jit.media.internal.tape;

import dev.a8jit.media.MediaException;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/** The records of the OS's cassette handler: two speed marks, a control byte, 128 bytes and a checksum. */
public final class Records {
    public static final int LENGTH = 132;
    public static final int PAYLOAD_LENGTH = 128;
    /** The mark tone that the OS writes before a file. */
    public static final int LEADER_MILLISECONDS = 20_000;
    /** The gap for a reader that leaves the motor running, as booting and CLOAD do. */
    public static final int SHORT_GAP_MILLISECONDS = 250;
    /** The gap for a reader that stops the motor after each record, as ENTER and LOAD do. */
    public static final int LONG_GAP_MILLISECONDS = 3000;

    static final int PAYLOAD = 3;

    private static final byte SPEED_MARK = 0x55;
    private static final int CONTROL = 2;
    private static final byte FULL = (byte) 0xFC;
    private static final byte PARTIAL = (byte) 0xFA;
    private static final byte END = (byte) 0xFE;

    private Records() {}

    /**
     * A file as the OS would record it at 600 baud, with its end-of-file record.
     *
     * @throws MediaException if that would be too long for a tape
     */
    public static List<TapeBlock.Data> of(byte[] file, int leaderMilliseconds, int gapMilliseconds) {
        double recordSeconds = LENGTH * 10.0 / TapeBlock.Data.STANDARD_BAUD + gapMilliseconds / 1000.0;
        Tape.checkLength(leaderMilliseconds / 1000.0 + (2 + (double) file.length / PAYLOAD_LENGTH) * recordSeconds);
        List<TapeBlock.Data> blocks = new ArrayList<>();
        for (int start = 0; start < file.length + PAYLOAD_LENGTH; start += PAYLOAD_LENGTH) {
            int length = Math.max(0, Math.min(PAYLOAD_LENGTH, file.length - start));
            byte[] record = new byte[LENGTH];
            Arrays.fill(record, 0, CONTROL, SPEED_MARK);
            record[CONTROL] = length == PAYLOAD_LENGTH ? FULL : length > 0 ? PARTIAL : END;
            record[PAYLOAD + PAYLOAD_LENGTH - 1] = (byte) length;
            System.arraycopy(file, Math.min(start, file.length), record, PAYLOAD, length);
            record[LENGTH - 1] = (byte) checksum(record, LENGTH - 1);
            int gap = start == 0 ? leaderMilliseconds : gapMilliseconds;
            blocks.add(new TapeBlock.Data(gap, TapeBlock.Data.STANDARD_BAUD, record));
        }
        return blocks;
    }

    /** The checksum is a sum whose carries are added back in. */
    public static int addToChecksum(int sum, int value) {
        return sum + value > 0xFF ? sum + value - 0xFF : sum + value;
    }

    /** Whether a record of any length ends in the checksum of the rest. A standard one may have stray bytes after. */
    public static boolean isSound(byte[] record) {
        return record.length > 1 && (endsInChecksum(record, record.length) || hasStrayBytes(record));
    }

    /** Whether the record is the one that ends a file. */
    public static boolean isEndOfFile(byte[] record) {
        return isStandard(record) && record[CONTROL] == END;
    }

    static boolean isStandard(byte[] record) {
        return beginsAsStandard(record) && (record.length == LENGTH || hasStrayBytes(record));
    }

    static boolean beginsAsStandard(byte[] record) {
        return record.length > CONTROL
                && (record[CONTROL] == FULL || record[CONTROL] == PARTIAL || record[CONTROL] == END);
    }

    /** How many of a standard record's 128 bytes belong to the file. */
    static int payloadLength(byte[] record) {
        return switch (record[CONTROL]) {
            case FULL -> PAYLOAD_LENGTH;
            case PARTIAL -> Math.min(record[PAYLOAD + PAYLOAD_LENGTH - 1] & 0xFF, PAYLOAD_LENGTH);
            default -> 0;
        };
    }

    /** Any record's bytes without its speed marks and checksum, where it has them. */
    static byte[] body(byte[] record) {
        boolean marked = record.length > CONTROL && record[0] == SPEED_MARK && record[1] == SPEED_MARK;
        return Arrays.copyOfRange(record, marked ? CONTROL : 0, record.length - (isSound(record) ? 1 : 0));
    }

    private static boolean hasStrayBytes(byte[] record) {
        return record.length > LENGTH && record.length <= LENGTH + 8 && endsInChecksum(record, LENGTH);
    }

    private static boolean endsInChecksum(byte[] record, int length) {
        return checksum(record, length - 1) == (record[length - 1] & 0xFF);
    }

    private static int checksum(byte[] bytes, int length) {
        int sum = 0;
        for (int i = 0; i < length; i++) {
            sum = addToChecksum(sum, bytes[i] & 0xFF);
        }
        return sum;
    }
}
