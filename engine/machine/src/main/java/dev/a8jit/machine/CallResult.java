package dev.a8jit.machine;

/**
 * What a routine returned.
 *
 * @param registers as the routine left them, but with the S and PC to which the machine has gone back
 * @param cycles the CPU's cycles from the routine's first instruction through its RTS, as a table of opcodes gives them
 * @param machineCycles the time that passed, with the cycles that ANTIC took
 */
public record CallResult(Registers registers, long cycles, long machineCycles) {}
