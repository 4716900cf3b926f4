package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.translate.Cell;

/**
 * One turn of a loop, watched cycle by cycle. If it comes back to the same registers and has changed no memory, every
 * later turn must do the same for as long as all that it touched stays as it was.
 */
final class IdleTurn implements BusObserver {
    private static final int LONGEST_CYCLES = 160;

    /** The instruction that passes the limit is still finished. */
    private static final int OVERRUN = 8;

    private final Cpu cpu;

    /** For each cycle, the address above bit 16, and below it the cell with the value that was on the bus. */
    private final int[] touched = new int[LONGEST_CYCLES + OVERRUN];

    private int cycles;
    private long registers;
    private boolean changedSomething;
    private boolean idle;

    IdleTurn(Cpu cpu) {
        this.cpu = cpu;
    }

    int cycles() {
        return cycles;
    }

    /** Runs a turn from PC in the reference interpreter, and says whether it came back without changing memory. */
    boolean watch() {
        int head = cpu.pc;
        long before = cpu.busyTime();
        registers = registers();
        cycles = 0;
        changedSomething = false;
        cpu.observer = this;
        boolean returned = false;
        while (!returned && mayGoOn()) {
            Interpreter.step(cpu);
            returned = cpu.pc == head;
        }
        returned &= cpu.observer == this && !changedSomething;
        if (cpu.observer == this) {
            cpu.observer = null;
        }
        cpu.interpretedCycles += cpu.busyTime() - before;
        idle = returned && registers == registers();
        return returned;
    }

    /**
     * At the head of the loop, the CPU time until which turns would be like the one watched; or -1 if they would not.
     */
    long repeatsUntil() {
        // With IRQ held, a turn that clears the I flag for a moment would let it in.
        if (!idle || registers != registers() || (cpu.interrupts.irqHeld && togglesMask())) {
            return -1;
        }
        long until = Long.MAX_VALUE;
        char[] view = cpu.view;
        for (int i = 0; i < cycles; i++) {
            int address = touched[i] >>> 16;
            int cell = touched[i] & 0xFFFF;
            if (cell >= Cell.DEVICE) {
                until = Math.min(until, cpu.bus.stableUntil(address));
                if (until <= cpu.time() || cpu.bus.glance(address) != (cell & Cell.VALUE)) {
                    return -1;
                }
            } else if (((view[address] ^ cell) & (Cell.VALUE | Cell.STOP | Cell.REPORTED | Cell.ROM)) != 0) {
                return -1;
            }
        }
        return until;
    }

    @Override
    public void cycle(int address, int value, boolean write) {
        int cell = cpu.view[address];
        changedSomething |= write && (cell & (Cell.DEVICE | Cell.ROM | Cell.REPORTED | Cell.VALUE)) != value;
        touched[cycles++] = (address << 16) | (cell & ~Cell.VALUE) | value;
    }

    /** Errs towards yes: it takes any byte that the turn has read for an opcode. */
    private boolean togglesMask() {
        for (int i = 0; i < cycles; i++) {
            Operation operation = Opcode.of(touched[i] & Cell.VALUE).operation();
            if (operation == Operation.CLI || operation == Operation.PLP || operation == Operation.RTI) {
                return true;
            }
        }
        return false;
    }

    private boolean mayGoOn() {
        return cpu.countdown > 0
                && !changedSomething
                && cpu.observer == this
                && (cpu.view[cpu.pc] & Cell.STOP) == 0
                && !cpu.isReportedBreak(cpu.pc)
                && cycles < LONGEST_CYCLES;
    }

    private long registers() {
        return ((long) cpu.status() << 32) | ((long) cpu.a << 24) | (cpu.x << 16) | (cpu.y << 8) | cpu.s;
    }
}
