package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/** While it is on, keeps a watch on every page that the planned lines will fetch graphics from. */
@Derived
final class GraphicsWatch {
    private static final int PAGE = 0x100;
    private static final int FONT_PAGES = 4;

    private final VideoMemory memory;
    private final byte[] registers;
    private boolean on;

    /** By line, the two pages that were last watched for it, or -1. */
    private final int[] watchedPages = new int[Line.VERTICAL_BLANK];

    // CHBASE and PMBASE often point at busy pages while nothing uses them.
    private boolean textSeen;
    private boolean objectsSeen;

    GraphicsWatch(VideoMemory memory, byte[] registers) {
        this.memory = memory;
        this.registers = registers;
    }

    /** Drops every watch, and then sets those that the planned lines need, if {@code wanted}. */
    void renew(boolean wanted, Schedule schedule) {
        memory.unwatchGraphics();
        if (wanted) {
            Arrays.fill(watchedPages, -1);
        }
        on = wanted;
        textSeen = false;
        objectsSeen = false;
        planned(schedule, 0);
        basesChanged();
    }

    /** Follows the planning of lines from one on. */
    void planned(Schedule schedule, int first) {
        if (on && memory.watchesPlayfield()) {
            watchLines(schedule, first);
        }
    }

    private void watchLines(Schedule schedule, int first) {
        Line[] lines = schedule.lines;
        int end = Math.min(schedule.planned, Line.VERTICAL_BLANK);
        for (int number = Math.max(first, Line.FIRST_SHOWN); number < end; number++) {
            Line line = lines[number];
            if (line.bytesScanned > 0) {
                int start = schedule.scanAddress(number);
                int last = Line.scanned(start, line.bytesScanned - 1);
                // Lines that are planned again mostly stay on their pages.
                int pages = (start & -PAGE) | (last >> 8);
                if (pages != watchedPages[number]) {
                    watchedPages[number] = pages;
                    memory.watchPlayfield(start, number, number);
                    memory.watchPlayfield(last, number, number);
                }
            }
            if (!textSeen && DisplayMode.isText(line.mode()) && line.pattern.ticks.length > 0) {
                textSeen = true;
                basesChanged();
            }
        }
    }

    /** Follows a change of CHBASE, PMBASE or DMACTL. */
    void basesChanged() {
        if (!on) {
            return;
        }
        for (int page = 0; textSeen && page < FONT_PAGES; page++) {
            memory.watchPlayfield(
                    ((registers[Antic.CHBASE] & 0xFC) + page) << 8, Line.FIRST_SHOWN, Line.VERTICAL_BLANK - 1);
        }
        watchObjects(registers[Antic.DMACTL]);
    }

    void watchObjects(int dmactl) {
        // A change to DMACTL takes effect two cycles late, so its old value may still be used.
        objectsSeen |= (dmactl & (Timeline.MISSILES | Timeline.PLAYERS)) != 0;
        if (objectsSeen && (dmactl & Timeline.SINGLE_LINE) != 0) {
            watchPages((registers[Antic.PMBASE] & 0xF8) << 8, 3, 8);
        } else if (objectsSeen) {
            watchPages((registers[Antic.PMBASE] & 0xFC) << 8, 1, 4);
        }
    }

    private void watchPages(int base, int first, int end) {
        for (int page = first; page < end; page++) {
            memory.watchObjects(base + (page << 8));
        }
    }
}
