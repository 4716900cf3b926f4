package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import dev.a8jit.internal.jit.translate.Plan;

/**
 * Learns which bytes of code the guest keeps changing. Such a byte is <em>volatile</em>: new regions read it at run
 * time, and stores to it are no longer guarded. One change of code that is not yet compiled proves nothing, since
 * programs also load new code over old.
 */
final class SelfModification {
    // A byte's note in its bank: how often it has changed, and whether an installed region has it as a constant.
    private static final int CHANGES = 0x03;
    private static final int VOLATILE = 2;
    private static final int COMPILED = 0x04;

    private final Memory memory;

    SelfModification(Memory memory) {
        this.memory = memory;
    }

    boolean isVolatile(int address) {
        Bank bank = memory.bankAt(address);
        return bank != null && bank.noteAt(memory.offsetOf(address)) == VOLATILE;
    }

    static boolean mayBeCompiled(Bank bank, int offset) {
        return (bank.noteAt(offset) & COMPILED) != 0;
    }

    /** Has changes to the plan's constant bytes reported. */
    void guard(Plan plan, boolean compiled) {
        for (int address : plan.constantBytes()) {
            Bank bank = memory.bankAt(address);
            if (bank != null && bank.isRam()) {
                int offset = memory.offsetOf(address);
                bank.setNote(offset, bank.noteAt(offset) | (compiled ? COMPILED : 0));
                memory.changeFlags(address, 0, Cell.CODE);
            }
        }
    }

    /** Gives instructions with a volatile opcode a new trial: most lie where a buffer has overwritten older code. */
    void forgive(Plan plan) {
        for (int i = 0; i < plan.instructionCount(); i++) {
            int start = plan.instructionAddress(i);
            for (int index = isVolatile(start) ? 2 : -1; index >= 0; index--) {
                int address = (start + index) & 0xFFFF;
                Bank bank = memory.bankAt(address);
                if (bank != null && isVolatile(address)) {
                    bank.setNote(memory.offsetOf(address), VOLATILE - 1);
                    memory.changeFlags(address, 0, Cell.CODE);
                }
            }
        }
    }

    /** Notes a change to a guarded byte, after the regions compiled from it, if any, have been dropped. */
    static void changed(Bank bank, int offset, boolean droppedCode) {
        int changes = droppedCode ? VOLATILE : Math.min(VOLATILE, (bank.noteAt(offset) & CHANGES) + 1);
        bank.setNote(offset, changes);
        if (changes == VOLATILE) {
            bank.change(offset, Cell.CODE, 0);
        }
    }
}
