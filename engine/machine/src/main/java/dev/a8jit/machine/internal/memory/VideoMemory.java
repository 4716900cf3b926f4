package dev.a8jit.machine.internal.memory;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.internal.jit.Memory;
import dev.a8jit.machine.internal.state.Derived;
import org.jspecify.annotations.Nullable;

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

    // What a watched page is used for.
    private static final int PLAYFIELD_PAGE = 1;
    private static final int OBJECT_PAGE = 2;

    private final Mmu mmu;
    private final boolean watching;
    private final byte[] graphicsPages = new byte[PAGES];

    // By page, the lines whose playfield is fetched from it. The last is zero if there are none.
    private final char[] firstLines = new char[PAGES];
    private final char[] lastLines = new char[PAGES];

    private final DisplayListReader displayList;
    private int graphicsWindows;
    private boolean watchesPlayfield = true;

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

    /** Four bytes that lie so far apart in one window, the first lowest. */
    public long readFour(int address, int distance) {
        char[] cells = cellsAround(address);
        int first = cells == null ? address : indexOf(address);
        long bytes = 0;
        for (int at = first + 3 * distance; at >= first; at -= distance) {
            bytes = (bytes << Byte.SIZE) | (cells == null ? read(at) : cells[at] & 0xFF);
        }
        return bytes;
    }

    /** For reading many bytes at once: the cells of a window of RAM, with the values in their low bytes. */
    public char @Nullable [] cellsAround(int address) {
        Bank bank = mmu.anticBankAt(address);
        return bank == null || !bank.isRam() ? null : bank.cellsAround(mmu.anticOffsetOf(address));
    }

    /** Where an address is in {@link #cellsAround}. */
    public int indexOf(int address) {
        Bank bank = mmu.anticBankAt(address);
        return bank == null ? 0 : bank.indexOf(mmu.anticOffsetOf(address));
    }

    public DisplayListReader displayList() {
        return displayList;
    }

    /** Whether anything depends on the playfield's bytes. */
    public boolean watchesPlayfield() {
        return watchesPlayfield;
    }

    /** The watches must be renewed after a change. */
    public void setWatchesPlayfield(boolean wanted) {
        watchesPlayfield = wanted;
    }

    /** Watches a page that the playfield of a range of lines is fetched from. */
    public void watchPlayfield(int address, int firstLine, int lastLine) {
        int page = address >> 8;
        if (firstLine < firstLines[page] || lastLine > lastLines[page]) {
            watchPage(page, PLAYFIELD_PAGE);
            firstLines[page] = (char) Math.min(firstLine, firstLines[page]);
            lastLines[page] = (char) Math.max(lastLine, lastLines[page]);
        }
    }

    public void watchObjects(int address) {
        watchPage(address >> 8, OBJECT_PAGE);
    }

    /** Whether the playfield of any of a range of lines could be fetched from a watched byte of base RAM. */
    public boolean isPlayfieldOf(int address, int first, int last) {
        return first <= lastLines[address >> 8] && last >= firstLines[address >> 8];
    }

    /** The same for the objects, at either resolution. */
    public boolean isObjectOf(int address, int first, int last) {
        int singleLine = address & 0xFF;
        int doubleLine = (address & 0x7F) << 1;
        return (graphicsPages[address >> 8] & OBJECT_PAGE) != 0
                && ((first <= singleLine && singleLine <= last) || (first <= doubleLine + 1 && doubleLine <= last));
    }

    private void watchPage(int page, int use) {
        if (graphicsPages[page] == 0) {
            graphicsWindows |= 1 << (page >> (Memory.WINDOW_BITS - 8));
            firstLines[page] = Character.MAX_VALUE;
            watch(page << 8, PAGE, GRAPHICS);
        }
        graphicsPages[page] |= (byte) use;
    }

    /** Forgets the graphics pages. Those of banks that are not mapped stay watched, which costs only time. */
    public void unwatchGraphics() {
        for (int page = 0; graphicsWindows != 0 && page < PAGES; page++) {
            Bank bank = graphicsPages[page] != 0 && watching ? mmu.anticBankAt(page << 8) : null;
            if (bank != null && bank.isRam()) {
                mmu.memory().unwatch(bank, mmu.anticOffsetOf(page << 8), PAGE, GRAPHICS);
            }
            graphicsPages[page] = 0;
            lastLines[page] = 0;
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
                if (graphicsPages[page] != 0) {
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
