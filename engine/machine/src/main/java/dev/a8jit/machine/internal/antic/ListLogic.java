package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.DisplayListReader;
import dev.a8jit.machine.internal.state.State;

/**
 * ANTIC's display list logic over one scanline. It acts at three moments: the instruction fetch, the address fetch with
 * the decision on a DLI, and the decision whether the mode line ends. It can be stopped between them, so that a write
 * in mid-line changes only what has not happened yet. What it comes to is a {@link Line}.
 */
final class ListLogic {
    private static final int INSTRUCTION_CYCLE = 1;
    private static final int ADDRESS_CYCLE = 6;
    private static final int ROW_END_CYCLE = 109;
    private static final int LAST_CYCLE = VideoStandard.CYCLES_PER_LINE - 1;

    private static final int INTERRUPT = 0x80;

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
    int setup = Pattern.VERTICAL_BLANK;
    boolean interrupts;

    private final DisplayListReader reader;
    private final Patterns patterns;

    /** The last cycle whose actions have been taken. */
    private int doneThrough = LAST_CYCLE;

    /** Starts at the end of a line of the vertical blank, as at power-on. */
    ListLogic(DisplayListReader reader, Patterns patterns) {
        this.reader = reader;
        this.patterns = patterns;
        timeline = patterns.steady(0);
    }

    /** The display list counter above the scan address. */
    int counters() {
        return displayList << 16 | scanAddress;
    }

    /** Goes to the end of a line. */
    void set(Line line, int counters) {
        displayList = counters >>> 16;
        scanAddress = counters & 0xFFFF;
        instruction = line.instruction;
        row = line.row;
        flags = line.flags;
        timeline = line.timeline;
        setup = line.setup;
        interrupts = line.interrupts;
        doneThrough = LAST_CYCLE;
    }

    /** Goes to the start of the line after another. */
    void begin(Line previous, int counters) {
        displayList = counters >>> 16;
        scanAddress = Line.scanned(counters, previous.bytesScanned);
        instruction = previous.instruction;
        row = previous.row;
        flags = previous.flags;
        timeline = patterns.after(previous.timeline);
        setup = previous.pattern.clockLeft << Pattern.CLOCK_SHIFT;
        interrupts = false;
        doneThrough = 0;
    }

    void copy(ListLogic other) {
        displayList = other.displayList;
        scanAddress = other.scanAddress;
        instruction = other.instruction;
        row = other.row;
        flags = other.flags;
        timeline = other.timeline;
        setup = other.setup;
        interrupts = other.interrupts;
        doneThrough = other.doneThrough;
    }

    void runThrough(int cycle, int number, int vscrol) {
        if (number < Line.FIRST_SHOWN || number >= Line.VERTICAL_BLANK) {
            blank();
        } else {
            if (doneThrough < INSTRUCTION_CYCLE && cycle >= INSTRUCTION_CYCLE) {
                startRow(vscrol);
            }
            if (doneThrough < ADDRESS_CYCLE && cycle >= ADDRESS_CYCLE) {
                fetchAddress();
                interrupts = (instruction & INTERRUPT) != 0 && row == lastRow(vscrol);
            }
            if (doneThrough < ROW_END_CYCLE && cycle >= ROW_END_CYCLE) {
                setFlag(MODE_LINE_ENDED, row == lastRow(vscrol));
            }
        }
        doneThrough = cycle;
    }

    /** Runs to the end of the line. */
    Line finish(int number, int vscrol) {
        runThrough(LAST_CYCLE, number, vscrol);
        return patterns.line(this);
    }

    /** Whether this line has made every fetch from the display list that it will. */
    boolean hasFetched() {
        return doneThrough >= ADDRESS_CYCLE;
    }

    void transfer(State state) {
        displayList = state.value(displayList);
        instruction = state.value(instruction);
        row = state.value(row);
        scanAddress = state.value(scanAddress);
        flags = state.value(flags);
        setup = state.value(setup);
        interrupts = state.value(interrupts);
        doneThrough = state.value(doneThrough);
        timeline = patterns.transfer(state, timeline);
    }

    private void blank() {
        setup = Pattern.VERTICAL_BLANK;
        instruction &= ~DisplayMode.LOADS;
        flags = (flags & ENDS_AT_VSCROL) | MODE_LINE_ENDED;
    }

    private void startRow(int vscrol) {
        if ((flags & MODE_LINE_ENDED) != 0) {
            boolean scrolledBefore = has(DisplayMode.SCROLLS_DOWN);
            if (mayFetch(INSTRUCTION_CYCLE)) {
                instruction = fetch();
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

    private void fetchAddress() {
        boolean jumps = has(DisplayMode.JUMPS);
        if ((jumps || (has(DisplayMode.LOADS) && (setup & Pattern.FIRST_ROW) != 0)) && mayFetch(ADDRESS_CYCLE)) {
            loadAddress();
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
    private void loadAddress() {
        int address = fetch() | (fetch() << 8);
        if (has(DisplayMode.JUMPS)) {
            displayList = address;
        } else {
            scanAddress = address;
        }
    }

    private int fetch() {
        int value = reader.read(displayList);
        displayList = DisplayListReader.after(displayList);
        return value;
    }

    private int lastRow(int vscrol) {
        return (flags & ENDS_AT_VSCROL) != 0 ? vscrol : DisplayMode.lastRow(DisplayMode.traits(instruction));
    }
}
