package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;

import dev.a8jit.internal.jit.Interrupts;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.DisplayListReader;
import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.function.IntPredicate;

/**
 * ANTIC's registers, and its place in time. It is also the machine's clock: the CPU counts only the cycles that DMA
 * leaves to it, and this class converts between that <em>CPU time</em> and machine cycles.
 *
 * <p>{@link #moveTo} sets the present. Every other method acts at that moment.
 */
public final class Antic {
    public static final int DMACTL = 0x0;
    public static final int CHACTL = 0x1;
    public static final int DLISTL = 0x2;
    public static final int DLISTH = 0x3;
    public static final int HSCROL = 0x4;
    public static final int VSCROL = 0x5;
    public static final int PMBASE = 0x7;
    public static final int CHBASE = 0x9;
    public static final int WSYNC = 0xA;
    public static final int VCOUNT = 0xB;
    public static final int PENH = 0xC;
    public static final int NMIEN = 0xE;
    public static final int NMIST = 0xF;
    public static final int NMIRES = 0xF;

    private static final int WSYNC_RELEASE = 105;
    private static final int VCOUNT_STEP = 111;

    /** What ANTIC tells the rest of the machine. */
    public interface Listener {
        void nmi(long time);

        /** The frame's lines are about to be replaced by the next frame's. */
        void frameEnding();

        void frameBegun();
    }

    /** ANTIC at the start of a frame, from which that frame can be run again. */
    public static final class Mark {
        private final byte[] registers;
        private final Line line;

        private Mark(Antic antic) {
            registers = antic.registers.clone();
            line = new Line(antic.schedule.start.timeline, antic.schedule.start.pattern);
        }
    }

    private final Schedule schedule;

    /** The last value written to each register. */
    private final byte[] registers = new byte[16];

    private final GraphicsWatch watch;
    private final Fetcher fetcher;
    private final ObjectFetcher objectFetcher;
    private final Playfield playfield;
    private final Nmis nmis;
    private final DisplayListReader displayList;
    private final Listener listener;

    private long frame;
    private long frameCycle;
    private long frameTime;
    private int line;
    private int lineCycle;

    // The schedule's view of the present line, kept at hand for moveTo.
    @Derived
    private Pattern linePattern;

    @Derived
    private long lineTime;

    @Derived
    private long lineEndTime;

    /** The cycle of the frame at which NMIST may next change, or an earlier one. */
    @Derived
    private int nmiStep;

    private long lastWsyncTime = Long.MIN_VALUE;
    private int displayListStart;

    public Antic(VideoStandard video, VideoMemory memory, Listener listener) {
        this.listener = listener;
        watch = new GraphicsWatch(memory, registers);
        schedule = new Schedule(video.linesPerFrame(), memory.displayList(), watch);
        fetcher = new Fetcher(schedule, memory, registers);
        objectFetcher = new ObjectFetcher(fetcher, schedule, memory, registers);
        playfield = new Playfield(fetcher);
        nmis = new Nmis(schedule, slot -> listener.nmi(frameTime + slot));
        displayList = memory.displayList();
        schedule.restartFrom(schedule.start);
        linePattern = schedule.line(0).pattern;
    }

    /** Moves the present to a CPU time, which never goes back, and returns its machine cycle. */
    public long moveTo(long time) {
        if (time >= lineEndTime) {
            moveToLineOf(time);
        }
        int inLine = linePattern.cycleOfSlot[(int) (time - lineTime)];
        lineCycle = inLine;
        int cycle = line * CYCLES_PER_LINE + inLine;
        if (cycle >= nmiStep) {
            nmiStep = nmis.advanceTo(cycle);
        }
        return frameCycle + cycle;
    }

    /** The CPU time of the present frame's slot zero. */
    public long frameTime() {
        return frameTime;
    }

    /** Follows a change of the schedule, or a move that it was not planned for. */
    private void noteSchedule() {
        nmiStep = 0;
        noteLine();
    }

