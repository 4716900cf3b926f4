package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.DisplayListReader;
import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.State;

/** ANTIC's registers. Every method acts at the present of its {@link Clock}. */
public final class Antic extends Clock {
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

    private static final int SETTINGS =
            1 << DMACTL | 1 << CHACTL | 1 << HSCROL | 1 << VSCROL | 1 << PMBASE | 1 << CHBASE;

    /** ANTIC at the start of a frame, from which that frame can be run again. */
    public static final class Mark {
        private final byte[] registers;
        private Line line;
        private int counters;

        private Mark(Antic antic) {
            registers = antic.registers.clone();
            line = antic.schedule.line(-1);
        }
    }

    /** The last value written to each register. */
    private final byte[] registers;

    private final GraphicsWatch watch;
    private final Fetcher fetcher;
    private final ObjectFetcher objectFetcher;
    private final Playfield playfield;
    private final DisplayListReader displayList;

    public Antic(VideoStandard video, VideoMemory memory, Listener listener) {
        this(video, memory, listener, new byte[16]);
    }

    private Antic(VideoStandard video, VideoMemory memory, Listener listener, byte[] registers) {
        super(
                new Schedule(video.linesPerFrame(), memory.displayList(), new GraphicsWatch(memory, registers)),
                listener);
        this.registers = registers;
        watch = schedule.watch;
        fetcher = new Fetcher(schedule, memory, registers);
        objectFetcher = new ObjectFetcher(fetcher, schedule, memory, registers);
        playfield = new Playfield(fetcher);
        displayList = memory.displayList();
    }

    public int register(int register) {
        return registers[register] & 0xFF;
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
        return register == VCOUNT ? vcount() : readOther(register);
    }

    private int readOther(int register) {
        return register == NMIST ? nmis.status() : register == PENH ? 0 : 0xFF;
    }

    /** The first CPU time at which a register could read differently. */
    public long stableUntil(int register) {
        if (register == VCOUNT) {
            return vcountStableUntil();
        }
        return register == NMIST ? timeAt(frameCycle() + nmis.nextStep()) : Long.MAX_VALUE;
    }

    /** Whether a write would change a register that the picture depends on. */
    public boolean changesDisplay(int register, int value) {
        if (register == DLISTL || register == DLISTH) {
            int counter = schedule.displayList(line());
            return schedule.lines[line()].is(Pattern.FETCHES_INSTRUCTION | Pattern.FETCHES_ADDRESS)
                    || (register == DLISTL ? counter & 0xFF : counter >> 8) != value;
        }
        return isSetting(register) && register(register) != value;
    }

    /** Whether a register only holds a setting, so that writing the same value again does nothing. */
    public static boolean isSetting(int register) {
        return (SETTINGS >> register & 1) != 0;
    }

    /** Writes a register for which {@link #changesDisplay} holds. */
    public void writeDisplay(int register, int value) {
        registers[register] = (byte) value;
        if (register == CHACTL || register == PMBASE || register == CHBASE) {
            watch.basesChanged();
            return;
        }
        ListLogic now = schedule.settle(line(), lineCycle());
        switch (register) {
            case DLISTL -> now.displayList = (now.displayList & 0xFF00) | value;
            case DLISTH -> now.displayList = value << 8 | (now.displayList & 0xFF);
            case VSCROL -> schedule.vscrol = value & 0x0F;
            default -> {
                now.timeline = schedule.patterns.changed(now.timeline, lineCycle() + Timeline.WRITE_DELAY, settings());
                watch.basesChanged();
            }
        }
        displayListChanged();
    }

    public void enableNmis(int value) {
        nmis.enable(value, cycleInFrame());
        noteLine();
    }

    public void clearNmiStatus() {
        nmis.clearStatus(cycleInFrame());
    }

    public int nmien() {
        return nmis.enabled();
    }

    public void pressResetKey() {
        nmis.pressResetKey();
        noteLine();
    }

    /**
     * Call before a watched byte changes, at this offset in its bank. Returns whether this frame has yet to read it;
     * the change is then one for {@link #displayListChanging}.
     */
    public boolean willRead(int offset) {
        schedule.outdate();
        return schedule.readsFrom(line(), offset);
    }

    /** The same for these windows, before they are remapped. */
    public boolean willReadIn(int windows) {
        if (!displayList.hasReadIn(windows)) {
            return false;
        }
        schedule.outdate();
        return line() < Line.VERTICAL_BLANK;
    }

    /** Call before the display list's memory changes, and {@link #displayListChanged} after. */
    public void displayListChanging() {
        schedule.settle(line(), lineCycle());
    }

    public void displayListChanged() {
        schedule.replan();
        fetcher.replanned();
        noteSchedule();
    }

    public Mark newMark() {
        return new Mark(this);
    }

    /** Call at the start of a frame. */
    public void saveTo(Mark mark) {
        System.arraycopy(registers, 0, mark.registers, 0, registers.length);
        mark.line = schedule.line(-1);
        mark.counters = schedule.counters(-1);
    }

    /** Makes a new ANTIC begin the frame that another has marked. */
    public void restore(Mark mark) {
        System.arraycopy(mark.registers, 0, registers, 0, registers.length);
        schedule.vscrol = registers[VSCROL] & 0x0F;
        schedule.restartFrom(mark.line, mark.counters, settings());
        noteSchedule();
    }

    /** {@code time} is the CPU time of the present. */
    public void transfer(State state, long time) {
        long cycle = state.value(frameCycle() + cycleInFrame());
        if (!state.isWhole()) {
            state.summary(registers[DMACTL] << 24 | register(CHACTL) << 16 | register(PMBASE) << 8 | register(CHBASE));
            state.summary(register(HSCROL) << 8 | register(VSCROL));
            state.summary(schedule.line(line()).summary(schedule.counters(line())));
            nmis.transfer(state, cycleInFrame());
            return;
        }
        state.bytes(registers);
        schedule.vscrol = registers[VSCROL] & 0x0F;
        transferAt(state, cycle, time);
    }

    /** Sets the watches of a loaded machine, whose line may still have a fetch due under an earlier DMACTL. */
    public void watchLoadedGraphics(boolean wanted) {
        watch.renew(wanted, schedule);
        if (!wanted) {
            return;
        }
        watch.watchObjects(schedule.line(line()).timeline.at(0));
        watch.watchObjects(schedule.line(line()).timeline.at(lineCycle()));
    }

    public void transferMark(State state, Mark mark) {
        state.bytes(mark.registers);
        ListLogic transferred = schedule.transferLine(state, mark.line, mark.counters);
        if (state.isLoading()) {
            mark.line = schedule.patterns.line(transferred);
            mark.counters = transferred.counters();
        }
    }

    private int settings() {
        return Timeline.settings(registers[DMACTL], registers[HSCROL]);
    }
}
