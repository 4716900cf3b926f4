package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.antic.BusNotes;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.Derived;
import org.jspecify.annotations.Nullable;

/**
 * Leaves out work that seldom matters to a guest that reads collisions, and knows what that has put in doubt.
 *
 * <p>The collision registers that the guest has never read are not worked out. They are in doubt until HITCLR.
 *
 * <p>The {@link BusTap} is left off. A lit pixel on a byte from the bus casts doubt on that object's playfield latches
 * until HITCLR. A player that is loaded from the bus casts it on everything.
 */
@Derived
public final class Guess {
    private final BusTap tap;
    private final Antic antic;
    private final VideoMemory memory;
    private final BusNotes notes;
    private final Gtia gtia;

    /** While anything may depend on the guess, what brings the objects up to date. */
    private @Nullable Runnable replay;

    private long endFrame;
    private boolean ofBus;
    private int ignored;

    /** Whether the tap is on again, and has been shown a register that is in doubt. */
    private boolean doubtOnBus;

    Guess(BusTap tap, Antic antic, VideoMemory memory, Gtia gtia) {
        this.tap = tap;
        this.antic = antic;
        this.memory = memory;
        notes = antic.fetcher().bus();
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
     * Ignores a set of collision registers, and perhaps the bus, before a frame or until one is drawn. If they turn out
     * to matter, {@code newReplay} is called, which must call {@link Video#takeObjectsFrom}. The objects must be live.
     */
    public void begin(long frame, int registers, boolean bus, Runnable newReplay) {
        replay = newReplay;
        endFrame = frame;
        ofBus = bus;
        ignored = registers;
        notes.setGuessed(bus);
        gtia.ignoreCollisions(registers);
        if ((~registers & Gtia.PLAYFIELD_COLLISIONS) == 0) {
            memory.setWatchesPlayfield(false);
            antic.watchGraphics(true);
        }
    }

    /** Whether it is open, and began with the tap off. */
    public boolean isOfBus() {
        return replay != null && ofBus;
    }

    /** Whether it has begun and has not been settled. The tap may be on again. */
    public boolean isOpen() {
        return replay != null;
    }

    void beginFrame(long frame, boolean drawn) {
        if (drawn || frame >= endFrame) {
            resumeWork();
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

    /** Ends a guess that has left only collisions wrong, when the objects are deferred from its checkpoint. */
    public void abandon() {
        close();
        antic.watchGraphics(true);
    }

    void close() {
        replay = null;
        doubtOnBus = false;
        resumeWork();
    }

    /** The watches on graphics must be renewed if this has the playfield watched again. */
    private void resumeWork() {
        notes.setGuessed(false);
        if (ignored != 0) {
            ignored = 0;
            gtia.ignoreCollisions(0);
            memory.setWatchesPlayfield(true);
        }
    }

    /** Whether the doubts outlast a HITCLR. */
    public boolean doubtsEverything() {
        return doubtOnBus || notes.gaveGuessToPlayer();
    }
}
