package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;
import static dev.a8jit.machine.internal.antic.Pattern.WSYNC_RELEASE;

import dev.a8jit.internal.jit.Interrupts;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.function.IntPredicate;

/**
 * ANTIC's place in time, which is the machine's clock. The CPU counts only the cycles that DMA leaves to it, and this
 * class converts between that <em>CPU time</em> and machine cycles.
 *
 * <p>{@link #moveTo} sets the present. Every other method acts at that moment. The busiest are cut into pieces that
 * HotSpot's quick compiler inlines.
 */
public abstract sealed class Clock permits Antic {
    private static final int VCOUNT_STEP = 111;

    private static final int HINT_SHIFT = 6;
    private static final int HINTS = 1024;

    /** What ANTIC tells the rest of the machine. */
    public interface Listener {
        void nmi(long time);

        /** The frame's lines are about to be replaced by the next frame's. */
        void frameEnding();

        void frameBegun();
    }

    final Schedule schedule;
    final Nmis nmis;

    private final Listener listener;

    // The schedule's, kept at hand.
    @Derived
    private final Line[] lines;

    @Derived
    private final int[] firstSlots;

    @Derived
    private final int[] interruptLines;

    @Derived
    private final int[] interruptSlots;

    /** For each few slots, the line in which one of them was last found. */
    @Derived
    private final char[] hints = new char[HINTS];

    private long frame;
    private long frameCycle;
    private long nextFrameCycle;
    private long frameTime;
    private int line;
    private int lineCycle;

    // The present line's table, and its first slot.
    @Derived
    private byte[] cycleOfSlot;

    @Derived
    private int lineSlot;

    /** Up to this slot, a move changes only the cycle in the line. */
    @Derived
    private int lineEnd;

    /** Up to this slot, a move passes neither a step of an NMI nor the horizon. */
    @Derived
    int quietEnd;

    /** The first slot of the last planned line, by which more must be planned; or the end of the frame. */
    @Derived
    private int horizon;

    /** Up to this slot, VCOUNT keeps the value below. */
    @Derived
    private int vcountEnd;

    @Derived
    private int keptVcount;

    @Derived
    private long nextEvent;

    long lastWsyncTime = Long.MIN_VALUE;

    /** The line on which {@link WsyncPort} expects the next halt to end: a planned one, or the one after those. */
    @Derived
    int wsyncLine;

    /** The {@link #displayListStart} of the frame before. */
    private int lastListStart;

    Clock(Schedule schedule, Listener listener) {
        this.schedule = schedule;
        this.listener = listener;
        nmis = new Nmis(schedule, listener);
        lines = schedule.lines;
        firstSlots = schedule.firstSlots;
        interruptLines = schedule.interruptLines;
        interruptSlots = schedule.interruptSlots;
        nextFrameCycle = (long) schedule.lineCount * CYCLES_PER_LINE;
        cycleOfSlot = lines[0].cycleOfSlot;
        noteSchedule();
    }

    /** Moves the present to a CPU time, which never goes back, and returns its machine cycle. */
    public final long moveTo(long time) {
        moveToSlot(slotOf(time));
        return cycle();
    }

    /** The same, for a time that is likely to be that of {@link #nextEvent}. */
    public final long moveToEvent(long time) {
        moveToEventSlot(slotOf(time));
        return cycle();
    }

    private void moveToEventSlot(int slot) {
        if (slot < quietEnd) {
            moveToSlot(slot);
        } else {
            movePastStep(slot);
        }
    }

    final int slotOf(long time) {
        return (int) (time - frameTime);
    }

    private void moveToSlot(int slot) {
        if (slot < lineEnd) {
            moveInLine(slot);
        } else {
            moveOn(slot);
        }
    }

    private void moveInLine(int slot) {
        lineCycle = cycleOfSlot[slot - lineSlot];
    }

    private long cycle() {
        return frameCycle + cycleInFrame();
    }

