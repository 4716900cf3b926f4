package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.antic.Fetcher;
import dev.a8jit.machine.internal.antic.ObjectFetcher;
import dev.a8jit.machine.internal.antic.Playfield;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/**
 * GTIA. It knows nothing of time: its owner runs it along a scanline with {@link #runTo}, up to the colour clock at
 * which an access takes effect, and then makes the access. Where a line is cut changes nothing.
 */
public final class Gtia {
    public static final int PAGE = 0xD0;

    public static final int HPOSP0 = 0x00;
    public static final int SIZEP0 = 0x08;
    public static final int SIZEM = 0x0C;
    public static final int GRAFP0 = 0x0D;
    public static final int GRAFM = 0x11;
    public static final int COLPM0 = 0x12;
    public static final int COLPF1 = 0x17;
    public static final int COLBK = 0x1A;
    public static final int PRIOR = 0x1B;
    public static final int VDELAY = 0x1C;
    public static final int GRACTL = 0x1D;
    public static final int HITCLR = 0x1E;
    public static final int CONSOL = 0x1F;
    public static final int REGISTERS = 0x20;

    /** The first register that reads as something other than collisions. */
    public static final int TRIG0 = 0x10;

    // Sets of registers, a bit for each.
    public static final int PLACES = (1 << GRAFP0) - 1;
    public static final int COLLISIONS = (1 << TRIG0) - 1;
    public static final int PLAYFIELD_COLLISIONS = 0xFF;
    public static final int COLOURS = (1 << PRIOR) - (1 << COLPM0);

    public static final int CLOCKS_PER_LINE = 228;
    public static final int PICTURE_WIDTH = 336;
    public static final int PICTURE_HEIGHT = 240;
    public static final int PICTURE_TOP = 8;

    static final int VISIBLE_LEFT = 0x22;
    static final int VISIBLE_RIGHT = 0xDE;

    /** A player that starts before this colour clock still has the graphics of the line before. */
    public static final int PLAYER_LOAD_CLOCK = 13;

    /** An object that starts outside these colour clocks cannot reach into the picture. */
    private static final int FIRST_REACHING = 0x0D;

    private static final int PICTURE_RIGHT = 0xD4;

    /** The registers on which even a write of the value that they hold has an effect. */
    private static final int ALWAYS_ACT = ((1 << COLPM0) - (1 << GRAFP0)) | (1 << HITCLR);

    private static final int TAKES_MISSILES = 0x01;
    private static final int TAKES_PLAYERS = 0x02;
    private static final int LATCHES_TRIGGERS = 0x04;
    private static final int GTIA_MODE = 0xC0;

    /** In colour clocks, by register: positions, sizes, graphics, colours, PRIOR, and the rest. */
    private static final byte[] WRITE_DELAYS = {
        5, 5, 5, 5, 5, 5, 5, 5, 4, 4, 4, 4, 4, 3, 3, 3, 3, 3, 1, 1, 1, 1, 1, 1, 1, 1, 1, 2, 0, 0, 0, 0
    };

    private final byte[] registers = new byte[REGISTERS];
    private final Objects objects = new Objects();
    private final Latches latches = new Latches(registers);
    private final UnseenGraphics unseen = new UnseenGraphics(latches);
    private final Switches switches;

    @Derived
    private final byte[] inputs;

    private final Collisions collisions;
    private final Painter painter;
    private final Playfield playfield;

    @Derived
    private boolean drawing;

    private int line;
    private int clock;

    /** The line of this frame on which leaving a GTIA mode has left hi-res off, or -1. */
    private int loresLine = -1;

    /** Whether an object with unknown graphics has been drawn in this frame. */
    @Derived
    private boolean guessed;

    @Derived
    private boolean hadLockingSize;

    public Gtia(VideoStandard video, Playfield playfield) {
        switches = new Switches(video);
        inputs = switches.readings;
        this.playfield = playfield;
        collisions = new Collisions(playfield);
        painter = new Painter(registers, playfield);
    }

    /** Bit 0 is START, bit 1 SELECT and bit 2 OPTION. */
    public void setConsoleKeys(int held) {
        switches.setConsoleKeys(held);
    }

    public void setTrigger(int number, boolean pressed) {
        switches.setTrigger(number, pressed);
    }

    /** What takes this chip through whole lines that are not drawn. */
    public Sweep newSweep(Fetcher fetcher, ObjectFetcher objectFetcher) {
        return new Sweep(this, objects, collisions, fetcher, objectFetcher);
    }

    public Latches latches() {
        return latches;
    }

    public int register(int register) {
        return registers[register] & 0xFF;
    }

    /** Copies the registers, with the graphics that the objects hold now, and returns the objects that are unknown. */
    public int copyRegistersTo(byte[] copy, boolean blind) {
        if (!blind) {
            holdGraphics();
        }
        System.arraycopy(registers, 0, copy, 0, REGISTERS);
        return blind ? unseen.update(registers[GRACTL]) : objects.unknown;
    }

