package dev.a8jit.media.internal.audio;

/**
 * What the two tone meters read during a mark bit and during a space bit. A worn tape's mark may be far weaker than its
 * space, and noise and leakage keep the other meter from reading zero, so bits are judged against these four.
 */
record Levels(double markInMark, double spaceInMark, double markInSpace, double spaceInSpace) {
    /** About 1 for a mark and -1 for a space, by which is nearer. Best in noise. */
    double byDistance(double mark, double space) {
        double markSpan = markInMark - markInSpace;
        double spaceSpan = spaceInSpace - spaceInMark;
        double along =
                markSpan * (2 * mark - markInMark - markInSpace) - spaceSpan * (2 * space - spaceInSpace - spaceInMark);
        return along / (markSpan * markSpan + spaceSpan * spaceSpan + Double.MIN_NORMAL);
    }

    /** The same by the ratio of the tones, whose sign holds when the volume changes suddenly. */
    double byRatio(double mark, double space) {
        return (mark * (spaceInSpace + spaceInMark) - space * (markInMark + markInSpace))
                / (Math.abs(markInMark * spaceInSpace - markInSpace * spaceInMark) + Double.MIN_NORMAL);
    }

    /** These levels, moved a part of the way towards those seen in some mark bits and some space bits. */
    Levels towards(Levels seen, int marks, int spaces) {
        double volume = Math.sqrt(seen.loudness(marks, spaces) / (loudness(marks, spaces) + Double.MIN_NORMAL));
        double markPart = 0.03 * marks;
        double spacePart = 0.03 * spaces;
        return new Levels(
                blend(markInMark * volume, seen.markInMark, markPart),
                blend(spaceInMark * volume, seen.spaceInMark, markPart),
                blend(markInSpace * volume, seen.markInSpace, spacePart),
                blend(spaceInSpace * volume, seen.spaceInSpace, spacePart));
    }

    double loudness(int marks, int spaces) {
        return marks * markInMark + spaces * spaceInSpace;
    }

    private static double blend(double old, double seen, double part) {
        return old + (seen - old) * part;
    }

    /** Adds up bits whose values are known. */
    static final class Tally {
        private double markInMark;
        private double spaceInMark;
        private double markInSpace;
        private double spaceInSpace;
        private int marks;
        private int spaces;

        void add(boolean isMark, double mark, double space) {
            if (isMark) {
                markInMark += mark;
                spaceInMark += space;
                marks++;
            } else {
                markInSpace += mark;
                spaceInSpace += space;
                spaces++;
            }
        }

        int marks() {
            return marks;
        }

        int spaces() {
            return spaces;
        }

        /** Needs a bit of each value. */
        Levels levels() {
            return new Levels(markInMark / marks, spaceInMark / marks, markInSpace / spaces, spaceInSpace / spaces);
        }
    }
}
