package dev.a8jit.machine.internal.video;

import dev.a8jit.internal.jit.Latches;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.gtia.Gtia;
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
    private static final int PICTURE_SIZE = Gtia.PICTURE_WIDTH * Gtia.PICTURE_HEIGHT;

    /** Watches on pages that are no longer shown slow the stores to them, so all are renewed this often. */
    private static final int WATCH_FRAMES = 64;

    /** The first colour clock of a wide playfield that can come from a fetch that does not reach memory. */
    private static final int FIRST_VIRTUAL_CLOCK = 0xD8;

    private static final int PLAYFIELD_WIDTH = 0x03;
    private static final int PLAYER_DMA = 0x08;
    private static final int DMA_BEFORE_PLAYERS = 0x24;

    private static final int LAST_PLAYER_CYCLE = 7;

    /** Nothing reaches GTIA until this many cycles after its fetch. */
    private static final int CYCLES_FROM_FETCH = 3;

    private static final int QUIET_WHEN_BLIND = ~(Gtia.SIZES | (1 << Gtia.GRACTL) | (1 << Gtia.CONSOL));

    private final VideoStandard standard;
    private final Mmu mmu;
    private final VideoMemory memory;
    private final Antic antic;
    private final Gtia gtia;
    private final Latches latches;
    private final Beam beam;

    private FrameLog log;
    private FrameLog lastLog;

    @Derived
    private byte[] canvas = {};

    private byte[] lastPicture = {};

    @Derived
    private long firstDrawnFrame = Long.MAX_VALUE;

    @Derived
    private boolean drawing;

    private boolean drewLastFrame;
    private boolean live;

    /** While the objects are deferred, what brings them up to date. */
    @Derived
    private @Nullable Runnable replay;

    @Derived
    private boolean blind;

    @Derived
    private boolean guessedLastPicture;

    @Derived
    private boolean guessedBus;

    /** Whether a shift register may have locked up unseen. */
    @Derived
    private boolean lockUpRisked;

    @Derived
    private long frameLastAsked;

    private boolean litThisFrame;
    private boolean followingBus;
    private int busLine;
    private int busCycle;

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
        beam = new Beam(antic.fetcher(), gtia);
        log = new FrameLog(antic);
        lastLog = new FrameLog(antic);
    }

    public Antic antic() {
        return antic;
    }

    public Gtia gtia() {
        return gtia;
    }

    /** Draws each frame from this one on as it runs, except one that has already begun. */
    public void drawFramesFrom(long frame) {
        firstDrawnFrame = frame;
        if (antic.cycleInFrame() == 0) {
            chooseDrawing(live || drawing);
        }
    }

    /** The last whole frame. If it was not drawn as it ran, it is drawn now, from its writes and today's memory. */
    public byte[] picture() {
        if (drewLastFrame && guessedLastPicture) {
            settle();
        }
        if (drewLastFrame) {
            return lastPicture.clone();
        }
        Video again = new Video(standard, mmu, new VideoMemory(mmu, false), time -> {});
        again.drawFramesFrom(0);
        lastLog.replayOn(again);
        again.antic.seek(standard.cyclesPerFrame() - 1);
        again.endFrame();
        if (again.guessedLastPicture && isDeferring()) {
            settle();
            return picture();
        }
        return again.lastPicture;
    }

    public long firstDrawnFrame() {
        return firstDrawnFrame;
    }

    public boolean isDrawing() {
        return drawing;
    }

    public boolean isLive() {
        return live;
    }

    /** The frame in which the objects were last wanted. */
    public long frameLastAsked() {
        return frameLastAsked;
    }

    public boolean isDeferring() {
        return replay != null;
    }

    /** Has {@code newReplay} called when the objects are next wanted. It must call {@link #takeObjectsFrom}. */
    public void defer(Runnable newReplay) {
        replay = newReplay;
    }

    /** Stops the beam if it can, and says whether it has. Call while deferring and not drawing. */
    public boolean lookAway() {
        if (live) {
            runToPresent();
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

    /** Brings deferred objects up to date. */
    public void settle() {
        frameLastAsked = antic.frame();
        if (replay != null) {
            replay.run();
        }
    }

    /** The first frame that a twin must draw to have the same pictures. */
    public long firstFrameOfPictures() {
        return drewLastFrame ? antic.frame() - 1 : drawing ? antic.frame() : Long.MAX_VALUE;
    }

    /** Ends the deferral, with the help of a twin that has followed the objects up to the same moment. */
    public void takeObjectsFrom(Video twin) {
        StateWriter saved = new StateWriter(0);
        twin.transferObjects(saved, drawing);
        replay = null;
        blind = false;
        guessedLastPicture = false;
        guessedBus = false;
        lockUpRisked = false;
        if (drawing) {
            System.arraycopy(twin.canvas, 0, canvas, 0, PICTURE_SIZE);
        }
        transferObjects(new StateReader(saved.finish()), drawing);
    }

    /** Returns whether the write may have moved an event. */
    public boolean writeAntic(int register, int value) {
        if (!antic.changesDisplay(register, value)) {
            return false;
        }
        latches.note(antic.slot(), FrameLog.ANTIC + register, value);
        if (register == Antic.CHACTL || register == Antic.PMBASE || register == Antic.CHBASE) {
            // The fetch on the next cycle has already formed its address.
            fetchThrough(antic.lineCycle() + 1);
        }
        antic.writeDisplay(register, value);
        return register != Antic.CHACTL && register != Antic.PMBASE && register != Antic.CHBASE;
    }

    public int readGtia(int register) {
        if (register < Gtia.TRIG0) {
            settle();
        }
        return glanceAtGtia(register);
    }

    /** For a dummy read, whose value matters only as data on the bus. */
    public int glanceAtGtia(int register) {
        if (register < Gtia.TRIG0 && live) {
            runToPresent();
            guessedBus |= followingBus && isDeferring();
        }
        return gtia.read(register);
    }

    /** Whether a GTIA register will read the same until something is written. */
    public boolean isStable(int register) {
        return register >= Gtia.TRIG0 || !(live || isDeferring());
    }

    public void writeGtia(int register, int value) {
        boolean graphics = register >= Gtia.GRAFP0 && register <= Gtia.GRAFM;
        if (value == gtia.register(register) && !graphics && register != Gtia.HITCLR) {
            return;
        }
        if (blind) {
            writeBlindly(register, value);
            return;
        }
        int clock = Gtia.clockOfWrite(register, antic.lineCycle());
        boolean colour = register >= Gtia.COLPM0 && register <= Gtia.COLBK;
        if (register != Gtia.CONSOL && (drawing || (live && !colour))) {
            runTo(clock);
        }
        if (Gtia.lightsObjects(register, value)) {
            litThisFrame = true;
            if (!live) {
                goLive(clock);
            }
        }
        latches.note(antic.slot(), register, value);
        gtia.write(register, value, antic.line(), clock);
    }

    /** Call before a store to watched graphics, at this offset in their bank. */
    public void graphicsChanging(int offset) {
        if (live || drawing) {
            beam.fetchBeforeStore(antic.line(), antic.lineCycle(), offset);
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
     * Whether a collision could depend on what the CPU puts on the bus. GTIA takes that for players that get no DMA,
     * and ANTIC for the right edge of a wide playfield.
     */
    public boolean needsBus() {
        int dmactl = antic.register(Antic.DMACTL);
        boolean phantom = (dmactl & PLAYER_DMA) == 0 && (dmactl & DMA_BEFORE_PLAYERS) != 0;
        boolean wide = (dmactl & PLAYFIELD_WIDTH) == PLAYFIELD_WIDTH;
        return live && ((phantom && gtia.showsPlayerFromBus()) || (wide && gtia.anyObjectReaches(FIRST_VIRTUAL_CLOCK)));
    }

    /** A bus cycle of the CPU. It stands for the cycles since the last too, since a halted CPU repeats its read. */
    public void noteBus(int value) {
        if (busLine != antic.line()) {
            beam.finishLinesBefore(antic.line());
            busLine = antic.line();
            busCycle = 0;
        }
        antic.fetcher().noteBus(Math.min(busCycle, antic.lineCycle()), antic.lineCycle(), value);
        busCycle = antic.lineCycle() + 1;
    }

    /** Call when {@link #noteBus} starts or stops being called. */
    public void forgetBus() {
        fetchThrough(antic.lineCycle());
        antic.fetcher().forgetBus();
        followingBus = needsBus();
        busLine = antic.line();
        busCycle = antic.lineCycle();
    }

    /** Whether {@link #noteBus} is to be called. */
    public boolean followsBus() {
        return followingBus;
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
            followingBus = state.value(followingBus);
        }
        boolean beamMoves = live || inPicture;
        if (state.isLoading()) {
            gtia.placeObjects();
            beam.resumeAt(antic.line());
        } else if (beamMoves) {
            runToPresent();
        }
        if (beamMoves) {
            beam.transfer(state, antic.line());
        }
        gtia.transferObjects(state);
        if (state.isWhole() && followingBus) {
            busLine = state.value(busLine);
            busCycle = state.value(busCycle);
            antic.fetcher().transferBus(state);
        }
        if (state.isWhole()) {
            transferPicture(state);
        }
        if (state.isLoading()) {
            chooseQuietRegisters();
            antic.watchLoadedGraphics(beamMoves);
        }
    }

    /** What a screenshot is made from, which no guest can see. A frame that is half drawn is redrawn from its log. */
    private void transferPicture(State state) {
        log.swapWrites(latches);
        log.transfer(state, antic);
        log.swapWrites(latches);
        latches.origin = antic.frameTime();
        drewLastFrame = state.value(drewLastFrame);
        if (!drewLastFrame) {
            lastLog.transfer(state, antic);
            return;
        }
        if (lastPicture.length == 0) {
            lastPicture = new byte[PICTURE_SIZE];
        }
        state.bytes(lastPicture);
    }

    private void writeBlindly(int register, int value) {
        latches.note(antic.slot(), register, value);
        lockUpRisked |= ((Gtia.SIZES >> register) & 1) != 0 && gtia.mayLockUp(register, value);
        if (register == Gtia.GRACTL) {
            gtia.dmaChanging();
            gtia.write(register, value, antic.line(), 0);
        } else {
            gtia.hold(register, value);
        }
    }

    private void goLive(int clock) {
        live = true;
        chooseQuietRegisters();
        antic.watchGraphics(true);
        beam.resumeAt(antic.line());
        runTo(clock);
    }

    private void fetchThrough(int cycle) {
        if (live || drawing) {
            beam.fetchThrough(antic.line(), cycle);
        }
    }

    private void runTo(int clock) {
        beam.runTo(antic.line(), antic.lineCycle(), clock);
    }

    /** For looking at the state, which must not change it: fetches from a bus cycle not yet noted are left to wait. */
    private void runToPresent() {
        int cycle = antic.lineCycle();
        int noted = busLine == antic.line() ? busCycle : 0;
        if (!followingBus) {
            runTo(Gtia.clockOfRead(cycle));
        } else if (noted <= LAST_PLAYER_CYCLE) {
            beam.runTo(antic.line(), noted - 1, Math.min(Gtia.clockOfRead(noted), Beam.PLAYER_LOAD_CLOCK));
        } else {
            beam.runTo(antic.line(), Math.max(noted - 1, cycle - CYCLES_FROM_FETCH), Gtia.clockOfRead(cycle));
        }
    }

    private void endFrame() {
        if (live || drawing) {
            beam.finishLinesBefore(standard.linesPerFrame());
        }
        drewLastFrame = drawing;
        guessedLastPicture = gtia.hasGuessed() || guessedBus || lockUpRisked;
        if (drawing) {
            byte[] finished = canvas;
            canvas = lastPicture;
            lastPicture = finished;
        }
        log.swapWrites(latches);
        FrameLog finished = log;
        log = lastLog;
        lastLog = finished;
    }

    private void beginFrame() {
        boolean watched = live || drawing;
        live = live && (litThisFrame || gtia.takesDma() || !gtia.objectsAreBlank());
        litThisFrame = false;
        chooseDrawing(watched);
        log.begin(antic, gtia, blind);
    }

    private void chooseDrawing(boolean watched) {
        drawing = antic.frame() >= firstDrawnFrame;
        if (drawing && canvas.length == 0) {
            canvas = new byte[PICTURE_SIZE];
        }
        if (watched != (live || drawing) || antic.frame() % WATCH_FRAMES == 0) {
            antic.watchGraphics(live || drawing);
        }
        gtia.beginFrame(drawing ? canvas : null);
        beam.beginFrame(drawing);
        chooseQuietRegisters();
    }

    private void chooseQuietRegisters() {
        int quiet = blind ? QUIET_WHEN_BLIND : drawing ? 0 : live ? Gtia.COLOURS : Gtia.COLOURS | Gtia.PLACES;
        if ((latches.quiet & ~quiet & Gtia.PLACES) != 0) {
            gtia.placeObjects();
        }
        latches.quiet = quiet;
    }

    private final class FrameListener implements Antic.Listener {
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
