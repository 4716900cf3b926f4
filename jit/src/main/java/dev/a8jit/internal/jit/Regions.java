package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The regions installed in one machine, by entry address. A bank switch selects among them and discards none. */
final class Regions {
    static final int SLOT = 0xFFF;

    /** Bounds the classes that one machine keeps loaded. The oldest entry makes room. */
    private static final int MOST_ENTRIES = 4096;

    /** Changes with every bank switch, so that one comparison shows that an entry is still good. */
    int mapping;

    /** Chains of entries, by the low bits of their addresses. */
    final @Nullable Entry[] table = new Entry[SLOT + 1];

    private final List<Entry> all = new ArrayList<>();
    private final Memory memory;

    Regions(Memory memory) {
        this.memory = memory;
    }

    /** The entry at an address that suits the banks now mapped. */
    @Nullable
    Entry at(int address) {
        for (Entry entry = table[address & SLOT]; entry != null; entry = entry.next) {
            if (entry.address == address && (entry.mapping == mapping || isStillMapped(entry))) {
                return entry;
            }
        }
        return null;
    }

    /** The entry at an address, if it is quickly found and {@link Entry#takesInterrupts}. */
    @Nullable
    Entry handlerAt(int address) {
        Entry entry = table[address & SLOT];
        return entry != null && entry.address == address && entry.mapping == mapping && entry.takesInterrupts
                ? entry
                : null;
    }

    void replace(@Nullable Entry old, Entry entry) {
        if (old != null) {
            unlink(old);
            all.remove(old);
        }
        if (all.size() == MOST_ENTRIES) {
            unlink(all.remove(0));
        }
        all.add(entry);
        entry.mapping = mapping;
        entry.next = table[entry.address & SLOT];
        table[entry.address & SLOT] = entry;
        memory.changeFlags(entry.address, 0, Cell.ENTRY);
    }

    /**
     * As {@link #at}, but takes the mark off a cell that has no entry. Cells are marked in banks that may not be mapped
     * when their entries go, so marks are removed only when met.
     */
    @Nullable
    Entry atMark(int address) {
        Entry other = table[address & SLOT];
        while (other != null && other.address != address) {
            other = other.next;
        }
        if (other == null && (memory.view[address] & Cell.ENTRY) != 0) {
            memory.changeFlags(address, Cell.ENTRY, 0);
        }
        return other == null ? null : at(address);
    }

    /** Removes and returns the entries that meet a condition. */
    List<Entry> remove(Predicate<Entry> condition) {
        List<Entry> removed = new ArrayList<>();
        for (int i = all.size() - 1; i >= 0; i--) {
            if (condition.test(all.get(i))) {
                unlink(all.get(i));
                removed.add(all.remove(i));
            }
        }
        return removed;
    }

    private boolean isStillMapped(Entry entry) {
        boolean mapped = entry.isMapped(memory);
        entry.mapping = mapped ? mapping : entry.mapping;
        return mapped;
    }

    private void unlink(Entry entry) {
        if (table[entry.address & SLOT] == entry) {
            table[entry.address & SLOT] = entry.next;
        }
        for (Entry other = table[entry.address & SLOT]; other != null; other = other.next) {
            if (other.next == entry) {
                other.next = entry.next;
            }
        }
    }
}
