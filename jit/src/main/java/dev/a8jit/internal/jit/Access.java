package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;

/** The reference interpreter's bus cycles, and the slow path of every store. */
final class Access {
    private Access() {}

    static int read(Cpu cpu, int address) {
        int cell = cpu.memory.cell(address);
        int value = cell < Cell.DEVICE ? cell & Cell.VALUE : cpu.bus.read(address);
        if (cpu.observer != null) {
            cpu.observer.cycle(address, value, false);
        }
        cpu.countdown--;
        return value;
    }

    /** A read whose value the CPU discards. */
    static void dummyRead(Cpu cpu, int address) {
        if (cpu.memory.cell(address) < Cell.DEVICE ? cpu.observer != null : cpu.bus.readHasEffect(address)) {
            read(cpu, address);
            return;
        }
        if (cpu.observer != null) {
            cpu.observer.cycle(address, cpu.bus.glance(address), false);
        }
        cpu.countdown--;
    }

    static void write(Cpu cpu, int address, int value) {
        if (cpu.view[address] <= Cell.VALUE && cpu.observer == null) {
            cpu.view[address] = (char) value;
        } else {
            observedStore(cpu, address, value);
            cpu.afterWrite();
        }
        cpu.countdown--;
    }

    /** The first write of a read-modify-write, which puts the old value back. RDY cannot hold the one after it. */
    static void rewrite(Cpu cpu, int address, int value) {
        if (cpu.view[address] > Cell.VALUE || cpu.observer != null) {
            observedStore(cpu, address, value);
        }
        cpu.countdown--;
    }

    static boolean hasEffect(Cpu cpu, int address) {
        return cpu.view[address] >= Cell.DEVICE && cpu.bus.readHasEffect(address);
    }

    static void store(Cpu cpu, int address, int value) {
        int cell = cpu.memory.cell(address);
        if (cell >= Cell.ROM) {
            cpu.bus.write(address, value);
        } else if ((cell & Cell.VALUE) != value) {
            change(cpu, address, cell, value);
        }
        if ((cell & Cell.REPORTED) != 0) {
            cpu.bus.wrote(address, value);
        }
    }

    private static void change(Cpu cpu, int address, int cell, int value) {
        Memory memory = cpu.memory;
        Bank bank = memory.bankAt(address);
        if (bank == null || (cell & (Cell.WATCHES | Cell.CODE | Cell.ENTRY)) == 0) {
            cpu.view[address] = (char) ((cell & ~Cell.VALUE) | value);
        } else if ((cell & Cell.WATCHES) != 0) {
            cpu.bus.writeWatched(bank, memory.offsetOf(address), value);
        } else {
            memory.store(bank, memory.offsetOf(address), value);
        }
    }

    private static void observedStore(Cpu cpu, int address, int value) {
        if (cpu.observer != null) {
            cpu.observer.cycle(address, value, true);
        }
        store(cpu, address, value);
    }
}
