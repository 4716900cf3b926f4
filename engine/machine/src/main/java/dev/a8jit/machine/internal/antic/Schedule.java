package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;

import dev.a8jit.machine.internal.memory.DisplayListReader;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * The scanlines of the current frame, derived ahead of the CPU. The cycles that DMA leaves free are <em>slots</em>,
 * numbered from the start of the frame, and they are the CPU's clock.
 *
 * <p>Lines are planned up to where the frame before was next disturbed. A change to anything that they were derived
 * from is a <em>disturbance</em>: {@link #settle} before it and {@link #replan} after it. A frame that ends as it began
 * is kept for the next, as far as its first disturbance.
 */
final class Schedule {
    /** An instruction that starts before the deadline, even after WSYNC, ends within this many planned lines. */
    static final int MARGIN_LINES = 3;

    /** Where disturbances come closer together than this many lines, more are expected. */
    private static final int CLOSE_LINES = 8;

    final int lineCount;
    final Patterns patterns = new Patterns();

    /** The last line of the frame before. */
    final Line start;

    /** The lines on which NMIST changes, in order. */
    @Derived
    final int[] interruptLines;

    int interruptCount;

    @Derived
    int planned;

    int vscrol;

    private final DisplayListReader reader;
    private final GraphicsWatch watch;
    final Line[] lines;
    final int[] firstSlots;
    private final Pattern blankPattern;

    /** The line of the latest disturbance, stopped at that moment. */
    private final Line settled;

    private int settledNumber = -1;

    @Derived
    private int plannedAfterSettling;

    /** The first line that the next frame cannot take over from this one, even if it starts the same. */
    @Derived
    private int outdatedFrom;

    @Derived
    private int vscrolAtStart;

    private final Disturbances disturbances;

    Schedule(int lineCount, DisplayListReader reader, GraphicsWatch watch) {
        this.lineCount = lineCount;
        this.reader = reader;
        this.watch = watch;
        disturbances = new Disturbances(lineCount);
        Timeline off = patterns.steady(0);
        blankPattern = patterns.pattern(Pattern.VERTICAL_BLANK, off);
        start = new Line(off, blankPattern);
        start.setup = Pattern.VERTICAL_BLANK;
        settled = new Line(off, blankPattern);
        lines = new Line[lineCount];
        for (int i = 0; i < lineCount; i++) {
            lines[i] = new Line(off, blankPattern);
        }
        firstSlots = new int[lineCount + 1];
        interruptLines = new int[lineCount];
    }

    Line line(int number) {
        return number < 0 ? start : lines[number];
    }

    /** The address of the first byte that a line scans. See {@link Line#scanned}. */
    int scanAddress(int number) {
        return lines[number].scanAddress;
    }

    /** Good for the planned lines and the one after them. */
    int firstSlot(int number) {
        return firstSlots[number];
    }

    /**
     * The first slot at or after a cycle of this frame. Beyond the planned lines, the answer is too early rather than
     * too late. The lines just outside the frame are known, since they are in the vertical blank.
     */
    int slotAt(long cycle) {
        if (cycle < 0) {
            return blankPattern.slotsBefore((int) Math.max(0, cycle + CYCLES_PER_LINE)) - blankPattern.slots;
        }
        long beyond = cycle - (long) planned * CYCLES_PER_LINE;
        if (beyond >= 0) {
            int known = planned == lineCount ? (int) Math.min(beyond, CYCLES_PER_LINE) : 0;
            return firstSlots[planned] + blankPattern.slotsBefore(known);
        }
        int number = wholeLines((int) cycle);
        return firstSlots[number] + lines[number].pattern.slotsBefore((int) cycle - number * CYCLES_PER_LINE);
    }

    /** The line of a slot, which is known to be {@code first} or later; at most the one after the planned lines. */
    int lineOfSlot(long slot, int first) {
        int number = first;
        // No line has as many slots as cycles, so each step falls short, by a shrinking distance.
        while (number < planned && slot >= firstSlots[number + 1]) {
            long distance = slot - firstSlots[number];
            int step = distance > Short.MAX_VALUE ? lineCount / 2 : wholeLines((int) distance);
            number += step == 0 ? 1 : step < planned - number ? step : planned - number;
        }
        return number;
    }

    /** The slot by which more must be planned, or the frame turned over. */
    int horizon() {
        return firstSlots[planned == lineCount ? planned : planned - 1];
    }

    /** Makes sure of the margin after a line. */
    void planAhead(int number) {
        if (planned < number + MARGIN_LINES && planned < lineCount) {
            planTo(disturbances.expectedFrom(number) + MARGIN_LINES);
        }
    }

    /** Call when a byte of the display list changes that this frame will not read again. */
    void outdate() {
        outdatedFrom = 0;
    }

    /** Brings the display list logic to a cycle, and returns it to be changed there. */
    Line settle(int number, int cycle) {
        outdatedFrom = Math.min(outdatedFrom, number);
        if (settledNumber != number) {
            int distance = settledNumber < 0 ? lineCount : number - settledNumber;
            int expected = distance <= CLOSE_LINES ? number + 2 * distance : lineCount;
            plannedAfterSettling = Math.min(expected, disturbances.expectedFrom(number + 1)) + MARGIN_LINES;
            disturbances.note(number);
            settledNumber = number;
            settled.begin(line(number - 1), patterns);
        }
        settled.runThrough(cycle, number, vscrol, reader);
        return settled;
    }

    void replan() {
        forgetFrom(settledNumber);
        lines[planned].copy(settled);
        finishLine();
        watch.planned(this, settledNumber);
        planTo(plannedAfterSettling);
    }

    /** The display list counter during a line, or -1 if it moves on that line. */
    int steadyDisplayList(int number) {
        Line line = lines[number];
        return line.is(Pattern.FETCHES_INSTRUCTION | Pattern.FETCHES_ADDRESS) ? -1 : line.displayList;
    }

    void nextFrame() {
        Line last = lines[lineCount - 1];
        boolean startsTheSame =
                last.summary() == start.summary() && last.timeline == start.timeline && vscrol == vscrolAtStart;
        if (startsTheSame && outdatedFrom == lineCount) {
            return;
        }
        disturbances.nextFrame();
        if (startsTheSame && outdatedFrom >= Line.FIRST_SHOWN) {
            planAgainFrom(outdatedFrom);
        } else {
            restartFrom(last);
        }
    }

    /** Plans the frame that follows the given line. */
    void restartFrom(Line last) {
        start.copy(last);
        vscrolAtStart = vscrol;
        firstSlots[0] = 0;
        reader.forgetWindows();
        planAgainFrom(0);
    }

    private void planAgainFrom(int number) {
        settledNumber = -1;
        outdatedFrom = lineCount;
        forgetFrom(number);
        planTo(Math.max(Line.FIRST_SHOWN, disturbances.expectedFrom(number)) + MARGIN_LINES);
    }

    private void forgetFrom(int number) {
        planned = number;
        while (interruptCount > 0 && interruptLines[interruptCount - 1] >= number) {
            interruptCount--;
        }
    }

    /**
     * The display list logic at a cycle of a line, and the frame's latest line before it that loaded the line buffer.
     * Nothing else of the frame's past matters, so a loaded schedule has blank lines there.
     */
    void transfer(State state, int number, int cycle) {
        Line present = new Line(start.timeline, blankPattern);
        int loader = number - 1;
        if (!state.isLoading()) {
            if (settledNumber == number) {
                present.copy(settled);
            } else {
                present.begin(line(number - 1), patterns);
            }
            present.runThrough(cycle, number, vscrol, reader);
            while (loader >= 0 && !lines[loader].loadsBuffer()) {
                loader--;
            }
        }
        present.transfer(state, patterns);
        for (int i = 0; state.isLoading() && i < number; i++) {
            lines[i].copy(start);
        }
        if (state.value(loader >= 0)) {
            lines[loader].transfer(state, patterns);
        }
        // The log of the frame's writes counts in slots, so their numbering is kept.
        firstSlots[number] = state.value(firstSlots[number]);
        if (state.isLoading()) {
            for (int i = number - 1; i >= 0; i--) {
                firstSlots[i] = firstSlots[i + 1] - lines[i].pattern.slots;
            }
            interruptCount = 0;
            settledNumber = number;
            settled.copy(present);
            outdate();
            plannedAfterSettling = lineCount;
            replan();
        }
    }

    private void planTo(int wanted) {
        int first = planned;
        int end = wanted < lineCount ? wanted : lineCount;
        while (planned < end) {
            Line previous = line(planned - 1);
            if (!previous.timeline.steady || previous.pattern.clockLeft != 0 || planned == Line.VERTICAL_BLANK) {
                planOneLine();
            } else if (planned < Line.FIRST_SHOWN) {
                SteadyLines.planBlank(this, Math.min(end, Line.FIRST_SHOWN));
            } else if (planned < Line.VERTICAL_BLANK) {
                SteadyLines.planShown(this, end < Line.VERTICAL_BLANK ? end : Line.VERTICAL_BLANK, reader);
            } else {
                SteadyLines.planBlank(this, end);
            }
        }
        watch.planned(this, first);
    }

    void planOneLine() {
        lines[planned].begin(line(planned - 1), patterns);
        finishLine();
    }

    /** Division, which HotSpot's quick compiler would really do. Exact within a frame. */
    private static int wholeLines(int cycles) {
        return (cycles * ((1 << 22) / CYCLES_PER_LINE + 1)) >>> 22;
    }

    private void finishLine() {
        Line line = lines[planned];
        line.finish(planned, vscrol, reader, patterns, line(planned - 1));
        if (line.interrupts || planned == Line.VERTICAL_BLANK) {
            interruptLines[interruptCount++] = planned;
        }
        firstSlots[planned + 1] = firstSlots[planned] + line.pattern.slots;
        planned++;
    }
}
