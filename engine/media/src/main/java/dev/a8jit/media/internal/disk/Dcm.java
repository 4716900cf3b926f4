package dev.a8jit.media.internal.disk;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.internal.text.Hex;
import java.util.Arrays;
import java.util.SortedMap;
import java.util.TreeMap;
import java.util.function.Consumer;

/**
 * The archives of Disk Communicator: passes of packed sectors, most of them told as changes to the sector before. Blank
 * sectors are left out.
 */
public final class Dcm {
    /** For a reader who wants the whole disk or nothing. */
    public static final Consumer<String> REFUSE_DAMAGE = damage -> {
        throw new MediaException(damage);
    };

    private static final int ONE_FILE = 0xFA;
    private static final int FILE_PER_PASS = 0xF9;
    private static final int PASS_HEADER = 4;
    private static final int LAST_PASS = 0x80;
    private static final int PASS_NUMBER = 0x1F;
    private static final Density[] DENSITIES = {Density.SINGLE, Density.DOUBLE, Density.ENHANCED};
    private static final int MAX_SECTORS = 9999;

    /** Set in a packet's type if the next packet is for the next sector; otherwise a sector number comes between. */
    private static final int SEQUENTIAL = 0x80;

    private static final int NEW_START = 0x41;
    private static final int FILLED = 0x42;
    private static final int RUNS = 0x43;
    private static final int NEW_END = 0x44;
    private static final int END_OF_PASS = 0x45;
    private static final int UNCHANGED = 0x46;
    private static final int WHOLE = 0x47;
    /** A filled sector gives its bytes from here on, and the first of them fills the rest. */
    private static final int FILLED_TAIL = 123;

    private final byte[] file;
    private final Density density;
    private final byte[] sector;
    private final SortedMap<Integer, byte[]> sectors = new TreeMap<>();
    private int position;

    private Dcm(byte[] file) {
        this.file = file;
        this.density = DENSITIES[densityCode(file[1])];
        this.sector = new byte[density.sectorSize()];
    }

    /** Whether the file begins with the header of a first pass and a packet. */
    public static boolean hasSignature(byte[] file) {
        if (!beginsWithPass(file) || (file[1] & PASS_NUMBER) != 1) {
            return false;
        }
        int type = file[PASS_HEADER] & 0xFF & ~SEQUENTIAL;
        return type >= NEW_START && type <= WHOLE && (file[3] & 0xFF) <= MAX_SECTORS >> 8;
    }

    /** Reads an archive as far as it is sound, and says what stopped it. One with no sound sector is refused. */
    public static DiskImage read(byte[] file, Consumer<String> warnings, Consumer<String> damage) {
        if (!beginsWithPass(file)) {
            throw new MediaException("not a DCM archive: it does not begin with the header of a pass");
        }
        if ((file[1] & PASS_NUMBER) != 1) {
            throw new MediaException(
                    "this is part " + (file[1] & PASS_NUMBER) + " of a DCM archive; join the parts in order");
        }
        Dcm archive = new Dcm(file);
        try {
            archive.readPasses(warnings);
        } catch (MediaException failure) {
            if (archive.sectors.isEmpty()) {
                throw failure;
            }
            damage.accept(failure.getMessage() + "; the sectors after " + archive.sectors.lastKey() + " are missing");
        }
        return archive.toImage();
    }

    private static boolean beginsWithPass(byte[] file) {
        return file.length > PASS_HEADER && isArchiveType(file[0] & 0xFF) && densityCode(file[1]) < DENSITIES.length;
    }

    private static boolean isArchiveType(int code) {
        return code == ONE_FILE || code == FILE_PER_PASS;
    }

    private static int densityCode(int passInformation) {
        return passInformation >> 5 & 3;
    }

    private void readPasses(Consumer<String> warnings) {
        for (int pass = 1; !readPass(pass); pass++) {
            // Each part of a split archive may have been padded by XMODEM.
            while (position < file.length && (file[position] == 0x1A || file[position] == 0)) {
                position++;
            }
            if (position == file.length) {
                throw new MediaException("cut short after pass " + pass
                        + (file[0] == (byte) FILE_PER_PASS ? " (join the parts of a split archive in order)" : ""));
            }
        }
        if (position < file.length) {
            warnings.accept("ignoring " + (file.length - position) + " bytes after the last pass");
        }
    }

    /** Returns whether it was the last. */
    private boolean readPass(int pass) {
        int archiveType = next();
        int information = next();
        if (!isArchiveType(archiveType)
                || (information & PASS_NUMBER) != (pass & PASS_NUMBER)
                || densityCode(information) != densityCode(file[1])) {
            throw damaged("pass " + pass + " does not begin here");
        }
        if (archiveType == FILE_PER_PASS) {
            Arrays.fill(sector, (byte) 0);
        }
        int number = nextWord();
        for (int type = next(); (type & ~SEQUENTIAL) != END_OF_PASS; type = next()) {
            if (number < 1 || number > MAX_SECTORS || (!sectors.isEmpty() && number <= sectors.lastKey())) {
                throw damaged("sector " + number + " is out of place");
            }
            readPacket(type & ~SEQUENTIAL);
            sectors.put(number, sector.clone());
            number = (type & SEQUENTIAL) != 0 ? number + 1 : nextWord();
        }
        return (information & LAST_PASS) != 0;
    }

    private void readPacket(int type) {
        switch (type) {
            case NEW_START -> {
                for (int i = nextOffset(); i >= 0; i--) {
                    sector[i] = (byte) next();
                }
            }
            case FILLED -> {
                copy(FILLED_TAIL, DiskImage.BOOT_SECTOR_SIZE);
                Arrays.fill(sector, 0, FILLED_TAIL, sector[FILLED_TAIL]);
            }
            case RUNS -> readRuns();
            case NEW_END -> copy(nextOffset(), sector.length);
            case WHOLE -> copy(0, sector.length);
            case UNCHANGED -> {}
            default -> throw damaged("no packet has the type " + Hex.octet(type));
        }
    }

    /** Plain bytes and runs of one byte take turns, each led by the offset at which it ends. */
    private void readRuns() {
        int done = 0;
        for (boolean plain = true, first = true; done < sector.length; plain = !plain, first = false) {
            int end = next();
            if (end == 0 && !first) {
                end = 256;
            }
            if (end < done || end > sector.length) {
                throw damaged("a run ends outside its sector");
            }
            if (plain) {
                copy(done, end);
            } else {
                Arrays.fill(sector, done, end, (byte) next());
            }
            done = end;
        }
    }

    private DiskImage toImage() {
        int last = sectors.isEmpty() ? 0 : sectors.lastKey();
        // The archive does not give the disk's size, so a larger one is taken to have whole sides.
        int sides = Math.max(1, (last + density.sectorCount() - 1) / density.sectorCount());
        DiskImage disk = new DiskImage(sides * density.sectorCount(), density.sectorSize());
        sectors.forEach(disk::write);
        return disk;
    }

    private void copy(int from, int to) {
        for (int i = from; i < to; i++) {
            sector[i] = (byte) next();
        }
    }

    private int nextOffset() {
        int offset = next();
        if (offset >= sector.length) {
            throw damaged("a change lies outside its sector");
        }
        return offset;
    }

    private int nextWord() {
        int low = next();
        return low | next() << 8;
    }

    private int next() {
        if (position == file.length) {
            throw new MediaException("cut short inside a pass");
        }
        return file[position++] & 0xFF;
    }

    private MediaException damaged(String cause) {
        return new MediaException("damaged at offset " + (position - 1) + ": " + cause);
    }
}
