package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.internal.antic.BusNotes;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.state.Derived;
import org.jspecify.annotations.Nullable;

/**
 * Leaves the {@link BusTap} off where it could matter, since it seldom does, and knows what that has put in doubt. A
 * lit pixel on a byte from the bus casts doubt on that object's playfield latches until HITCLR. A player that is loaded
 * from the bus casts it on everything.
 */
@Derived
public final class BusGuess {
    private final BusTap tap;
    private final BusNotes notes;
    private final Gtia gtia;

    /** While anything may depend on the guess, what brings the objects up to date. */
    private @Nullable Runnable replay;

    private long endFrame;

    /** Whether the tap is on again, and has been shown a register that is in doubt. */
    private boolean doubtOnBus;

    BusGuess(BusTap tap, BusNotes notes, Gtia gtia) {
        this.tap = tap;
        this.notes = notes;
        this.gtia = gtia;
    }

    /** How many cycles have been tapped. */
    public long tappedCycles() {
        return tap.noted();
    }

    public boolean mayBegin() {
        return tap.isBeforePicture();
    }

    /**
     * Leaves the tap off before a frame, or until one is drawn. If the bus turns out to matter, {@code newReplay} is
     * called, which must call {@link Video#takeObjectsFrom}.
     */
    public void begin(long frame, Runnable newReplay) {
        replay = newReplay;
        endFrame = frame;
        notes.setGuessed(true);
    }

    /** Whether it has begun and has not been settled. The tap may be on again. */
    public boolean isOpen() {
        return replay != null;
    }

    void beginFrame(long frame, boolean drawn) {
        if (drawn || frame >= endFrame) {
            notes.setGuessed(false);
        }
    }

    /** Whether a collision register could read otherwise. The beam must have been run to the present. */
    boolean isInDoubt(int register) {
        return replay != null && (doubtsEverything() || gtia.isInDoubt(register));
    }

    /** Follows a dummy read of a collision register. */
    void glancedAt(int register) {
        doubtOnBus |= tap.isOn() && isInDoubt(register);
    }

    /** Makes sure of the objects' graphics, which is all that a picture needs. */
    void settleGraphics() {
        if (doubtsEverything()) {
            settle();
        }
    }

    /** Leaves nothing in doubt. The beam must have been run to the present, if the objects are live. */
    void settle() {
        if (replay == null) {
            return;
        }
        boolean inBuffer = notes.isGuessed() && !tap.isBeforePicture();
        if (inBuffer || doubtsEverything() || gtia.hasDoubts()) {
            replay.run();
        }
        close();
    }

    void close() {
        replay = null;
        doubtOnBus = false;
        notes.setGuessed(false);
    }

    private boolean doubtsEverything() {
        return doubtOnBus || notes.gaveGuessToPlayer();
    }
}
