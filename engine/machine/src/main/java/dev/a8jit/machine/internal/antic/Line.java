package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.DisplayListReader;
import dev.a8jit.machine.internal.state.State;

/**
 * ANTIC's display list logic over one scanline. It acts at three moments: the instruction fetch, the address fetch with
 * the decision on a DLI, and the decision whether the mode line ends. A line can be stopped between them, so that a
 * write in mid-line changes only what has not happened yet.
 */
final class Line {
    static final int FIRST_SHOWN = 8;
    static final int VERTICAL_BLANK = 248;

    private static final int INSTRUCTION_CYCLE = 1;
    private static final int ADDRESS_CYCLE = 6;
    private static final int ROW_END_CYCLE = 109;

    static final int INTERRUPT = 0x80;

    // The flags.
    static final int MODE_LINE_ENDED = 1;
    static final int ENDS_AT_VSCROL = 2;
    static final int WAITS_FOR_BLANK = 4;

    // What one line hands to the next.
    int displayList;
    int instruction;
    int row;
    int scanAddress;
    int flags = MODE_LINE_ENDED;

    Timeline timeline;
    Pattern pattern;
    int setup;
    boolean interrupts;

    /** The last cycle whose actions have been taken, from {@link #begin} until the line is finished. */
    private int doneThrough;

    Line(Timeline timeline, Pattern pattern) {
        this.timeline = timeline;
        this.pattern = pattern;
    }

    int mode() {
        return instruction & Pattern.MODE;
    }

    boolean is(int setupFlag) {
        return (setup & setupFlag) != 0;
    }

    /** A scan address some bytes on. The counter does not carry out of its low twelve bits. */
    static int scanned(int address, int bytes) {
        return (address & 0xF000) | ((address + bytes) & 0x0FFF);
    }

    int scanAddressOf(int index) {
        return scanned(scanAddress, index);
    }

    /** Makes this the start of the line after {@code previous}, which must be finished. */
    void begin(Line previous, Patterns patterns) {
        copy(previous);
        scanAddress = previous.nextScanAddress();
        timeline = patterns.after(previous.timeline);
        setup = previous.pattern.clockLeft << Pattern.CLOCK_SHIFT;
        interrupts = false;
        doneThrough = 0;
    }

    void copy(Line other) {
        displayList = other.displayList;
        instruction = other.instruction;
        row = other.row;
        scanAddress = other.scanAddress;
        flags = other.flags;
        timeline = other.timeline;
        pattern = other.pattern;
        setup = other.setup;
        interrupts = other.interrupts;
        doneThrough = other.doneThrough;
    }

    /** Makes this a finished line of the vertical blank like another. */
    void repeat(Line other) {
        displayList = other.displayList;
        instruction = other.instruction;
        row = other.row;
        scanAddress = other.scanAddress;
        flags = other.flags;
        setup = Pattern.VERTICAL_BLANK;
        interrupts = false;
        adopt(other.timeline, other.pattern);
    }

    /** Most lines are what they were a frame ago, and storing a reference costs more than comparing it. */
    void adopt(Timeline newTimeline, Pattern newPattern) {
        if (timeline != newTimeline || pattern != newPattern) {
            timeline = newTimeline;
            pattern = newPattern;
        }
    }

    void runThrough(int cycle, int number, int vscrol, DisplayListReader reader) {
        if (number < FIRST_SHOWN || number >= VERTICAL_BLANK) {
            blank();
        } else {
            if (doneThrough < INSTRUCTION_CYCLE && cycle >= INSTRUCTION_CYCLE) {
                startRow(number, vscrol, reader);
            }
            if (doneThrough < ADDRESS_CYCLE && cycle >= ADDRESS_CYCLE) {
                fetchAddress(number, reader);
                interrupts = (instruction & INTERRUPT) != 0 && row == lastRow(vscrol);
            }
            if (doneThrough < ROW_END_CYCLE && cycle >= ROW_END_CYCLE) {
                setFlag(MODE_LINE_ENDED, row == lastRow(vscrol));
            }
        }
        doneThrough = cycle;
    }