    private void noteLine() {
        linePattern = schedule.lines[line].pattern;
        lineTime = frameTime + schedule.firstSlots[line];
        lineEndTime = lineTime + linePattern.slots;
    }

    private void moveToLineOf(long time) {
        int next = line + 1;
        if (next >= Line.FIRST_SHOWN + 1 && next + 1 < schedule.planned) {
            // The commonest moves pass neither the top of the picture nor the horizon.
            long slot = time - frameTime;
            int found = slot < schedule.firstSlots[next + 1] ? next : schedule.lineOfSlot(slot, next + 1);
            if (found + 1 < schedule.planned && slot >= schedule.firstSlots[next]) {
                line = found;
                noteLine();
                return;
            }
        }
        moveFar(time);
    }

    private void moveFar(long time) {
        while (time - frameTime >= schedule.firstSlot(line + 1)) {
            int before = line;
            line = schedule.lineOfSlot(time - frameTime, line + 1);
            if (before < Line.FIRST_SHOWN && line >= Line.FIRST_SHOWN) {
                displayListStart = schedule.line(Line.FIRST_SHOWN - 1).displayList;
            }
            if (line == schedule.lineCount) {
                nextFrame();
            } else if (line + 1 >= schedule.planned) {
                schedule.planAhead(line);
            }
        }
        noteSchedule();
    }

    private void nextFrame() {
        nmis.nextFrame();
        listener.frameEnding();
        frame++;
        frameCycle += (long) schedule.lineCount * CYCLES_PER_LINE;
        frameTime += schedule.firstSlot(schedule.lineCount);
        line = 0;
        lineCycle = 0;
        schedule.nextFrame();
        listener.frameBegun();
    }

    /** Moves the present to a slot of this frame, or to its last; for running a frame again. */
    public void seekSlot(int slot) {
        while (slot >= schedule.horizon() && schedule.planned < schedule.lineCount) {
            schedule.planAhead(schedule.planned - 1);
        }
        noteSchedule();
        moveTo(frameTime + Math.min(slot, schedule.horizon() - 1));
    }

    /** Moves the present to a cycle of this frame without regard to the CPU; for running a frame again. */
    public void seek(int cycleInFrame) {
        line = cycleInFrame / CYCLES_PER_LINE;
        lineCycle = cycleInFrame % CYCLES_PER_LINE;
        schedule.planAhead(line);
    }

    /** The first CPU time at or after a machine cycle. For a cycle far ahead, the answer may be too early. */
    public long timeAt(long cycle) {
        return frameTime + schedule.slotAt(cycle - frameCycle);
    }

    /** The CPU time by which {@link #moveTo} must be called again. */
    public long nextEvent() {
        int horizon = schedule.horizon();
        int nmi = nmis.nextNmiSlot();
        return frameTime + (nmi < horizon - Interrupts.LATENCY ? nmi + Interrupts.LATENCY : Math.min(nmi, horizon));
    }

    /** The machine cycle at which the present frame began. */
    public long frameCycle() {
        return frameCycle;
    }

    /** The machine cycle at which the next frame begins. */
    public long nextFrameCycle() {
        return frameCycle + (long) schedule.lineCount * CYCLES_PER_LINE;
    }

    public long frame() {
        return frame;
    }

    public int line() {
        return line;
    }

    public int lineCycle() {
        return lineCycle;
    }

    /** The present as a slot of its frame. */
    public int slot() {
        return schedule.firstSlots[line] + schedule.lines[line].pattern.slotsBefore(lineCycle);
    }

    public int cycleInFrame() {
        return line * CYCLES_PER_LINE + lineCycle;
    }

    public int register(int register) {
        return registers[register] & 0xFF;
    }

    /** Where the display list stood when the latest picture began. */
    public int displayListStart() {
        return displayListStart;
    }

    public Fetcher fetcher() {
        return fetcher;
    }

    public ObjectFetcher objectFetcher() {
        return objectFetcher;
    }

    public Playfield playfield() {
        return playfield;
    }

