package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.VideoMemory;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.Arrays;

/**
 * Makes the playfield fetches of one scanline, some time after their cycles: before anything changes that they would
 * have read. It may be stopped at any cycle without changing what it fetches. Character data is not fetched at all
 * unless something looks at it, or is about to change it, and the same goes for the loads of the line buffer.
 */
public final class Fetcher {
    private static final int BUFFER_SIZE = 48;

    /** The line buffer's address counter has this many states, and the last fifteen select nothing. */
    private static final int BUFFER_STATES = 63;

    private static final int BLANK_INVERSE = 0x01;
    private static final int INVERT_INVERSE = 0x02;
    private static final int UPSIDE_DOWN = 0x04;

    /** Character names or bitmap data, kept for all the rows of a mode line. */
    private final byte[] buffer = new byte[BUFFER_SIZE];

    /** What each tick of a first row has loaded. A runaway clock goes round the buffer again within the line. */
    private final byte[] firstRow = new byte[VideoStandard.CYCLES_PER_LINE];

    private final byte[] glyphs = new byte[VideoStandard.CYCLES_PER_LINE];

    final BusNotes bus = new BusNotes();

    @Derived
    private final int[] lineBytes = new int[VideoStandard.CYCLES_PER_LINE];

    private final Schedule schedule;
    private final VideoMemory memory;

    @Derived
    private final byte[] registers;

    Line line;
    int number;
    private int loaded;
    private int glyphsFetched;

    @Derived
    private int unloaded;

    /** A bit for each byte of the buffer that was loaded while the bus was guessed. */
    @Derived
    private long guessedBytes;

    @Derived
    private boolean bufferUsed;

    Fetcher(Schedule schedule, VideoMemory memory, byte[] registers) {
        this.schedule = schedule;
        this.memory = memory;
        this.registers = registers;
        line = schedule.line(-1);
    }

    public void beginLine(int lineNumber) {
        number = lineNumber;
        line = schedule.line(lineNumber);
        loaded = 0;
        glyphsFetched = 0;
    }

    /** Follows a disturbance, which may have replaced the line that has been begun. */
    void replanned() {
        line = schedule.line(number);
    }

    /** A frame starts with an empty buffer, so that nothing but the objects lasts from one to the next. */
    public void beginFrame() {
        unloaded = 0;
        if (bufferUsed) {
            Arrays.fill(buffer, (byte) 0);
            guessedBytes = 0;
            bufferUsed = false;
        }
    }

    /** Begins a line after lines that were passed over, filling the buffer as the last of them to load it would. */
    public void resumeAt(int lineNumber) {
        beginFrame();
        beginLine(lineNumber);
        unloaded = Math.max(0, lastLoader(0, lineNumber));
        loadLinesBefore(lineNumber);
    }

    /** Whether GTIA gets anything but blanking. A hi-res mode left over at the end of the picture defeats that. */
    public boolean isShown() {
        return (line.setup & Pattern.VERTICAL_BLANK) == 0 || isShown(line);
    }

    /** The first of some lines of the vertical blank that is shown, or {@code end}. */
    public int firstShown(int first, int end) {
        int found = first;
        while (found < end && !isShown(schedule.lines[found])) {
            found++;
        }
        return found;
    }

    public boolean hasPlayfield(int lineNumber) {
        return schedule.lines[lineNumber].pattern.ticks.length > 0;
    }

    private static boolean isShown(Line line) {
        boolean playfieldOn = !line.timeline.steady || line.timeline.widthAt(0) != 0;
        return playfieldOn && DisplayMode.isHires(line.mode());
    }

    /** Whether this line's playfield could be fetched from a byte at this offset in its bank. */
    public boolean mayFetch(int offset) {
        boolean scanned = line.is(Pattern.FIRST_ROW)
                && ((offset - schedule.scanAddress(number)) & 0x0FFF) < line.pattern.ticks.length;
        return scanned || (DisplayMode.isText(line.mode()) && (((offset >> 8) ^ registers[Antic.CHBASE]) & 0x3C) == 0);
    }

    public void fetchThrough(int cycle) {
        loadBuffer(cycle);
        if (!DisplayMode.isText(line.mode())) {
            return;
        }
        byte[] ticks = line.pattern.ticks;
        while (glyphsFetched < ticks.length && ticks[glyphsFetched] + Pattern.GLYPH_DELAY <= cycle) {
            glyphs[glyphsFetched] = (byte) glyph(glyphsFetched, buffered(glyphsFetched));
            glyphsFetched++;
        }
    }

