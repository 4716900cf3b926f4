package dev.a8jit.jit;

import dev.a8jit.jit.translate.Cell;
import dev.a8jit.jit.translate.Exit;
import org.jspecify.annotations.Nullable;

/**
 * Skips a loop that only waits, leaving the very state that running it would have left.
 *
 * <p>Unless it is a {@link PollLoop}, nothing is assumed about the code. Each time, one turn is interpreted and
 * watched. If it comes back to the same registers and has changed no memory, every later turn must do the same until an
 * event falls due or a device register that it read can change. Those turns are then only counted.
 */
final class WaitLoop extends Region implements BusObserver {
    private static final int LONGEST_TURN_CYCLES = 160;

    /** The first turn may still be loading the registers with what it polls. */
    private static final int TURNS_TO_SETTLE = 2;

    /** Roughly the cycles that compiled code would run in the time that watching one cycle takes. */
    private static final int WATCHING_COST = 12;

    private static final int POLLING_COST = 8;

    private static final int MOST_CREDIT = 1 << 16;

    private final Cpu cpu;
    private final Promoter promoter;
    private @Nullable PollLoop poll;
    private int credit = MOST_CREDIT / 16;
    private int turnCycles;
    private boolean changedSomething;
    private long stableUntil;

    WaitLoop(Cpu cpu, Promoter promoter) {
        this.cpu = cpu;
        this.promoter = promoter;
        poll = PollLoop.at(cpu, cpu.pc);
    }

    @Override
    int run(Cpu unused, int entry) {
        cpu.pc = entry;
        long start = cpu.time();
        long skipped = trySkip();
        long cost = poll != null ? POLLING_COST : WATCHING_COST * (cpu.time() - start - skipped);
        credit = (int) Math.min(MOST_CREDIT, credit + skipped - cost);
        if (credit <= 0) {
            promoter.giveUp(this);
        }
        return cpu.pc | Exit.INTERPRET;
    }

    /** Whether the code at PC is worth treating as a wait loop. May run some of it to find out. */
    boolean waits() {
        return poll != null || trySkip() > 0;
    }

    /** Starts at the head of the supposed loop, and returns the cycles skipped. */
    private long trySkip() {
        if (poll != null && !poll.isIntact()) {
            poll = null;
        }
        if (poll != null) {
            return poll.skip();
        }
        return cpu.countdown > 2 * turnCycles ? watchAndSkip() : 0;
    }

    private long watchAndSkip() {
        int head = cpu.pc;
        for (int turn = 0; turn < TURNS_TO_SETTLE; turn++) {
            long registers = registers();
            if (!watchTurn(head)) {
                return 0;
            }
            if (registers == registers()) {
                return cpu.skipTurns(turnCycles, stableUntil - cpu.time());
            }
        }
        return 0;
    }

    private boolean watchTurn(int head) {
        long start = cpu.time();
        long halted = cpu.haltedCycles;
        changedSomething = false;
        stableUntil = Long.MAX_VALUE;
        cpu.observer = this;
        boolean returned = false;
        while (!returned && mayGoOn(start)) {
            Interpreter.step(cpu);
            returned = cpu.pc == head;
        }
        if (cpu.observer == this) {
            cpu.observer = null;
        }
        cpu.interpretedCycles += cpu.time() - start - (cpu.haltedCycles - halted);
        if (!returned || changedSomething) {
            return false;
        }
        turnCycles = (int) (cpu.time() - start);
        return true;
    }

    private boolean mayGoOn(long start) {
        return cpu.countdown > 0
                && !changedSomething
                && !cpu.traps.isAt(cpu.pc)
                && cpu.time() - start < LONGEST_TURN_CYCLES;
    }

    @Override
    public void cycle(int address, int value, boolean write) {
        int cell = cpu.view[address];
        if (write) {
            changedSomething |= (cell & (Cell.DEVICE | Cell.ROM | Cell.REPORTED | Cell.VALUE)) != value;
        } else if (cell >= Cell.DEVICE) {
            stableUntil = Math.min(stableUntil, cpu.bus.stableUntil(address));
        }
    }

    private long registers() {
        return (long) cpu.status() << 32 | (long) cpu.a << 24 | cpu.x << 16 | cpu.y << 8 | cpu.s;
    }
}
