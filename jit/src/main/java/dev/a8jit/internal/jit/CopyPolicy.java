package dev.a8jit.internal.jit;

/**
 * Decides whether {@link Memory} copies a window into the view. A program that switches banks for each byte that it
 * moves is served better from the banks themselves. No result depends on this.
 */
final class CopyPolicy {
    /** Switches are rapid once this many in a row have each come within {@link #RAPID_CYCLES} of the one before. */
    private static final int RAPID_SWITCHES = 8;

    private static final int RAPID_CYCLES = 2048;

    /** A window is brought in by this many accesses, which cost about as much as copying it. */
    private static final int MOST_ACCESSES = 24;

    /** A window that had to be brought in is copied at once for this many switches. */
    private static final int EAGER_SWITCHES = 63;

    private final int[] accesses = new int[Memory.WINDOWS];
    private final int[] eagerSwitches = new int[Memory.WINDOWS];
    private long switchedAt;
    private int streak;

    /** Notes a bank switch at a CPU time. One switch may map several ranges. */
    void switching(long time) {
        if (time != switchedAt) {
            streak = time - switchedAt < RAPID_CYCLES ? Math.min(streak + 1, RAPID_SWITCHES) : 0;
            switchedAt = time;
        }
    }

    /** Whether a window that this switch changes is to be left absent. */
    boolean leavesAbsent(int window) {
        accesses[window] = 0;
        if (eagerSwitches[window] > 0) {
            eagerSwitches[window]--;
            return false;
        }
        return streak == RAPID_SWITCHES;
    }

    /** Counts an access to an absent window, and says whether it is to stay so. */
    boolean allowsAccess(int window) {
        return ++accesses[window] < MOST_ACCESSES;
    }

    void broughtIn(int window) {
        eagerSwitches[window] = EAGER_SWITCHES;
    }
}