    private void moveOn(int slot) {
        if (slot >= quietEnd) {
            movePastStep(slot);
            return;
        }
        int number = line + 1;
        int end = firstSlots[number + 1];
        if (slot >= end) {
            // VCOUNT steps on every second line.
            number = slot < firstSlots[number + 2] ? number + 1 : lineOf(slot);
            end = firstSlots[number + 1];
        }
        byte[] cycles = lines[number].cycleOfSlot;
        int first = firstSlots[number];
        line = number;
        lineSlot = first;
        lineEnd = Math.min(end, quietEnd);
        cycleOfSlot = cycles;
        lineCycle = cycles[slot - first];
    }

    /** The line of a slot that is planned, and not before the present line. */
    private int lineOf(int slot) {
        int[] slots = firstSlots;
        int index = (slot >> HINT_SHIFT) & (HINTS - 1);
        int number = Math.min(Math.max(hints[index], line), schedule.planned - 1);
        while (slot < slots[number]) {
            number--;
        }
        while (slot >= slots[number + 1]) {
            number++;
        }
        hints[index] = (char) number;
        return number;
    }

    /** Does what {@link #moveFar} does, in one straight line if the move ends on the line of a plain DLI. */
    private void movePastStep(int slot) {
        Nmis steps = nmis;
        int pulled = steps.plainSlot;
        int number = steps.stepLine;
        int end = firstSlots[number + 1];
        int far = horizon;
        if (slot < pulled || slot >= end || slot >= far) {
            moveFar(slot);
            return;
        }
        int first = firstSlots[number];
        byte[] cycles = lines[number].cycleOfSlot;
        line = number;
        wsyncLine = number;
        lineSlot = first;
        lineCycle = cycles[slot - first];
        cycleOfSlot = cycles;
        int index = steps.passPlain();
        if (index < schedule.interruptCount) {
            int next = interruptSlots[index];
            int nextLine = interruptLines[index];
            if (next < far - Interrupts.LATENCY && nextLine != Line.VERTICAL_BLANK) {
                steps.stepLine = nextLine;
                steps.plainSlot = next;
                // NMIST changes a cycle before NMI is pulled.
                quietEnd = next - 1;
                lineEnd = Math.min(end, next - 1);
                nextEvent = frameTime + (next + Interrupts.LATENCY);
                listener.nmi(frameTime + pulled);
                return;
            }
        }
        listener.nmi(frameTime + pulled);
        noteLine();
    }

    private void moveFar(int target) {
        int slot = target;
        while (slot >= horizon) {
            if (schedule.planned < schedule.lineCount) {
                schedule.planAhead(schedule.planned - 1);
            } else {
                slot -= horizon;
                nextFrame();
            }
            noteHorizon();
        }
        int number = nmis.stepLine;
        if (number >= schedule.planned || slot < firstSlots[number] || slot >= firstSlots[number + 1]) {
            number = slot < firstSlots[line + 1] ? line : lineOf(slot);
        }
        line = number;
        lineCycle = lines[number].cycleOfSlot[slot - firstSlots[number]];
        noteLine();
    }

    private void nextFrame() {
        line = schedule.lineCount;
        lastListStart = displayListStart();
        nmis.nextFrame(frameTime);
        listener.frameEnding();
        frame++;
        frameCycle = nextFrameCycle;
        nextFrameCycle += (long) schedule.lineCount * CYCLES_PER_LINE;
        frameTime += firstSlots[schedule.lineCount];
        line = 0;
        lineCycle = 0;
        schedule.nextFrame();
        listener.frameBegun();
    }

    /** Follows a change of the schedule. */
    final void noteSchedule() {
        noteHorizon();
        noteLine();
    }

    private void noteHorizon() {
        horizon = firstSlots[schedule.planned == schedule.lineCount ? schedule.planned : schedule.planned - 1];
        vcountEnd = Integer.MIN_VALUE;
    }