    public boolean isRegularText() {
        return DisplayMode.isText(line.mode()) && line.pattern.regular && line.pattern.ticks.length > 0;
    }

    /** For a line of regular text that GTIA has been run along, up to a colour clock. */
    public void forgoGlyphsBefore(int clock) {
        // A GTIA mode looks back into the byte before.
        int shown = ((clock - Playfield.firstClock(line)) >> Playfield.clockBits(line.mode())) - 1;
        glyphsFetched = Math.max(glyphsFetched, Math.min(shown, line.pattern.ticks.length));
    }

    /** Makes only the fetches that later lines can see. */
    public void loadBuffer(int cycle) {
        loadLinesBefore(number);
        if (loaded < line.bytesScanned) {
            load(line.pattern, cycle - Pattern.loadDelay(line.setup));
        }
    }

    /** The first line that has loads still to be made. They are put off until the buffer is wanted. */
    public int firstUnloaded() {
        return unloaded;
    }

    /** Whether the present line's loads can no longer be put off as a whole. */
    public boolean hasBegunLoading() {
        return loaded > 0;
    }

    public void finishLoading() {
        loadBuffer(BusNotes.CYCLES);
        unloaded = number + 1;
    }

    /** Makes the loads of the lines before one, which have been run. */
    public void loadLinesBefore(int end) {
        if (unloaded < end) {
            passLines(end);
        }
    }

    private void load(Pattern pattern, int lastTick) {
        byte[] ticks = pattern.ticks;
        bufferUsed = true;
        if (loaded < pattern.realLoads && lastTick >= ticks[loaded]) {
            int due = ticks.length;
            while (ticks[due - 1] > lastTick) {
                due--;
            }
            int end = Math.min(BUFFER_SIZE, Math.min(due, pattern.realLoads));
            if (end > loaded && memory.copy(scanAddressOf(loaded), buffer, loaded, end - loaded)) {
                System.arraycopy(buffer, loaded, firstRow, loaded, end - loaded);
                guessedBytes &= ~((1L << end) - (1L << loaded));
                loaded = end;
            }
        }
        for (; loaded < ticks.length && ticks[loaded] <= lastTick; loaded++) {
            if (loaded % BUFFER_STATES < BUFFER_SIZE) {
                int address = loaded % BUFFER_STATES;
                buffer[address] = (byte) scanned(loaded);
                guessedBytes =
                        (guessedBytes & ~(1L << address)) | (bus.guessed && loadsFromBus(loaded) ? 1L << address : 0);
            }
            firstRow[loaded] = (byte) inBuffer(loaded);
        }
    }

    /** Leaves the buffer as whole lines would, by making only the loads that a later line does not cover. */
    private void passLines(int end) {
        Line[] lines = schedule.lines;
        int present = number;
        int last = lastLoader(unloaded, end);
        int covered = last < unloaded ? 0 : lines[last].bytesScanned;
        for (int passed = unloaded; passed <= last; passed++) {
            if (passed == last || lines[passed].bytesScanned > covered) {
                beginLine(passed);
                load(line.pattern, BusNotes.CYCLES);
            }
        }
        unloaded = end;
        if (number != present || loaded > 0) {
            beginLine(present);
        }
    }

    /** The last line in a range that loads the buffer, or the one before the range. */
    private int lastLoader(int first, int end) {
        int last = end - 1;
        while (last >= first && !schedule.lines[last].loadsBuffer()) {
            last--;
        }
        return last;
    }

    public BusNotes bus() {
        return bus;
    }

    /** The line buffer, and what has been fetched for the present line. */
    public void transfer(State state, int lineNumber) {
        state.bytes(buffer);
        bufferUsed = true;
        guessedBytes = state.isLoading() ? 0 : guessedBytes;
        if (state.isWhole()) {
            number = lineNumber;
            line = schedule.line(lineNumber);
            loaded = state.value(loaded);
            glyphsFetched = state.value(glyphsFetched);
            state.bytes(firstRow, 0, loaded);
            state.bytes(glyphs, 0, glyphsFetched);
        }
    }

