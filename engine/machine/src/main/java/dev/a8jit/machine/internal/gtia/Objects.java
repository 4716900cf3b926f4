package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.Arrays;

/** The shift registers of the players (0-3) and the missiles (4-7). */
final class Objects {
    static final int COUNT = 8;
    static final int FIRST_MISSILE = 4;

    // Sets of objects have a bit for each.
    static final int PLAYERS = 0x0F;
    static final int MISSILES = 0xF0;

    /** The size code that shifts like single width, except that its counter can lock up. */
    static final int ALTERNATE_SIZE = 2;

    static final int WIDEST_SIZE = 3;

    /** By size code and shift register: the colour clocks that it lights, from the top bit. */
    private static final int[] WIDENED = widenAll();

    /** By a set of objects, its first. HotSpot's quick compiler has no instruction for that. */
    private static final byte[] LOWEST_BIT = lowestBits();

    /** By a set of objects, the bytes that they have in a long. */
    private static final long[] BYTES = bytesOfSets();

    private static final long LOW_BITS = 0x7F7F7F7F7F7F7F7FL;

    /** What the latest call of {@link #shift} lit. */
    final Spans spans = new Spans();

    @Derived
    final int[] positions = new int[COUNT];

    @Derived
    final int[] sizes = new int[COUNT];

    /** A byte for each object. A missile's two bits are at the top of its byte. */
    long graphics;

    private final int[] shifters = new int[COUNT];
    private final int[] phases = new int[COUNT];

    /** A bit for each object whose graphics, or whose shift register, is not empty. */
    @Derived
    private int withGraphics;

    @Derived
    private int shifting;

    /** A bit for each object whose graphics have not been set since they became {@link UnseenGraphics}. */
    @Derived
    int unknown;

    /** A byte for each object: the bits of its shift register that a lock-up may have kept there unseen. */
    @Derived
    long residues;

    boolean areBlank() {
        return (withGraphics | shifting) == 0;
    }

    static int firstOf(int set) {
        return LOWEST_BIT[set];
    }

    static long bytesOf(int set) {
        return BYTES[set];
    }

    static int byteOf(long bytes, int object) {
        return (int) (bytes >>> (object << 3)) & 0xFF;
    }

    /** The objects whose bytes are not zero. The product gathers the top bit of each byte. */
    static int setOf(long bytes) {
        long tops = (((bytes & LOW_BITS) + LOW_BITS) | bytes) & ~LOW_BITS;
        return (int) ((tops * 0x0002040810204081L) >>> 56);
    }

    /** Gives a set of objects their bytes of {@code values}. */
    void setGraphics(int set, long values) {
        long changes = (graphics ^ values) & BYTES[set];
        unknown &= ~set;
        if (changes != 0) {
            graphics ^= changes;
            withGraphics = setOf(graphics);
        }
    }

    /** The colour clocks that an object lights from its position on, the first in the top bit. */
    int pixels(int object, long bytes) {
        return WIDENED[(sizes[object] << 8) | byteOf(bytes, object)];
    }

    /** Whether all is known, and nothing that is left in a shift register at the start of a line can be seen. */
    boolean startLineAfresh() {
        for (int left = shifting; left != 0; left &= left - 1) {
            int object = firstOf(left);
            if (sizes[object] == ALTERNATE_SIZE || positions[object] <= Spans.LENGTH) {
                return false;
            }
        }
        return unknown == 0 && residues == 0;
    }

    /** Leaves the shift registers as a whole line does that has started afresh. */
    void endLine() {
        if (shifting != 0) {
            emptyShifters();
        }
        spans.count = 0;
        for (int left = withGraphics; left != 0; left &= left - 1) {
            int object = firstOf(left);
            int position = positions[object];
            if (position >= Gtia.CLOCKS_PER_LINE - Spans.LENGTH && position < Gtia.CLOCKS_PER_LINE) {
                run(object, byteOf(graphics, object), 0, position, Gtia.CLOCKS_PER_LINE);
            }
        }
    }

    boolean anyLockedUp() {
        for (int object = 0; object < COUNT; object++) {
            if (sizes[object] == ALTERNATE_SIZE && phases[object] != 0) {
                return true;
            }
        }
        return false;
    }

    /** Call when the shift registers have not been followed. Any of the locking size may hold unknown bits. */
    void suspectLockUps() {
        residues = 0;
        for (int object = 0; object < COUNT; object++) {
            residues |= sizes[object] == ALTERNATE_SIZE ? 0xFFL << (Byte.SIZE * object) : 0;
        }
    }

    void emptyShifters() {
        Arrays.fill(shifters, 0);
        Arrays.fill(phases, 0);
        shifting = 0;
    }