    /** Takes the steps of NMIs up to the present, and works out what the short paths need. */
    final void noteLine() {
        int number = line;
        cycleOfSlot = lines[number].cycleOfSlot;
        lineSlot = firstSlots[number];
        wsyncLine = number;
        nmis.advanceTo(cycleInFrame(), frameTime);
        quietEnd = Math.min(horizon, nmis.stepSlot);
        lineEnd = Math.min(quietEnd, firstSlots[number + 1]);
        int nmi = nmis.nmiSlot;
        nextEvent =
                frameTime + (nmi < horizon - Interrupts.LATENCY ? nmi + Interrupts.LATENCY : Math.min(nmi, horizon));
    }

    /** Moves the present to a slot of this frame, or to its last; for running a frame again. */
    public final void seekSlot(int slot) {
        while (slot >= horizon && schedule.planned < schedule.lineCount) {
            schedule.planAhead(schedule.planned - 1);
            noteSchedule();
        }
        moveToSlot(Math.min(slot, horizon - 1));
    }

    /** Moves the present to a cycle of this frame without regard to the CPU; for ending a frame that is run again. */
    public final void seek(int cycleInFrame) {
        line = cycleInFrame / CYCLES_PER_LINE;
        lineCycle = cycleInFrame % CYCLES_PER_LINE;
        schedule.planAhead(line);
    }

    /** The first CPU time at or after a machine cycle. For a cycle far ahead, the answer may be too early. */
    public final long timeAt(long cycle) {
        long inFrame = cycle - frameCycle;
        if (inFrame < 0 || inFrame >= (long) schedule.planned * CYCLES_PER_LINE) {
            return frameTime + slotOutsidePlan(inFrame);
        }
        int number = wholeLines((int) inFrame);
        return frameTime + firstSlots[number] + lines[number].slotsBefore[(int) inFrame - number * CYCLES_PER_LINE];
    }

    /** The lines just outside the frame are known, since they are in the vertical blank. */
    private int slotOutsidePlan(long cycle) {
        Line blank = lines[schedule.lineCount];
        if (cycle < 0) {
            return blank.slotsBefore[(int) Math.max(0, cycle + CYCLES_PER_LINE)] - blank.slots;
        }
        long beyond = schedule.planned < schedule.lineCount ? 0 : cycle - (nextFrameCycle - frameCycle);
        return firstSlots[schedule.planned] + blank.slotsBefore[(int) Math.min(beyond, CYCLES_PER_LINE)];
    }

    /** Division, which HotSpot's quick compiler would really do. Exact within a frame. */
    private static int wholeLines(int cycles) {
        return (cycles * ((1 << 22) / CYCLES_PER_LINE + 1)) >>> 22;
    }

    /**
     * Moves to a write to WSYNC at a CPU time. Returns the CPU time at which the next instruction, in effect, starts.
     *
     * <p>RDY falls a cycle late, so that instruction's opcode fetch gets through first, unless DMA has that cycle or
     * the write was the second of a read-modify-write.
     */
    public final long wsync(long time) {
        moveToSlot(slotOf(time));
        int cycle = lineCycle;
        wsyncLine = Math.min(line + (cycle < WSYNC_RELEASE - 1 ? 1 : 2), schedule.lineCount);
        boolean alreadyLow = lastWsyncTime == time - 1 && cycle != WSYNC_RELEASE - 1;
        lastWsyncTime = time;
        byte[] before = lines[line].slotsBefore;
        if (cycle < WSYNC_RELEASE - 1) {
            int fetch = alreadyLow ? 0 : before[cycle + 2] - before[cycle + 1];
            return frameTime + (lineSlot + before[WSYNC_RELEASE] - fetch);
        }
        byte[] next = lines[line + 1].slotsBefore;
        int fetch = alreadyLow ? 0 : cycle == CYCLES_PER_LINE - 1 ? next[1] : before[cycle + 2] - before[cycle + 1];
        return frameTime + (firstSlots[line + 1] + next[WSYNC_RELEASE] - fetch);
    }

    /** NMIST at a CPU time. The present moves there only if the value may have changed. */
    public final int nmistAt(long time) {
        passSteps(slotOf(time));
        return nmis.status();
    }

    private void passSteps(int slot) {
        if (slot >= quietEnd) {
            movePastStep(slot);
        }
    }

