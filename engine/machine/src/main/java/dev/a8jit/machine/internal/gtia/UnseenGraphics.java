package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.state.Derived;

/**
 * Knows which objects' graphics may be wrong because DMA could have loaded them while nobody followed it. A bit stands
 * for each object, in the order of {@link Objects}.
 */
@Derived
final class UnseenGraphics {
    private final Latches latches;
    private int unknown;

    UnseenGraphics(Latches latches) {
        this.latches = latches;
    }

    /** Starts with objects that were unknown already. */
    void begin(int objects) {
        latches.written = 0;
        unknown = objects;
    }

    /** Call with GRACTL as it has been since the last call. Returns the unknown objects. */
    int update(int gractl) {
        int set = (latches.written >> Gtia.GRAFP0) & Objects.PLAYERS;
        unknown &= ~(set | (((latches.written >> Gtia.GRAFM) & 1) * Objects.MISSILES));
        unknown |= Gtia.takenBy(gractl);
        latches.written = 0;
        return unknown;
    }
}
