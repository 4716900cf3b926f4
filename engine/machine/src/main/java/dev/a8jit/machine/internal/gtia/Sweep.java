package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.antic.Fetcher;
import dev.a8jit.machine.internal.antic.ObjectFetcher;
import dev.a8jit.machine.internal.state.Derived;

/**
 * Finds the collisions of many whole lines at once. No register changes on them, so each object is a column of bytes at
 * a fixed place, and its shift register need not be run. Most columns are blank, out of sight or far from each other. A
 * test holds this equal to {@link Gtia#runTo}.
 */
@Derived
public final class Sweep {
    private static final int END_OF_PICTURE = Gtia.PICTURE_TOP + Gtia.PICTURE_HEIGHT;

    private final Gtia gtia;
    private final Objects objects;
    private final Collisions collisions;
    private final Fetcher fetcher;
    private final ObjectFetcher objectFetcher;

    /** By line, the graphics of all the objects. */
    private final long[] graphics = new long[END_OF_PICTURE];

    /** By object, the clocks from its position on that can be seen. */
    private final int[] visible = new int[Objects.COUNT];

    Sweep(Gtia gtia, Objects objects, Collisions collisions, Fetcher fetcher, ObjectFetcher objectFetcher) {
        this.gtia = gtia;
        this.objects = objects;
        this.collisions = collisions;
        this.fetcher = fetcher;
        this.objectFetcher = objectFetcher;
    }

    /** Runs lines from {@code first} on, and returns the line that it has come to: {@code first} if it cannot. */
    public int run(int first, int end) {
        if (!objects.startLineAfresh()) {
            return first;
        }
        int reached;
        if (first >= Gtia.PICTURE_TOP && first < END_OF_PICTURE) {
            reached = runPicture(first, Math.min(end, END_OF_PICTURE));
        } else {
            int last = first < Gtia.PICTURE_TOP ? Math.min(end, Gtia.PICTURE_TOP) : end;
            reached = objects.areBlank() ? last : fetcher.firstShown(first, last);
        }
        if (reached > first && !objects.areBlank()) {
            objects.endLine();
        }
        return reached;
    }

    private int runPicture(int first, int end) {
        long early = earlyPlayers();
        if ((objects.graphics & early) != 0) {
            return first;
        }
        long onEven = Objects.bytesOf(gtia.takenOn(0));
        long onOdd = Objects.bytesOf(gtia.takenOn(1));
        long lit = objectFetcher.fetchLines(first, end, objects.graphics, onEven, onOdd, graphics);
        int reached = end;
        if ((lit & early) != 0) {
            reached = first + 1;
            while ((graphics[reached - 1] & early) == 0) {
                reached++;
            }
        }
        int shown = lit == 0 ? 0 : shownOf(lit & ~early);
        if (shown != 0) {
            findMeetings(first, reached, shown, lit);
        }
        if ((shown & collisions.onPlayfield) != 0) {
            findPlayfields(first, reached, shown & collisions.onPlayfield);
        }
        objects.setGraphics(Objects.PLAYERS | Objects.MISSILES, graphics[reached - 1]);
        return reached;
    }

    /** The bytes of players that start before DMA loads them and reach into sight. When lit, they are not swept. */
    private long earlyPlayers() {
        int set = 0;
        for (int player = 0; player < Objects.FIRST_MISSILE; player++) {
            if (objects.positions[player] < Gtia.PLAYER_LOAD_CLOCK && objects.sizes[player] == Objects.WIDEST_SIZE) {
                set |= objects.positions[player] + Spans.LENGTH > Gtia.VISIBLE_LEFT ? 1 << player : 0;
            }
        }
        return Objects.bytesOf(set);
    }

    /** The objects that have a pixel in sight with these graphics. */
    private int shownOf(long lit) {
        int shown = 0;
        for (int left = Objects.setOf(lit); left != 0; left &= left - 1) {
            int object = Objects.firstOf(left);
            visible[object] = Spans.visible(objects.positions[object], Gtia.VISIBLE_RIGHT);
            shown |= pixels(object, lit) != 0 ? 1 << object : 0;
        }
        return shown;
    }

    /** {@code lit} is the graphics of all the lines, ORed together. */
    private void findMeetings(int first, int end, int shown, long lit) {
        for (int players = shown & Objects.PLAYERS; players != 0; players &= players - 1) {
            int player = Objects.firstOf(players);
            for (int others = shown & (-2 << player); others != 0; others &= others - 1) {
                int other = Objects.firstOf(others);
                if (collisions.lacksMeeting(other, player) && meet(player, other, lit)) {
                    findMeeting(first, end, player, other);
                }
            }
        }
    }

    private void findMeeting(int first, int end, int player, int other) {
        long[] byLine = graphics;
        long playerByte = Objects.bytesOf(1 << player);
        long otherByte = Objects.bytesOf(1 << other);
        for (int line = first; line < end; line++) {
            long lit = byLine[line];
            if ((lit & playerByte) != 0 && (lit & otherByte) != 0 && meet(player, other, lit)) {
                collisions.noteMeeting(player, other);
                return;
            }
        }
    }

    private void findPlayfields(int first, int end, int shown) {
        long[] byLine = graphics;
        long wanted = Objects.bytesOf(shown);
        for (int line = first; line < end; line++) {
            if ((byLine[line] & wanted) != 0 && fetcher.hasPlayfield(line)) {
                findPlayfieldsOn(line, byLine[line] & wanted);
            }
        }
    }

    private void findPlayfieldsOn(int line, long lit) {
        fetcher.beginLine(line);
        gtia.beginLine(line);
        Decoding decoding = gtia.decoding();
        int possible = collisions.possibleHits(decoding);
        for (int left = Objects.setOf(lit); left != 0; left &= left - 1) {
            int object = Objects.firstOf(left);
            int pixels = collisions.lacks(object, possible) ? pixels(object, lit) : 0;
            if (pixels != 0) {
                collisions.notePlayfield(object, objects.positions[object], pixels, decoding);
            }
        }
    }

    private boolean meet(int object, int other, long lit) {
        int distance = objects.positions[other] - objects.positions[object];
        return distance < Spans.LENGTH
                && distance > -Spans.LENGTH
                && Spans.overlap(pixels(object, lit), pixels(other, lit), distance);
    }

    private int pixels(int object, long lit) {
        return objects.pixels(object, lit) & visible[object];
    }
}
