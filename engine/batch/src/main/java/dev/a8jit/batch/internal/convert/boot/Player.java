package dev.a8jit.batch.internal.convert.boot;

import dev.a8jit.machine.Machine;

/** Presses what usually gets a program past its title: START, the trigger, the space bar and RETURN. */
public final class Player {
    /** The time that a round of presses takes. */
    public static final int FRAMES = 160;

    private static final String[] PRESSES = {
        "console start", "console none", "trigger 0 press", "trigger 0 release", "type {SPACE}", "", "type {RETURN}"
    };

    private Player() {}

    /** Schedules a round, to begin so many frames from now. */
    public static void press(Machine machine, int delay) {
        StringBuilder script = new StringBuilder();
        for (int i = 0; i < PRESSES.length; i++) {
            if (!PRESSES[i].isEmpty()) {
                long frame = machine.frames() + 1 + delay + i * FRAMES / (PRESSES.length + 1);
                script.append(frame).append(' ').append(PRESSES[i]).append('\n');
            }
        }
        machine.play(script.toString());
    }
}