    int buffered(int index) {
        if (!line.is(Pattern.FIRST_ROW)) {
            loadLinesBefore(number);
            return inBuffer(index);
        }
        if (index >= loaded && index < line.pattern.realLoads && index < BUFFER_SIZE) {
            return memory.read(scanAddressOf(index));
        }
        if (index < loaded) {
            return firstRow[index] & 0xFF;
        }
        return index < BUFFER_SIZE || index % BUFFER_STATES < BUFFER_SIZE ? scanned(index) : 0xFF;
    }

    /** Whether the pixels of a tick depend on the bus. Call only while that is guessed. */
    boolean isGuess(int index) {
        if (!line.is(Pattern.FIRST_ROW)) {
            loadLinesBefore(number);
        }
        int address = index < BUFFER_STATES ? index : index - BUFFER_STATES;
        return (line.is(Pattern.FIRST_ROW) ? loadsFromBus(index) : ((guessedBytes >> address) & 1) != 0)
                || (DisplayMode.isText(line.mode())
                        && !Pattern.isRealFetch(line.pattern.ticks[index] + Pattern.GLYPH_DELAY, line.timeline));
    }

    /** The pixels of a tick in a text mode, given what is {@link #buffered} for it. */
    int character(int index, int name) {
        return (index < glyphsFetched ? glyphs[index] : glyph(index, name)) & 0xFF;
    }

    /**
     * By tick, until the next call: its pixels, and above them the name of a character. The ticks must be those of a
     * regular line that lie in the picture, where nothing comes from the bus and so equal names have equal pixels.
     */
    int[] namesAndData(int first, int end) {
        loadLinesBefore(number);
        byte[] names = line.is(Pattern.FIRST_ROW) ? firstRow : buffer;
        int inNames = line.is(Pattern.FIRST_ROW) ? loaded : BUFFER_SIZE;
        boolean text = DisplayMode.isText(line.mode());
        int[] found = lineBytes;
        int before = -1;
        for (int index = first; index < end; index++) {
            int name = index < inNames ? names[index] & 0xFF : buffered(index);
            if (!text) {
                before = name;
            } else if (name != before >> Byte.SIZE || index <= glyphsFetched) {
                before = name << Byte.SIZE | character(index, name);
            }
            found[index] = before;
        }
        return found;
    }

    private int scanAddressOf(int index) {
        return Line.scanned(schedule.scanAddress(number), index);
    }

    private boolean loadsFromBus(int index) {
        return index >= line.pattern.realLoads && !Pattern.isRealFetch(loadCycle(index), line.timeline);
    }

    private int loadCycle(int index) {
        return line.pattern.ticks[index] + Pattern.loadDelay(line.setup);
    }

    /** What a tick of a first row fetches. */
    private int scanned(int index) {
        return loadsFromBus(index) ? bus.forPlayfield(loadCycle(index)) : memory.read(scanAddressOf(index));
    }

    private int inBuffer(int index) {
        int address = index < BUFFER_STATES ? index : index - BUFFER_STATES;
        return address < BUFFER_SIZE ? buffer[address] & 0xFF : 0xFF;
    }

    private int fetch(int address, int cycle) {
        return Pattern.isRealFetch(cycle, line.timeline) ? memory.read(address) : bus.forPlayfield(cycle);
    }

    private int glyph(int index, int name) {
        int cycle = line.pattern.ticks[index] + Pattern.GLYPH_DELAY;
        int mode = line.mode();
        int control = registers[Antic.CHACTL];
        int row = ((mode == 5 || mode == 7 ? line.row >> 1 : line.row) & 7) ^ ((control & UPSIDE_DOWN) != 0 ? 7 : 0);
        int base = registers[Antic.CHBASE];
        int start = mode < 6 ? (base & 0xFC) << 8 | (name & 0x7F) << 3 : (base & 0xFE) << 8 | (name & 0x3F) << 3;
        int pixels = fetch(start | row, cycle);
        if (mode > 3) {
            return pixels;
        }
        boolean descends = (name & 0x60) == 0x60;
        boolean blankRow = descends ? mode == 3 && line.row < 2 : line.row >> 1 == 4;
        int inverse = name >= 0x80 ? control : 0;
        if (blankRow || (inverse & BLANK_INVERSE) != 0) {
            pixels = 0;
        }
        return (inverse & INVERT_INVERSE) != 0 ? ~pixels : pixels;
    }
}
