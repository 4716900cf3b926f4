package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Plan;
import org.jspecify.annotations.Nullable;

/** An entry of a region as installed in one machine, with the banks that its instructions were read from. */
final class Entry {
    final int address;
    final Region region;

    /** What {@link Region#run} takes. */
    final int key;

    /** Null for a shortcut: a {@link WaitLoop} or a {@link StoreRun}, which checks its own code. */
    final @Nullable Plan plan;

    final boolean takesInterrupts;

    /** The value of {@link Regions#mapping} when {@link #isMapped} last held. */
    int mapping;

    /** The next entry in the same slot of {@link Regions#table}. */
    @Nullable
    Entry next;

    private final int[] windows;
    private final @Nullable Bank[] banks;
    private final int[] shifts;
    private final int windowsRead;

    Entry(int address, Region region, int number, @Nullable Plan plan, Memory memory) {
        this.address = address;
        this.region = region;
        key = (number << 16) | address;
        this.plan = plan;
        takesInterrupts = plan != null && number == 0 && plan.takesInterrupts();
        int mask = plan == null ? 1 << (address >> Memory.WINDOW_BITS) : plan.windows();
        windows = new int[Integer.bitCount(mask)];
        banks = new Bank[windows.length];
        shifts = new int[windows.length];
        for (int i = 0; mask != 0; i++, mask &= mask - 1) {
            windows[i] = Integer.numberOfTrailingZeros(mask);
            banks[i] = memory.banks[windows[i]];
            shifts[i] = memory.shifts[windows[i]];
        }
        windowsRead = plan == null ? 1 << (address >> Memory.WINDOW_BITS) : plan.windowsRead();
        memory.bringIn(windowsRead);
    }

    /** If so, also brings in the windows that the region reads. */
    boolean isMapped(Memory memory) {
        for (int i = 0; i < windows.length; i++) {
            if (memory.banks[windows[i]] != banks[i] || memory.shifts[windows[i]] != shifts[i]) {
                return false;
            }
        }
        memory.bringIn(windowsRead);
        return true;
    }

    boolean isShortcut() {
        return plan == null;
    }

    int instructionCount() {
        return plan == null ? 0 : plan.instructionCount();
    }

    boolean wasCompiledFrom(Bank bank, int offset) {
        for (int i = 0; plan != null && i < windows.length; i++) {
            int seenAt = offset - shifts[i];
            if (banks[i] == bank && seenAt >> Memory.WINDOW_BITS == windows[i] && plan.hasConstantAt(seenAt)) {
                return true;
            }
        }
        return false;
    }

    boolean hasInstructionAt(int instructionAddress) {
        return address == instructionAddress || (plan != null && plan.hasInstructionAt(instructionAddress));
    }
}
