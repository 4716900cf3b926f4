package dev.a8jit.media.dos;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;

/**
 * The files on a disk of DOS 2.0S, 2.0D or 2.5, to read and to change. A change that fails leaves the disk as it was.
 * {@link Volume} reads other file systems too.
 */
public final class Dos2Disk {
    public static final int MAX_FILES = DirectoryEntry.COUNT;

    private final DiskImage disk;
    private final Vtoc vtoc;

    private Dos2Disk(DiskImage disk, Vtoc vtoc) {
        this.disk = disk;
        this.vtoc = vtoc;
    }

    /** A new disk with no files. */
    public static Dos2Disk format(Density density) {
        DiskImage disk = new DiskImage(density);
        Vtoc vtoc = Vtoc.blank(disk);
        vtoc.write();
        return new Dos2Disk(disk, vtoc);
    }

    /** The file system on a disk; changes go straight to that disk. */
    public static Dos2Disk open(DiskImage disk) {
        if (!recognises(disk)) {
            throw new MediaException("no DOS 2 file system; the disk has another DOS's, or a loader of its own");
        }
        return new Dos2Disk(disk, Vtoc.read(disk));
    }

    static boolean recognises(DiskImage disk) {
        if (!disk.hasSector(DirectoryEntry.LAST_SECTOR) || disk.sectorSize() > 256) {
            return false;
        }
        Dos2Disk files = new Dos2Disk(disk, Vtoc.read(disk));
        return files.vtoc.isPlausible() || files.hasSoundFile();
    }

    public DiskImage disk() {
        return disk;
    }

    public int freeSectors() {
        return vtoc.freeCount();
    }

    /** The sectors that a file of this length takes. */
    public int sectorsFor(int length) {
        return SectorChain.sectorsFor(disk, length);
    }

    /** The files and subdirectories, in the directory's order. */
    public List<DirectoryEntry> list() {
        return DirectoryEntry.list(disk, DirectoryEntry.FIRST_SECTOR);
    }

    /** The files whose names match. */
    public List<DirectoryEntry> find(FileName pattern) {
        List<DirectoryEntry> found = list();
        found.removeIf(entry -> !entry.isFile() || !pattern.matches(entry.name()));
        return found;
    }

    public byte[] read(DirectoryEntry entry) {
        SectorChain chain = new SectorChain(disk, entry);
        if (chain.damage() != null) {
            throw new MediaException(entry.name() + " is damaged: " + chain.damage());
        }
        return chain.data();
    }

    /** Writes a new file into the lowest free sectors. */
    public DirectoryEntry add(FileName name, byte[] content) {
        requireWritable();
        for (DirectoryEntry entry : list()) {
            if (name.matches(entry.name())) {
                throw new MediaException(name + " is already on the disk");
            }
        }
        int number = freeEntry();
        List<Integer> free = usableSectors();
        int needed = SectorChain.sectorsFor(disk, content.length);
        if (needed > free.size()) {
            throw new MediaException(
                    "the disk is full: " + name + " needs " + needed + " sectors and " + free.size() + " are free");
        }
        List<Integer> sectors = free.subList(0, needed);
        SectorChain.write(disk, number, sectors, content);
        for (int sector : sectors) {
            vtoc.setFree(sector, false);
        }
        vtoc.write();
        boolean high = sectors.get(needed - 1) >= Vtoc.FIRST_HIGH_SECTOR;
        int flags = high ? DirectoryEntry.EXTENDED : DirectoryEntry.IN_USE | DirectoryEntry.DOS_2;
        DirectoryEntry entry = new DirectoryEntry(number, flags, needed, sectors.get(0), name);
        entry.write(disk);
        return entry;
    }

    /** Deletes a file, locked or not, and frees the sectors that no other file uses. */
    public void remove(DirectoryEntry entry) {
        requireWritable();
        new DirectoryEntry(
                        entry.number(), DirectoryEntry.DELETED, entry.sectorCount(), entry.firstSector(), entry.name())
                .write(disk);
        BitSet sectors = new SectorChain(disk, entry).sectors();
        sectors.andNot(sectorsInFiles());
        for (int sector = sectors.nextSetBit(0); sector >= 0; sector = sectors.nextSetBit(sector + 1)) {
            if (!Vtoc.isReserved(sector)) {
                vtoc.setFree(sector, true);
            }
        }
        vtoc.write();
    }

    /** What is wrong with the file system, a line each; empty if it is sound. */
    public List<String> check() {
        return DiskCheck.problems(disk, vtoc, list());
    }

    private void requireWritable() {
        if (vtoc.code() != Vtoc.DOS_2_CODE || !vtoc.isPlausible()) {
            throw new MediaException("its sector map is not that of DOS 2, so it can only be read");
        }
    }

    private boolean hasSoundFile() {
        for (DirectoryEntry entry : list()) {
            SectorChain chain = new SectorChain(disk, entry);
            if (entry.isFile()
                    && chain.damage() == null
                    && chain.data().length > 0
                    && chain.sectors().cardinality() == entry.sectorCount()) {
                return true;
            }
        }
        return false;
    }

    private int freeEntry() {
        for (int number = 0; number < DirectoryEntry.COUNT; number++) {
            DirectoryEntry entry = DirectoryEntry.read(disk, DirectoryEntry.FIRST_SECTOR, number);
            if (entry.endsDirectory() || entry.has(DirectoryEntry.DELETED)) {
                return number;
            }
        }
        throw new MediaException("the directory is full: it holds " + DirectoryEntry.COUNT + " files");
    }

    /** A damaged map may call a file's sector free, so the files themselves are asked too. */
    private List<Integer> usableSectors() {
        BitSet used = sectorsInFiles();
        List<Integer> free = new ArrayList<>();
        for (int sector = 1; sector < vtoc.limit(); sector++) {
            if (vtoc.isFree(sector) && !Vtoc.isReserved(sector) && !used.get(sector)) {
                free.add(sector);
            }
        }
        return free;
    }

    private BitSet sectorsInFiles() {
        BitSet used = new BitSet();
        for (DirectoryEntry entry : list()) {
            if (entry.isFile()) {
                used.or(new SectorChain(disk, entry).sectors());
            }
        }
        return used;
    }
}
