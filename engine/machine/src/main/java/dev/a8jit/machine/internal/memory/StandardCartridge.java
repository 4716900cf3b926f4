package dev.a8jit.machine.internal.memory;

import dev.a8jit.internal.jit.Bank;

/** A cartridge without banks: 8K at $A000 or 16K at $8000. */
public final class StandardCartridge implements Cartridge {
    private final Bank rom;
    private final int start;

    public StandardCartridge(byte[] image) {
        if (image.length != 0x2000 && image.length != 0x4000) {
            throw new IllegalArgumentException("a standard cartridge holds 8K or 16K, not " + image.length + " bytes");
        }
        rom = Bank.rom(image);
        start = END - image.length;
    }

    @Override
    public Bank rom() {
        return rom;
    }

    @Override
    public int offsetAt(int address) {
        return address < start ? ABSENT : address - start;
    }
}
