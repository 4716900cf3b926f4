package dev.a8jit.machine.internal.video;

import dev.a8jit.internal.jit.Bus;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.antic.Clock;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.gtia.Latches;
import dev.a8jit.machine.internal.gtia.Recovery;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.machine.internal.state.StateReader;
import dev.a8jit.machine.internal.state.StateWriter;
import java.util.function.LongConsumer;
import org.jspecify.annotations.Nullable;

/**
 * Decides when the {@link Beam} must move. It stands still unless a picture is being drawn or objects are
 * <em>live</em>, which means that a player or missile may be lit and so may collide. Even then it only catches up
 * before something changes that it would have read.
 *
 * <p>A run may also <em>defer</em> the objects, by naming a replay that can work them out. The beam can then stand
 * still although they are live, which is to be <em>blind</em>.
 *
 * <p>Every method acts at ANTIC's present.
 */
public final class Video {
    /** Watches on pages that are no longer shown slow the stores to them, so all are renewed this often. */
    private static final int WATCH_FRAMES = 256;

    private static final int QUIET_WHEN_BLIND = ~((1 << Gtia.GRACTL) | (1 << Gtia.CONSOL));

    private final VideoStandard standard;
    private final Mmu mmu;
    private final VideoMemory memory;
    private final Antic antic;
    private final Gtia gtia;
    private final Latches latches;
    private final Beam beam;

    private final Pictures pictures;
    private final BusTap bus;
    private final Guess guess;
    private boolean live;

    /** While the objects are deferred, what brings them up to date. */
    @Derived
    private @Nullable Runnable replay;

    @Derived
    private boolean blind;

    @Derived
    private long frameLastAsked;

    /** A bit for each collision register that has ever been read. */
    @Derived
    private int asked;

    @Derived
    private long frameLastCleared = -1;

    private boolean litThisFrame;

    /** {@code nmi} is given the CPU time of each NMI. */
    public Video(VideoStandard standard, Mmu mmu, LongConsumer nmi) {
        this(standard, mmu, new VideoMemory(mmu, true), nmi);
    }

    private Video(VideoStandard standard, Mmu mmu, VideoMemory memory, LongConsumer nmi) {
        this.standard = standard;
        this.mmu = mmu;
        this.memory = memory;
        antic = new Antic(standard, memory, new FrameListener(nmi));
        gtia = new Gtia(standard, antic.playfield());
        latches = gtia.latches();
        latches.quiet = Gtia.COLOURS | Gtia.PLACES;
        beam = new Beam(antic, gtia);
        pictures = new Pictures(antic, gtia);
        bus = new BusTap(antic, gtia, beam);
        guess = new Guess(bus, antic, memory, gtia);
    }

    public Antic antic() {
        return antic;
    }

    public Gtia gtia() {
        return gtia;
    }

    /** Draws each frame from this one on as it runs, except one that has already begun. */
    public void drawFramesFrom(long frame) {
        pictures.firstDrawnFrame = frame;
        if (antic.cycleInFrame() == 0) {
            chooseDrawing(beamMoves());
        }
    }

    /** The last whole frame. If it was not drawn as it ran, it is drawn now, from its writes and today's memory. */
    public byte[] picture() {
        guess.settleGraphics();
        if (pictures.drewLast && pictures.guessedLast) {
            settle();
        }
        if (pictures.drewLast) {
            return pictures.last().clone();
        }
        Video again = redrawn();
        if (again.pictures.guessedLast && isDeferring()) {
            settle();
            return picture();
        }
        return again.pictures.last();
    }

    /** As {@link #picture}, without working out deferred objects, which may then be wrong. */
    public byte[] pictureAsItStands() {
        guess.settleGraphics();
        return pictures.drewLast ? pictures.last().clone() : redrawn().pictures.last();
    }

    private Video redrawn() {
        Video again = new Video(standard, mmu, new VideoMemory(mmu, false), time -> {});
        again.drawFramesFrom(0);
        pictures.replayLastOn(again);
        again.antic.seek(standard.cyclesPerFrame() - 1);
        again.endFrame();
        return again;
    }

