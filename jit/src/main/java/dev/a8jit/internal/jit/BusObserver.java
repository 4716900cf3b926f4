package dev.a8jit.internal.jit;

/** Sees every bus cycle, dummy ones included. While a CPU has an observer it only interprets. */
public interface BusObserver {
    /** Called just before a write and just after a read; {@link Cpu#time()} is the cycle of the access. */
    void cycle(int address, int value, boolean write);
}
