package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.antic.Playfield;
import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/** Where the objects are lit on a stretch of a line. A span is up to 32 colour clocks, the first in the top bit. */
@Derived
final class Spans {
    static final int LENGTH = Integer.SIZE;

    /** A locked-up object is lit across the whole line, and may then be triggered again. */
    private static final int MOST = Objects.COUNT * (Gtia.CLOCKS_PER_LINE / LENGTH + 2);

    final int[] objects = new int[MOST];
    final int[] starts = new int[MOST];
    final int[] pixels = new int[MOST];
    int count;

    /** Adds the pixels that lie before {@code end} and can be seen. */
    void add(int object, int start, int lit, int end) {
        int seen = lit & visible(start, end < Gtia.VISIBLE_RIGHT ? end : Gtia.VISIBLE_RIGHT);
        if (seen != 0) {
            pixels[count] = seen;
            objects[count] = object;
            starts[count++] = start;
        }
    }

    /** A mask of the clocks of a span that lie after the horizontal blank and before {@code end}. */
    static int visible(int start, int end) {
        return Playfield.clocksFrom(Gtia.VISIBLE_LEFT - start) & ~Playfield.clocksFrom(end - start);
    }

    /** Whether two spans have a pixel in common, the second of which starts {@code distance} after the first. */
    static boolean overlap(int first, int second, int distance) {
        if (distance >= 0) {
            return distance < LENGTH && ((first << distance) & second) != 0;
        }
        return distance > -LENGTH && ((second << -distance) & first) != 0;
    }

    /** The colour clock after a span's last pixel. */
    int endOf(int span) {
        return starts[span] + LENGTH - Integer.numberOfTrailingZeros(pixels[span]);
    }

    /** Undoes {@link #markOn}. */
    void unmark(byte[] cover) {
        for (int i = 0; i < count; i++) {
            Arrays.fill(cover, starts[i], endOf(i), (byte) 0);
        }
    }

    /** Sets each object's bit at the colour clocks where it is lit. */
    void markOn(byte[] cover) {
        for (int i = 0; i < count; i++) {
            for (int lit = pixels[i], clock = starts[i]; lit != 0; lit <<= 1, clock++) {
                cover[clock] |= (byte) ((lit >>> 31) << objects[i]);
            }
        }
    }
}
