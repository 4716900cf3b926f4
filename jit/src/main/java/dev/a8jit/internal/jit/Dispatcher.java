package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import dev.a8jit.internal.jit.translate.Exit;
import org.jspecify.annotations.Nullable;

/** The JIT engine's main loop. Runs regions where there are any, and interprets elsewhere. */
final class Dispatcher {
    final Regions regions;
    final Promoter promoter;

    private final Cpu cpu;

    /** The wait loop that was last left in mid-turn. */
    private @Nullable WaitLoop waiting;

    /** The exit that leads back to that place, or -1. */
    private int backToWaiting = -1;

    Dispatcher(Cpu cpu, Tuning tuning) {
        this.cpu = cpu;
        regions = new Regions(cpu.memory);
        promoter = new Promoter(cpu, this, tuning);
    }

    /** Goes on from the exit of a region, which may have ended the countdown. */
    void runAfter(int exit) {
        int next = Exit.isDeclined(exit) ? takeOver(exit) : exit;
        if (cpu.countdown > 0) {
            run(next);
        } else {
            cpu.pc = next & Exit.PC;
        }
    }

    /** Runs to the end of the countdown, from an {@link Exit}. */
    void run(int start) {
        Cpu cpu = this.cpu;
        Entry[] table = regions.table;
        int exit = start;
        do {
            int address = exit & Exit.PC;
            if (exit == backToWaiting && waiting != null) {
                exit = waiting.resume();
                continue;
            }
            if (exit < Exit.INTERPRET) {
                Entry entry = table[address & Regions.SLOT];
                if (entry == null || entry.address != address || entry.mapping != regions.mapping) {
                    entry = (cpu.view[address] & Cell.ENTRY) != 0 || entry != null ? regions.atMark(address) : null;
                }
                if (entry != null) {
                    exit = entry.region.run(cpu, entry.key);
                    if (Exit.isDeclined(exit)) {
                        exit = takeOver(exit);
                    }
                    continue;
                }
            }
            long before = cpu.busyTime();
            exit = FastInterpreter.ForDispatcher.LOOP.run(cpu, exit);
            cpu.interpretedCycles += cpu.busyTime() - before;
            if (exit >= Exit.WARM) {
                exit = promoter.warm(exit & Exit.PC);
            } else if (Exit.isDeclined(exit)) {
                exit = FastInterpreter.step(cpu, exit & Exit.PC);
            }
        } while (cpu.countdown > 0);
        cpu.pc = exit & Exit.PC;
        if (exit >= Exit.AFTER_SHORT_BRANCH) {
            cpu.interrupts.pollEarlyAt(cpu.time());
        }
    }

    /** Runs the instruction that a region has declined. */
    private int takeOver(int exit) {
        promoter.declined(exit & Exit.PC);
        return FastInterpreter.step(cpu, exit & Exit.PC);
    }

    void waitIn(WaitLoop loop, int address) {
        backToWaiting = address | Exit.RESUME;
        if (waiting != loop) {
            waiting = loop;
        }
    }

    void stopWaiting() {
        backToWaiting = -1;
    }
}
