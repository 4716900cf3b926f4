package dev.a8jit.machine.internal.memory;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.machine.internal.state.State;

/** A cartridge: ROM that covers parts of $8000-$BFFF, and perhaps bank registers in $D500-$D5FF. */
public interface Cartridge {
    int START = 0x8000;
    int END = 0xC000;

    /** A cartridge's ROM is mapped in pieces of this size. */
    int PIECE = 0x1000;

    /** What {@link #offsetAt} gives where RAM shows through. */
    int ABSENT = -1;

    /** The whole ROM. Always the same object, since compiled code is tied to it. */
    Bank rom();

    /** The offset in the ROM of the piece that is now at {@code address}, or {@link #ABSENT}. */
    int offsetAt(int address);

    /** A read of $D5xx. Returns the byte that the cartridge drives, or -1; may switch banks. */
    default int read(int address) {
        return peek(address);
    }

    /** What {@link #read} would return, without switching. */
    default int peek(int address) {
        return -1;
    }

    /** A write to $D5xx; may switch banks. */
    default void write(int address, int value) {}

    /** Transfers the bank registers. */
    default void transfer(State state) {}
}
