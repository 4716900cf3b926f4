package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.antic.Playfield;
import dev.a8jit.machine.internal.state.State;

/** The sixty collision latches. Only the playfield under an object is ever fetched or decoded for them. */
final class Collisions {
    private final Playfield playfield;

    /** Four bits for each object: the playfields that it has touched, and the players. */
    private int playfields;

    private int players;

    Collisions(Playfield playfield) {
        this.playfield = playfield;
    }

    /** Reads M0PF to P3PL. Missiles come first there, and players first here. */
    int read(int register) {
        int object = (register & 7) ^ Objects.FIRST_MISSILE;
        return ((register < 8 ? playfields : players) >> (4 * object)) & 0x0F;
    }

    void clear() {
        playfields = 0;
        players = 0;
    }

    void note(Spans spans, Decoding decoding) {
        boolean asSent = decoding == (playfield.isHires() ? Decoding.HIRES : Decoding.LORES);
        int possible = asSent ? playfield.possibleHits() : decoding.collides() ? 0x0F : 0;
        for (int i = 0; i < spans.count; i++) {
            int shift = 4 * spans.objects[i];
            if ((possible & ~(playfields >> shift)) != 0 && spans.pixels[i] != 0) {
                int hits = asSent && playfield.isRegular()
                        ? playfield.hitsUnder(spans.starts[i], spans.pixels[i])
                        : hitsClockByClock(spans.starts[i], spans.pixels[i], decoding);
                playfields |= hits << shift;
            }
            for (int other = 0; other < i; other++) {
                int bits =
                        bitFor(spans.objects[i], spans.objects[other]) | bitFor(spans.objects[other], spans.objects[i]);
                if ((bits & ~players) != 0 && spans.overlap(i, other)) {
                    players |= bits;
                }
            }
        }
    }

    void transfer(State state) {
        playfields = state.value(playfields);
        players = state.value(players);
    }

    private static int bitFor(int object, int touched) {
        return touched < Objects.FIRST_MISSILE && touched != object ? 1 << (4 * object + touched) : 0;
    }

    private int hitsClockByClock(int start, int pixels, Decoding decoding) {
        int from = start + Integer.numberOfLeadingZeros(pixels);
        int to = start + Spans.LENGTH - Integer.numberOfTrailingZeros(pixels);
        byte[] signals = playfield.signals(from - Decoding.REACH_BACK, to + Decoding.REACH_AHEAD);
        int hits = 0;
        for (int clock = from; clock < to; clock++) {
            hits |= pixels << (clock - start) < 0 ? decoding.collidingPlayfield(signals, clock) : 0;
        }
        return hits;
    }
}
