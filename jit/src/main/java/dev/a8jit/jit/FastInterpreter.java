package dev.a8jit.jit;

import dev.a8jit.jit.translate.Exit;
import dev.a8jit.jit.translate.InterpreterWriter;

/** Interprets with the generated loop where that can, and with the reference {@link Interpreter} elsewhere. */
final class FastInterpreter {
    private static final Region LOOP = RegionCache.define(InterpreterWriter.write());

    private FastInterpreter() {}

    /** Runs to the end of the countdown. */
    static void run(Cpu cpu) {
        while (cpu.countdown > 0) {
            int exit = cpu.observer == null ? runLoop(cpu, cpu.pc) : cpu.pc | Exit.DECLINED;
            cpu.pc = exit & Exit.PC;
            if (Exit.kindOf(exit) == Exit.DECLINED) {
                step(cpu);
            } else if (Exit.kindOf(exit) == Exit.BLOCK) {
                // The loop stops where a block's heat would overflow, and in this engine nothing else clears it.
                cpu.heat[cpu.pc] = 0;
            }
        }
    }

    /** Runs the loop from an address and returns its {@link Exit}. Some of the countdown must be left. */
    static int runLoop(Cpu cpu, int address) {
        int before = cpu.countdown;
        int exit = LOOP.run(cpu, address);
        cpu.interpretedCycles += before - cpu.countdown;
        if (exit >= Exit.AFTER_SHORT_BRANCH) {
            cpu.interrupts.pollEarlyAt(cpu.time());
        }
        return exit;
    }

    /** Runs the traps at PC, or else one instruction in the reference interpreter, and returns an {@link Exit}. */
    static int step(Cpu cpu) {
        if (cpu.traps.fire(cpu)) {
            return cpu.pc | Exit.RESUME;
        }
        long start = cpu.time() - cpu.haltedCycles;
        boolean atBlockStart = Interpreter.step(cpu);
        cpu.interpretedCycles += cpu.time() - cpu.haltedCycles - start;
        return cpu.pc | (atBlockStart ? Exit.BLOCK : Exit.RESUME);
    }
}
