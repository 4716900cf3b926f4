package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/**
 * Turns fetched bytes into what ANTIC sends to GTIA, for just the colour clocks that are asked for. A signal is 0 for
 * the background, or {@link #LIT} plus a playfield's number or, in hi-res, a pair of pixels.
 */
public final class Playfield {
    public static final int LIT = 4;

    /** Above the bits for the playfields that are hit: there may be others, in a byte that was guessed. */
    public static final int GUESSED = 0x10;

    /** The byte of the tick on cycle n is shown from colour clock 2n plus this. */
    private static final int CLOCK_OF_TICK = 12;

    // The colour clocks shown at each width. A wide playfield is cut off on both sides.
    static final int[] LEFT_EDGE = {0, 0x40, 0x30, 0x2C};
    static final int[] RIGHT_EDGE = {0, 0xC0, 0xD0, 0xDE};

    /** By mode, a bit for each playfield that an object can touch. */
    private static final byte[] POSSIBLE_HITS = {0, 0, 4, 4, 15, 15, 15, 15, 7, 1, 7, 1, 1, 7, 7, 4};

    private final Fetcher fetcher;

    @Derived
    private final byte[] signals = new byte[0x100 + 16];

    Playfield(Fetcher fetcher) {
        this.fetcher = fetcher;
    }

    public boolean isHires() {
        return DisplayMode.isHires(fetcher.line.mode());
    }

    /** A mask of the colour clocks of a span from the given one on. The span's first is its top bit. */
    public static int clocksFrom(int clock) {
        return clock <= 0 ? -1 : clock >= Integer.SIZE ? 0 : -1 >>> clock;
    }

    public RowPainter newRowPainter() {
        return new RowPainter(fetcher);
    }

    /** A bit for each playfield that an object could touch on this line, if GTIA reads it as it is sent. */
    public int possibleHits() {
        return POSSIBLE_HITS[fetcher.line.mode()];
    }

    /** Whether {@link #hitsUnder} and a {@link RowPainter} may be used on this line. */
    public boolean isRegular() {
        return fetcher.line.pattern.regular;
    }

    /** A bit for each playfield under a span's pixels: what {@link #signals} would show, but found a byte at a time. */
    public int hitsUnder(int start, int pixels) {
        Line line = fetcher.line;
        byte[] ticks = line.pattern.ticks;
        if (ticks.length == 0) {
            return 0;
        }
        int mode = line.mode();
        int clockBits = clockBits(mode);
        int width = line.timeline.widthAt(Timeline.FIRST_SHOWN_CYCLE);
        int first = firstClock(line);
        int shown = pixels & clocksFrom(LEFT_EDGE[width] - start) & ~clocksFrom(RIGHT_EDGE[width] - start);
        long left = ((long) shown << Integer.SIZE) >>> ((start - first) & ((1 << clockBits) - 1));
        int hits = 0;
        for (int i = (start - first) >> clockBits; left != 0 && i < ticks.length; i++, left <<= 1 << clockBits) {
            int covered = (int) (left >>> -(1 << clockBits));
            if (covered == 0 || i < 0) {
                continue;
            }
            int name = fetcher.buffered(i);
            int data = DisplayMode.isText(mode) ? fetcher.character(i, name) : name;
            if (fetcher.bus.guessed && fetcher.isGuess(i)) {
                hits |= GUESSED;
            } else if (data != 0) {
                hits |= hitsInByte(mode, name, data, covered);
            }
        }
        return hits;
    }

    /** Whether the signals of a range of colour clocks could come from a guess at the bus. */
    public boolean hasGuessIn(int from, int to) {
        byte[] ticks = fetcher.line.pattern.ticks;
        int clocksPerByte = 2 * DisplayMode.fetchPeriod(fetcher.line.mode());
        for (int i = 0; fetcher.bus.guessed && i < ticks.length; i++) {
            int start = 2 * ticks[i] + CLOCK_OF_TICK;
            if (start < to && start + clocksPerByte >= from && fetcher.isGuess(i)) {
                return true;
            }
        }
        return false;
    }

    /** {@code covered} has a bit for each of the byte's 4, 8 or 16 colour clocks. */
    private static int hitsInByte(int mode, int name, int data, int covered) {
        return switch (mode) {
            case 0x2, 0x3, 0xF -> ((data | (data >> 1)) & spread(covered)) != 0 ? 4 : 0;
            case 0x4, 0x5 -> hitsInPairs(data, spread(covered), name < 0x80 ? 4 : 8);
            case 0xD, 0xE -> hitsInPairs(data, spread(covered), 4);
            case 0xA -> hitsInPairs(data, covered | (covered >> 1), 4);
            case 0x8 -> hitsInPairs(data, halve(covered) | (halve(covered) >> 1), 4);
            case 0x6, 0x7 -> (data & covered) != 0 ? 1 << (name >> 6) : 0;
            case 0x9 -> (data & halve(covered)) != 0 ? 1 : 0;
            default -> (data & covered) != 0 ? 1 : 0;
        };
    }

