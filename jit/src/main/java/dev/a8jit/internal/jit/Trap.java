package dev.a8jit.internal.jit;

/** Host code that runs just before the instruction at an address, whatever is mapped there. */
public interface Trap {
    /** May change registers and memory, let time pass or stop the CPU. If it moves PC, the instruction is not run. */
    void reached(Cpu cpu);
}
