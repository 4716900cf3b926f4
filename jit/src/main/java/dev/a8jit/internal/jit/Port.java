package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;

/**
 * How faster code reaches one address of a device. This class goes through the {@link Bus}. A machine gives its busiest
 * registers a subclass each, with {@link Cpu#connect}, which must do just what the bus would. A region calls the port
 * of a constant address directly, so HotSpot binds each call to that register's own code.
 *
 * <p>Each call gets the countdown as it stands on the cycle of the access.
 */
public class Port {
    private final Cpu cpu;

    public Port(Cpu cpu) {
        this.cpu = cpu;
    }

    /** Reads as {@link Bus#tryRead} does. */
    protected int load(int address, int countdown) {
        cpu.countdown = countdown;
        return cpu.memory.isAbsent(address) ? cpu.memory.load(address) : cpu.bus.tryRead(address);
    }

    /**
     * Writes, and returns the countdown less any halt, and changed by however far the write has moved the next event.
     */
    protected int store(int address, int value, int countdown) {
        if (cpu.memory.isAbsent(address)) {
            return cpu.memory.storeAbsent(address, value) ? countdown : CallOuts.store(cpu, address, value, countdown);
        }
        cpu.countdown = countdown;
        cpu.bus.write(address, value);
        if ((cpu.view[address] & Cell.REPORTED) != 0) {
            cpu.bus.wrote(address, value);
        }
        if (cpu.haltBegun) {
            cpu.afterWrite();
        }
        return cpu.countdown;
    }

    /** The CPU time of an access. */
    protected final long timeOf(int countdown) {
        return cpu.deadline - countdown;
    }

    /** Makes the access the CPU's present, and returns its time. Comes before anything that may ask the CPU. */
    protected final long begin(int countdown) {
        cpu.countdown = countdown;
        return timeOf(countdown);
    }

    /** What a store that has not halted the CPU returns. */
    protected final int countdown() {
        return cpu.countdown;
    }

    /** Ends a store with a halt that is over before the countdown is, and gives what it returns. */
    protected final int passHalt(int countdown, int cycles) {
        cpu.haltedCycles += cycles;
        return countdown - cycles;
    }

    /** Ends a store as {@link Cpu#haltUntil} says, and gives what it returns. */
    protected final int haltUntil(long time) {
        cpu.haltUntil(time);
        cpu.afterWrite();
        return cpu.countdown;
    }
}
