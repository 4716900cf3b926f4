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
        int exit = start;
        do {
            int address = exit & Exit.PC;
            if (exit < Exit.INTERPRET) {
                Entry entry = regions.at(address);
                exit = entry != null ? entry.region.run(cpu, entry.key) : withoutRegion(exit);
            } else if (exit < Exit.DECLINED) {
                exit = FastInterpreter.runLoop(FastInterpreter.ForDispatcher.LOOP, cpu, address);
            } else {
                cpu.pc = address;
                promoter.declined(address);
                exit = FastInterpreter.step(cpu);
            }
        } while (cpu.countdown > 0);
        cpu.pc = exit & Exit.PC;
    }

    private int withoutRegion(int exit) {
        int address = exit & Exit.PC;
        if ((cpu.view[address] & Cell.ENTRY) != 0) {
            regions.unmarkIfUnused(address);
        }
        if (exit == address && (++cpu.heat[address] & cpu.heatMask) == 0) {
            cpu.pc = address;
            return promoter.warm() ? cpu.pc | Exit.RESUME : address | Exit.INTERPRET;
        }
        return address | Exit.INTERPRET;
    }
}
