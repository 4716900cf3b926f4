package dev.a8jit.batch.suite;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.text.Atascii;
import dev.a8jit.media.internal.text.Hex;
import java.util.ArrayList;
import java.util.List;

/** Runs of bytes, as suites give them and as failures show them. */
final class Bytes {
    private static final int ROW = 16;
    private static final int SHOWN_ROWS = 4;

    private Bytes() {}

    /** A byte, a list of them, or text in ATASCII. */
    static List<Integer> of(Value value) {
        if (value.isText()) {
            try {
                return of(Atascii.encode(value.text()));
            } catch (MediaException | IllegalArgumentException notAtascii) {
                throw value.mistake(String.valueOf(notAtascii.getMessage()));
            }
        }
        List<Integer> bytes = new ArrayList<>();
        for (Value element : value.each()) {
            bytes.add((int) element.integer(Byte.MIN_VALUE, 0xFF) & 0xFF);
        }
        return bytes;
    }

    static List<Integer> of(byte[] content) {
        List<Integer> bytes = new ArrayList<>(content.length);
        for (byte octet : content) {
            bytes.add(octet & 0xFF);
        }
        return bytes;
    }

    /** The first place at which they differ or one has ended; -1 if they are the same. */
    static int firstDifference(List<Integer> one, List<Integer> other) {
        int shared = Math.min(one.size(), other.size());
        for (int i = 0; i < shared; i++) {
            if (!one.get(i).equals(other.get(i))) {
                return i;
            }
        }
        return one.size() == other.size() ? -1 : shared;
    }

    /** A few rows, from the one with this index. The first byte of all has the base for its address. */
    static String dump(List<Integer> bytes, int index, int base) {
        StringBuilder rows = new StringBuilder();
        int first = index / ROW * ROW;
        for (int i = first; i < Math.min(bytes.size(), first + ROW * SHOWN_ROWS); i++) {
            rows.append(i % ROW == 0 ? String.format("\n$%04X:", base + i) : "");
            rows.append(' ').append(Hex.digits(bytes.get(i)));
        }
        return rows.toString().strip();
    }
}
