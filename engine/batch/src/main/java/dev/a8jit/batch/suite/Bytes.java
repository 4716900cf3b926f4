package dev.a8jit.batch.suite;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.text.Atascii;
import dev.a8jit.media.internal.text.Hex;
import java.io.Serializable;
import java.util.Arrays;
import java.util.List;

/** A run of bytes, as suites give it and as failures show it. Immutable. */
final class Bytes implements Serializable {
    private static final long serialVersionUID = 1L;
    private static final int ROW = 16;
    private static final int SHOWN_ROWS = 4;

    private final byte[] content;

    /** Takes the array over. */
    Bytes(byte[] content) {
        this.content = content;
    }

    /** A byte, a list of them, or text in ATASCII. */
    static Bytes of(Value value) {
        if (value.isText()) {
            try {
                return new Bytes(Atascii.encode(value.text()));
            } catch (MediaException | IllegalArgumentException notAtascii) {
                throw value.mistake(String.valueOf(notAtascii.getMessage()));
            }
        }
        List<Value> elements = value.each();
        byte[] content = new byte[elements.size()];
        for (int i = 0; i < content.length; i++) {
            content[i] = (byte) elements.get(i).integer(Byte.MIN_VALUE, 0xFF);
        }
        return new Bytes(content);
    }

    int size() {
        return content.length;
    }

    int get(int index) {
        return content[index] & 0xFF;
    }

    /** The first place at which they differ or one has ended; -1 if they are the same. */
    int firstDifference(Bytes other) {
        return Arrays.mismatch(content, other.content);
    }

    /** A few rows, from the one with this index. The first byte of all has the base for its address. */
    String dump(int index, int base) {
        StringBuilder rows = new StringBuilder();
        int first = index / ROW * ROW;
        for (int i = first; i < Math.min(size(), first + ROW * SHOWN_ROWS); i++) {
            rows.append(i % ROW == 0 ? String.format("\n$%04X:", base + i) : "");
            rows.append(' ').append(Hex.digits(get(i)));
        }
        return rows.toString().strip();
    }
}
