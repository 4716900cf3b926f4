package dev.a8jit.machine.internal.memory;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.internal.state.State;
import org.jspecify.annotations.Nullable;

/**
 * The banks that PORTB can show at $4000-$7FFF. Bit 4 clear shows one to the CPU. On the XE, bit 5 does the same for
 * ANTIC; the larger expansions use that bit to choose banks, and ANTIC sees what the CPU sees.
 */
final class ExtendedMemory {
    static final int START = 0x4000;
    static final int BANK_SIZE = 0x4000;

    private static final int CPU_MAIN = 0x10;
    private static final int ANTIC_MAIN = 0x20;

    private final int bankBits;
    private final int anticMain;

    /** Indexed by the bank bits as they lie in PORTB. A bank is made when it is first shown. */
    private final @Nullable Bank[] banks = new Bank[0x100];

    ExtendedMemory(Model model, Expansion expansion) {
        bankBits = switch (expansion) {
            case NONE -> model == Model.XE ? 0x0C : 0;
            case RAM_320K -> 0x6C;
            case RAM_576K -> 0x6E;
            case RAM_1088K -> 0xEE;
        };
        anticMain = (bankBits & ANTIC_MAIN) != 0 ? CPU_MAIN : ANTIC_MAIN;
    }

    /** The bits of PORTB that can change what is shown. */
    int controlBits() {
        return bankBits == 0 ? 0 : bankBits | CPU_MAIN | anticMain;
    }

    /** PORTB as the ROMs see it: while a bank is shown, a bit that chooses it keeps its own ROM off. */
    int romControl(int portB) {
        return (portB & CPU_MAIN) == 0 ? portB | bankBits : portB;
    }

    @Nullable
    Bank forCpu(int portB) {
        return shown(portB, CPU_MAIN);
    }

    @Nullable
    Bank forAntic(int portB) {
        return shown(portB, anticMain);
    }

    void transfer(State state) {
        for (int i = 0; i < banks.length; i++) {
            if (bankBits != 0 && (i & ~bankBits) == 0) {
                transferBank(state, i);
            }
        }
    }

    private void transferBank(State state, int index) {
        if (state.isWhole() && state.value(banks[index] != null) && banks[index] == null) {
            banks[index] = Bank.ram(BANK_SIZE);
        }
        Bank bank = banks[index];
        if (bank != null) {
            state.summary(index);
            transfer(state, bank);
        }
    }

    static void transfer(State state, Bank ram) {
        byte[] bytes = state.isLoading() ? new byte[ram.size()] : ram.toBytes();
        state.bytes(bytes);
        if (state.isLoading()) {
            ram.fill(bytes);
        }
    }

    private @Nullable Bank shown(int portB, int mainBit) {
        if (bankBits == 0 || (portB & mainBit) != 0) {
            return null;
        }
        if (banks[portB & bankBits] == null) {
            banks[portB & bankBits] = Bank.ram(BANK_SIZE);
        }
        return banks[portB & bankBits];
    }
}
