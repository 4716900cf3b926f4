package dev.a8jit.machine.internal.sio;

import dev.a8jit.machine.internal.state.State;

/** A peripheral that deals with the bus's lines itself. The cycles passed to it never go backwards. */
public interface WireDevice {
    /** The command line or the motor line has changed; true is asserted. */
    void controlLinesChanged(boolean command, boolean motor, long cycle);

    /** The computer has finished sending a byte, as levels or, in two-tone mode, as tones. */
    void receive(int value, int cyclesPerBit, boolean twoTone, long cycle);

    /** False while the device pulls the computer's input line low. */
    boolean levelAt(long cycle);

    /** The levels at a number of evenly spaced cycles, the first in bit 0. */
    default int levelsFrom(long first, int spacing, int count) {
        int levels = 0;
        for (int i = 0; i < count; i++) {
            levels |= levelAt(first + (long) i * spacing) ? 1 << i : 0;
        }
        return levels;
    }

    /** The first cycle after this one at which {@link #levelAt} changes, or {@link Waveform#NEVER}. */
    long nextChange(long cycle);

    /** The first cycle after this one at which {@link #levelAt} turns false, or {@link Waveform#NEVER}. */
    long nextFall(long cycle);

    void transfer(State state, long cycle);
}