    /** Runs to the end of the line and finds its pattern, which is likely to be that of {@code similar}. */
    void finish(int number, int vscrol, DisplayListReader reader, Patterns patterns, Line similar) {
        runThrough(VideoStandard.CYCLES_PER_LINE - 1, number, vscrol, reader);
        boolean same = setup == similar.setup && timeline == similar.timeline;
        pattern = same ? similar.pattern : patterns.pattern(setup, timeline);
    }

    /** What this line hands on, but for its timeline, as one number. */
    long summary() {
        long counters = ((long) displayList << 16 | nextScanAddress()) << 12 | instruction << 4 | row;
        return (counters << 3 | flags) << 12 | pattern.clockLeft;
    }

    /** Whether this line puts anything in the line buffer. */
    boolean loadsBuffer() {
        return is(Pattern.FIRST_ROW) && pattern.ticks.length > 0;
    }

    void transfer(State state, Patterns patterns) {
        displayList = state.value(displayList);
        instruction = state.value(instruction);
        row = state.value(row);
        scanAddress = state.value(scanAddress);
        flags = state.value(flags);
        setup = state.value(setup);
        interrupts = state.value(interrupts);
        doneThrough = state.value(doneThrough);
        timeline = patterns.transfer(state, timeline);
        if (state.isLoading()) {
            pattern = patterns.pattern(setup, timeline);
        }
    }

    int nextScanAddress() {
        return scanAddressOf(pattern.bytesScanned);
    }

    private void blank() {
        setup = Pattern.VERTICAL_BLANK;
        instruction &= ~DisplayMode.LOADS;
        flags = (flags & ENDS_AT_VSCROL) | MODE_LINE_ENDED;
    }

    private void startRow(int number, int vscrol, DisplayListReader reader) {
        if ((flags & MODE_LINE_ENDED) != 0) {
            boolean scrolledBefore = has(DisplayMode.SCROLLS_DOWN);
            if (mayFetch(INSTRUCTION_CYCLE)) {
                instruction = fetch(number, reader);
                setup |= Pattern.FETCHES_INSTRUCTION;
            }
            row = has(DisplayMode.SCROLLS_DOWN) && !scrolledBefore ? vscrol : 0;
            setFlag(ENDS_AT_VSCROL, scrolledBefore && !has(DisplayMode.SCROLLS_DOWN));
            setup |= Pattern.FIRST_ROW;
        } else {
            row = (row + 1) & 0x0F;
        }
        setup |= DisplayMode.traits(instruction) & DisplayMode.SETUP;
    }

    private void fetchAddress(int number, DisplayListReader reader) {
        boolean jumps = has(DisplayMode.JUMPS);
        if ((jumps || (has(DisplayMode.LOADS) && is(Pattern.FIRST_ROW))) && mayFetch(ADDRESS_CYCLE)) {
            loadAddress(number, reader);
            setup |= Pattern.FETCHES_ADDRESS;
        }
        flags |= has(DisplayMode.WAITS) ? WAITS_FOR_BLANK : 0;
    }

    private boolean has(int trait) {
        return (DisplayMode.traits(instruction) & trait) != 0;
    }

    private void setFlag(int flag, boolean set) {
        flags = set ? flags | flag : flags & ~flag;
    }

    private boolean mayFetch(int cycle) {
        return (flags & WAITS_FOR_BLANK) == 0 && timeline.has(Timeline.DISPLAY_LIST, cycle);
    }

    /** The operand of a jump or of an LMS instruction. */
    void loadAddress(int number, DisplayListReader reader) {
        int address = fetch(number, reader) | (fetch(number, reader) << 8);
        if (has(DisplayMode.JUMPS)) {
            displayList = address;
        } else {
            scanAddress = address;
        }
    }

    /** The counter does not carry out of its low ten bits. */
    int fetch(int number, DisplayListReader reader) {
        int value = reader.read(displayList, number);
        displayList = (displayList & 0xFC00) | ((displayList + 1) & 0x03FF);
        return value;
    }

    private int lastRow(int vscrol) {
        return (flags & ENDS_AT_VSCROL) != 0 ? vscrol : DisplayMode.lastRow(DisplayMode.traits(instruction));
    }
}