    /** From now on, every register but GRACTL and CONSOL may be written with {@link #hold}. */
    public void lookAway() {
        holdGraphics();
        objects.emptyShifters();
        unseen.begin(objects.unknown);
    }

    /** Call before a write to GRACTL while looking away. */
    public void dmaChanging() {
        unseen.update(registers[GRACTL]);
    }

    public void lookAgain() {
        for (int register = 0; register <= GRAFM; register++) {
            write(register, register(register), 0, 0);
        }
        objects.unknown = unseen.update(registers[GRACTL]);
        objects.suspectLockUps();
    }

    public void setUnknown(int unknownObjects) {
        objects.unknown = unknownObjects;
    }

    boolean knowsGraphics() {
        return objects.unknown == 0;
    }

    /** Whether an object has ever been given the size at which its shift register can lock up. */
    boolean hasHadLockingSize() {
        return hadLockingSize;
    }

    /** Whether this frame's picture depends on graphics that are not known. */
    public boolean hasGuessed() {
        return guessed;
    }

    /** Stops working out a set of collision registers. They are then in doubt until a HITCLR after that has ended. */
    public void ignoreCollisions(int set) {
        collisions.ignore(set);
    }

    /** Whether any collision register has been ignored since HITCLR. */
    public boolean hasStaleCollisions() {
        return collisions.isStale();
    }

    /** Whether a collision register could read otherwise if nothing had been ignored, or guessed of the bus. */
    public boolean isInDoubt(int register) {
        return collisions.isInDoubt(register);
    }

    public boolean hasDoubts() {
        return collisions.hasDoubts();
    }

    /** Whether a shift register is locked up now. */
    public boolean isLockedUp() {
        return objects.anyLockedUp();
    }

    public int read(int register) {
        return register < TRIG0 ? collisions.read(register) : inputs[register];
    }

    /** Whether a write would change nothing, whenever it came. */
    public boolean ignores(int register, int value) {
        return registers[register] == (byte) value && (ALWAYS_ACT >> register & 1) == 0;
    }

    /** The colour clock at which a write on a cycle of the line takes effect. */
    public static int clockOfWrite(int register, int cycle) {
        return clockOfRead(cycle) + WRITE_DELAYS[register];
    }

    public static int clockOfRead(int cycle) {
        return 2 * cycle;
    }

    /** Writes a register. The place is that of the beam, whether or not this chip has been run up to it. */
    public void write(int register, int value, int lineNumber, int atClock) {
        if (register < SIZEP0) {
            objects.positions[register] = value;
        } else if (register < SIZEM) {
            resize(register - SIZEP0, value & 3);
        } else if (register == SIZEM) {
            for (int missile = 0; missile < 4; missile++) {
                resize(Objects.FIRST_MISSILE + missile, value >> (2 * missile) & 3);
            }
        } else if (register < GRAFM) {
            objects.setGraphics(1 << (register - GRAFP0), value * 0x01010101L);
        } else if (register == GRAFM) {
            objects.setGraphics(Objects.MISSILES, ObjectFetcher.spreadMissiles(value));
        } else if (register == PRIOR && (registers[PRIOR] & GTIA_MODE) != 0 && atClock >= VISIBLE_LEFT) {
            // A GTIA mode switches hi-res off, and only the horizontal blank switches it on.
            loresLine = lineNumber;
        } else if (register == GRACTL) {
            switches.setLatching((value & LATCHES_TRIGGERS) != 0);
        } else if (register == HITCLR) {
            collisions.clear();
        } else if (register == CONSOL) {
            switches.pullDown(value);
        }
        registers[register] = (byte) value;
    }

    /** Only keeps a value. For one of the {@link #PLACES}, {@link #placeObjects} must follow before the chip runs. */
    public void hold(int register, int value) {
        latches.written |= 1 << register;
        registers[register] = (byte) value;
    }

    /** Gives the objects the positions and sizes that the registers hold. */
    public void placeObjects() {
        for (int register = 0; register < GRAFP0; register++) {
            write(register, register(register), 0, 0);
        }
    }

    /** Whether a write could light an object, now or by DMA. */
    public static boolean lightsObjects(int register, int value) {
        boolean graphics = register >= GRAFP0 && register <= GRAFM;
        return graphics ? value != 0 : register == GRACTL && (value & (TAKES_MISSILES | TAKES_PLAYERS)) != 0;
    }

    public boolean objectsAreBlank() {
        return objects.areBlank();
    }

    /** Whether the objects are blank, and nothing about them is unknown. */
    public boolean objectsAreKnownBlank() {
        return objects.areBlank() && objects.unknown == 0 && objects.residues == 0;
    }

    public boolean takesPlayers() {
        return (registers[GRACTL] & TAKES_PLAYERS) != 0;
    }

