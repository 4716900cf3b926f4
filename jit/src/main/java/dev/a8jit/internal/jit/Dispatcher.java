package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import dev.a8jit.internal.jit.translate.Exit;

/** The JIT engine's main loop. Runs regions where there are any, interprets elsewhere, and counts what is hot. */
final class Dispatcher {
    final Regions regions;
    final Promoter promoter;

    private final Cpu cpu;

    Dispatcher(Cpu cpu, Tuning tuning) {
        this.cpu = cpu;
        regions = new Regions(cpu.memory);
        promoter = new Promoter(cpu, regions, tuning);
    }

    /** Runs to the end of the countdown, from an {@link Exit}. */
    void run(int start) {
        Cpu cpu = this.cpu;
        Entry[] table = regions.table;
        int exit = start;
        do {
            int address = exit & Exit.PC;
            if (exit < Exit.INTERPRET) {
                Entry entry = table[address & Regions.SLOT];
                if (entry == null || entry.address != address || entry.mapping != regions.mapping) {
                    entry = (cpu.view[address] & Cell.ENTRY) != 0 || entry != null ? regions.atMark(address) : null;
                }
                if (entry != null) {
                    exit = entry.region.run(cpu, entry.key);
                    if (exit >= Exit.DECLINED) {
                        promoter.declined(exit & Exit.PC);
                        exit = FastInterpreter.finish(cpu, exit);
                    }
                    continue;
                }
            }
            long before = cpu.busyTime();
            exit = FastInterpreter.ForDispatcher.LOOP.run(cpu, exit);
            cpu.interpretedCycles += cpu.busyTime() - before;
            if (exit >= Exit.DECLINED) {
                exit = exit >= Exit.WARM ? promoter.warm(exit & Exit.PC) : FastInterpreter.finish(cpu, exit);
            }
        } while (cpu.countdown > 0);
        cpu.pc = exit & Exit.PC;
    }
}
