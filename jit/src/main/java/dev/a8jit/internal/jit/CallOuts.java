package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;

/**
 * What compiled code calls for a cell with flags. Each call gets the countdown as it stands on the cycle of the access.
 * Stores return it, less any halt, and changed by however far the access has moved the next event.
 */
final class CallOuts {
    private CallOuts() {}

    /** Reads a device, or returns {@link Bus#DECLINED}. */
    static int load(Cpu cpu, int address, int countdown) {
        cpu.countdown = countdown;
        return cpu.bus.tryRead(address);
    }

    static int loadIndexed(Cpu cpu, int base, int address, int countdown) {
        boolean crosses = (base ^ address) > 0xFF;
        return crosses && Access.hasEffect(cpu, uncarried(base, address))
                ? Bus.DECLINED
                : load(cpu, address, countdown);
    }

    /** For an address that is known to be a device's. */
    static int storeDevice(Cpu cpu, int address, int value, int countdown) {
        Latches latches = cpu.latches;
        int register = address & (Latches.COUNT - 1);
        int count = latches.logged;
        int[] log = latches.log;
        if (address >> 8 != latches.page
                || ((latches.quiet >> register) & 1) == 0
                || countdown <= 0
                || count >= log.length) {
            return storeOnBus(cpu, address, value, countdown);
        }
        int time = (int) (cpu.deadline - latches.origin) - countdown;
        log[count] = (time << Latches.TIME_SHIFT) | (register << Latches.REGISTER_SHIFT) | value;
        latches.logged = count + 1;
        latches.written |= 1 << register;
        latches.registers[register] = (byte) value;
        return countdown;
    }

    private static int storeOnBus(Cpu cpu, int address, int value, int countdown) {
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

    static int store(Cpu cpu, int address, int value, int countdown) {
        if (cpu.view[address] >= Cell.DEVICE) {
            return storeDevice(cpu, address, value, countdown);
        }
        cpu.countdown = countdown;
        Access.store(cpu, address, value);
        if (cpu.haltBegun) {
            cpu.afterWrite();
        }
        return cpu.countdown;
    }

    static int storeIndexed(Cpu cpu, int base, int address, int value, int countdown) {
        if (!Access.hasEffect(cpu, uncarried(base, address))) {
            return store(cpu, address, value, countdown);
        }
        cpu.countdown = countdown + 1;
        Access.read(cpu, uncarried(base, address));
        return store(cpu, address, value, cpu.countdown);
    }

    /** SHA, SHS, SHX and SHY. */
    static int storeMasked(Cpu cpu, int base, int address, int register, int countdown) {
        int value = Alu.maskedByHighByte(register, base);
        return storeIndexed(cpu, base, Alu.corruptedAddress(base, address, value), value, countdown);
    }

    /** Both writes of a read-modify-write. The countdown is that of the second. */
    static int modify(Cpu cpu, int address, int oldValue, int value, int countdown) {
        cpu.countdown = countdown + 1;
        Access.rewrite(cpu, address, oldValue);
        return store(cpu, address, value, cpu.countdown);
    }

    /** The address that an indexed access reads first, before the carry has reached the high byte. */
    static int uncarried(int base, int address) {
        return (base & 0xFF00) | (address & 0xFF);
    }
}