    public long firstDrawnFrame() {
        return pictures.firstDrawnFrame;
    }

    public boolean isDrawing() {
        return pictures.drawing;
    }

    public boolean isLive() {
        return live;
    }

    /** The frame in which the objects were last wanted. */
    public long frameLastAsked() {
        return frameLastAsked;
    }

    /** A bit for each collision register that has never been read. */
    public int neverAsked() {
        return Gtia.COLLISIONS & ~asked;
    }

    /** The frame of the last write to HITCLR, or -1. While blind, only the frames that have ended count. */
    public long frameLastCleared() {
        return frameLastCleared;
    }

    public boolean isDeferring() {
        return replay != null;
    }

    /** Has {@code newReplay} called when the objects are next wanted. It must call {@link #takeObjectsFrom}. */
    public void defer(Runnable newReplay) {
        replay = newReplay;
    }

    public Guess guess() {
        return guess;
    }

    /** Leaves nothing that depends on a guess at the bus. {@link #reviewBusTap} must follow. */
    public void settleBus() {
        if (live) {
            bus.runBeamToPresent();
        }
        guess.settle();
    }

    /** Stops the beam if it can, and says whether it has. Call while deferring and not drawing. */
    public boolean lookAway() {
        if (live) {
            bus.runBeamToPresent();
        }
        if (blind || gtia.isLockedUp()) {
            return false;
        }
        gtia.lookAway();
        blind = true;
        live = false;
        antic.watchGraphics(false);
        chooseQuietRegisters();
        return true;
    }

    /** Follows the objects again, for the sake of a picture, and says whether it had stopped. */
    public boolean lookAgain() {
        if (!blind) {
            return false;
        }
        blind = false;
        gtia.lookAgain();
        litThisFrame = true;
        goLive(Gtia.clockOfRead(antic.lineCycle()));
        return true;
    }

    /** What a fork of a checkpoint that is taken now lacks, or null unless blind. Call at the start of a frame. */
    public @Nullable Recovery recovery() {
        return blind && bus.isBeforePicture() ? new Recovery(gtia) : null;
    }

    /** Makes a fork blind, as the machine was when the checkpoint was taken. */
    public void resume(Recovery recovery) {
        recovery.begin(gtia);
        blind = true;
        chooseQuietRegisters();
    }

    /**
     * Whether the objects' graphics owe nothing to what was unseen at {@link #resume}. The bus could have brought them
     * a wrong collision register.
     */
    public boolean hasRecovered() {
        return Recovery.isComplete(gtia) && bus.noted() == 0;
    }

    /** Brings deferred objects up to date. */
    public void settle() {
        frameLastAsked = antic.frame();
        if (replay != null) {
            replay.run();
        }
    }

    /** The first frame that a twin must draw to have the same pictures. */
    public long firstFrameOfPictures() {
        return pictures.firstFrame();
    }

    /** Ends the deferral, with the help of a twin that has followed the objects up to the same moment. */
    public void takeObjectsFrom(Video twin) {
        StateWriter saved = new StateWriter(0);
        twin.transferObjects(saved, pictures.drawing);
        // A twin's own replay is its way to hand the objects over, and outlasts one for the bus.
        replay = guess.isOpen() ? replay : null;
        guess.close();
        blind = false;
        antic.fetcher().bus().forgetDoubts();
        pictures.takeCanvasFrom(twin.pictures);
        transferObjects(new StateReader(saved.finish()), pictures.drawing);
    }

    /** Returns whether the write may have moved an event. */
    public boolean writeAntic(int register, int value) {
        if (!antic.changesDisplay(register, value)) {
            return false;
        }
        latches.note(antic.slot(), FrameLog.ANTIC + register, value);
        boolean font = register == Antic.CHACTL || register == Antic.CHBASE;
        if (font ? memory.watchesPlayfield() : register == Antic.PMBASE) {
            // The fetch on the next cycle has already formed its address.
            fetchThrough(antic.lineCycle() + 1);
        }
        antic.writeDisplay(register, value);
        return !font && register != Antic.PMBASE;
    }

