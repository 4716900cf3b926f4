package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.translate.Cell;
import dev.a8jit.internal.jit.translate.Exit;

/**
 * One turn of a loop, watched cycle by cycle. If it comes back to the same registers and has changed no memory, every
 * later turn must do the same for as long as all that it touched stays as it was. So the CPU can be put straight at any
 * instruction of a later turn. A <em>step</em> is the number of such an instruction.
 */
final class IdleTurn implements BusObserver {
    private static final int LONGEST_CYCLES = 160;

    /** The instruction that passes the limit is still finished. */
    private static final int MOST_CYCLES = LONGEST_CYCLES + 8;

    private static final int MOST_STEPS = MOST_CYCLES / 2 + 1;

    private static final int COMPARED = Cell.VALUE | Cell.STOP | Cell.REPORTED | Cell.ROM;

    private final Cpu cpu;

    // What it has touched: the address above bit 16, and below it the cell with the value that was on the bus.
    private final int[] cells = new int[MOST_CYCLES];
    private int cellCount;
    private final int[] devices = new int[MOST_CYCLES];
    private int deviceCount;

    // By step: the registers before it, the exit that leads to it, and its first cycle.
    private final long[] registers = new long[MOST_STEPS];
    private final int[] exits = new int[MOST_STEPS];
    private final int[] starts = new int[MOST_STEPS];

    /** By cycle, the first step that does not start before it. */
    private final byte[] steps = new byte[MOST_CYCLES + 1];

    private int cycles;

    private int lastStep;
    private boolean changedSomething;
    private boolean changesMask;
    private boolean idle;

    IdleTurn(Cpu cpu) {
        this.cpu = cpu;
    }

    int cycles() {
        return cycles;
    }

    void forget() {
        idle = false;
        cycles = 0;
    }

    /** Runs a turn from PC in the reference interpreter, and says whether it came back without changing memory. */
    boolean watch() {
        int head = cpu.pc;
        long before = cpu.busyTime();
        cycles = 0;
        cellCount = 0;
        deviceCount = 0;
        lastStep = 0;
        registers[0] = registers();
        exits[0] = head;
        changedSomething = false;
        changesMask = false;
        cpu.observer = this;
        boolean returned = false;
        while (!returned && mayGoOn()) {
            watchStep();
            returned = cpu.pc == head;
        }
        returned &= cpu.observer == this && !changedSomething && !cpu.jammed;
        if (cpu.observer == this) {
            cpu.observer = null;
        }
        cpu.interpretedCycles += cpu.busyTime() - before;

        idle = returned && registers[0] == registers[lastStep];
        return returned;
    }

    private void watchStep() {
        Operation operation = Opcode.of(cpu.view[cpu.pc] & Cell.VALUE).operation();
        changesMask |= operation == Operation.CLI
                || operation == Operation.SEI
                || operation == Operation.PLP
                || operation == Operation.RTI
                || operation == Operation.BRK;
        Interpreter.step(cpu);
        lastStep++;
        registers[lastStep] = registers();
        exits[lastStep] = cpu.pc | (cpu.interrupts.earlyPollAt == cpu.time() ? Exit.AFTER_SHORT_BRANCH : Exit.RESUME);
        starts[lastStep] = cycles;
    }

    /** At a step of the loop, the CPU time until which it would go on as it was watched; or -1 if it would not. */
    long repeatsUntil(int step) {
        // With IRQ held, a turn that clears the I flag for a moment would let it in.
        if (!idle || registers[step] != registers() || (changesMask && cpu.interrupts.irqHeld)) {
            return -1;
        }
        char[] view = cpu.view;
        int[] all = cells;
        int changes = 0;
        for (int i = cellCount - 1; i >= 0; i--) {
            int touched = all[i];
            changes |= view[touched >>> 16] ^ touched;
        }
        return (changes & COMPARED) != 0 ? -1 : deviceCount == 0 ? Long.MAX_VALUE : devicesHoldUntil();
    }

    private long devicesHoldUntil() {
        long until = Long.MAX_VALUE;
        for (int i = 0; i < deviceCount; i++) {
            int address = devices[i] >>> 16;
            until = Math.min(until, cpu.bus.stableUntil(address));
            if (until <= cpu.time() || cpu.bus.glance(address) != (devices[i] & Cell.VALUE)) {
                return -1;
            }
        }
        return until;
    }

    /**
     * Goes from one step to the first that the countdown does not reach, and returns that one. If the loop does not
     * repeat for so long, it skips whole turns only, and returns -1.
     */
    int skip(int step, long until) {
        Cpu cpu = this.cpu;
        int first = starts[step];
        int end = first + cpu.countdown - 1;
        int inTurn = end % cycles;
        int last = steps[inTurn + 1];
        int skipped = end - inTurn + starts[last] - first;
        // How an interrupt follows a change of the I flag is the reference interpreter's business.
        if (changesMask || (deviceCount > 0 && skipped > until - cpu.time())) {
            cpu.skipTurns(cycles, until - cpu.time());
            return -1;
        }
        cpu.countdown -= skipped;
        cpu.skippedCycles += skipped;
        if (registers[last] != registers[step]) {
            setRegisters(registers[last]);
        }
        return last;
    }

    private void setRegisters(long kept) {
        cpu.s = (int) kept & 0xFF;
        cpu.y = (int) kept >> 8 & 0xFF;
        cpu.x = (int) kept >> 16 & 0xFF;
        cpu.a = (int) kept >>> 24;
        cpu.setStatus((int) (kept >> 32));
    }

    /** The {@link Exit} that leads to a step. */
    int exitAt(int step) {
        return exits[step];
    }

    @Override
    public void cycle(int address, int value, boolean write) {
        int cell = cpu.view[address];
        changedSomething |= write && (cell & (Cell.DEVICE | Cell.ROM | Cell.REPORTED | Cell.VALUE)) != value;
        steps[++cycles] = (byte) (lastStep + 1);
        int touched = (address << 16) | (cell & ~Cell.VALUE) | value;
        if (cell >= Cell.DEVICE) {
            devices[deviceCount++] = touched;
        } else if (cellCount == 0 || cells[cellCount - 1] != touched) {
            cells[cellCount++] = touched;
        }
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
        Cpu cpu = this.cpu;
        return (long) (cpu.status() << 8 | cpu.a) << 24 | (cpu.x << 16 | cpu.y << 8 | cpu.s);
    }
}
