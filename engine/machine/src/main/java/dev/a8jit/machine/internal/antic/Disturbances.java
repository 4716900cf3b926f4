package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.state.Derived;

/** Remembers the lines on which the schedule was disturbed, since the next frame is likely to do the same. */
@Derived
final class Disturbances {
    /** Where new disturbances come closer together than this many lines, more are expected. */
    private static final int CLOSE_LINES = 8;

    private final int lineCount;
    private int[] lines;
    private int count;
    private int[] linesBefore;
    private int countBefore;

    /** How many disturbances of the frame before have come again, or failed to. */
    private int passed;

    Disturbances(int lineCount) {
        this.lineCount = lineCount;
        lines = new int[lineCount];
        linesBefore = new int[lineCount];
    }

    /** Notes one, and returns the line on which the next is expected. */
    int note(int line) {
        int distance = count == 0 ? lineCount : line - lines[count - 1];
        if (count < lines.length) {
            lines[count++] = line;
        }
        if (expectedFrom(line) == line) {
            passed++;
            return expectedFrom(line);
        }
        // They have moved. A few lines too many cost less than stopping the CPU to plan more.
        int late = expectedFrom(line + 2) + CLOSE_LINES;
        return distance <= CLOSE_LINES ? Math.min(line + 2 * distance, late) : late;
    }

    /** The line of the next disturbance, from one on, that the frame before had; or the frame's length. */
    int expectedFrom(int line) {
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