    public int readGtia(int register) {
        if (register >= Gtia.TRIG0) {
            return gtia.read(register);
        }
        settle();
        if (!knowsCollisions(register)) {
            guess.settle();
        }
        return glanceAtGtia(register);
    }

    /** Reads a collision register, unless that takes a replay. */
    public int tryReadCollisions(int register) {
        return replay == null && knowsCollisions(register) ? gtia.read(register) : Bus.DECLINED;
    }

    private boolean knowsCollisions(int register) {
        frameLastAsked = antic.frame();
        asked |= 1 << register;
        if (live) {
            bus.runBeamToPresent();
        }
        return !guess.isInDoubt(register);
    }

    /** For a dummy read, whose value matters only as data on the bus. */
    public int glanceAtGtia(int register) {
        if (register < Gtia.TRIG0 && live) {
            bus.runBeamToPresent();
            if (isDeferring()) {
                bus.expectUnknown();
            }
            guess.glancedAt(register);
        }
        return gtia.read(register);
    }

    /** Whether a GTIA register will read the same until something is written. */
    public boolean isStable(int register) {
        return register >= Gtia.TRIG0 || !(live || isDeferring() || guess.isOpen());
    }

    public void writeGtia(int register, int value) {
        if (gtia.ignores(register, value)) {
            return;
        }
        if (blind) {
            writeBlindly(register, value);
            return;
        }
        int clock = Gtia.clockOfWrite(register, antic.lineCycle());
        boolean colour = register >= Gtia.COLPM0 && register <= Gtia.COLBK;
        if (register != Gtia.CONSOL && (pictures.drawing || (live && !colour))) {
            runTo(clock);
        }
        if (Gtia.lightsObjects(register, value)) {
            litThisFrame = true;
            if (!live) {
                goLive(clock);
            }
        }
        if (register == Gtia.HITCLR) {
            frameLastCleared = antic.frame();
        }
        latches.note(antic.slot(), register, value);
        gtia.write(register, value, antic.line(), clock);
    }

    /** Call before a store to watched graphics, at this offset in their bank. */
    public void graphicsChanging(int offset) {
        if (beamMoves()) {
            beam.fetchBeforeStore(antic.line(), antic.lineCycle(), offset);
        }
    }

    /** The same for base RAM, where the lines that could fetch the byte are known. */
    public void baseGraphicsChanging(int address) {
        int line = antic.line();
        boolean inPlayfield = memory.isPlayfieldOf(address, antic.fetcher().firstUnloaded(), line);
        if (!beamMoves() || !(inPlayfield || memory.isObjectOf(address, beam.line(), line) || bus.isOn())) {
            return;
        }
        if (memory.isPlayfieldOf(address, line, line) || memory.isObjectOf(address, line, line) || bus.isOn()) {
            graphicsChanging(address);
        } else if (inPlayfield) {
            beam.loadLinesBefore(line);
        } else {
            beam.finishLinesBefore(line);
        }
    }

    /** Call before these windows are remapped, and {@link #remapped} after. */
    public void remapping(int windows) {
        if (memory.hasGraphicsIn(windows)) {
            fetchThrough(antic.lineCycle());
        }
        if (antic.willReadIn(windows)) {
            antic.displayListChanging();
        }
    }

    public void remapped(int windows) {
        memory.remapped(windows);
        if (antic.willReadIn(windows)) {
            antic.displayListChanged();
        }
    }

    /**
     * Call at each event, and after a change that could let a collision depend on the bus. Returns whether {@link
     * #tapsBus} or {@link #nextBusReview} may have changed.
     */
    public boolean reviewBusTap() {
        return (live || !bus.isIdle()) && reviewLiveBusTap();
    }

    private boolean reviewLiveBusTap() {
        return bus.review(live, beamMoves());
    }

    /** The machine cycle of this frame at which there must be an event, or Long.MAX_VALUE. */
    public long nextBusReview() {
        return bus.nextReview();
    }

    /** Whether {@link #noteBus} is to be called on each of the CPU's bus cycles. */
    public boolean tapsBus() {
        return bus.isOn();
    }

