package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.antic.Playfield;
import dev.a8jit.machine.internal.state.Derived;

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

    /** Adds the pixels that lie before {@code end}. */
    void add(int object, int start, int lit, int end) {
        pixels[count] = within(lit, start, start, end);
        if (pixels[count] != 0) {
            objects[count] = object;
            starts[count++] = start;
        }
    }

    boolean overlap(int first, int second) {
        int distance = starts[second] - starts[first];
        if (distance >= 0) {
            return distance < LENGTH && ((pixels[first] << distance) & pixels[second]) != 0;
        }
        return distance > -LENGTH && ((pixels[second] << -distance) & pixels[first]) != 0;
    }

    /** Clears the pixels outside a range of colour clocks. */
    void clip(int from, int to) {
        for (int i = 0; i < count; i++) {
            pixels[i] = within(pixels[i], starts[i], from, to);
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

    private static int within(int lit, int start, int from, int to) {
        return lit & Playfield.clocksFrom(from - start) & ~Playfield.clocksFrom(to - start);
    }
}
