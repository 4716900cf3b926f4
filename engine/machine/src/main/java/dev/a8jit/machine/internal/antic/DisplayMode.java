package dev.a8jit.machine.internal.antic;

/** Facts about the sixteen modes of a display list instruction: 0 is blank lines, 1 a jump, 2-7 text, 8-F bitmaps. */
final class DisplayMode {
    static final int BLANK = 0;
    static final int JUMP = 1;

    private static final byte[] ROWS = {1, 1, 8, 10, 8, 16, 8, 16, 8, 4, 4, 2, 1, 2, 1, 1};
    private static final byte[] FETCH_PERIOD = {0, 0, 2, 2, 2, 2, 4, 4, 8, 8, 4, 4, 4, 2, 2, 2};

    // The traits of a whole instruction: its share of a line's setup, these flags, and above them its last row.
    static final int SETUP = Pattern.MODE | Pattern.SCROLLS;
    static final int SCROLLS_DOWN = 0x020;
    static final int LOADS = 0x040;
    static final int JUMPS = 0x080;
    static final int WAITS = 0x100;
    private static final int LAST_ROW_SHIFT = 9;

    private static final short[] TRAITS = new short[256];

    static {
        for (int instruction = 0; instruction < TRAITS.length; instruction++) {
            int mode = instruction & Pattern.MODE;
            // In blank and jump instructions, the scroll and LMS bits mean something else.
            int traits = hasPlayfield(mode) ? instruction & (SETUP | SCROLLS_DOWN | LOADS) : mode;
            if (mode == JUMP) {
                traits |= (instruction & LOADS) != 0 ? JUMPS | WAITS : JUMPS;
            }
            int lastRow = mode == BLANK ? (instruction >> 4) & 7 : ROWS[mode] - 1;
            TRAITS[instruction] = (short) (traits | (lastRow << LAST_ROW_SHIFT));
        }
    }

    private DisplayMode() {}

    static int lastRow(int traits) {
        return traits >> LAST_ROW_SHIFT;
    }

    static int traits(int instruction) {
        return TRAITS[instruction];
    }

    /** Machine cycles from one playfield byte to the next; zero without a playfield. */
    static int fetchPeriod(int mode) {
        return FETCH_PERIOD[mode];
    }

    static boolean hasPlayfield(int mode) {
        return mode > JUMP;
    }

    static boolean isText(int mode) {
        return mode > JUMP && mode < 8;
    }

    static boolean isHires(int mode) {
        return mode == 2 || mode == 3 || mode == 0xF;
    }
}
