package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import java.util.Arrays;
import java.util.Objects;
import org.agrona.collections.IntArrayList;
import org.jspecify.annotations.Nullable;

/**
 * The 64K that a CPU sees, as 32 windows of 2K. Each shows a piece of a {@link Bank} or belongs to devices.
 *
 * <p>The engines work on one flat array of {@link Cell}s, the <em>view</em>, so an access costs the same wherever it
 * goes. In return, a bank switch copies the windows that it changes. The first window always shows base RAM, and the
 * last is never a device's.
 *
 * <p>While switches come rapidly, a window is left <em>absent</em>: it is mapped, but not copied, and its cells look
 * like a device's. Fast code then reaches it through a {@link Port}. Whatever takes a cell of the view for memory
 * without looking at its flags must first {@link #bringIn} its window, or ask for {@link #cell}. The last window is
 * never absent.
 */
public final class Memory {
    public static final int SIZE = 0x10000;
    public static final int WINDOW_BITS = Cell.WINDOW_BITS;
    public static final int WINDOW_SIZE = 1 << WINDOW_BITS;
    public static final int WINDOWS = SIZE / WINDOW_SIZE;

    /** The lower of the two bits that {@link #watch} takes. */
    public static final int FIRST_WATCH_BIT = Integer.lowestOneBit(Cell.WATCHES);

    /** An instruction, with the dummy read after it, reaches this far past its opcode. */
    private static final int OVERHANG = 3;

    private static final char DEVICE_CELL = Cell.DEVICE | Cell.STOP;
    private static final char[] DEVICE_CELLS = new char[WINDOW_SIZE];

    static {
        Arrays.fill(DEVICE_CELLS, DEVICE_CELL);
    }

    /** Hears of what compiled code has taken for granted. */
    interface Listener {
        /** The CPU's time. While that stands still, every window is copied at once. */
        default long time() {
            return 0;
        }

        void remapped();

        void codeChanging(Bank bank, int offset);

        /** Zero page or the stack has got its first flag, or devices have moved. */
        void layoutChanged();
    }

    final char[] view = new char[SIZE];
    final Bank base = Bank.ram(SIZE);
    final @Nullable Bank[] banks = new Bank[WINDOWS];

    /** What to add to an address to get the offset in its window's bank. */
    final int[] shifts = new int[WINDOWS];

    int deviceWindows;
    boolean lowPagesGuarded;

    /**
     * By window, the flags that belong to an address whatever is mapped there: the address above bit 16, and the flag.
     */
    private final IntArrayList[] pinned = new IntArrayList[WINDOWS];

    private final CopyPolicy policy = new CopyPolicy();

    private int absentWindows;

    /** The windows that {@link #stopBefore} has been called for. */
    private int stoppedWindows;

    private @Nullable Listener listener;

    /** Starts with base RAM everywhere. */
    public Memory() {
        for (int window = 0; window < WINDOWS; window++) {
            pinned[window] = new IntArrayList();
            banks[window] = base;
        }
        base.startIn(view);
        stopBefore(WINDOWS);
    }

    public Bank base() {
        return base;
    }

    /** Shows {@code bank}, from {@code offset} on, at whole windows. Null gives them to the {@link Bus}. */
    public void map(int address, int length, @Nullable Bank bank, int offset) {
        int shift = bank == null ? 0 : offset - address;
        int devicesBefore = deviceWindows;
        int absentBefore = absentWindows;
        int changed = 0;
        for (int window = address >> WINDOW_BITS; window < (address + length) >> WINDOW_BITS; window++) {
            if (banks[window] != bank || shifts[window] != shift) {
                if (changed == 0 && listener != null) {
                    policy.switching(listener.time());
                }
                replace(window, bank, shift);
                changed |= 1 << window;
            }
        }
        // No code that is running, or known to suit the banks, relies on an absent window.
        if ((changed & ~(absentBefore & absentWindows)) != 0 && listener != null) {
            listener.remapped();
            if (deviceWindows != devicesBefore) {
                listener.layoutChanged();
            }
        }
    }