    public boolean takesMissiles() {
        return (registers[GRACTL] & TAKES_MISSILES) != 0;
    }

    /** Whether a player that takes its graphics from the bus is placed where it can be seen. */
    public boolean showsPlayerFromBus() {
        return takesPlayers() && anyReaches(Objects.FIRST_MISSILE, VISIBLE_LEFT);
    }

    /** Whether any object is placed at or to the right of a colour clock, where it can be seen. */
    public boolean anyObjectReaches(int from) {
        return anyReaches(Objects.COUNT, from);
    }

    /** Returns what has been drawn, and draws on another picture from now on. That may be empty. */
    public byte[] swapCanvas(byte[] next) {
        return painter.swapCanvas(next);
    }

    public void beginFrame(boolean draws) {
        drawing = draws;
        guessed = false;
        loresLine = -1;
    }

    public void beginLine(int number) {
        line = number;
        clock = 0;
    }

    public void takeMissiles(ObjectFetcher fetcher) {
        int data = takesMissiles() ? fetcher.missileData() : ObjectFetcher.NOTHING;
        if (data != ObjectFetcher.NOTHING) {
            objects.setGraphics(takenOn(line) & Objects.MISSILES, ObjectFetcher.spreadMissiles(data));
        }
    }

    public void takePlayers(ObjectFetcher fetcher) {
        long data = takesPlayers() ? fetcher.playerData() : ObjectFetcher.NOTHING;
        if (data != ObjectFetcher.NOTHING) {
            objects.setGraphics(takenOn(line) & Objects.PLAYERS, data);
        }
    }

    /** The objects that a value of GRACTL has loaded by DMA. */
    static int takenBy(int gractl) {
        return (0xFF0FF000 >>> ((gractl & 3) << 3)) & 0xFF;
    }

    /** The same for a line. VDELAY, which has the missiles first, makes an object take its data on odd lines only. */
    int takenOn(int number) {
        int delayed = (number & 1) == 0 ? register(VDELAY) : 0;
        return takenBy(registers[GRACTL]) & ~((delayed << 4) | (delayed >> 4));
    }

    /** Runs the line on to a colour clock. Without {@code shown}, the objects shift but touch nothing. */
    public void runTo(int end, boolean shown) {
        int from = clock;
        int to = Math.min(end, CLOCKS_PER_LINE);
        if (to <= from) {
            return;
        }
        clock = to;
        objects.shift(from, to);
        if (shown && objects.spans.count > 0) {
            collisions.note(objects.spans, decoding());
        }
        if (drawing) {
            guessed |= line >= PICTURE_TOP
                    && line < PICTURE_TOP + PICTURE_HEIGHT
                    && (objects.residues != 0
                            || objects.anyUnknownStarts(Math.max(from, FIRST_REACHING), Math.min(to, PICTURE_RIGHT)));
            painter.paint(objects.spans, decoding(), line - PICTURE_TOP, from, to);
        }
    }

    public void transfer(State state) {
        state.bytes(registers, 0, GRAFP0);
        state.bytes(registers, COLPM0, HITCLR - COLPM0);
        registers[CONSOL] = (byte) state.value(registers[CONSOL]);
        switches.transfer(state);
        switches.pullDown(registers[CONSOL]);
    }

    /** What follows from running the chip, as against writing to it. */
    public void transferObjects(State state) {
        collisions.transfer(state);
        objects.transfer(state);
        if (state.isWhole()) {
            loresLine = state.value(loresLine);
        }
        if (state.isLoading()) {
            guessed = false;
        }
    }

    /** How far along a line the chip has been run. */
    public void transferPlace(State state, int lineNumber) {
        line = lineNumber;
        clock = state.value(clock);
    }

    Decoding decoding() {
        return Decoding.of(registers[PRIOR], playfield.isHires() && line != loresLine);
    }

    private void resize(int object, int size) {
        objects.sizes[object] = size;
        hadLockingSize |= size == Objects.ALTERNATE_SIZE;
    }

    private boolean anyReaches(int count, int from) {
        for (int object = 0; object < count; object++) {
            int position = objects.positions[object];
            if (position < VISIBLE_RIGHT
                    && position + Spans.LENGTH > from
                    && position + objects.widthOf(object) > from) {
                return true;
            }
        }
        return false;
    }

    private void holdGraphics() {
        int players = (int) objects.graphics;
        int missiles = (int) (objects.graphics >>> Integer.SIZE);
        registers[GRAFP0] = (byte) players;
        registers[GRAFP0 + 1] = (byte) (players >> 8);
        registers[GRAFP0 + 2] = (byte) (players >> 16);
        registers[GRAFP0 + 3] = (byte) (players >> 24);
        registers[GRAFM] = (byte) ((missiles >> 6) | (missiles >> 12) | (missiles >> 18) | (missiles >> 24));
    }
}
