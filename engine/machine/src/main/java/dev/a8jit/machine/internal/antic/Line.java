package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.VideoMemory;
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

    private static final int HORIZONTAL_SCROLL = 0x10;
    private static final int VERTICAL_SCROLL = 0x20;
    private static final int LOAD_ADDRESS = 0x40;
    private static final int INTERRUPT = 0x80;

    // What one line hands to the next.
    int displayList;
    int instruction;
    int row;
    int scanAddress;
    private boolean modeLineEnded = true;
    private boolean endsAtVscrol;
    private boolean waitsForBlank;

    Timeline timeline;
    Pattern pattern;
    int setup;
    boolean interrupts;

    /** The last cycle whose actions have been taken. */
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

    /** The scan address of the given byte of this line. The counter does not carry out of its low twelve bits. */
    int scanAddressOf(int index) {
        return (scanAddress & 0xF000) | ((scanAddress + index) & 0x0FFF);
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
        modeLineEnded = other.modeLineEnded;
        endsAtVscrol = other.endsAtVscrol;
        waitsForBlank = other.waitsForBlank;
        timeline = other.timeline;
        pattern = other.pattern;
        setup = other.setup;
        interrupts = other.interrupts;
        doneThrough = other.doneThrough;
    }

    void runThrough(int cycle, int number, int vscrol, VideoMemory memory) {
        if (number < FIRST_SHOWN || number >= VERTICAL_BLANK) {
            blank();
        } else {
            if (doneThrough < INSTRUCTION_CYCLE && cycle >= INSTRUCTION_CYCLE) {
                startRow(vscrol, memory);
            }
            if (doneThrough < ADDRESS_CYCLE && cycle >= ADDRESS_CYCLE) {
                fetchAddress(memory);
                interrupts = (instruction & INTERRUPT) != 0 && row == lastRow(vscrol);
            }
            if (doneThrough < ROW_END_CYCLE && cycle >= ROW_END_CYCLE) {
                modeLineEnded = row == lastRow(vscrol);
            }
        }
        doneThrough = cycle;
    }

    /** Runs to the end of the line and finds its pattern, which is likely to be that of {@code similar}. */
    void finish(int number, int vscrol, VideoMemory memory, Patterns patterns, Line similar) {
        runThrough(VideoStandard.CYCLES_PER_LINE - 1, number, vscrol, memory);
        boolean same = setup == similar.setup && timeline == similar.timeline;
        pattern = same ? similar.pattern : patterns.pattern(setup, timeline);
    }

    /** What this line hands on, but for its timeline, as one number. */
    long summary() {
        long flags = (modeLineEnded ? 1 : 0) | (endsAtVscrol ? 2 : 0) | (waitsForBlank ? 4 : 0);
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
        modeLineEnded = state.value(modeLineEnded);
        endsAtVscrol = state.value(endsAtVscrol);
        waitsForBlank = state.value(waitsForBlank);
        setup = state.value(setup);
        interrupts = state.value(interrupts);
        doneThrough = state.value(doneThrough);
        timeline = patterns.transfer(state, timeline);
        if (state.isLoading()) {
            pattern = patterns.pattern(setup, timeline);
        }
    }

    private int nextScanAddress() {
        return is(Pattern.FIRST_ROW) ? scanAddressOf(pattern.ticks.length) : scanAddress;
    }

    private void blank() {
        setup = Pattern.VERTICAL_BLANK;
        instruction &= ~LOAD_ADDRESS;
        modeLineEnded = true;
        waitsForBlank = false;
    }

    private void startRow(int vscrol, VideoMemory memory) {
        if (modeLineEnded) {
            boolean scrolledBefore = has(VERTICAL_SCROLL);
            if (mayFetch(INSTRUCTION_CYCLE)) {
                instruction = fetch(memory);
                setup |= Pattern.FETCHES_INSTRUCTION;
            }
            row = has(VERTICAL_SCROLL) && !scrolledBefore ? vscrol : 0;
            endsAtVscrol = scrolledBefore && !has(VERTICAL_SCROLL);
            setup |= Pattern.FIRST_ROW;
        } else {
            row = (row + 1) & 0x0F;
        }
        setup |= mode() | (has(HORIZONTAL_SCROLL) ? Pattern.SCROLLS : 0);
    }

    private void fetchAddress(VideoMemory memory) {
        boolean jumps = mode() == DisplayMode.JUMP;
        if ((jumps || (has(LOAD_ADDRESS) && is(Pattern.FIRST_ROW))) && mayFetch(ADDRESS_CYCLE)) {
            int address = fetch(memory) | fetch(memory) << 8;
            setup |= Pattern.FETCHES_ADDRESS;
            if (jumps) {
                displayList = address;
            } else {
                scanAddress = address;
            }
        }
        waitsForBlank |= jumps && (instruction & LOAD_ADDRESS) != 0;
    }

    /** In blank and jump instructions, the scroll and LMS bits mean something else. */
    private boolean has(int instructionBit) {
        return (instruction & instructionBit) != 0 && DisplayMode.hasPlayfield(mode());
    }

    private boolean mayFetch(int cycle) {
        return !waitsForBlank && timeline.has(Timeline.DISPLAY_LIST, cycle);
    }

    /** The counter does not carry out of its low ten bits. */
    private int fetch(VideoMemory memory) {
        int value = memory.readDisplayList(displayList);
        displayList = (displayList & 0xFC00) | ((displayList + 1) & 0x03FF);
        return value;
    }

    private int lastRow(int vscrol) {
        if (endsAtVscrol) {
            return vscrol;
        }
        return mode() == DisplayMode.BLANK ? instruction >> 4 & 7 : DisplayMode.rows(mode()) - 1;
    }
}
