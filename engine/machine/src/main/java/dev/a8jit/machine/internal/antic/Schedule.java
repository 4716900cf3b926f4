package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.memory.DisplayListReader;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.Arrays;

/**
 * The scanlines of the current frame, derived ahead of the CPU. The cycles that DMA leaves free are <em>slots</em>,
 * numbered from the start of the frame, and they are the CPU's clock.
 *
 * <p>Lines are planned up to where the frame before was next disturbed. A change to anything that they were derived
 * from is a <em>disturbance</em>: {@link #settle} before it and {@link #replan} after it. A frame that ends as it began
 * is kept for the next, as far as its first disturbance. Planning follows what each {@link Line} has led to before, and
 * runs the {@link ListLogic} only for a step that is new.
 */
final class Schedule {
    /** An instruction that starts before the deadline, even after WSYNC, ends within this many planned lines. */
    static final int MARGIN_LINES = 3;

    final int lineCount;
    final Patterns patterns = new Patterns();
    final GraphicsWatch watch;

    /** The planned lines. One more, of the vertical blank, stands for the first of the next frame. */
    final Line[] lines;

    /** Good for the planned lines and the one after them. */
    final int[] firstSlots;

    /** The lines on which NMIST changes, in order. */
    @Derived
    final int[] interruptLines;

    /** For each of them, the slot at which NMI is pulled. */
    @Derived
    final int[] interruptSlots;

    int interruptCount;

    @Derived
    int planned;

    int vscrol;

    private final DisplayListReader reader;
    private final Disturbances disturbances;

    /** The last line of the frame before. */
    @Derived
    private Line start;

    /** The {@link ListLogic#counters} of that line, and then of each planned one. */
    private final int[] counters;

    /** The lines that load the display list counter, in order. */
    @Derived
    private final int[] jumpLines;

    private int jumpCount;

    private final ListLogic logic;

    /** The line of the latest disturbance, stopped at that moment. */
    private final ListLogic settled;

    private int settledNumber = -1;

    /** The first line that the next frame cannot take over from this one, even if it starts the same. */
    @Derived
    private int outdatedFrom;

    @Derived
    private int vscrolAtStart;

    Schedule(int lineCount, DisplayListReader reader, GraphicsWatch watch) {
        this.lineCount = lineCount;
        this.reader = reader;
        this.watch = watch;
        disturbances = new Disturbances(lineCount);
        logic = new ListLogic(reader, patterns);
        settled = new ListLogic(reader, patterns);
        start = patterns.line(logic);
        lines = new Line[lineCount + 1];
        Arrays.fill(lines, start);
        firstSlots = new int[lineCount + 1];
        counters = new int[lineCount + 1];
        interruptLines = new int[lineCount];
        interruptSlots = new int[lineCount];
        jumpLines = new int[lineCount];
        restartFrom(start, 0);
    }

    /** Line -1 is the last of the frame before. */
    Line line(int number) {
        return number < 0 ? start : lines[number];
    }

    int counters(int number) {
        return counters[number + 1];
    }

    /** The address of the first byte that a line scans. See {@link Line#scanned}. */
    int scanAddress(int number) {
        return counters[number + 1] & 0xFFFF;
    }

    /** The display list counter at the end of a line. */
    int displayList(int number) {
        return counters[number + 1] >>> 16;
    }

    /** The first slot at or after a cycle of a planned line. */
    int slotOf(int number, int cycle) {
        return firstSlots[number] + lines[number].slotsBefore[cycle];
    }

    /** Makes sure of the margin after a line. */
    void planAhead(int number) {
        if (planned < number + MARGIN_LINES && planned < lineCount) {
            planTo(disturbances.expectedFrom(number) + MARGIN_LINES, planned);
        }
    }

    /** Call when a byte of the display list changes that this frame will not read again. */
    void outdate() {
        outdatedFrom = 0;
    }

    /** Whether a byte at this offset in its bank may be among those planned to be read on a line or after it. */
    boolean readsFrom(int number, int offset) {
        if (settledNumber == number && !settled.hasFetched()) {
            return true;
        }
        int first = settledNumber == number ? number + 1 : number;
        int end = displayList(planned - 1);
        for (int i = jumpCount - 1; i >= 0 && jumpLines[i] >= first; i--) {
            int jump = jumpLines[i];
            if (isBetween(offset, displayList(jump), end)) {
                return true;
            }
            end = displayList(jump - 1) + lines[jump].bytesFetched();
        }
        return isBetween(offset, displayList(first - 1), end);
    }