    public @Nullable Bank bankAt(int address) {
        return banks[address >> WINDOW_BITS];
    }

    public int offsetOf(int address) {
        return address + shifts[address >> WINDOW_BITS];
    }

    /** The byte at an address, or -1 if the address is a device's. */
    public int peek(int address) {
        int cell = cell(address);
        return cell >= Cell.DEVICE ? -1 : cell & Cell.VALUE;
    }

    /** A copy of what is mapped, with zeros for devices. */
    public byte[] toBytes() {
        bringIn(absentWindows);
        char[] cells = view;
        byte[] bytes = new byte[SIZE];
        for (int address = 0; address < SIZE; address++) {
            bytes[address] = (byte) cells[address];
        }
        return bytes;
    }

    /** Changes a byte of RAM and drops any code that was compiled from it. Watches are not consulted. */
    public void store(Bank bank, int offset, int value) {
        int cell = bank.cell(offset);
        if ((cell & Cell.VALUE) == value) {
            return;
        }
        if ((cell & Cell.CODE) != 0 && listener != null) {
            listener.codeChanging(bank, offset);
        }
        bank.change(offset, Cell.VALUE | Cell.ENTRY, value);
    }

    /** Sends stores that would change these bytes of RAM to {@link Bus#writeWatched}. */
    public void watch(Bank bank, int offset, int length, int bit) {
        bank.change(offset, length, 0, bit);
        if (offset < Cell.LOW_PAGES_END && bank == base) {
            guardLowPages();
        }
    }

    public void unwatch(Bank bank, int offset, int length, int bit) {
        bank.change(offset, length, bit, 0);
    }

    /** Has {@link Bus#wrote} called after every write to an address. */
    public void reportWrites(int address) {
        pin(address, Cell.REPORTED);
    }

    /** A cell of the view, which is a device's only if the address is. */
    int cell(int address) {
        int cell = view[address];
        return cell < Cell.DEVICE ? cell : broughtIn(address);
    }

    boolean isAbsent(int address) {
        return (absentWindows >> (address >> WINDOW_BITS) & 1) != 0;
    }

    /** Copies those of some windows that are absent into the view. */
    void bringIn(int windows) {
        for (int left = windows & absentWindows; left != 0; left &= left - 1) {
            int window = Integer.numberOfTrailingZeros(left);
            policy.broughtIn(window);
            show(window);
        }
    }

    /** The same for the window that shows a byte of a bank, if there is one. */
    void bringIn(Bank bank, int offset) {
        for (int left = absentWindows; left != 0; left &= left - 1) {
            int window = Integer.numberOfTrailingZeros(left);
            if (banks[window] == bank && (offset - shifts[window]) >> WINDOW_BITS == window) {
                bringIn(1 << window);
            }
        }
    }

    /** Reads a mapped address, present or absent, as {@link Port#load} does. */
    int load(int address) {
        Bank bank = servingBank(address);
        if (bank != null && bank.cell(offsetOf(address)) < Cell.FENCED) {
            return bank.read(offsetOf(address));
        }
        int cell = cell(address);
        return cell < Cell.FENCED ? cell & Cell.VALUE : Bus.DECLINED;
    }

    /** Writes an absent address if that is plain RAM, and says whether it has. If not, its window is now present. */
    boolean storeAbsent(int address, int value) {
        Bank bank = servingBank(address);
        if (bank != null
                && bank.isRam()
                && view[address] == DEVICE_CELL
                && bank.cell(offsetOf(address)) <= Cell.VALUE) {
            bank.change(offsetOf(address), Cell.VALUE, value);
            return true;
        }
        bringIn(1 << (address >> WINDOW_BITS));
        return false;
    }

    /** Sets a flag at an address, and again after each bank switch there. */
    void pin(int address, int flag) {
        pinned[address >> WINDOW_BITS].addInt((address << 16) | flag);
        view[address] |= (char) flag;
        if (address < Cell.LOW_PAGES_END) {
            guardLowPages();
        }
    }

