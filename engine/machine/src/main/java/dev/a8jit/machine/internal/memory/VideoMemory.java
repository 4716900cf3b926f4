package dev.a8jit.machine.internal.memory;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.internal.jit.Memory;
import dev.a8jit.machine.internal.state.Derived;

/**
 * Memory as ANTIC sees it, with watches on what ANTIC depends on. The display list is watched byte by byte, because the
 * DMA schedule is derived from it in advance. Graphics are watched page by page, because the beam fetches them late.
 */
@Derived
public final class VideoMemory {
    public static final int DISPLAY_LIST = Memory.FIRST_WATCH_BIT;
    public static final int GRAPHICS = Memory.FIRST_WATCH_BIT << 1;

    private static final int PAGE = 0x100;
    private static final int PAGES = 0x100;

    private final Mmu mmu;
    private final boolean watching;
    private final boolean[] graphicsPages = new boolean[PAGES];
    private final DisplayListReader displayList;
    private int graphicsWindows;

    /** Without {@code watching}, it only reads, for redrawing a frame while the CPU stands still. */
    public VideoMemory(Mmu mmu, boolean watching) {
        this.mmu = mmu;
        this.watching = watching;
        displayList = new DisplayListReader(mmu, watching);
    }

    public int read(int address) {
        return mmu.readAsAntic(address);
    }

    /** Copies bytes that lie in one window of RAM or ROM, and says whether they did. */
    public boolean copy(int address, byte[] target, int offset, int length) {
        Bank bank = mmu.anticBankAt(address);
        if (bank == null || (address ^ (address + length - 1)) >= Memory.WINDOW_SIZE) {
            return false;
        }
        bank.read(mmu.anticOffsetOf(address), target, offset, length);
        return true;
    }

    /** How many bytes of RAM are zero from an address on, up to {@code most}, which must lie in one window. */
    public int countZeros(int address, int most) {
        Bank bank = mmu.anticBankAt(address);
        if (bank == null || !bank.isRam()) {
            return 0;
        }
        char[] cells = bank.cellsAround(mmu.anticOffsetOf(address));
        int first = bank.indexOf(mmu.anticOffsetOf(address));
        int count = 0;
        while (count < most && (cells[first + count] & 0xFF) == 0) {
            count++;
        }
        return count;
    }

    public DisplayListReader displayList() {
        return displayList;
    }

    public void watchGraphics(int address) {
        if (!graphicsPages[address >> 8]) {
            graphicsPages[address >> 8] = true;
            graphicsWindows |= 1 << (address >> Memory.WINDOW_BITS);
            watch(address & -PAGE, PAGE, GRAPHICS);
        }
    }

    /** Forgets the graphics pages. Those of banks that are not mapped stay watched, which costs only time. */
    public void unwatchGraphics() {
        for (int page = 0; graphicsWindows != 0 && page < PAGES; page++) {
            Bank bank = mmu.anticBankAt(page << 8);
            if (graphicsPages[page] && watching && bank != null && bank.isRam()) {
                mmu.memory().unwatch(bank, mmu.anticOffsetOf(page << 8), PAGE, GRAPHICS);
            }
            graphicsPages[page] = false;
        }
        graphicsWindows = 0;
    }

    public boolean hasGraphicsIn(int windows) {
        return (graphicsWindows & windows) != 0;
    }

    /** Carries the graphics watches over to what is now mapped in these windows. */
    public void remapped(int windows) {
        displayList.remapped();
        int pagesPerWindow = Memory.WINDOW_SIZE / PAGE;
        for (int left = windows & graphicsWindows; left != 0; left &= left - 1) {
            int first = Integer.numberOfTrailingZeros(left) * pagesPerWindow;
            for (int page = first; page < first + pagesPerWindow; page++) {
                if (graphicsPages[page]) {
                    watch(page << 8, PAGE, GRAPHICS);
                }
            }
        }
    }

    private void watch(int address, int length, int bit) {
        Bank bank = mmu.anticBankAt(address);
        int offset = mmu.anticOffsetOf(address);
        if (watching && bank != null && bank.isRam() && (bank.watchesAt(offset) & bit) == 0) {
            mmu.memory().watch(bank, offset, length, bit);
        }
    }
}
