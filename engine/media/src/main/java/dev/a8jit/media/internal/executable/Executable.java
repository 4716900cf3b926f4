package dev.a8jit.media.internal.executable;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Bytes;
import dev.a8jit.media.internal.text.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;

/** A binary load file (XEX): $FFFF, then segments, each with its first and last address. Immutable. */
public final class Executable {
    /** A segment that loads here sets where the program starts. */
    public static final int RUNAD = 0x02E0;
    /** A segment that loads here names a routine to call before loading goes on. */
    public static final int INITAD = 0x02E2;

    public static final int MAX_SEGMENTS = 100_000;

    private static final int MARKER = 0xFFFF;
    private static final int SPARTADOS_X_MARKER = 0xFFFA;

    private final List<Segment> segments;

    private Executable(List<Segment> segments) {
        this.segments = List.copyOf(segments);
    }

    public List<Segment> segments() {
        return segments;
    }

    /** Where the program starts: the last RUNAD that a segment sets whole, or else the first segment. */
    public int runAddress() {
        int address = segments.get(0).start();
        for (Segment segment : segments) {
            address = segment.coversWord(RUNAD) ? segment.wordAt(RUNAD) : address;
        }
        return address;
    }

    /** Whether {@link #read} accepts the file. */
    public static boolean isReadable(byte[] file) {
        try {
            read(file, unused -> {});
            return true;
        } catch (MediaException damaged) {
            return false;
        }
    }

    public static boolean hasSignature(byte[] file) {
        return file.length >= 2 && Bytes.word(file, 0) == MARKER;
    }

    /** Reads a file. Padding is dropped with a warning, and so is junk that follows a complete program. */
    public static Executable read(byte[] file, Consumer<String> warnings) {
        if (!hasSignature(file)) {
            throw new MediaException(
                    file.length >= 2 && Bytes.word(file, 0) == SPARTADOS_X_MARKER
                            ? "a SpartaDOS X program, which only that DOS can load"
                            : "not an executable: it does not begin with $FF $FF");
        }
        List<Segment> segments = new ArrayList<>();
        int padding = startOfPadding(file);
        int offset = 0;
        while (offset < padding || segments.isEmpty()) {
            if (segments.size() == MAX_SEGMENTS) {
                throw new MediaException("it has more than " + MAX_SEGMENTS + " segments");
            }
            try {
                offset = readSegment(file, offset, segments);
            } catch (MediaException damage) {
                if (!isComplete(segments)) {
                    throw damage;
                }
                break;
            }
        }
        if (offset < file.length) {
            warnings.accept("ignoring " + (file.length - offset) + " bytes after the last segment");
        }
        return new Executable(segments);
    }

    /** Adds the segment at {@code from} and returns the offset after it. */
    private static int readSegment(byte[] file, int from, List<Segment> segments) {
        int offset = from;
        while (offset + 2 <= file.length && Bytes.word(file, offset) == MARKER) {
            offset += 2;
        }
        int number = segments.size() + 1;
        if (offset + 4 > file.length) {
            throw new MediaException("cut short in the header of segment " + number);
        }
        int start = Bytes.word(file, offset);
        int end = Bytes.word(file, offset + 2);
        offset += 4;
        int length = end - start + 1;
        if (length <= 0 || offset + length > file.length) {
            String segment = "segment " + number + " (" + Hex.address(start) + "-" + Hex.address(end) + ")";
            throw new MediaException(
                    length <= 0
                            ? "damaged: " + segment + " ends before it starts"
                            : "cut short: " + segment + " has " + (file.length - offset) + " of its " + length
                                    + " bytes");
        }
        segments.add(new Segment(start, Arrays.copyOfRange(file, offset, offset + length)));
        return offset + length;
    }

    /** Whether the last segment set RUNAD to an address that has been loaded. */
    private static boolean isComplete(List<Segment> segments) {
        if (segments.isEmpty()) {
            return false;
        }
        Segment last = segments.get(segments.size() - 1);
        if (!last.coversWord(RUNAD)) {
            return false;
        }
        int entry = last.wordAt(RUNAD);
        for (Segment segment : segments) {
            if (segment.covers(entry)) {
                return true;
            }
        }
        return false;
    }

    /** Tapes and sectors pad a file with zeros, XMODEM with $1A and EPROMs with $FF. */
    private static int startOfPadding(byte[] file) {
        byte last = file[file.length - 1];
        int start = file.length;
        if (last == 0 || last == 0x1A || last == (byte) 0xFF) {
            while (start > 0 && file[start - 1] == last) {
                start--;
            }
        }
        return start;
    }
}