    /** Whether an object of the {@link #unknown} starts within a range of colour clocks. */
    boolean anyUnknownStarts(int from, int to) {
        for (int left = unknown; left != 0; left &= left - 1) {
            int position = positions[firstOf(left)];
            if (position >= from && position < to) {
                return true;
            }
        }
        return false;
    }

    /** The colour clocks that an object can light, whatever its graphics. */
    int widthOf(int object) {
        return (object < FIRST_MISSILE ? 8 : 2) << widthBits(sizes[object]);
    }

    /**
     * Runs through a range of colour clocks. On each, the size masks a two-bit counter, and the register shifts when
     * that is zero. At the object's position the counter is cleared and the graphics are ORed in.
     */
    void shift(int from, int to) {
        spans.count = 0;
        if (residues != 0) {
            shiftResidues(from, to);
        }
        for (int left = withGraphics | shifting; left != 0; left &= left - 1) {
            int object = LOWEST_BIT[left];
            int position = positions[object];
            boolean triggers = position >= from && position < to;
            int end = triggers ? position : to;
            if (shifters[object] != 0 && end > from) {
                int phase = (phases[object] + 1) & sizes[object];
                run(object, phase == 0 ? shifters[object] << 1 : shifters[object], phase, from, end);
            }
            if (triggers) {
                run(object, (shifters[object] << 1) | byteOf(graphics, object), 0, position, to);
            }
        }
    }

    /** Even a register that locks up again each time shifts once when it is triggered. Other sizes empty it. */
    private void shiftResidues(int from, int to) {
        for (int object = 0; object < COUNT; object++) {
            long own = 0xFFL << (Byte.SIZE * object);
            if (sizes[object] != ALTERNATE_SIZE && to - from > Spans.LENGTH) {
                residues &= ~own;
            } else if (positions[object] >= from && positions[object] < to) {
                residues = (residues & ~own) | (((residues & own) << 1) & own);
            }
        }
    }

    /** Takes an object from its state on one colour clock to its state on the last before {@code to}. */
    private void run(int object, int bits, int phase, int from, int to) {
        int size = sizes[object];
        int shifter = bits & 0xFF;
        int steps = phase;
        if (size == ALTERNATE_SIZE && phase != 0) {
            for (int start = from; shifter >= 0x80 && start < to; start += Spans.LENGTH) {
                spans.add(object, start, -1, to);
            }
        } else {
            spans.add(object, from, WIDENED[(size << 8) | shifter] << phase, to);
            steps += to - from - 1;
            shifter = (shifter << Math.min(8, steps >> widthBits(size))) & 0xFF;
            steps &= (1 << widthBits(size)) - 1;
        }
        shifters[object] = shifter;
        phases[object] = shifter == 0 ? 0 : steps;
        shifting = (shifting & ~(1 << object)) | ((-shifter >>> 31) << object);
    }

    private static int widthBits(int size) {
        return (size & 1) << (size >> 1);
    }

    private static long[] bytesOfSets() {
        long[] bytes = new long[1 << COUNT];
        for (int set = 1; set < bytes.length; set++) {
            bytes[set] = (bytes[set >> 1] << Byte.SIZE) | ((set & 1) * 0xFFL);
        }
        return bytes;
    }

    private static byte[] lowestBits() {
        byte[] lowest = new byte[1 << COUNT];
        for (int set = 0; set < lowest.length; set++) {
            lowest[set] = (byte) Integer.numberOfTrailingZeros(set);
        }
        return lowest;
    }

    private static int[] widenAll() {
        int[] widened = new int[4 << 8];
        for (int size = 0; size < 4; size++) {
            int width = 1 << widthBits(size);
            for (int bits = 1; bits < 0x100; bits++) {
                int lastPixel = ((bits & 1) * ((1 << width) - 1)) << (Spans.LENGTH - 8 * width);
                widened[(size << 8) | bits] = (widened[(size << 8) | (bits >> 1)] << width) | lastPixel;
            }
        }
        return widened;
    }

    void transfer(State state) {
        residues = state.isLoading() ? 0 : residues;
        for (int i = 0; i < COUNT; i++) {
            graphics = (graphics & ~BYTES[1 << i]) | ((long) state.joined(byteOf(graphics, i), 16) << (Byte.SIZE * i));
            shifters[i] = state.joined(shifters[i], 8);
            phases[i] = state.value(phases[i]);
            shifting = (shifting & ~(1 << i)) | (shifters[i] != 0 ? 1 << i : 0);
        }
        withGraphics = setOf(graphics);
        unknown = 0;
    }
}