    /** The low bit of each pair in {@code covered} picks that pair of the data. */
    private static int hitsInPairs(int data, int covered, int lastPlayfield) {
        int low = data & covered & 0x55;
        int high = (data >> 1) & covered & 0x55;
        return (-(low & ~high) >>> 31) | ((-(high & ~low) >>> 31) << 1) | ((-(low & high) >> 31) & lastPlayfield);
    }

    /** Moves four bits to the even places of a byte. */
    private static int spread(int bits) {
        int pairs = (bits | (bits << 2)) & 0x33;
        return (pairs | (pairs << 1)) & 0x55;
    }

    /** ORs sixteen bits, two by two, into eight. */
    private static int halve(int bits) {
        int packed = (bits | (bits >> 1)) & 0x5555;
        packed = (packed | (packed >> 1)) & 0x3333;
        packed = (packed | (packed >> 2)) & 0x0F0F;
        return (packed | (packed >> 4)) & 0xFF;
    }

    /** The logarithm of the colour clocks that a byte covers. */
    static int clockBits(int mode) {
        return (DisplayMode.fetchPeriod(mode) >> 2) + 2;
    }

    /** Where the first byte of a regular line begins. */
    static int firstClock(Line line) {
        return 2 * line.pattern.ticks[0] + CLOCK_OF_TICK + oddScroll(line, Timeline.FIRST_SHOWN_CYCLE);
    }

    private static int oddScroll(Line line, int cycle) {
        return line.is(Pattern.SCROLLS) ? (line.timeline.at(cycle) >> Timeline.HSCROL_SHIFT) & 1 : 0;
    }

    /** The line's signals by colour clock, good from {@code from} up to {@code to} and until the next call. */
    public byte[] signals(int from, int to) {
        Line line = fetcher.line;
        Arrays.fill(signals, from, to, (byte) (line.is(Pattern.VERTICAL_BLANK) && isHires() ? LIT | 3 : 0));
        int clocksPerByte = 2 * DisplayMode.fetchPeriod(line.mode());
        byte[] ticks = line.pattern.ticks;
        int skipped =
                line.pattern.regular && ticks.length > 0 ? (from - firstClock(line)) >> clockBits(line.mode()) : 0;
        for (int i = Math.max(0, skipped); i < ticks.length; i++) {
            int start = 2 * ticks[i] + CLOCK_OF_TICK;
            if (start >= to) {
                break;
            }
            if (start + clocksPerByte >= from) {
                int cycle = Math.min(ticks[i] + Pattern.GLYPH_DELAY, VideoStandard.CYCLES_PER_LINE);
                decode(line.mode(), i, start + oddScroll(line, cycle), clocksPerByte);
            }
        }
        clearBorders(line.timeline, from, to);
        return signals;
    }

    private void decode(int mode, int index, int start, int clocks) {
        int name = fetcher.buffered(index);
        int data = DisplayMode.isText(mode) ? fetcher.character(index, name) : name;
        switch (mode) {
            case 0x2, 0x3, 0xF -> {
                signals[start] = (byte) (LIT | (data >> 6));
                signals[start + 1] = (byte) (LIT | ((data >> 4) & 3));
                signals[start + 2] = (byte) (LIT | ((data >> 2) & 3));
                signals[start + 3] = (byte) (LIT | (data & 3));
            }
            case 0x4, 0x5 -> decodePairs(data, start, clocks, name < 0x80 ? 2 : 3);
            case 0x8, 0xA, 0xD, 0xE -> decodePairs(data, start, clocks, 2);
            case 0x6, 0x7 -> decodeBits(data, start, clocks, name >> 6);
            default -> decodeBits(data, start, clocks, 0);
        }
    }

    /** Two bits a pixel: background, PF0, PF1 and {@code last}. */
    private void decodePairs(int data, int start, int clocks, int last) {
        int byPair = (LIT | last) << 24 | (LIT | 1) << 16 | LIT << 8;
        int widthBits = clocks >> 3;
        for (int i = 0; i < clocks; i++) {
            signals[start + i] = (byte) (byPair >> (8 * (data >> (6 - 2 * (i >> widthBits)) & 3)));
        }
    }

    private void decodeBits(int data, int start, int clocks, int playfield) {
        int widthBits = clocks >> 4;
        for (int i = 0; i < clocks; i++) {
            signals[start + i] = (byte) ((data >> (7 - (i >> widthBits)) & 1) * (LIT | playfield));
        }
    }

    private void clearBorders(Timeline timeline, int from, int to) {
        if (timeline.steady) {
            int width = timeline.widthAt(0);
            Arrays.fill(signals, from, Math.max(from, Math.min(to, LEFT_EDGE[width])), (byte) 0);
            Arrays.fill(signals, Math.min(to, Math.max(from, RIGHT_EDGE[width])), to, (byte) 0);
            return;
        }
        for (int clock = from; clock < to; clock++) {
            int width = timeline.widthAt(Math.max(0, clock / 2 - 1));
            if (clock < LEFT_EDGE[width] || clock >= RIGHT_EDGE[width]) {
                signals[clock] = 0;
            }
        }
    }
}
