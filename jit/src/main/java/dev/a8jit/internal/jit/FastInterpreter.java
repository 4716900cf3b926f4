package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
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

    private static final int STY_ABSOLUTE = 0x8C;
    private static final int STA_ABSOLUTE = 0x8D;
    private static final int STX_ABSOLUTE = 0x8E;
    private static final int LDA_ABSOLUTE = 0xAD;
    private static final int ABSOLUTE_LENGTH = 3;
    private static final int ABSOLUTE_CYCLES = 4;

    private FastInterpreter() {}

    /** Runs to the end of the countdown. */
    static void run(Cpu cpu) {
        while (cpu.countdown > 0) {
            int exit = cpu.observer == null ? runLoop(Alone.LOOP, cpu, cpu.pc) : cpu.pc | Exit.DECLINED;
            cpu.pc = exit & Exit.PC;
            if (Exit.kindOf(exit) == Exit.DECLINED) {
                step(cpu);
            }
        }
    }

    /** Runs a loop from an address and returns its {@link Exit}. Some of the countdown must be left. */
    static int runLoop(Region loop, Cpu cpu, int address) {
        long start = cpu.time() - cpu.haltedCycles;
        int exit = loop.run(cpu, address);
        while (Exit.kindOf(exit) == Exit.DECLINED && accessDevice(cpu, exit & Exit.PC)) {
            exit = loop.run(cpu, (exit & Exit.PC) + ABSOLUTE_LENGTH);
        }
        cpu.interpretedCycles += cpu.time() - cpu.haltedCycles - start;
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

    /**
     * Runs the instruction at an address if it is one of the plain loads and stores of a register that display kernels
     * are made of. Those are often unrolled, and so never hot enough to compile.
     */
    private static boolean accessDevice(Cpu cpu, int pc) {
        char[] view = cpu.view;
        int opcode = view[pc] & (Cell.VALUE | Cell.STOP);
        if (opcode != LDA_ABSOLUTE && (opcode < STY_ABSOLUTE || opcode > STX_ABSOLUTE)) {
            return false;
        }
        int address = (char) ((view[pc + 1] & Cell.VALUE) | (view[pc + 2] << 8));
        if (view[address] < Cell.DEVICE) {
            return false;
        }
        int countdown = cpu.countdown;
        int atAccess = countdown - (ABSOLUTE_CYCLES - 1);
        if (opcode != LDA_ABSOLUTE) {
            int value = opcode == STA_ABSOLUTE ? cpu.a : opcode == STX_ABSOLUTE ? cpu.x : cpu.y;
            cpu.countdown = CallOuts.storeDevice(cpu, address, value, atAccess) - 1;
            return true;
        }
        int value = CallOuts.load(cpu, address, atAccess);
        if (value == Bus.DECLINED) {
            cpu.countdown = countdown;
            return false;
        }
        cpu.a = value;
        cpu.nz = value;
        cpu.countdown--;
        return true;
    }
}
