package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.memory.DisplayListReader;

/**
 * Plans a stretch of lines in which no register changes and no DMA clock is left running. That is nearly every line, so
 * this does in larger strides what {@link Line} does step by step. A test holds the two equal.
 */
final class SteadyLines {
    private SteadyLines() {}

    /** Plans lines of the picture up to {@code end}, or as far as they are steady. */
    static void planShown(Schedule schedule, int end, DisplayListReader reader) {
        Line line = schedule.lines[schedule.planned - 1];
        do {
            line = planNext(schedule, line, reader);
            if (line.pattern.clockLeft == 0 && schedule.planned < end) {
                line = planAlike(schedule, line, end - schedule.planned, reader);
            }
        } while (schedule.planned < end && line.pattern.clockLeft == 0);
    }

    private static Line planNext(Schedule schedule, Line previous, DisplayListReader reader) {
        int number = schedule.planned++;
        Line line = schedule.lines[number];
        int flags = previous.flags;
        boolean mayFetch = (flags & Line.WAITS_FOR_BLANK) == 0 && previous.timeline.fetchesList;
        int traits = DisplayMode.traits(previous.instruction);
        int setup = 0;
        line.displayList = previous.displayList;
        line.instruction = previous.instruction;
        line.scanAddress = previous.nextScanAddress();
        if ((flags & Line.MODE_LINE_ENDED) != 0) {
            int scrolledBefore = traits & DisplayMode.SCROLLS_DOWN;
            setup = Pattern.FIRST_ROW;
            if (mayFetch) {
                line.instruction = line.fetch(number, reader);
                traits = DisplayMode.traits(line.instruction);
                setup |= Pattern.FETCHES_INSTRUCTION;
            }
            int scrolls = traits & DisplayMode.SCROLLS_DOWN;
            line.row = scrolls > scrolledBefore ? schedule.vscrol : 0;
            flags = (flags & Line.WAITS_FOR_BLANK) | (scrolls < scrolledBefore ? Line.ENDS_AT_VSCROL : 0);
        } else {
            line.row = (previous.row + 1) & 0x0F;
        }
        if (mayFetch && (traits & (setup == 0 ? DisplayMode.JUMPS : DisplayMode.JUMPS | DisplayMode.LOADS)) != 0) {
            line.loadAddress(number, reader);
            setup |= Pattern.FETCHES_ADDRESS;
        }
        flags |= (traits & DisplayMode.WAITS) != 0 ? Line.WAITS_FOR_BLANK : 0;
        boolean ends = line.row == ((flags & Line.ENDS_AT_VSCROL) != 0 ? schedule.vscrol : DisplayMode.lastRow(traits));
        line.flags = ends ? flags | Line.MODE_LINE_ENDED : flags;
        line.interrupts = ends && line.instruction >= Line.INTERRUPT;
        if (line.interrupts) {
            schedule.interruptLines[schedule.interruptCount++] = number;
        }
        line.setup = setup | (traits & DisplayMode.SETUP);
        Pattern pattern = schedule.patterns.plain(line.setup, previous.timeline);
        line.adopt(previous.timeline, pattern);
        schedule.firstSlots[number + 1] = schedule.firstSlots[number] + pattern.slots;
        return line;
    }

    /** Plans up to {@code most} lines that differ from each other only in their counters, and returns the last. */
    private static Line planAlike(Schedule schedule, Line head, int most, DisplayListReader reader) {
        int traits = DisplayMode.traits(head.instruction);
        boolean mayFetch = (head.flags & Line.WAITS_FOR_BLANK) == 0 && head.timeline.fetchesList;
        if ((head.flags & Line.MODE_LINE_ENDED) == 0) {
            int lastRow = (head.flags & Line.ENDS_AT_VSCROL) != 0 ? schedule.vscrol : DisplayMode.lastRow(traits);
            int middleRows = (traits & DisplayMode.JUMPS) != 0 ? 0 : (lastRow - head.row - 1) & 0x0F;
            return repeat(schedule, head, Math.min(most, middleRows), traits & DisplayMode.SETUP, reader);
        }
        boolean singleRow = DisplayMode.lastRow(traits) == 0 && (traits & DisplayMode.SCROLLS_DOWN) == 0;
        if (!singleRow || (head.flags & Line.ENDS_AT_VSCROL) != 0) {
            return head;
        }
        int setup = Pattern.FIRST_ROW | (traits & DisplayMode.SETUP);
        if (!mayFetch) {
            return repeat(schedule, head, most, setup, reader);
        }
        if ((traits & DisplayMode.JUMPS) != 0) {
            return head;
        }
        setup |= Pattern.FETCHES_INSTRUCTION | ((traits & DisplayMode.LOADS) != 0 ? Pattern.FETCHES_ADDRESS : 0);
        int count = reader.countEqual(head.displayList, head.instruction, bytesFetched(setup), schedule.planned, most);
        return repeat(schedule, head, count, setup, reader);
    }

    private static int bytesFetched(int setup) {
        return (setup & Pattern.FETCHES_ADDRESS) != 0 ? 3 : (setup & Pattern.FETCHES_INSTRUCTION) != 0 ? 1 : 0;
    }

    private static Line repeat(Schedule schedule, Line head, int count, int setup, DisplayListReader reader) {
        if (count == 0) {
            return head;
        }
        Pattern pattern = schedule.patterns.plain(setup, head.timeline);
        int first = schedule.planned;
        int end = first + (pattern.clockLeft == 0 ? count : 1);
        Line previous = head;
        int scanAddress = head.nextScanAddress();
        int bytes = bytesFetched(setup);
        for (int number = first; number < end; number++) {
            Line line = schedule.lines[number];
            line.displayList = previous.displayList + bytes;
            if (bytes > 1) {
                scanAddress = reader.countedWord(previous.displayList + 1);
            }
            line.instruction = previous.instruction;
            line.row = (setup & Pattern.FIRST_ROW) != 0 ? 0 : (previous.row + 1) & 0x0F;
            line.scanAddress = scanAddress;
            line.flags = previous.flags;
            line.setup = setup;
            line.interrupts = previous.interrupts;
            if (line.pattern != pattern || line.timeline != head.timeline) {
                line.adopt(head.timeline, pattern);
            }
            scanAddress = (scanAddress & 0xF000) | ((scanAddress + pattern.bytesScanned) & 0x0FFF);
            previous = line;
        }
        int[] firstSlots = schedule.firstSlots;
        for (int number = first, slot = firstSlots[first]; number < end; ) {
            slot += pattern.slots;
            firstSlots[++number] = slot;
        }
        for (int number = first; head.interrupts && number < end; number++) {
            schedule.interruptLines[schedule.interruptCount++] = number;
        }
        schedule.planned = end;
        return previous;
    }

    /** Plans more lines of a vertical blank that has begun. They are all alike. */
    static void planBlank(Schedule schedule, int end) {
        Line[] lines = schedule.lines;
        int[] firstSlots = schedule.firstSlots;
        Line previous = schedule.line(schedule.planned - 1);
        int slots = previous.pattern.slots;
        for (int number = schedule.planned, slot = firstSlots[number]; number < end; number++) {
            lines[number].repeat(previous);
            slot += slots;
            firstSlots[number + 1] = slot;
        }
        schedule.planned = end;
    }
}