    public void noteBus(int value) {
        bus.note(value);
    }

    /** {@code time} is the CPU time of the present. */
    public void transfer(State state, long time) {
        antic.transfer(state, time);
        gtia.transfer(state);
        if (state.takesObjects()) {
            transferObjects(state, false);
        }
    }

    /** With {@code inPicture}, both sides are drawing this frame. */
    private void transferObjects(State state, boolean inPicture) {
        if (state.isWhole()) {
            live = state.value(live);
            litThisFrame = state.value(litThisFrame);
            bus.transferSwitch(state);
        }
        boolean withBeam = live || inPicture;
        if (state.isLoading()) {
            gtia.placeObjects();
            beam.resumeAt(antic.line());
        } else if (withBeam) {
            bus.runBeamToPresent();
        }
        if (withBeam) {
            beam.transfer(state, antic.line(), antic.lineCycle());
        }
        gtia.transferObjects(state);
        if (state.isWhole()) {
            bus.transferNotes(state);
            pictures.transfer(state);
        }
        if (state.isLoading()) {
            chooseQuietRegisters();
            antic.watchLoadedGraphics(withBeam);
        }
    }

    private void writeBlindly(int register, int value) {
        latches.note(antic.slot(), register, value);
        if (register == Gtia.GRACTL) {
            gtia.dmaChanging();
        }
        if (((QUIET_WHEN_BLIND >> register) & 1) == 0) {
            gtia.write(register, value, antic.line(), 0);
        } else {
            gtia.hold(register, value);
        }
    }

    private boolean beamMoves() {
        return live || pictures.drawing;
    }

    private void goLive(int clock) {
        live = true;
        chooseQuietRegisters();
        antic.watchGraphics(true);
        beam.resumeAt(antic.line());
        runTo(clock);
    }

    private void fetchThrough(int cycle) {
        if (beamMoves()) {
            beam.fetchAhead(antic.line(), antic.lineCycle(), cycle);
        }
    }

    private void runTo(int clock) {
        beam.runTo(antic.line(), antic.lineCycle(), clock);
    }

    private void endFrame() {
        if (beamMoves()) {
            beam.finishLinesBefore(standard.linesPerFrame());
        }
        pictures.endFrame(gtia.hasGuessed() || antic.fetcher().bus().gaveUnknown());
    }

    private void beginFrame() {
        boolean watched = beamMoves();
        live = live && (litThisFrame || gtia.takesPlayers() || gtia.takesMissiles() || !gtia.objectsAreBlank());
        litThisFrame = false;
        if (blind && ((latches.written >> Gtia.HITCLR) & 1) != 0) {
            frameLastCleared = antic.frame() - 1;
        }
        chooseDrawing(watched);
        pictures.beginLog(blind);
    }

    private void chooseDrawing(boolean watched) {
        pictures.chooseDrawing();
        gtia.beginFrame(pictures.drawing);
        boolean playfield = memory.watchesPlayfield();
        guess.beginFrame(antic.frame(), pictures.drawing);
        boolean changed = watched != beamMoves() || playfield != memory.watchesPlayfield();
        if (changed || (antic.frame() & (WATCH_FRAMES - 1)) == 0) {
            antic.watchGraphics(beamMoves());
        }
        beam.beginFrame(pictures.drawing);
        chooseQuietRegisters();
    }

    private void chooseQuietRegisters() {
        int quiet = blind ? QUIET_WHEN_BLIND : pictures.drawing ? 0 : live ? Gtia.COLOURS : Gtia.COLOURS | Gtia.PLACES;
        if ((latches.quiet & ~quiet & Gtia.PLACES) != 0) {
            gtia.placeObjects();
        }
        latches.quiet = quiet;
    }

    private final class FrameListener implements Clock.Listener {
        private final LongConsumer nmi;

        FrameListener(LongConsumer nmi) {
            this.nmi = nmi;
        }

        @Override
        public void nmi(long time) {
            nmi.accept(time);
        }

        @Override
        public void frameEnding() {
            endFrame();
        }

        @Override
        public void frameBegun() {
            beginFrame();
        }
    }
}
