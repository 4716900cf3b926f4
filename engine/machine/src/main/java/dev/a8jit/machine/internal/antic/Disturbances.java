package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.state.Derived;

/** Remembers the lines on which the schedule was disturbed, since the next frame is likely to do the same. */
@Derived
final class Disturbances {
    private final int lineCount;
    private int[] lines;
    private int count;
    private int[] linesBefore;
    private int countBefore;
    private int passed;

    Disturbances(int lineCount) {
        this.lineCount = lineCount;
        lines = new int[lineCount];
        linesBefore = new int[lineCount];
    }

    /** Call once for a line, in order. */
    void note(int line) {
        lines[count++] = line;
    }

    /** The first line from one on that the frame before was disturbed on, or the frame's length. */
    int expectedFrom(int line) {
        while (passed > 0 && linesBefore[passed - 1] >= line) {
            passed--;
        }
        while (passed < countBefore && linesBefore[passed] < line) {
            passed++;
        }
        return passed < countBefore ? linesBefore[passed] : lineCount;
    }

    void nextFrame() {
        int[] latest = lines;
        lines = linesBefore;
        linesBefore = latest;
        countBefore = count;
        count = 0;
        passed = 0;
    }
}
