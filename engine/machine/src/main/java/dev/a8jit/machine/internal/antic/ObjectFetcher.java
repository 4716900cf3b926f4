package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/** Makes the fetches for the players and missiles, on the line that its {@link Fetcher} has begun. */
@Derived
public final class ObjectFetcher {
    /** Stands for an object's data when nothing is sent to GTIA. */
    public static final int NOTHING = -1;

    /** The objects' memory has eight sections. The missiles have this one, and the players those after it. */
    private static final int MISSILE_SECTION = 3;

    private static final int SINGLE_LINE_SECTION = 0x100;
    private static final int PLAYERS = 4;
    private static final int FIRST_PLAYER_CYCLE = 2;

    /** Player DMA brings missile DMA with it. */
    private static final int MISSILE_DMA = Timeline.MISSILES | Timeline.PLAYERS;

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

    /** Moves the four missiles' bits to the tops of bytes 4 to 7, where GTIA keeps them beside the players'. */
    public static long spreadMissiles(int data) {
        return (long) (((data << 6) | (data << 12) | (data << 18) | (data << 24)) & 0xC0C0C0C0) << Integer.SIZE;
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
        if (line.timeline.steady && line.timeline.has(Timeline.PLAYERS, 0)) {
            int settings = line.timeline.at(0);
            return memory.readFour(addressOf(MISSILE_SECTION + 1, fetcher.number, settings), sectionSize(settings));
        }
        long data = 0;
        for (int player = 0; player < PLAYERS; player++) {
            int cycle = FIRST_PLAYER_CYCLE + player + (afterMissiles ? 0 : 1);
            int settings = line.timeline.at(cycle);
            long value = afterMissiles && (settings & Timeline.PLAYERS) != 0
                    ? memory.read(addressOf(MISSILE_SECTION + 1 + player, fetcher.number, settings))
                    : fetcher.bus.forPlayer(cycle);
            data |= value << (Byte.SIZE * player);
        }
        return data;
    }

    /**
     * Makes the fetches of whole lines of the picture. Graphics are a byte for each object.
     *
     * @param held the graphics before the first line
     * @param onEven the bytes that GTIA takes on even lines, which it also does on odd ones
     * @param byLine gets the graphics of each line
     * @return those of all the lines, ORed together
     */
    public long fetchLines(int first, int end, long held, long onEven, long onOdd, long[] byLine) {
        if (onOdd == 0) {
            Arrays.fill(byLine, first, end, held);
            return held;
        }
        Line[] lines = schedule.lines;
        int needed = (int) onOdd != 0 ? Timeline.PLAYERS : MISSILE_DMA;
        char[] cells = memory.cellsAround(registers[Antic.PMBASE] << 8 & 0xFF00);
        long graphics = held;
        long lit = 0;
        for (int number = first; number < end; ) {
            Timeline timeline = lines[number].timeline;
            if (cells == null || !timeline.steady || !timeline.has(needed, 0)) {
                graphics = fetchLine(number, graphics, (number & 1) == 0 ? onEven : onOdd);
                byLine[number++] = graphics;
                lit |= graphics;
                continue;
            }
            int size = sectionSize(timeline.at(0));
            int doubling = size == SINGLE_LINE_SECTION ? 0 : 1;
            int start = memory.indexOf(addressOf(MISSILE_SECTION, 0, timeline.at(0)));
            do {
                int at = start + (number >> doubling);
                int missiles = cells[at];
                int player0 = cells[at + size];
                int player1 = cells[at + 2 * size];
                int player2 = cells[at + 3 * size];
                int player3 = cells[at + 4 * size];
                if ((byte) (missiles | player0 | player1 | player2 | player3) != 0 || graphics != 0) {
                    int players = (player0 & 0xFF) | (player1 & 0xFF) << 8 | (player2 & 0xFF) << 16 | player3 << 24;
                    long data = (players & 0xFFFFFFFFL) | ((byte) missiles == 0 ? 0 : spreadMissiles(missiles & 0xFF));
                    graphics ^= (graphics ^ data) & ((number & 1) == 0 ? onEven : onOdd);
                    lit |= graphics;
                }
                byLine[number++] = graphics;
            } while (number < end && lines[number].timeline == timeline);
        }
        return lit;
    }

    private long fetchLine(int number, long held, long taken) {
        fetcher.beginLine(number);
        int missiles = taken >>> Integer.SIZE != 0 ? missileData() : NOTHING;
        long players = (int) taken != 0 ? playerData() : NOTHING;
        long data = (missiles == NOTHING ? held & ~0xFFFFFFFFL : spreadMissiles(missiles))
                | (players == NOTHING ? held & 0xFFFFFFFFL : players);
        return held ^ ((held ^ data) & taken);
    }

    private static int sectionSize(int settings) {
        return (settings & Timeline.SINGLE_LINE) != 0 ? SINGLE_LINE_SECTION : SINGLE_LINE_SECTION / 2;
    }

    private int addressOf(int section, int lineNumber, int settings) {
        int base = registers[Antic.PMBASE];
        return (settings & Timeline.SINGLE_LINE) != 0
                ? (base & 0xF8) << 8 | section << 8 | lineNumber
                : (base & 0xFC) << 8 | section << 7 | lineNumber >> 1;
    }
}