    /** Brings the display list logic to a cycle, and returns it to be changed there. */
    ListLogic settle(int number, int cycle) {
        outdatedFrom = Math.min(outdatedFrom, number);
        if (settledNumber != number) {
            settledNumber = number;
            settled.begin(line(number - 1), counters(number - 1));
        }
        settled.runThrough(cycle, number, vscrol);
        return settled;
    }

    void replan() {
        forgetFrom(settledNumber);
        logic.copy(settled);
        add(logic.finish(planned, vscrol), logic.counters());
        planTo(disturbances.note(settledNumber) + MARGIN_LINES, settledNumber);
    }

    void nextFrame() {
        Line last = lines[lineCount - 1];
        boolean startsTheSame = last == start && counters[lineCount] == counters[0] && vscrol == vscrolAtStart;
        if (startsTheSame && outdatedFrom == lineCount) {
            return;
        }
        disturbances.nextFrame();
        if (startsTheSame && outdatedFrom >= Line.FIRST_SHOWN) {
            planAgainFrom(outdatedFrom);
        } else {
            restartFrom(last, counters[lineCount]);
        }
    }

    /** Plans the frame that follows a line, which may be another machine's, with these settings. */
    void restartFrom(Line last, int lastCounters, int settings) {
        logic.set(last, lastCounters);
        logic.timeline = patterns.steady(settings);
        restartFrom(patterns.line(logic), lastCounters);
    }

    /**
     * The display list logic at a cycle of a line, and the frame's latest line before it that loaded the line buffer.
     * Nothing else of the frame's past matters, so a loaded schedule has blank lines there, with the display list
     * counter where the picture began.
     */
    void transfer(State state, int number, int cycle, int listStart) {
        int loader = number - 1;
        if (state.isLoading()) {
            settled.transfer(state);
            for (int i = 0; i < number; i++) {
                lines[i] = start;
                counters[i + 1] = listStart << 16;
            }
        } else {
            if (settledNumber == number) {
                logic.copy(settled);
            } else {
                logic.begin(line(number - 1), counters(number - 1));
            }
            logic.runThrough(cycle, number, vscrol);
            logic.transfer(state);
            while (loader >= 0 && !lines[loader].loadsBuffer()) {
                loader--;
            }
        }
        if (state.value(loader >= 0)) {
            ListLogic transferred = transferLine(state, lines[loader], counters(loader));
            if (state.isLoading()) {
                lines[loader] = patterns.line(transferred);
                counters[loader + 1] = transferred.counters();
            }
        }
        // The log of the frame's writes counts in slots, so their numbering is kept.
        firstSlots[number] = state.value(firstSlots[number]);
        if (state.isLoading()) {
            for (int i = number - 1; i >= 0; i--) {
                firstSlots[i] = firstSlots[i + 1] - lines[i].slots;
            }
            interruptCount = 0;
            jumpCount = 0;
            settledNumber = number;
            outdate();
            replan();
        }
    }

    /** Saves a finished line, or returns the logic at the end of the one that is loaded. */
    ListLogic transferLine(State state, Line line, int lineCounters) {
        logic.set(line, lineCounters);
        logic.transfer(state);
        return logic;
    }

    private static boolean isBetween(int offset, int from, int end) {
        return DisplayListReader.distance(from, offset) < DisplayListReader.distance(from, end);
    }

    private void restartFrom(Line last, int lastCounters) {
        start = last;
        counters[0] = lastCounters;
        vscrolAtStart = vscrol;
        firstSlots[0] = 0;
        reader.forgetWindows();
        planAgainFrom(0);
    }

    private void planAgainFrom(int number) {
        settledNumber = -1;
        outdatedFrom = lineCount;
        forgetFrom(number);
        planTo(disturbances.expectedFrom(number) + MARGIN_LINES, number);
    }

    private void forgetFrom(int number) {
        planned = number;
        while (interruptCount > 0 && interruptLines[interruptCount - 1] >= number) {
            interruptCount--;
        }
        while (jumpCount > 0 && jumpLines[jumpCount - 1] >= number) {
            jumpCount--;
        }
    }

