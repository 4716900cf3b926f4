package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** The regions installed in one machine, by entry address. A bank switch selects among them and discards none. */
final class Regions {
    /** Bounds the classes that one machine keeps loaded. The oldest entry makes room. */
    private static final int MOST_ENTRIES = 4096;

    /** Changes with every bank switch, so that one comparison shows that an entry is still good. */
    int mapping;

    private final @Nullable Entry[] byAddress = new Entry[Memory.SIZE];
    private final List<Entry> all = new ArrayList<>();
    private final Memory memory;

    Regions(Memory memory) {
        this.memory = memory;
    }

    /** The entry at an address that suits the banks now mapped. */
    @Nullable
    Entry at(int address) {
        Entry first = byAddress[address];
        return first == null || first.mapping == mapping ? first : select(first);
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
        putFirst(entry);
        memory.changeFlags(entry.address, 0, Cell.ENTRY);
    }

    /** Cells are marked in banks that may not be mapped when their entries go, so marks are removed only when met. */
    void unmarkIfUnused(int address) {
        if (byAddress[address] == null) {
            memory.changeFlags(address, Cell.ENTRY, 0);
        }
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

    private @Nullable Entry select(Entry first) {
        if (first.isMapped(memory)) {
            first.mapping = mapping;
            return first;
        }
        for (Entry entry = first.alternative; entry != null; entry = entry.alternative) {
            if (entry.isMapped(memory)) {
                unlink(entry);
                putFirst(entry);
                return entry;
            }
        }
        return null;
    }

    private void putFirst(Entry entry) {
        entry.mapping = mapping;
        entry.alternative = byAddress[entry.address];
        byAddress[entry.address] = entry;
    }

    private void unlink(Entry entry) {
        if (byAddress[entry.address] == entry) {
            byAddress[entry.address] = entry.alternative;
        }
        for (Entry other = byAddress[entry.address]; other != null; other = other.alternative) {
            if (other.alternative == entry) {
                other.alternative = entry.alternative;
            }
        }
    }
}
