package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import java.util.Arrays;
import org.jspecify.annotations.Nullable;

/** RAM or ROM that one {@link Memory} can map, in pieces of a window's size. A piece takes room once it is used. */
public final class Bank {
    private static final int WITHIN_PIECE = Memory.WINDOW_SIZE - 1;
    private static final char[] UNUSED = new char[Memory.WINDOW_SIZE];
    private static final byte[] ZEROS = new byte[Memory.WINDOW_SIZE];

    private final int size;
    private final byte @Nullable [] rom;

    /** The cells of each piece while it is not mapped. Those of ROM are never out of date. */
    private final char[][] homes;

    // Where each piece is now: at home, or for mapped RAM, in the CPU's view.
    private final char[][] places;
    private final int[] starts;

    /** What {@link SelfModification} knows of each byte. */
    private byte @Nullable [] notes;

    /** The memory in which pieces may be mapped but absent, and so may yet move. */
    private @Nullable Memory absentIn;

    private Bank(int size, byte @Nullable [] rom) {
        this.size = size;
        this.rom = rom;
        int pieces = (size + WITHIN_PIECE) >> Memory.WINDOW_BITS;
        homes = new char[pieces][];
        places = new char[pieces][];
        starts = new int[pieces];
        for (int piece = 0; piece < pieces; piece++) {
            homes[piece] = UNUSED;
            places[piece] = UNUSED;
        }
    }

    /** A whole number of windows. A piece of RAM can be mapped in only one window at a time. */
    public static Bank ram(int size) {
        return new Bank(size, null);
    }

    /** The array is not copied and must never change. */
    public static Bank rom(byte[] bytes) {
        return new Bank(bytes.length, bytes);
    }

    public int size() {
        return size;
    }

    public boolean isRam() {
        return rom == null;
    }

    public int read(int offset) {
        if (rom != null) {
            return rom[offset] & Cell.VALUE;
        }
        return places[offset >> Memory.WINDOW_BITS][placeOf(offset)] & Cell.VALUE;
    }

    /** Copies bytes that lie in one piece. */
    public void read(int offset, byte[] target, int targetOffset, int length) {
        if (rom != null) {
            System.arraycopy(rom, offset, target, targetOffset, length);
            return;
        }
        char[] cells = places[offset >> Memory.WINDOW_BITS];
        int first = placeOf(offset);
        for (int i = 0; i < length; i++) {
            target[targetOffset + i] = (byte) cells[first + i];
        }
    }

    /** A copy of the contents. */
    public byte[] toBytes() {
        byte[] bytes = new byte[size];
        for (int offset = 0; offset < size; offset += Memory.WINDOW_SIZE) {
            if (rom != null || !isBlank(offset >> Memory.WINDOW_BITS)) {
                read(offset, bytes, offset, Math.min(Memory.WINDOW_SIZE, size - offset));
            }
        }
        return bytes;
    }

    /** Sets the contents of RAM from which no code has been run. Otherwise, see {@link Memory#store}. */
    public void fill(byte[] bytes) {
        for (int piece = 0; piece < places.length; piece++) {
            int from = piece << Memory.WINDOW_BITS;
            if (Arrays.equals(bytes, from, from + ZEROS.length, ZEROS, 0, ZEROS.length) && isBlank(piece)) {
                continue;
            }
            char[] cells = placeForWriting(piece);
            for (int i = 0, at = starts[piece]; i < Memory.WINDOW_SIZE; i++) {
                cells[at + i] = (char) ((cells[at + i] & ~Cell.VALUE) | (bytes[from + i] & Cell.VALUE));
            }
        }
    }

    /** The watch bits that are set on a byte of RAM. */
    public int watchesAt(int offset) {
        return cell(offset) & Cell.WATCHES;
    }

    /** For reading many bytes of RAM: the array that holds a piece's cells, until a map or the piece's first write. */
    public char[] cellsAround(int offset) {
        settle(offset);
        return places[offset >> Memory.WINDOW_BITS];
    }