    /** {@code firstNew} is the first line that the watch on graphics has not been told of. */
    private void planTo(int wanted, int firstNew) {
        int end = Math.min(wanted, lineCount);
        if (planned < Line.FIRST_SHOWN) {
            planBlank(Math.min(end, Line.FIRST_SHOWN));
        }
        if (planned < end && planned < Line.VERTICAL_BLANK) {
            planShown(Math.min(end, Line.VERTICAL_BLANK));
        }
        if (planned < end) {
            planBlank(end);
        }
        watch.planned(this, firstNew);
    }

    private void planBlank(int end) {
        Line previous = line(planned - 1);
        while (planned < end) {
            Line line = previous.nextBlank;
            if (line == null) {
                line = step(previous, planned);
                previous.nextBlank = line;
            }
            if (line == previous && planned != Line.VERTICAL_BLANK) {
                repeat(line, end);
            } else {
                int before = counters[planned];
                add(line, (before & 0xFFFF_0000) | Line.scanned(before, previous.bytesScanned));
            }
            previous = line;
        }
    }

    private void planShown(int end) {
        int number = planned;
        Line line = lines[number - 1];
        int list = counters[number] >>> 16;
        int scan = counters[number];
        while (number < end) {
            scan = Line.scanned(scan, line.bytesScanned);
            if (line.nextRow != null) {
                number = planRows(line, list << 16 | scan, number, end);
                line = lines[number - 1];
                continue;
            }
            int cause = vscrol << Line.VSCROL_SHIFT;
            if (line.fetchesNext) {
                cause |= reader.read(list);
                list = DisplayListReader.after(list);
            }
            line = line.nextCause == cause ? line.next : follow(line, cause, number);
            if (line.is(Pattern.FETCHES_ADDRESS)) {
                int high = DisplayListReader.after(list);
                int address = reader.read(list) | reader.read(high) << 8;
                if (line.mode() == DisplayMode.JUMP) {
                    jumpLines[jumpCount++] = number;
                    list = address;
                } else {
                    list = DisplayListReader.after(high);
                    scan = address;
                }
            }
            if (line.interrupts) {
                interruptSlots[interruptCount] = firstSlots[number] + line.nmiSlot;
                interruptLines[interruptCount++] = number;
            }
            if (lines[number] != line) {
                lines[number] = line;
            }
            firstSlots[number + 1] = firstSlots[number] + line.slots;
            counters[++number] = list << 16 | scan;
        }
        planned = end;
    }

    /** Plans from {@code first} on as far as {@link Line#nextRow} leads, and returns the number of the next line. */
    private int planRows(Line previous, int rowCounters, int first, int end) {
        Line[] all = lines;
        int[] slots = firstSlots;
        int[] allCounters = counters;
        int number = first;
        int slot = slots[first];
        for (Line line = previous.nextRow; line != null && number < end; line = line.nextRow) {
            if (all[number] != line) {
                all[number] = line;
            }
            slot += line.slots;
            slots[++number] = slot;
            allCounters[number] = rowCounters;
        }
        return number;
    }

    /** Plans more of the latest line, which moves no counter and does not interrupt. */
    private void repeat(Line line, int end) {
        Line[] all = lines;
        int[] slots = firstSlots;
        int[] allCounters = counters;
        int step = line.slots;
        int still = allCounters[planned];
        for (int number = planned, slot = slots[number]; number < end; ) {
            // Most lines are what they were a frame ago, and storing a reference costs more than comparing it.
            if (all[number] != line) {
                all[number] = line;
            }
            slot += step;
            slots[++number] = slot;
            allCounters[number] = still;
        }
        planned = end;
    }

    /** The line with a number, which comes after another for a cause that is not the latest. */
    private Line follow(Line previous, int cause, int number) {
        Line line = patterns.successor(previous, cause);
        if (line == null) {
            line = step(previous, number);
            patterns.keepSuccessor(previous, cause, line);
        }
        previous.noteNext(cause, line);
        return line;
    }

    private Line step(Line previous, int number) {
        logic.begin(previous, counters[number]);
        return logic.finish(number, vscrol);
    }

    private void add(Line line, int lineCounters) {
        int number = planned++;
        if (line.interrupts || number == Line.VERTICAL_BLANK) {
            interruptSlots[interruptCount] = firstSlots[number] + line.nmiSlot;
            interruptLines[interruptCount++] = number;
        }
        lines[number] = line;
        counters[number + 1] = lineCounters;
        firstSlots[number + 1] = firstSlots[number] + line.slots;
    }
}
