package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.antic.Playfield;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/** The sixty collision latches. Only the playfield under an object is ever fetched or decoded for them. */
final class Collisions {
    private final Playfield playfield;

    /** Four bits for each object: the playfields that it has touched, and the players. */
    private int playfields;

    private int players;

    /** Like {@link #playfields}: those that an object may have touched in bytes that were guessed. */
    @Derived
    private int doubts;

    /** A bit for each register that is not worked out, and for each that has not been all the time since HITCLR. */
    @Derived
    private int ignored;

    @Derived
    private int stale;

    /** Like the latches: those that need not be looked for. */
    @Derived
    private int ignoredPlayfields;

    @Derived
    private int ignoredPlayers;

    /** The objects whose playfield registers are worked out. */
    @Derived
    int onPlayfield = Objects.PLAYERS | Objects.MISSILES;

    Collisions(Playfield playfield) {
        this.playfield = playfield;
    }

    /** Reads M0PF to P3PL. Missiles come first there, and players first here. */
    int read(int register) {
        int object = (register & 7) ^ Objects.FIRST_MISSILE;
        return ((register < 8 ? playfields : players) >> (4 * object)) & 0x0F;
    }

    /** Stops working out a set of registers, and goes on with all others. */
    void ignore(int registers) {
        ignored = registers;
        stale |= registers;
        ignoredPlayfields = 0;
        ignoredPlayers = 0;
        onPlayfield = 0;
        // One meeting of two players sets a latch of each.
        int readPlayers = ~registers >> (8 + Objects.FIRST_MISSILE) & Objects.PLAYERS;
        for (int object = 0; object < Objects.COUNT; object++) {
            int own = registers >> (object ^ Objects.FIRST_MISSILE);
            onPlayfield |= (~own & 1) << object;
            ignoredPlayfields |= ((own & 1) * 0x0F) << (4 * object);
            int unwanted = object < Objects.FIRST_MISSILE ? 0x0F & ~readPlayers : 0x0F;
            ignoredPlayers |= (((own >> 8) & 1) * unwanted) << (4 * object);
        }
    }

    boolean isInDoubt(int register) {
        int doubted = register < 8 ? (doubts & ~playfields) >> (4 * (register ^ Objects.FIRST_MISSILE)) : 0;
        return ((doubted & 0x0F) | ((stale >> register) & 1)) != 0;
    }

    boolean isStale() {
        return stale != 0;
    }

    boolean hasDoubts() {
        return ((doubts & ~playfields) | stale) != 0;
    }

    void clear() {
        playfields = 0;
        players = 0;
        doubts = 0;
        stale = ignored;
    }

    void note(Spans spans, Decoding decoding) {
        int possible = possibleHits(decoding);
        for (int i = 0; i < spans.count; i++) {
            int object = spans.objects[i];
            if (lacks(object, possible)) {
                notePlayfield(object, spans.starts[i], spans.pixels[i], decoding);
            }
            for (int other = 0; other < i; other++) {
                if (Spans.overlap(spans.pixels[i], spans.pixels[other], spans.starts[other] - spans.starts[i])) {
                    noteMeeting(object, spans.objects[other]);
                }
            }
        }
    }

    /** A bit for each playfield that an object could touch on the present line. */
    int possibleHits(Decoding decoding) {
        return isAsSent(decoding) ? playfield.possibleHits() : decoding.collides() ? 0x0F : 0;
    }

    /** Whether an object has yet to touch any of these playfields. */
    boolean lacks(int object, int hits) {
        return (hits & ~((playfields | ignoredPlayfields) >> (4 * object))) != 0;
    }

    void notePlayfield(int object, int start, int pixels, Decoding decoding) {
        int hits = isAsSent(decoding) && playfield.isRegular()
                ? playfield.hitsUnder(start, pixels)
                : hitsClockByClock(start, pixels, decoding);
        playfields |= (hits & 0x0F) << (4 * object);
        if (hits >= Playfield.GUESSED) {
            doubts |= possibleHits(decoding) << (4 * object);
        }
    }

    /** Whether it is still to be found out if an object touches a player. */
    boolean lacksMeeting(int object, int player) {
        return (((players | ignoredPlayers) >> (4 * object + player)) & 1) == 0;
    }

    void noteMeeting(int object, int other) {
        players |= bitFor(object, other) | bitFor(other, object);
    }

    void transfer(State state) {
        playfields = state.value(playfields);
        players = state.value(players);
        doubts = state.isLoading() ? 0 : doubts;
        stale = state.isLoading() ? 0 : stale;
    }

    private boolean isAsSent(Decoding decoding) {
        return decoding == (playfield.isHires() ? Decoding.HIRES : Decoding.LORES);
    }

    private static int bitFor(int object, int touched) {
        return touched < Objects.FIRST_MISSILE && touched != object ? 1 << (4 * object + touched) : 0;
    }

    private int hitsClockByClock(int start, int pixels, Decoding decoding) {
        int from = start + Integer.numberOfLeadingZeros(pixels);
        int to = start + Spans.LENGTH - Integer.numberOfTrailingZeros(pixels);
        if (playfield.hasGuessIn(from - Decoding.REACH_BACK, to + Decoding.REACH_AHEAD)) {
            return Playfield.GUESSED;
        }
        byte[] signals = playfield.signals(from - Decoding.REACH_BACK, to + Decoding.REACH_AHEAD);
        int hits = 0;
        for (int clock = from; clock < to; clock++) {
            hits |= pixels << (clock - start) < 0 ? decoding.collidingPlayfield(signals, clock) : 0;
        }
        return hits;
    }
}