    /** Where a cell is in {@link #cellsAround}. Its low byte is the value, and its high byte has the watch bits. */
    public int indexOf(int offset) {
        settle(offset);
        return placeOf(offset);
    }

    int cell(int offset) {
        return places[offset >> Memory.WINDOW_BITS][placeOf(offset)];
    }

    /** Clears bits of a cell and then sets others. For ROM, that leaves the CPU's view as it is. */
    void change(int offset, int cleared, int set) {
        char[] cells = placeForWriting(offset >> Memory.WINDOW_BITS);
        int index = placeOf(offset);
        cells[index] = (char) ((cells[index] & ~cleared) | set);
    }

    /** The same for a range of cells. */
    void change(int offset, int length, int cleared, int set) {
        for (int from = offset, to; from < offset + length; from = to) {
            to = Math.min(offset + length, (from | WITHIN_PIECE) + 1);
            char[] cells = placeForWriting(from >> Memory.WINDOW_BITS);
            for (int index = placeOf(from), end = index + to - from; index < end; index++) {
                cells[index] = (char) ((cells[index] & ~cleared) | set);
            }
        }
    }

    int noteAt(int offset) {
        return notes == null ? 0 : notes[offset];
    }

    void setNote(int offset, int note) {
        if (notes == null) {
            notes = new byte[size];
        }
        notes[offset] = (byte) note;
    }

    /** Has new RAM live in a new view, at its own offsets. */
    void startIn(char[] view) {
        for (int piece = 0; piece < places.length; piece++) {
            places[piece] = view;
            starts[piece] = piece << Memory.WINDOW_BITS;
        }
    }

    void leaveAbsentIn(Memory memory) {
        if (absentIn == null) {
            absentIn = memory;
        }
    }

    /** Copies the piece at an offset to an address of the CPU's view. RAM lives there until it is taken back. */
    void show(int offset, char[] view, int address) {
        int piece = offset >> Memory.WINDOW_BITS;
        if (rom != null) {
            System.arraycopy(home(piece), 0, view, address, Memory.WINDOW_SIZE);
            return;
        }
        if (places[piece] == view) {
            throw new IllegalArgumentException("this RAM is already mapped");
        }
        System.arraycopy(homes[piece], 0, view, address, Memory.WINDOW_SIZE);
        places[piece] = view;
        starts[piece] = address;
    }

    void takeBack(int offset) {
        int piece = offset >> Memory.WINDOW_BITS;
        if (rom == null) {
            System.arraycopy(places[piece], starts[piece], home(piece), 0, Memory.WINDOW_SIZE);
            places[piece] = homes[piece];
            starts[piece] = 0;
        }
    }

    /** Much of RAM is never written, and comparing is several times quicker than converting. */
    private boolean isBlank(int piece) {
        return Arrays.equals(places[piece], starts[piece], starts[piece] + UNUSED.length, UNUSED, 0, UNUSED.length);
    }

    private int placeOf(int offset) {
        return starts[offset >> Memory.WINDOW_BITS] + (offset & WITHIN_PIECE);
    }

    /** Makes sure that a piece stays where it is until the next map. */
    private void settle(int offset) {
        if (absentIn != null) {
            absentIn.bringIn(this, offset);
        }
    }

    private char[] placeForWriting(int piece) {
        return places[piece] == UNUSED ? home(piece) : places[piece];
    }

    private char[] home(int piece) {
        if (homes[piece] == UNUSED) {
            char[] cells = new char[Memory.WINDOW_SIZE];
            for (int i = 0, from = piece << Memory.WINDOW_BITS; rom != null && i < cells.length; i++) {
                cells[i] = (char) (Cell.ROM | (rom[from + i] & Cell.VALUE));
            }
            homes[piece] = cells;
            if (places[piece] == UNUSED) {
                places[piece] = cells;
            }
        }
        return homes[piece];
    }
}
