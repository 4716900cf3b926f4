package dev.a8jit.media.internal.tape;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.basic.BasicProgram;
import dev.a8jit.media.internal.executable.Executable;
import dev.a8jit.media.internal.text.Atascii;
import java.io.ByteArrayOutputStream;
import java.util.List;

/** A cassette: its description and its blocks in order. Immutable. */
public record Tape(String description, List<TapeBlock> blocks) {
    /** More than the longest recording can give. Gaps and low rates let a small file stand for months of tape. */
    private static final int MAX_HOURS = 5;

    /** What a file on a tape is, which tells how to start it. */
    public enum Content {
        /** Started by holding START at power-on. */
        BOOT,
        /** Saved by CSAVE or SAVE "C:". */
        BASIC,
        /** Saved by LIST "C:". */
        LISTING,
        /** An executable, which needs a loader. */
        EXECUTABLE,
        /** Data, or records that the OS cannot read. */
        UNKNOWN;

        static Content of(byte[] file) {
            if (file.length == 0) {
                return UNKNOWN;
            }
            if (BasicProgram.hasHeader(file)) {
                return BASIC;
            }
            if (Executable.hasSignature(file)) {
                return EXECUTABLE;
            }
            return startsWithNumberedLine(file) ? LISTING : BOOT;
        }
    }

    public Tape {
        blocks = List.copyOf(blocks);
    }

    /** The first file's bytes: those of the first run of standard records, up to its end-of-file record. */
    public byte[] firstFile() {
        ByteArrayOutputStream file = new ByteArrayOutputStream();
        for (TapeBlock block : blocks) {
            if (block instanceof TapeBlock.Data data) {
                byte[] record = data.bytes();
                if (Records.isStandard(record) && !Records.isEndOfFile(record)) {
                    file.write(record, Records.PAYLOAD, Records.payloadLength(record));
                } else if (file.size() > 0) {
                    break;
                }
            }
        }
        return file.toByteArray();
    }

    /** What the first file is. If it is nothing else, it is taken to boot. */
    public Content content() {
        return Content.of(firstFile());
    }

    /**
     * All the files, in order.
     *
     * @throws MediaException if there are too many
     */
    public List<TapeFile> files() {
        return FileSplitter.split(blocks);
    }

    /** The time that a standard recorder takes to play it. */
    public double seconds() {
        double seconds = 0;
        for (TapeBlock block : blocks) {
            seconds += block.gapSeconds() + block.seconds();
        }
        return seconds;
    }

    /** Refuses a tape that plays for this long, if that is past the limit. */
    public static void checkLength(double seconds) {
        if (seconds > MAX_HOURS * 3600) {
            throw new MediaException("the tape would play for longer than the limit of " + MAX_HOURS + " hours");
        }
    }

    /** A place on a tape as minutes and seconds, such as {@code 2:05.3}. */
    public static String clock(double seconds) {
        long tenths = Math.round(seconds * 10);
        return tenths / 600 + ":" + tenths % 600 / 100 + tenths % 100 / 10 + "." + tenths % 10;
    }

    /** LIST writes a number, a space and a keyword or name, perhaps after an empty line. */
    private static boolean startsWithNumberedLine(byte[] file) {
        int start = file[0] == (byte) Atascii.EOL ? 1 : 0;
        int end = start;
        while (end < file.length && file[end] >= '0' && file[end] <= '9') {
            end++;
        }
        return end > start && end + 1 < file.length && file[end] == ' ' && file[end + 1] >= '?';
    }
}
