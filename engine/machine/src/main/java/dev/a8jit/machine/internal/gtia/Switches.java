package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.state.State;

/** GTIA's inputs: the console keys and the triggers. */
final class Switches {
    private int consoleKeys;
    private int triggers;
    private int latchedTriggers;
    private boolean latching;

    void setConsoleKeys(int held) {
        consoleKeys = held & 0x07;
    }

    void setTrigger(int number, boolean pressed) {
        triggers = pressed ? triggers | 1 << number : triggers & ~(1 << number);
        setLatching(latching);
    }

    void setLatching(boolean on) {
        latching = on;
        latchedTriggers = (on ? latchedTriggers : 0) | triggers;
    }

    int trigger(int number) {
        return ~latchedTriggers >> number & 1;
    }

    /** A line reads low if its key is held or the program pulls it down. */
    int console(int written) {
        return ~(consoleKeys | written) & 0x0F;
    }

    void transfer(State state) {
        consoleKeys = state.joined(consoleKeys, 8);
        triggers = state.joined(triggers, 4);
        latchedTriggers = state.value(latchedTriggers);
        if (state.isWhole()) {
            latching = state.value(latching);
        }
    }
}
