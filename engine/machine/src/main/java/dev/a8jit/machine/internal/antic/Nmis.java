package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * NMIEN, NMIST and the NMI line. On a line with a DLI or the VBI, NMIST changes on cycle 7 and the line is pulled on
 * cycle 8. Cycles here count from the start of the frame.
 */
final class Nmis {
    static final int NONE = Integer.MAX_VALUE;
    static final int PULL_CYCLE = 8;

    private static final int DLI = 0x80;
    private static final int VBI = 0x40;
    private static final int RESET_KEY = 0x20;

    private static final int STATUS_CYCLE = 7;

    /** The slot of the next step, as far as lines were planned at the last {@link #advanceTo}. */
    @Derived
    int stepSlot;

    /** The line of that step, if there is one. */
    @Derived
    int stepLine;

    /** In the same way, the next slot at which NMI may be pulled. */
    @Derived
    int nmiSlot;

    /** The same slot if that NMI is <em>plain</em>: an enabled DLI, with both steps to come and no reset key held. */
    @Derived
    int plainSlot;

    private final Schedule schedule;
    private final Clock.Listener listener;

    private int enabled;
    private int enabledBefore;
    private int enabledAt = -1;
    private int status;
    private boolean resetKeyHeld;

    /** Counts two steps for each of the schedule's interrupt lines: the change of status, and the decision. */
    private int step;

    Nmis(Schedule schedule, Clock.Listener listener) {
        this.schedule = schedule;
        this.listener = listener;
    }

    /** Takes the steps through a cycle of the frame that began at a CPU time. */
    void advanceTo(int cycle, long frameTime) {
        for (int index = step >> 1; index < schedule.interruptCount; index++) {
            int line = schedule.interruptLines[index];
            int inLine = cycle - line * CYCLES_PER_LINE;
            if (inLine >= STATUS_CYCLE && step == 2 * index) {
                boolean reset = resetKeyHeld && line == Line.VERTICAL_BLANK;
                status = (status & RESET_KEY) | kindOf(line) | (reset ? RESET_KEY : 0);
                step++;
            }
            int first = schedule.firstSlots[line];
            byte[] slotsBefore = schedule.lines[line].slotsBefore;
            if (inLine < PULL_CYCLE) {
                stepLine = line;
                stepSlot = first + slotsBefore[STATUS_CYCLE + (step & 1)];
                boolean may = (enabled & DLI) != 0 || resetKeyHeld || inLine == STATUS_CYCLE;
                nmiSlot = may ? first + slotsBefore[PULL_CYCLE] : vbiSlot();
                boolean plain = (enabled & kindOf(line)) == DLI && !resetKeyHeld && step == 2 * index;
                plainSlot = plain ? nmiSlot : NONE;
                return;
            }
            int pulledOn = enabledAt == line * CYCLES_PER_LINE + STATUS_CYCLE || resetKeyHeld
                    ? decide(line)
                    : (enabled & kindOf(line)) != 0 ? PULL_CYCLE : NONE;
            if (pulledOn != NONE) {
                listener.nmi(frameTime + (first + slotsBefore[pulledOn]));
            }
            step++;
        }
        stepSlot = NONE;
        nmiSlot = NONE;
        plainSlot = NONE;
    }

    /** Takes both steps of a plain DLI, but for telling the listener. Returns the index of the next interrupt line. */
    int passPlain() {
        showDli();
        return (step += 2) >> 1;
    }

    private void showDli() {
        status = (status & RESET_KEY) | DLI;
    }

    void nextFrame(long frameTime) {
        advanceTo(NONE, frameTime);
        step = 0;
        enabledAt = -1;
    }

    /** The cycle of the next step, at which NMIST may change, as far as lines are planned. */
    int nextStep() {
        if (step >> 1 >= schedule.interruptCount) {
            return NONE;
        }
        return schedule.interruptLines[step >> 1] * CYCLES_PER_LINE + STATUS_CYCLE + (step & 1);
    }

    /** For a VBI that has yet to come. */
    private int vbiSlot() {
        boolean comes = (enabled & VBI) != 0 && schedule.planned > Line.VERTICAL_BLANK;
        return comes ? schedule.slotOf(Line.VERTICAL_BLANK, PULL_CYCLE) : NONE;
    }

    int status() {
        return status | 0x1F;
    }

    int enabled() {
        return enabled;
    }

    void enable(int value, int cycle) {
        enabledBefore = enabled;
        enabled = value;
        enabledAt = cycle;
    }

    /** NMIRES. It loses against a bit that is being set on the same cycle. */
    void clearStatus(int cycle) {
        boolean beingSet = (step & 1) != 0 && cycle % CYCLES_PER_LINE == STATUS_CYCLE;
        status = beingSet ? status & (DLI | VBI) : 0;
    }

    /** The 400's and 800's SYSTEM RESET, which comes as an NMI at the next vertical blank. */
    void pressResetKey() {
        resetKeyHeld = true;
    }

    void transfer(State state, int cycle) {
        enabled = state.joined(enabled, 8);
        status = state.value(status);
        resetKeyHeld = state.value(resetKeyHeld);
        if (state.isWhole()) {
            enabledBefore = state.value(enabledBefore);
            enabledAt = state.value(enabledAt);
        }
        if (state.isLoading()) {
            step = 0;
            while (nextStep() <= cycle) {
                step++;
            }
        }
    }

    /** The cycle of a line on which NMI is pulled, or NONE. */
    private int decide(int line) {
        if (resetKeyHeld && line == Line.VERTICAL_BLANK && (status & RESET_KEY) != 0) {
            resetKeyHeld = false;
            return PULL_CYCLE;
        }
        // A write to NMIEN on the status cycle is too late to stop the NMI, and starts one a cycle late.
        int enabledEarly = enabledAt == line * CYCLES_PER_LINE + STATUS_CYCLE ? enabledBefore : enabled;
        return (enabledEarly & kindOf(line)) != 0 ? PULL_CYCLE : (enabled & kindOf(line)) != 0 ? PULL_CYCLE + 1 : NONE;
    }

    private static int kindOf(int line) {
        return line == Line.VERTICAL_BLANK ? VBI : DLI;
    }
}
