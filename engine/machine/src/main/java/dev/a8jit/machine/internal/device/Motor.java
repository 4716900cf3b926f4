package dev.a8jit.machine.internal.device;

import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.State;

/** A recorder's motor. A position on the tape is the number of cycles that it takes to get there. */
final class Motor {
    private boolean running;
    /** While running, the cycle at which the tape would have been at its start; otherwise its position. */
    private long reference;

    boolean running() {
        return running;
    }

    void setRunning(boolean run, long cycle) {
        long position = position(cycle);
        running = run;
        windTo(position, cycle);
    }

    long position(long cycle) {
        return running ? cycle - reference : reference;
    }

    void windTo(long position, long cycle) {
        reference = running ? cycle - position : position;
    }

    /** The cycle at which the tape will reach a position, if the motor stays as it is. */
    long cycleAt(long position) {
        return running && position != NEVER ? position + reference : NEVER;
    }

    void transfer(State state) {
        running = state.value(running);
        reference = state.value(reference);
    }
}