    /** Undoes one call of {@link #pin}. RAM that is not mapped keeps the flag, which costs only time. */
    void unpin(int address, int flag) {
        bringIn(1 << (address >> WINDOW_BITS));
        IntArrayList pins = pinned[address >> WINDOW_BITS];
        pins.removeInt((address << 16) | flag);
        if (!pins.containsInt((address << 16) | flag) && view[address] < Cell.DEVICE) {
            view[address] &= (char) ~flag;
        }
    }

    /** Clears bits of what is mapped at an address, and then sets others. They stay with that bank. */
    void changeFlags(int address, int cleared, int set) {
        bringIn(1 << (address >> WINDOW_BITS));
        Bank bank = bankAt(address);
        if (bank != null) {
            bank.change(offsetOf(address), cleared, set);
            view[address] = (char) ((view[address] & ~cleared) | set);
        }
        if (address < Cell.LOW_PAGES_END && set != 0) {
            guardLowPages();
        }
    }

    /** Sets a flag on a range of addresses in one window, if ROM is mapped there. It stays with that bank. */
    void markRom(int start, int end, int flag) {
        bringIn(1 << (start >> WINDOW_BITS));
        Bank bank = bankAt(start);
        if (bank != null && !bank.isRam()) {
            char[] cells = bank.cellsAround(offsetOf(start));
            for (int address = start, index = bank.indexOf(offsetOf(start)); address < end; address++, index++) {
                cells[index] |= (char) flag;
                view[address] |= (char) flag;
            }
        }
    }

    void listen(Listener newListener) {
        listener = newListener;
    }

    private int broughtIn(int address) {
        if (isAbsent(address)) {
            bringIn(1 << (address >> WINDOW_BITS));
        }
        return view[address];
    }

    /** The bank of an absent address, unless its window has been used enough to be worth copying. */
    private @Nullable Bank servingBank(int address) {
        int window = address >> WINDOW_BITS;
        return isAbsent(address) && policy.allowsAccess(window) ? banks[window] : null;
    }

    private void replace(int window, @Nullable Bank bank, int shift) {
        int bit = 1 << window;
        Bank old = banks[window];
        boolean present = old != null && (absentWindows & bit) == 0;
        if (old != null && present) {
            old.takeBack((window << WINDOW_BITS) + shifts[window]);
        }
        banks[window] = bank;
        shifts[window] = shift;
        deviceWindows = bank == null ? deviceWindows | bit : deviceWindows & ~bit;
        if (bank != null && (window == WINDOWS - 1 || !policy.leavesAbsent(window))) {
            show(window);
            return;
        }
        absentWindows = bank == null ? absentWindows & ~bit : absentWindows | bit;
        if (bank != null) {
            bank.leaveAbsentIn(this);
        }
        if (present) {
            System.arraycopy(DEVICE_CELLS, 0, view, window << WINDOW_BITS, WINDOW_SIZE);
            setPins(window);
            stopBefore(window);
        }
    }

    private void show(int window) {
        int address = window << WINDOW_BITS;
        Objects.requireNonNull(banks[window]).show(address + shifts[window], view, address);
        absentWindows &= ~(1 << window);
        setPins(window);
    }

    private void setPins(int window) {
        IntArrayList pins = pinned[window];
        for (int i = 0; i < pins.size(); i++) {
            view[pins.getInt(i) >>> 16] |= (char) pins.getInt(i);
        }
    }

    /** The fast interpreter fetches without looking, so it must not start an instruction that reaches this window. */
    private void stopBefore(int window) {
        // The end of memory counts as the first window, before which there is nothing else.
        if ((stoppedWindows & 1 << window) == 0) {
            stoppedWindows |= 1 << window;
            for (int i = 1; i <= OVERHANG; i++) {
                pin((window << WINDOW_BITS) - i, Cell.STOP);
            }
        }
    }

    private void guardLowPages() {
        if (!lowPagesGuarded) {
            lowPagesGuarded = true;
            if (listener != null) {
                listener.layoutChanged();
            }
        }
    }
}