    /** Sets watches afresh on the graphics that the beam will fetch, or drops them. */
    public void watchGraphics(boolean wanted) {
        watch.renew(wanted, schedule);
    }

    public int read(int register) {
        return switch (register) {
            case VCOUNT -> {
                int counter = lineCycle < VCOUNT_STEP ? line : line + 1;
                // The counter reaches the frame's length for one cycle before it is cleared.
                yield counter == schedule.lineCount && lineCycle > VCOUNT_STEP ? 0 : counter >> 1;
            }
            case NMIST -> nmis.status();
            case PENH -> 0;
            default -> 0xFF;
        };
    }

    /** The first CPU time at which a register could read differently. */
    public long stableUntil(int register) {
        if (register == VCOUNT) {
            int step = (line | 1) * CYCLES_PER_LINE + VCOUNT_STEP;
            boolean stepped = step <= cycleInFrame();
            boolean wraps = line + 1 == schedule.lineCount && lineCycle == VCOUNT_STEP;
            return frameTime + schedule.slotAt(wraps ? step + 1 : stepped ? step + 2 * CYCLES_PER_LINE : step);
        }
        return register == NMIST ? frameTime + schedule.slotAt(nmis.nextStep()) : Long.MAX_VALUE;
    }

    /** The first CPU time at which VCOUNT could fail a test, as far as this frame is planned. */
    public long vcountHoldsUntil(IntPredicate test) {
        int counter = lineCycle < VCOUNT_STEP ? line : line + 1;
        while (counter < schedule.planned && test.test(counter >> 1)) {
            counter = (counter | 1) + 1;
        }
        return frameTime + schedule.slotAt((long) (counter - 1) * CYCLES_PER_LINE + VCOUNT_STEP);
    }

    /** Whether a write would change a register that the picture depends on. */
    public boolean changesDisplay(int register, int value) {
        return switch (register) {
            case DLISTL, DLISTH -> {
                int counter = schedule.steadyDisplayList(line);
                yield counter < 0 || (register == DLISTL ? counter & 0xFF : counter >> 8) != value;
            }
            case DMACTL, CHACTL, HSCROL, VSCROL, PMBASE, CHBASE -> register(register) != value;
            default -> false;
        };
    }

    /** Writes a register for which {@link #changesDisplay} holds. */
    public void writeDisplay(int register, int value) {
        registers[register] = (byte) value;
        if (register == CHACTL || register == PMBASE || register == CHBASE) {
            watch.basesChanged();
            return;
        }
        Line now = schedule.settle(line, lineCycle);
        switch (register) {
            case DLISTL -> now.displayList = (now.displayList & 0xFF00) | value;
            case DLISTH -> now.displayList = value << 8 | (now.displayList & 0xFF);
            case VSCROL -> schedule.vscrol = value & 0x0F;
            default -> {
                int settings = Timeline.settings(registers[DMACTL], registers[HSCROL]);
                now.timeline = schedule.patterns.changed(now.timeline, lineCycle + Timeline.WRITE_DELAY, settings);
                watch.basesChanged();
            }
        }
        displayListChanged();
    }

    public void enableNmis(int value) {
        nmis.enable(value, cycleInFrame());
    }

    public void clearNmiStatus() {
        nmis.clearStatus(cycleInFrame());
    }

    public int nmien() {
        return nmis.enabled();
    }

    public void pressResetKey() {
        nmis.pressResetKey();
    }

    /**
     * A write to WSYNC at CPU time {@code time}. Returns the CPU time at which the next instruction, in effect, starts.
     *
     * <p>RDY falls a cycle late, so that instruction's opcode fetch gets through first, unless DMA has that cycle or
     * the write was the second of a read-modify-write.
     */
    public long wsync(long time) {
        if (schedule.planned < line + Schedule.MARGIN_LINES) {
            schedule.planAhead(line);
            noteSchedule();
        }
        boolean alreadyLow = lastWsyncTime == time - 1 && lineCycle != WSYNC_RELEASE - 1;
        lastWsyncTime = time;
        if (lineCycle < WSYNC_RELEASE - 1) {
            int fetch = !alreadyLow && linePattern.isFree(lineCycle + 1) ? 1 : 0;
            return lineTime + linePattern.slotsBefore(WSYNC_RELEASE) - fetch;
        }
        long next = frameCycle + cycleInFrame() + 1;
        int fetch = !alreadyLow && timeAt(next) != timeAt(next + 1) ? 1 : 0;
        return timeAt(frameCycle + (long) (line + 1) * CYCLES_PER_LINE + WSYNC_RELEASE) - fetch;
    }