    /** VCOUNT at a CPU time. The present moves there only if the value may have changed. */
    public final int vcountAt(long time) {
        return vcountIn(slotOf(time));
    }

    private int vcountIn(int slot) {
        return slot < vcountEnd ? keptVcount : keepVcount(slot);
    }

    private int keepVcount(int slot) {
        moveToSlot(slot);
        int stepLine = (lineCycle < VCOUNT_STEP ? line : line + 1) | 1;
        if (stepLine < schedule.planned) {
            vcountEnd = schedule.slotOf(stepLine, VCOUNT_STEP);
        }
        keptVcount = vcount();
        return keptVcount;
    }

    final int vcount() {
        return lineCycle < VCOUNT_STEP ? line >> 1 : steppedVcount();
    }

    private int steppedVcount() {
        // The counter reaches the frame's length for one cycle before it is cleared.
        return line + 1 == schedule.lineCount && lineCycle > VCOUNT_STEP ? 0 : (line + 1) >> 1;
    }

    /** The first CPU time at which VCOUNT could read differently. */
    final long vcountStableUntil() {
        int step = (line | 1) * CYCLES_PER_LINE + VCOUNT_STEP;
        boolean stepped = step <= cycleInFrame();
        boolean wraps = line + 1 == schedule.lineCount && lineCycle == VCOUNT_STEP;
        return timeAt(frameCycle + (wraps ? step + 1 : stepped ? step + 2 * CYCLES_PER_LINE : step));
    }

    /** The first CPU time at which VCOUNT could fail a test, or an earlier one that is past the next event. */
    public final long vcountHoldsUntil(IntPredicate test) {
        int counter = lineCycle < VCOUNT_STEP ? line : line + 1;
        int event = slotOf(nextEvent);
        while (counter < schedule.planned
                && firstSlots[counter] <= event + CYCLES_PER_LINE
                && test.test(counter >> 1)) {
            counter = (counter | 1) + 1;
        }
        return timeAt(frameCycle + (long) (counter - 1) * CYCLES_PER_LINE + VCOUNT_STEP);
    }

    /** The CPU time by which {@link #moveTo} must be called again. */
    public final long nextEvent() {
        return nextEvent;
    }

    /** The CPU time of the present frame's slot zero. */
    public final long frameTime() {
        return frameTime;
    }

    /** The machine cycle at which the present frame began. */
    public final long frameCycle() {
        return frameCycle;
    }

    /** The machine cycle at which the next frame begins. */
    public final long nextFrameCycle() {
        return nextFrameCycle;
    }

    public final long frame() {
        return frame;
    }

    public final int line() {
        return line;
    }

    public final int lineCycle() {
        return lineCycle;
    }

    /** The present as a slot of its frame. */
    public final int slot() {
        return schedule.slotOf(line, lineCycle);
    }

    public final int cycleInFrame() {
        return line * CYCLES_PER_LINE + lineCycle;
    }

    /** Where the display list stood when the latest picture began. */
    public final int displayListStart() {
        return line < Line.FIRST_SHOWN ? lastListStart : schedule.displayList(Line.FIRST_SHOWN - 1);
    }

    /** The whole state, at a machine cycle and the CPU time of that. */
    final void transferAt(State state, long cycle, long time) {
        int listStart = state.value(displayListStart());
        lastWsyncTime = state.value(lastWsyncTime == time - 1) ? time - 1 : Long.MIN_VALUE;
        long cyclesPerFrame = (long) schedule.lineCount * CYCLES_PER_LINE;
        frame = cycle / cyclesPerFrame;
        frameCycle = frame * cyclesPerFrame;
        nextFrameCycle = frameCycle + cyclesPerFrame;
        line = (int) (cycle - frameCycle) / CYCLES_PER_LINE;
        lineCycle = (int) (cycle - frameCycle) % CYCLES_PER_LINE;
        schedule.transfer(state, line, lineCycle, listStart);
        nmis.transfer(state, cycleInFrame());
        if (state.isLoading()) {
            lastListStart = listStart;
            frameTime = time - slot();
            noteSchedule();
        }
    }
}
