package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Exit;
import dev.a8jit.internal.jit.translate.InterpreterWriter;

/** Interprets with the generated loop where that can, and with the reference {@link Interpreter} elsewhere. */
final class FastInterpreter {
    /** Each loop is written when an engine first needs it. */
    private static final class Alone {
        static final Region LOOP = RegionCache.define(InterpreterWriter.write(false), null);
    }

    static final class ForDispatcher {
        static final Region LOOP = RegionCache.define(InterpreterWriter.write(true), null);

        private ForDispatcher() {}
    }

    private FastInterpreter() {}

    /** Runs to the end of the countdown. */
    static void run(Cpu cpu) {
        while (cpu.countdown > 0) {
            long before = cpu.busyTime();
            int exit = cpu.observer == null ? Alone.LOOP.run(cpu, cpu.pc) : cpu.pc | Exit.DECLINED;
            cpu.interpretedCycles += cpu.busyTime() - before;
            cpu.pc = (Exit.isDeclined(exit) ? step(cpu, exit & Exit.PC) : exit) & Exit.PC;
            if (exit >= Exit.AFTER_SHORT_BRANCH) {
                cpu.interrupts.pollEarlyAt(cpu.time());
            }
        }
    }

    /**
     * Runs the traps at an address, or else one instruction in the reference interpreter, and returns an {@link Exit}.
     */
    static int step(Cpu cpu, int address) {
        cpu.pc = address;
        if (cpu.traps.fire(cpu)) {
            return cpu.pc | Exit.RESUME;
        }
        long before = cpu.busyTime();
        boolean atBlockStart = Interpreter.step(cpu);
        cpu.interpretedCycles += cpu.busyTime() - before;
        return cpu.pc | (atBlockStart ? Exit.BLOCK : Exit.RESUME);
    }
}
