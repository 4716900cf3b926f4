package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;

import dev.a8jit.machine.internal.state.State;

/**
 * NMIEN, NMIST and the NMI line. On a line with a DLI or the VBI, NMIST changes on cycle 7 and the line is pulled on
 * cycle 8. Cycles here count from the start of the frame.
 */
final class Nmis {
    static final int NONE = Integer.MAX_VALUE;

    private static final int DLI = 0x80;
    private static final int VBI = 0x40;
    private static final int RESET_KEY = 0x20;

    private static final int STATUS_CYCLE = 7;
    private static final int PULL_CYCLE = 8;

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

    /** Takes the steps through a cycle of the frame that began at a CPU time. Returns the slot of the next, or NONE. */
    int advanceTo(int cycle, long frameTime) {
        for (; step >> 1 < schedule.interruptCount; step++) {
            int line = schedule.interruptLines[step >> 1];
            int inLine = STATUS_CYCLE + (step & 1);
            if (line * CYCLES_PER_LINE + inLine > cycle) {
                return schedule.slotOf(line, inLine);
            }
            if (inLine == STATUS_CYCLE) {
                boolean reset = resetKeyHeld && line == Line.VERTICAL_BLANK;
                status = (status & RESET_KEY) | kindOf(line) | (reset ? RESET_KEY : 0);
                continue;
            }
            int pulledOn = decide(line);
            if (pulledOn != NONE) {
                listener.nmi(frameTime + schedule.slotOf(line, pulledOn));
            }
        }
        return NONE;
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
        return schedule.interruptLines[step >> 1] * CYCLES_PER_LINE + ((step & 1) == 0 ? STATUS_CYCLE : PULL_CYCLE);
    }

    /** The slot at which the next NMI will be decided, as far as lines are planned. */
    int nextNmiSlot() {
        int first = step >> 1;
        if (first >= schedule.interruptCount) {
            return NONE;
        }
        int line = schedule.interruptLines[first];
        int possible = enabledAt == line * CYCLES_PER_LINE + STATUS_CYCLE ? enabled | enabledBefore : enabled;
        if ((possible & DLI) == 0 && !resetKeyHeld) {
            line = schedule.interruptLines[schedule.interruptCount - 1];
        }
        boolean enabledThere = (possible & kindOf(line)) != 0 || resetKeyHeld;
        return enabledThere ? schedule.slotOf(line, PULL_CYCLE) : NONE;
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
