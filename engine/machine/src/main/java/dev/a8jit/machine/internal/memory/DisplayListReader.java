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

    /** The latest line on which an address with these low bits has ever been read. */
    private final short[] readOnLine = new short[WITHIN_BLOCK + 1];

    private int windows;

    // Where the block that was read last has its cells, until memory is next remapped.
    private int block = -1;
    private char[] cells = {};
    private int firstCell;

    DisplayListReader(Mmu mmu, boolean watching) {
        this.mmu = mmu;
        this.watching = watching;
    }

    public int read(int address, int line) {
        int index = address & WITHIN_BLOCK;
        if (readOnLine[index] < line) {
            readOnLine[index] = (short) line;
        }
        if (address - index == block) {
            int cell = cells[firstCell + index];
            if ((cell & VideoMemory.DISPLAY_LIST) != 0) {
                return cell & 0xFF;
            }
        }
        return readAndWatch(address);
    }

    /**
     * Reads on from an address, an instruction of some length for each line from one on, and returns how many were the
     * same. It stops at {@code most}, at a byte that is not yet watched, and before the counter would wrap.
     */
    public int countEqual(int address, int instruction, int length, int line, int most) {
        int index = address & WITHIN_BLOCK;
        if (address - index != block) {
            return 0;
        }
        char[] list = cells;
        int count = 0;
        for (; count < most && index + length <= WITHIN_BLOCK; count++, index += length) {
            int at = firstCell + index;
            int watched = length == 1 ? list[at] : list[at] & list[at + 1] & list[at + 2];
            if ((list[at] & 0xFF) != instruction || (watched & VideoMemory.DISPLAY_LIST) == 0) {
                break;
            }
            for (int i = index; i < index + length; i++) {
                if (readOnLine[i] < line + count) {
                    readOnLine[i] = (short) (line + count);
                }
            }
        }
        return count;
    }

    /** The operand of an instruction that {@link #countEqual} has just counted. */
    public int countedWord(int address) {
        int at = firstCell + (address & WITHIN_BLOCK);
        return (cells[at] & 0xFF) | ((cells[at + 1] & 0xFF) << 8);
    }

    /** Whether a byte at this offset in its bank may be among those planned to be read on a line or after it. */
    public boolean isReadFrom(int line, int offset) {
        return readOnLine[offset & WITHIN_BLOCK] >= line;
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

    private int readAndWatch(int address) {
        windows |= 1 << (address >> Memory.WINDOW_BITS);
        Bank bank = mmu.anticBankAt(address);
        int offset = mmu.anticOffsetOf(address);
        if (watching && bank != null && bank.isRam()) {
            mmu.memory().watch(bank, offset, 1, VideoMemory.DISPLAY_LIST);
            block = address & ~WITHIN_BLOCK;
            cells = bank.cellsAround(offset);
            firstCell = bank.indexOf(offset & ~WITHIN_BLOCK);
        }
        return mmu.readAsAntic(address);
    }
}
