package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.Derived;

/** DMACTL and HSCROL as each cycle of one scanline sees them. Immutable; {@link Patterns} makes and shares them. */
@Derived
final class Timeline {
    /** A write on cycle n is first seen by the DMA of cycle n + 2. */
    static final int WRITE_DELAY = 2;

    /** The last cycle that a write reaches, which is in the next line. */
    static final int LAST_CYCLE = VideoStandard.CYCLES_PER_LINE - 1 + WRITE_DELAY;

    static final int WIDTH = 0x03;
    static final int MISSILES = 0x04;
    static final int PLAYERS = 0x08;
    static final int SINGLE_LINE = 0x10;
    static final int DISPLAY_LIST = 0x20;
    static final int HSCROL_SHIFT = 6;
    static final int SETTINGS_BITS = 10;

    static final int WIDE = 3;

    static final int FIRST_SHOWN_CYCLE = 10;
    private static final int LAST_SHOWN_CYCLE = 109;

    final long id;

    /** Whether nothing changes within the line. */
    final boolean steady;

    /** Whether nothing changes while the playfield can be seen. Most writes fall in the horizontal blank. */
    final boolean steadyWhileShown;

    /** The settings from a cycle on. */
    final int settings;

    final int from;

    /** What the cycles before that see. */
    final Timeline earlier;

    /** A steady timeline's number is its settings. */
    Timeline(int settings) {
        id = settings;
        steady = true;
        steadyWhileShown = true;
        this.settings = settings;
        from = 0;
        earlier = this;
    }

    Timeline(long id, Timeline before, int cycle, int settings) {
        this.id = id;
        steady = false;
        steadyWhileShown = before.steadyWhileShown && (cycle <= FIRST_SHOWN_CYCLE || cycle > LAST_SHOWN_CYCLE);
        this.settings = settings;
        from = cycle;
        earlier = before.from == cycle ? before.earlier : before;
    }

    static int settings(int dmactl, int hscrol) {
        return (dmactl & 0x3F) | (hscrol & 0x0F) << HSCROL_SHIFT;
    }

    int at(int cycle) {
        return cycle >= from ? settings : atEarlier(cycle);
    }

    int widthAt(int cycle) {
        return at(cycle) & WIDTH;
    }

    boolean has(int bits, int cycle) {
        return (at(cycle) & bits) != 0;
    }

    private int atEarlier(int cycle) {
        Timeline part = earlier;
        while (cycle < part.from && !part.steady) {
            part = part.earlier;
        }
        return part.settings;
    }
}
