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
        return cpu.portAt(address).load(address, countdown);
    }

    static int loadIndexed(Cpu cpu, int base, int address, int countdown) {
        boolean crosses = (base ^ address) > 0xFF;
        return crosses && Access.hasEffect(cpu, uncarried(base, address))
                ? Bus.DECLINED
                : load(cpu, address, countdown);
    }

    static int store(Cpu cpu, int address, int value, int countdown) {
        int cell = cpu.view[address];
        if (cell >= Cell.DEVICE) {
            return cpu.portAt(address).store(address, value, countdown);
        }
        if ((cell & (Cell.VALUE | Cell.REPORTED | Cell.ROM)) == value) {
            return countdown;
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
