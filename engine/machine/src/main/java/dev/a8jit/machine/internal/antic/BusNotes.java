package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.Arrays;

/** What the CPU put on the bus on each cycle of a line, for the fetches that do not reach memory. */
public final class BusNotes {
    /** The last fetch of a line comes after its end. */
    static final int CYCLES = VideoStandard.CYCLES_PER_LINE + Pattern.GLYPH_DELAY;

    /** Whether the values are only a guess, because the CPU's cycles are not noted even where they could matter. */
    @Derived
    boolean guessed;

    private final byte[] values = new byte[CYCLES];

    @Derived
    private final boolean[] unknown = new boolean[CYCLES];

    @Derived
    private boolean gaveUnknown;

    @Derived
    private boolean gaveGuessToPlayer;

    BusNotes() {
        forget();
    }

    /** Notes a value from one cycle through another. It is {@code isUnknown} if it stands in for the true one. */
    public void note(int from, int through, int value, boolean isUnknown) {
        for (int cycle = from; cycle <= through; cycle++) {
            values[cycle] = (byte) value;
            unknown[cycle] = isUnknown;
        }
    }

    public void forget() {
        note(0, CYCLES - 1, 0xFF, false);
    }

    /** Change this only where nothing in the line buffer has come from the bus. */
    public void setGuessed(boolean isGuessed) {
        guessed = isGuessed;
    }

    public boolean isGuessed() {
        return guessed;
    }

    /** Whether a value that was noted as unknown has been fetched. */
    public boolean gaveUnknown() {
        return gaveUnknown;
    }

    /** Whether a player has been loaded while the values were guessed. */
    public boolean gaveGuessToPlayer() {
        return gaveGuessToPlayer;
    }

    public void transfer(State state) {
        state.bytes(values);
    }

    /** Call when all that was fetched has been replaced by the truth. */
    public void forgetDoubts() {
        gaveUnknown = false;
        gaveGuessToPlayer = false;
        Arrays.fill(unknown, false);
    }

    int forPlayfield(int cycle) {
        gaveUnknown |= unknown[cycle];
        return values[cycle] & 0xFF;
    }

    int forPlayer(int cycle) {
        gaveGuessToPlayer |= guessed;
        return forPlayfield(cycle);
    }
}
