package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import org.agrona.collections.Int2ObjectHashMap;

/** How often a block has started at each address, outside regions. */
final class Heat {
    /** An address whose heat has been {@linkplain #collect collected} at least once. */
    static final class Spot {
        int heat;

        /** How much of it has been {@linkplain #share shared}. */
        int shared;

        /** When the first of that heat was collected. */
        long since;

        /** The heat from which it is worth another look. */
        int nextLook;

        /** The same, for a trial as a wait loop. */
        int nextTrial;

        /** What a region here would save for each start, beside its cost, as the last plan showed. */
        double yield = 1;

        /** Whether its bytes have been watched for changes. */
        boolean watched;

        /** How often code made for it has been dropped. */
        int setbacks;

        void coolDown() {
            heat = 0;
            shared = 0;
            nextLook = 0;
            nextTrial = 0;
            yield = 1;
            watched = false;
        }
    }

    private static final int SHARED_BITS = 14;
    private static final int SHARED_BYTES = 6;

    /** For the whole process: a hash of an address and its code, and below that its heat. A lost race costs time. */
    private static final long[] SHARED = new long[1 << SHARED_BITS];

    private final Cpu cpu;
    private final Int2ObjectHashMap<Spot> spots = new Int2ObjectHashMap<>();

    Heat(Cpu cpu) {
        this.cpu = cpu;
    }

    int at(int address) {
        Spot spot = spots.get(address);
        return (cpu.starts[address] & 0xFF) + (spot == null ? 0 : spot.heat);
    }

    Spot spotAt(int address) {
        Spot spot = spots.get(address);
        if (spot == null) {
            spot = new Spot();
            spots.put(address, spot);
        }
        return spot;
    }

    /** Takes over the fast interpreter's count, which has come round. */
    Spot collect(int address) {
        Spot spot = spotAt(address);
        spot.since = spot.heat == 0 ? cpu.time() : spot.since;
        spot.heat += cpu.startsMask + 1;
        cpu.starts[address] = 0;
        return spot;
    }

    /** Adds a spot's new heat to what its code has had in all machines, and returns the sum. */
    int share(int address, Spot spot) {
        int hash = address;
        for (int i = 0; i < SHARED_BYTES; i++) {
            hash = (hash + (cpu.view[(address + i) & 0xFFFF] & Cell.VALUE)) * 0x9E3779B1;
        }
        int slot = hash >>> -SHARED_BITS;
        long known = SHARED[slot];
        int total = ((known >> Integer.SIZE == hash ? (int) known : 0) + spot.heat - spot.shared) & Integer.MAX_VALUE;
        spot.shared = spot.heat;
        SHARED[slot] = (long) hash << Integer.SIZE | total;
        return total;
    }
}
