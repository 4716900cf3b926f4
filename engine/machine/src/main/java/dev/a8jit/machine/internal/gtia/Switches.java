package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.Arrays;

/** GTIA's inputs: the console keys and the triggers. */
final class Switches {
    private static final int PAL = 0x14;

    /** By register, what is read from TRIG0 on. Programs poll these all the time. */
    @Derived
    final byte[] readings = new byte[Gtia.REGISTERS];

    @Derived
    private int pulledDown;

    private int consoleKeys;
    private int triggers;
    private int latchedTriggers;
    private boolean latching;

    Switches(VideoStandard video) {
        Arrays.fill(readings, (byte) 0x0F);
        readings[PAL] = (byte) (video == VideoStandard.PAL ? 0x01 : 0x0F);
        showTriggers();
    }

    void setConsoleKeys(int held) {
        consoleKeys = held & 0x07;
        pullDown(pulledDown);
    }

    void setTrigger(int number, boolean pressed) {
        triggers = pressed ? triggers | 1 << number : triggers & ~(1 << number);
        setLatching(latching);
    }

    void setLatching(boolean on) {
        latching = on;
        latchedTriggers = (on ? latchedTriggers : 0) | triggers;
        showTriggers();
    }

    /** Follows a write to CONSOL. A line reads low if its key is held or the program pulls it down. */
    void pullDown(int lines) {
        pulledDown = lines;
        readings[Gtia.CONSOL] = (byte) (~(consoleKeys | lines) & 0x0F);
    }

    private void showTriggers() {
        for (int number = 0; number < 4; number++) {
            readings[Gtia.TRIG0 + number] = (byte) (~latchedTriggers >> number & 1);
        }
    }

    void transfer(State state) {
        consoleKeys = state.joined(consoleKeys, 8);
        triggers = state.joined(triggers, 4);
        latchedTriggers = state.value(latchedTriggers);
        if (state.isWhole()) {
            latching = state.value(latching);
        }
        showTriggers();
    }
}
