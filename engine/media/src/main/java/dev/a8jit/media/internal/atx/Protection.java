package dev.a8jit.media.internal.atx;

import java.util.ArrayList;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.StringJoiner;

/** What a disk has that a plain image of it cannot hold. */
public final class Protection {
    private static final int RANGES_SHOWN = 8;

    private final Map<Trait, BitSet> sectors = new EnumMap<>(Trait.class);
    private final BitSet unreadable = new BitSet();

    private enum Trait {
        MISSING("missing sectors"),
        DUPLICATE("duplicate sectors"),
        WEAK("sectors with weak bits"),
        BAD_CRC("sectors with CRC errors"),
        DELETED("sectors with deleted-data marks"),
        LONG("long sectors");

        private final String words;

        Trait(String words) {
            this.words = words;
        }
    }

    public Protection(ProtectedDisk disk) {
        for (int track = 0; track < ProtectedDisk.TRACKS; track++) {
            for (int number = 1; number <= disk.sectorsPerTrack(); number++) {
                examine(track * disk.sectorsPerTrack() + number, number, disk.track(track));
            }
        }
    }

    /** A line for each kind of oddity, such as "duplicate sectors: 37-39, 100". */
    public List<String> traits() {
        List<String> lines = new ArrayList<>();
        sectors.forEach((trait, numbers) -> lines.add(trait.words + ": " + ranges(numbers)));
        return lines;
    }

    /** The sectors of which no copy has sound data. */
    public BitSet unreadable() {
        return (BitSet) unreadable.clone();
    }

    private void examine(int sector, int numberOnTrack, List<PhysicalSector> track) {
        int copies = 0;
        boolean sound = false;
        for (PhysicalSector copy : track) {
            if (copy.number() == numberOnTrack && (copy.faults() & PhysicalSector.NO_DATA) == 0) {
                copies++;
                boolean badCrc = (copy.faults() & PhysicalSector.CRC_ERROR) != 0;
                boolean weak = copy.weakFrom() < copy.data().length;
                sound |= !badCrc;
                note(weak ? Trait.WEAK : Trait.BAD_CRC, sector, badCrc);
                note(Trait.DELETED, sector, (copy.faults() & PhysicalSector.DELETED) != 0);
                note(Trait.LONG, sector, (copy.faults() & PhysicalSector.LONG) != 0);
            }
        }
        note(Trait.MISSING, sector, copies == 0);
        note(Trait.DUPLICATE, sector, copies > 1);
        unreadable.set(sector, !sound);
    }

    private void note(Trait trait, int sector, boolean applies) {
        if (applies) {
            sectors.computeIfAbsent(trait, unused -> new BitSet()).set(sector);
        }
    }

    private static String ranges(BitSet numbers) {
        StringJoiner ranges = new StringJoiner(", ");
        int first = numbers.nextSetBit(0);
        for (int shown = 0; first >= 0 && shown < RANGES_SHOWN; shown++) {
            int last = numbers.nextClearBit(first) - 1;
            ranges.add(first == last ? String.valueOf(first) : first + "-" + last);
            first = numbers.nextSetBit(last + 1);
        }
        return ranges + (first < 0 ? "" : " and more, " + numbers.cardinality() + " in all");
    }
}
