package dev.a8jit.machine.internal.memory;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.internal.jit.Memory;
import dev.a8jit.machine.internal.state.Derived;

/** Reads the display list ahead of the beam, and watches each byte that the DMA schedule then depends on. */
@Derived
public final class DisplayListReader {
    /** The display list counter does not carry out of these bits. */
    private static final int WITHIN_BLOCK = 0x3FF;

    private final Mmu mmu;
    private final boolean watching;

    private int windows;

    // Where the block that was read last has its cells, until memory is next remapped.
    private int block = -1;
    private char[] cells = {};
    private int shift;

    DisplayListReader(Mmu mmu, boolean watching) {
        this.mmu = mmu;
        this.watching = watching;
    }

    /** The display list counter after a fetch from an address. */
    public static int after(int address) {
        return (address & ~WITHIN_BLOCK) | ((address + 1) & WITHIN_BLOCK);
    }

    /** How many fetches take the counter from one address to the low bits of another. */
    public static int distance(int from, int to) {
        return (to - from) & WITHIN_BLOCK;
    }

    public int read(int address) {
        int cell = knownCell(address);
        return (cell & VideoMemory.DISPLAY_LIST) != 0 ? cell & 0xFF : readAndWatch(address);
    }

    public boolean hasReadIn(int changedWindows) {
        return (windows & changedWindows) != 0;
    }

    /** Call when the whole schedule is about to be derived anew. */
    public void forgetWindows() {
        windows = 0;
        remapped();
    }

    void remapped() {
        block = -1;
    }

    private int knownCell(int address) {
        return (address & ~WITHIN_BLOCK) == block ? cells[address + shift] : 0;
    }

    private int readAndWatch(int address) {
        windows |= 1 << (address >> Memory.WINDOW_BITS);
        Bank bank = mmu.anticBankAt(address);
        int offset = mmu.anticOffsetOf(address);
        if (watching && bank != null && bank.isRam()) {
            mmu.memory().watch(bank, offset, 1, VideoMemory.DISPLAY_LIST);
            block = address & ~WITHIN_BLOCK;
            cells = bank.cellsAround(offset);
            shift = bank.indexOf(offset) - address;
        }
        return mmu.readAsAntic(address);
    }
}
