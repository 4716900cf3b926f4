package dev.a8jit.machine.internal.cartridge;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.machine.internal.memory.Cartridge;
import dev.a8jit.machine.internal.state.State;

/** A cartridge whose whole state is one register. Each type says what sets it and what it maps. */
abstract class BankedCartridge implements Cartridge {
    /** The size of each of the two windows, at $8000 and at $A000. */
    static final int WINDOW = 0x2000;

    static final int UPPER_WINDOW = START + WINDOW;

    final int size;
    int register;

    private final Bank rom;

    BankedCartridge(byte[] image) {
        rom = Bank.rom(image);
        size = image.length;
    }

    @Override
    public final Bank rom() {
        return rom;
    }

    @Override
    public final void transfer(State state) {
        register = state.value(register);
    }

    /** The ROM offset of an address within a bank. Bank numbers wrap, since the ROM lacks the higher address lines. */
    final int offsetIn(int bank, int bankSize, int address) {
        return (bank * bankSize + (address & (bankSize - 1))) & (size - 1);
    }
}
