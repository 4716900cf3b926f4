package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.state.Derived;
import org.jspecify.annotations.Nullable;

/**
 * A kind of scanline: all that {@link ListLogic} has made of it, but for the two address counters. {@link Patterns}
 * shares lines by their content, across frames and whatever their place in one. Only the notes on what follows change.
 */
@Derived
final class Line {
    static final int FIRST_SHOWN = 8;
    static final int VERTICAL_BLANK = 248;

    // The line after another depends on a cause: the instruction that it fetches, if any, and above that VSCROL.
    static final int VSCROL_SHIFT = 8;
    static final int CAUSE_BITS = 12;

    final long id;
    final int instruction;
    final int row;
    final int flags;
    final int setup;
    final boolean interrupts;
    final Timeline timeline;
    final Pattern pattern;

    /** Whether the next line fetches an instruction, if it is shown. */
    final boolean fetchesNext;

    // The pattern's, kept at hand.
    final int slots;
    final int bytesScanned;
    final int nmiSlot;
    final byte[] halts;
    final byte[] cycleOfSlot;
    final byte[] slotsBefore;

    // What last followed this line, and why.
    Line next = this;
    int nextCause = -1;

    /** What follows this line in the picture whatever the cause, if that is known, moves no counter and has no DLI. */
    @Nullable
    Line nextRow;

    /** What follows this line in the vertical blank, once that is known. */
    @Nullable
    Line nextBlank;

    Line(long id, ListLogic logic, Pattern pattern) {
        this.id = id;
        instruction = logic.instruction;
        row = logic.row;
        flags = logic.flags;
        setup = logic.setup;
        interrupts = logic.interrupts;
        timeline = logic.timeline;
        this.pattern = pattern;
        fetchesNext = (flags & (ListLogic.MODE_LINE_ENDED | ListLogic.WAITS_FOR_BLANK)) == ListLogic.MODE_LINE_ENDED
                && timeline.has(Timeline.DISPLAY_LIST, Timeline.LAST_CYCLE);
        slots = pattern.slots;
        bytesScanned = pattern.bytesScanned;
        nmiSlot = pattern.slotsBefore[Nmis.PULL_CYCLE];
        halts = pattern.halts;
        cycleOfSlot = pattern.cycleOfSlot;
        slotsBefore = pattern.slotsBefore;
    }

    /** A scan address some bytes on. The counter does not carry out of its low twelve bits. */
    static int scanned(int address, int bytes) {
        return (address & 0xF000) | ((address + bytes) & 0x0FFF);
    }

    int mode() {
        return instruction & Pattern.MODE;
    }

    boolean is(int setupFlag) {
        return (setup & setupFlag) != 0;
    }

    /** Whether this line puts anything in the line buffer. */
    boolean loadsBuffer() {
        return bytesScanned > 0;
    }

    /** How many bytes of the display list this line reads. */
    int bytesFetched() {
        return (is(Pattern.FETCHES_INSTRUCTION) ? 1 : 0) + (is(Pattern.FETCHES_ADDRESS) ? 2 : 0);
    }

    /** Notes what has followed this line in the picture. */
    void noteNext(int cause, Line line) {
        next = line;
        nextCause = cause;
        boolean certain = !fetchesNext && (flags & ListLogic.ENDS_AT_VSCROL) == 0;
        if (certain && line.bytesScanned == 0 && !line.interrupts && !line.is(Pattern.FETCHES_ADDRESS)) {
            nextRow = line;
        }
    }

    /** A cause without VSCROL, where that has no bearing on the next line. */
    int essenceOf(int cause) {
        int fetched = cause & 0xFF;
        boolean scrollingChanges = fetchesNext
                && ((DisplayMode.traits(fetched) ^ DisplayMode.traits(instruction)) & DisplayMode.SCROLLS_DOWN) != 0;
        return scrollingChanges || (flags & ListLogic.ENDS_AT_VSCROL) != 0 ? cause : fetched;
    }

    /** What this line hands on with its counters, but for its timeline, as one number. */
    long summary(int counters) {
        long handedOn = (long) (counters >>> 16) << 16 | scanned(counters, bytesScanned);
        return ((handedOn << 12 | instruction << 4 | row) << 3 | flags) << 12 | pattern.clockLeft;
    }
}
