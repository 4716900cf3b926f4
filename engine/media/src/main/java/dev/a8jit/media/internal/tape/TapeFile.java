package dev.a8jit.media.internal.tape;

import java.util.List;

/** A run of records on a tape that belong together. Immutable. */
public final class TapeFile {
    private final Tape.Content content;
    private final byte[] bytes;
    private final int firstBlock;
    private final int records;
    private final double seconds;
    private final List<String> damage;

    TapeFile(Tape.Content content, byte[] bytes, int firstBlock, int records, double seconds, List<String> damage) {
        this.content = content;
        this.bytes = bytes;
        this.firstBlock = firstBlock;
        this.records = records;
        this.seconds = seconds;
        this.damage = List.copyOf(damage);
    }

    public Tape.Content content() {
        return content;
    }

    /** What a program would read. For records in a loader's own format, all but their speed marks and checksums. */
    public byte[] bytes() {
        return bytes.clone();
    }

    /** The index of its first record in {@link Tape#blocks}. */
    public int firstBlock() {
        return firstBlock;
    }

    public int records() {
        return records;
    }

    /** Where its first record begins on the tape. */
    public double seconds() {
        return seconds;
    }

    /** A line for each record that is bad or missing. */
    public List<String> damage() {
        return damage;
    }
}
