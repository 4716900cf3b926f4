package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.Derived;

/** Makes the fetches for the players and missiles, on the line that its {@link Fetcher} has begun. */
@Derived
public final class ObjectFetcher {
    /** Stands for an object's data when nothing is sent to GTIA. */
    public static final int NOTHING = -1;

    /** The objects' memory has eight sections. The missiles have this one, and the players those after it. */
    private static final int MISSILE_SECTION = 3;

    private static final int PLAYERS = 4;
    private static final int FIRST_PLAYER_CYCLE = 2;

    /** Player DMA brings missile DMA with it. */
    private static final int MISSILE_DMA = Timeline.MISSILES | Timeline.PLAYERS;

    /** Bounds the search for the next lit line, which starts again after each. */
    private static final int LOOK_AHEAD_LINES = 32;

    private final Fetcher fetcher;
    private final Schedule schedule;
    private final VideoMemory memory;
    private final byte[] registers;

    ObjectFetcher(Fetcher fetcher, Schedule schedule, VideoMemory memory, byte[] registers) {
        this.fetcher = fetcher;
        this.schedule = schedule;
        this.memory = memory;
        this.registers = registers;
    }

    /** The last cycle of this line on which GTIA takes player data. */
    public int lastPlayerCycle() {
        return fetcher.line.timeline.has(MISSILE_DMA, 0) ? 5 : 7;
    }

    /** GTIA takes the first DMA cycle of the line for the missiles', whatever that fetches. */
    public int missileData() {
        Line line = fetcher.line;
        if (line.is(Pattern.VERTICAL_BLANK)) {
            return NOTHING;
        }
        if (line.timeline.has(MISSILE_DMA, 0)) {
            return memory.read(addressOf(MISSILE_SECTION, fetcher.number, line.timeline.at(0)));
        }
        return line.is(Pattern.FETCHES_INSTRUCTION) ? line.instruction : NOTHING;
    }

    /**
     * A byte for each player, the first lowest. GTIA counts cycles on from the missiles', so without the right DMA it
     * takes what happens to be on the bus.
     */
    public long playerData() {
        Line line = fetcher.line;
        boolean afterMissiles = line.timeline.has(MISSILE_DMA, 0);
        if (line.is(Pattern.VERTICAL_BLANK) || !(afterMissiles || line.is(Pattern.FETCHES_INSTRUCTION))) {
            return NOTHING;
        }
        long data = 0;
        for (int player = 0; player < PLAYERS; player++) {
            int cycle = FIRST_PLAYER_CYCLE + player + (afterMissiles ? 0 : 1);
            int settings = line.timeline.at(cycle);
            long value = afterMissiles && (settings & Timeline.PLAYERS) != 0
                    ? memory.read(addressOf(MISSILE_SECTION + 1 + player, fetcher.number, settings))
                    : fetcher.onBus(cycle);
            data |= value << (Byte.SIZE * player);
        }
        return data;
    }

    /** A line from {@code first} to {@code end}, before which the chosen objects get only zeros, or nothing. */
    public int blankUntil(int first, int end, boolean players, boolean missiles) {
        if (first < Line.FIRST_SHOWN || first >= Line.VERTICAL_BLANK) {
            return first < Line.FIRST_SHOWN ? Math.min(end, Line.FIRST_SHOWN) : end;
        }
        Timeline timeline = schedule.lines[first].timeline;
        if (!timeline.steady || !timeline.has(players ? Timeline.PLAYERS : MISSILE_DMA, 0)) {
            return first;
        }
        int limit = Math.min(Math.min(end, Line.VERTICAL_BLANK), first + LOOK_AHEAD_LINES);
        int until = first + 1;
        while (until < limit && schedule.lines[until].timeline == timeline) {
            until++;
        }
        int doubling = timeline.has(Timeline.SINGLE_LINE, 0) ? 0 : 1;
        int lastSection = MISSILE_SECTION + (players ? PLAYERS : 0);
        for (int section = MISSILE_SECTION + (missiles ? 0 : 1); section <= lastSection; section++) {
            int bytes = ((until - 1) >> doubling) - (first >> doubling) + 1;
            int zeros = memory.countZeros(addressOf(section, first, timeline.at(0)), bytes);
            until = Math.min(until, Math.max(first, ((first >> doubling) + zeros) << doubling));
        }
        return until;
    }

    private int addressOf(int section, int lineNumber, int settings) {
        int base = registers[Antic.PMBASE];
        return (settings & Timeline.SINGLE_LINE) != 0
                ? (base & 0xF8) << 8 | section << 8 | lineNumber
                : (base & 0xFC) << 8 | section << 7 | lineNumber >> 1;
    }
}
