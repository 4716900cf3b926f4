package dev.a8jit.internal.jit.translate;

import dev.a8jit.internal.jit.isa.Opcode;
import org.objectweb.asm.Label;

/** An instruction as {@link MemoryEmitter} needs to know it: one of a region, or any of its kind in the interpreter. */
interface Site {
    int UNKNOWN = -1;

    Opcode opcode();

    /** The operand, or {@link #UNKNOWN} if it is read at run time. */
    int constantOperand();

    void pushOperand();

    /** A bit for each window that may belong to devices. */
    int deviceWindows();

    boolean lowPagesGuarded();

    /** Whether a cell with flags is dealt with by a call, rather than by {@link #decline}. */
    boolean callsOut();

    /** The cycles from the moment that the countdown local stands for to the end of this instruction. */
    int end();

    /** Hands this instruction to the reference interpreter. Nothing may have been changed for it yet. */
    Label decline();

    /** Follows a call-out that may have used up the countdown, or cut it off because compiled code is stale. */
    void checkCountdown();
}
