package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.memory.DisplayListReader;

/**
 * Plans a stretch of lines in which no register changes and no DMA clock is left running. That is nearly every line, so
 * this does in one loop what {@link Line} does step by step. A test holds the two equal.
 */
final class SteadyLines {
    private SteadyLines() {}

    /** Plans lines of the picture up to {@code end}, or as far as they are steady. */
    static void planShown(Schedule schedule, int end, DisplayListReader reader) {
        Line[] lines = schedule.lines;
        int[] firstSlots = schedule.firstSlots;
        int number = schedule.planned;
        Line previous = lines[number - 1];
        Timeline timeline = previous.timeline;
        boolean fetches = timeline.has(Timeline.DISPLAY_LIST, 0);
        int displayList = previous.displayList;
        int instruction = previous.instruction;
        int row = previous.row;
        int scanAddress = previous.nextScanAddress();
        int flags = previous.flags;
        int slot = firstSlots[number];
        Pattern pattern = previous.pattern;
        int lastSetup = -1;
        while (number < end && pattern.clockLeft == 0) {
            int setup = 0;
            boolean mayFetch = fetches && (flags & Line.WAITS_FOR_BLANK) == 0;
            int traits = DisplayMode.traits(instruction);
            if ((flags & Line.MODE_LINE_ENDED) != 0) {
                int scrolledBefore = traits & DisplayMode.SCROLLS_DOWN;
                setup = Pattern.FIRST_ROW;
                if (mayFetch) {
                    instruction = reader.read(displayList, number);
                    displayList = Line.after(displayList);
                    traits = DisplayMode.traits(instruction);
                    setup |= Pattern.FETCHES_INSTRUCTION;
                }
                int scrolls = traits & DisplayMode.SCROLLS_DOWN;
                row = scrolls > scrolledBefore ? schedule.vscrol : 0;
                flags = (flags & Line.WAITS_FOR_BLANK) | (scrolls < scrolledBefore ? Line.ENDS_AT_VSCROL : 0);
            } else {
                row = (row + 1) & 0x0F;
            }
            if (mayFetch && (traits & (setup == 0 ? DisplayMode.JUMPS : DisplayMode.JUMPS | DisplayMode.LOADS)) != 0) {
                int address = reader.read(displayList, number);
                displayList = Line.after(displayList);
                address |= reader.read(displayList, number) << 8;
                setup |= Pattern.FETCHES_ADDRESS;
                if ((traits & DisplayMode.JUMPS) != 0) {
                    displayList = address;
                } else {
                    displayList = Line.after(displayList);
                    scanAddress = address;
                }
            }
            setup |= traits & DisplayMode.SETUP;
            flags = (flags & ~Line.MODE_LINE_ENDED) | ((traits & DisplayMode.WAITS) != 0 ? Line.WAITS_FOR_BLANK : 0);
            boolean interrupts = false;
            if (row == ((flags & Line.ENDS_AT_VSCROL) != 0 ? schedule.vscrol : traits >> DisplayMode.LAST_ROW_SHIFT)) {
                flags |= Line.MODE_LINE_ENDED;
                if (instruction >= Line.INTERRUPT) {
                    interrupts = true;
                    schedule.interruptLines[schedule.interruptCount++] = number;
                }
            }
            if (setup != lastSetup) {
                lastSetup = setup;
                pattern = schedule.patterns.plain(setup, timeline);
            }
            Line line = lines[number];
            line.displayList = displayList;
            line.instruction = instruction;
            line.row = row;
            line.scanAddress = scanAddress;
            line.flags = flags;
            line.setup = setup;
            line.interrupts = interrupts;
            if (line.pattern != pattern || line.timeline != timeline) {
                line.pattern = pattern;
                line.timeline = timeline;
            }
            scanAddress = (scanAddress & 0xF000) | ((scanAddress + pattern.bytesScanned) & 0x0FFF);
            slot += pattern.slots;
            firstSlots[++number] = slot;
        }
        schedule.planned = number;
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