    /**
     * Call before a watched byte changes, at this offset in its bank. Returns whether this frame has yet to read it;
     * the change is then one for {@link #displayListChanging}.
     */
    public boolean willRead(int offset) {
        schedule.outdate();
        return displayList.isReadFrom(line, offset);
    }

    /** The same for these windows, before they are remapped. */
    public boolean willReadIn(int windows) {
        if (!displayList.hasReadIn(windows)) {
            return false;
        }
        schedule.outdate();
        return line < Line.VERTICAL_BLANK;
    }

    /** Call before the display list's memory changes, and {@link #displayListChanged} after. */
    public void displayListChanging() {
        schedule.settle(line, lineCycle);
    }

    public void displayListChanged() {
        schedule.replan();
        noteSchedule();
    }

    public Mark newMark() {
        return new Mark(this);
    }

    /** Call at the start of a frame. */
    public void saveTo(Mark mark) {
        System.arraycopy(registers, 0, mark.registers, 0, registers.length);
        mark.line.copy(schedule.start);
    }

    /** Makes a new ANTIC begin the frame that another has marked. */
    public void restore(Mark mark) {
        System.arraycopy(mark.registers, 0, registers, 0, registers.length);
        schedule.vscrol = registers[VSCROL] & 0x0F;
        schedule.start.copy(mark.line);
        schedule.start.timeline = schedule.patterns.steady(Timeline.settings(registers[DMACTL], registers[HSCROL]));
        schedule.restartFrom(schedule.start);
    }

    /** {@code time} is the CPU time of the present. */
    public void transfer(State state, long time) {
        long cycle = state.value(frameCycle + cycleInFrame());
        if (!state.isWhole()) {
            state.summary(registers[DMACTL] << 24 | register(CHACTL) << 16 | register(PMBASE) << 8 | register(CHBASE));
            state.summary(register(HSCROL) << 8 | register(VSCROL));
            state.summary(schedule.line(line).summary());
            nmis.transfer(state, cycleInFrame());
            return;
        }
        state.bytes(registers);
        displayListStart = state.value(displayListStart);
        lastWsyncTime = state.value(lastWsyncTime == time - 1) ? time - 1 : Long.MIN_VALUE;
        frame = cycle / ((long) schedule.lineCount * CYCLES_PER_LINE);
        frameCycle = frame * schedule.lineCount * CYCLES_PER_LINE;
        line = (int) (cycle - frameCycle) / CYCLES_PER_LINE;
        lineCycle = (int) (cycle - frameCycle) % CYCLES_PER_LINE;
        schedule.vscrol = registers[VSCROL] & 0x0F;
        schedule.transfer(state, line, lineCycle);
        nmis.transfer(state, cycleInFrame());
        if (state.isLoading()) {
            frameTime = time - schedule.slotAt(cycleInFrame());
            noteSchedule();
        }
    }

    /** Sets the watches of a loaded machine, whose line may still have a fetch due under an earlier DMACTL. */
    public void watchLoadedGraphics(boolean wanted) {
        watch.renew(wanted, schedule);
        if (!wanted) {
            return;
        }
        watch.watchObjects(schedule.line(line).timeline.at(0));
        watch.watchObjects(schedule.line(line).timeline.at(lineCycle));
    }

    public void transferMark(State state, Mark mark) {
        state.bytes(mark.registers);
        mark.line.transfer(state, schedule.patterns);
    }
}
