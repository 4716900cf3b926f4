package dev.a8jit.machine.internal.device;

import static dev.a8jit.machine.internal.device.DriveMechanism.REVOLUTION;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.sio.SioCommand;
import dev.a8jit.machine.internal.sio.SioDevice;
import dev.a8jit.machine.internal.sio.SioReply;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.internal.atx.ProtectedDisk;
import java.util.Arrays;
import java.util.Objects;

/** A disk drive with the commands of a 1050 and the PERCOM block, at the standard 19,200 baud. */
public final class DiskDrive implements SioDevice {
    public static final int UNITS = 8;

    public static final int FIRST_ID = 0x31;

    private static final int FORMAT = 0x21;
    private static final int FORMAT_ENHANCED = 0x22;
    private static final int READ_PERCOM = 0x4E;
    private static final int WRITE_PERCOM = 0x4F;
    private static final int PUT = 0x50;
    private static final int READ = 0x52;
    private static final int STATUS = 0x53;
    private static final int WRITE = 0x57;

    // The first status byte.
    private static final int BAD_COMMAND = 0x01;
    private static final int BAD_DATA = 0x02;
    private static final int FAILED = 0x04;
    private static final int PROTECTED = 0x08;
    private static final int MOTOR_ON = 0x10;
    private static final int DOUBLE_DENSITY = 0x20;
    private static final int DOUBLE_SIDED = 0x40;
    private static final int ENHANCED_DENSITY = 0x80;

    /** A bit of the controller's status, which the second status byte holds inverted. */
    private static final int WRITE_PROTECT = 0x40;

    private static final int FORMAT_TIMEOUT = 0xE0;
    /** Each track is written in two turns and checked in two more. */
    private static final int FORMAT_TIME = 40 * 4 * REVOLUTION;

    private final int id;
    private final DriveMechanism mechanism;
    private DiskImage disk;
    private Surface surface;
    /** The layout that the next format makes. */
    private Geometry selected;

    private int errors;
    private int controllerStatus;
    private boolean changed;

    /** Whether others hold the image too, so that it must be copied before it is changed. */
    private boolean shared;

    /** Drive 1 to 8 with a disk in it. The drive reads and changes that very image. */
    public DiskDrive(int unit, DiskImage disk, VideoStandard video) {
        if (unit < 1 || unit > UNITS) {
            throw new IllegalArgumentException("there is no drive D" + unit + ":");
        }
        this.id = FIRST_ID + unit - 1;
        this.mechanism = new DriveMechanism(video);
        this.disk = disk;
        this.surface = new PlainSurface(disk);
        this.selected = Geometry.of(disk);
    }

    public DiskImage disk() {
        return disk;
    }

    /** Has the drive leave its image as it is, and change a copy. */
    public void copyOnWrite() {
        shared = true;
    }

    /** Whether the guest has written to the disk. */
    public boolean changed() {
        return changed;
    }

    public boolean lastCommandFailed() {
        return errors != 0;
    }

    private void insert(DiskImage newDisk) {
        disk = newDisk;
        surface = new PlainSurface(newDisk);
        selected = Geometry.of(newDisk);
    }

    /** Swaps in a copy-protected disk. Writes change only the drive's copy; the seed decides how weak bits read. */
    public void insert(ProtectedDisk newDisk, long seed) {
        insert(newDisk.toImage());
        surface = new ProtectedSurface(newDisk, disk, seed);
    }

    /** Whether the disk's answers depend on true timing, so that its commands must go over the wire. */
    public boolean needsWire() {
        return surface instanceof ProtectedSurface;
    }

    @Override
    public int accept(SioCommand command) {
        if (command.device() != id) {
            return IGNORE;
        }
        int length =
                switch (command.code()) {
                    case STATUS, FORMAT, FORMAT_ENHANCED, READ_PERCOM -> 0;
                    case WRITE_PERCOM -> Geometry.PERCOM_LENGTH;
                    case READ -> disk.hasSector(command.aux()) ? 0 : REFUSE;
                    case PUT, WRITE -> disk.hasSector(command.aux()) ? disk.sectorSize(command.aux()) : REFUSE;
                    default -> REFUSE;
                };
        if (length == REFUSE) {
            errors = BAD_COMMAND;
        }
        return length;
    }

    @Override
    public void dataRefused() {
        errors = BAD_DATA;
    }

    @Override
    public SioReply execute(SioCommand command, byte[] data, long cycle) {
        int lastErrors = errors;
        errors = 0;
        return switch (command.code()) {
            case STATUS -> status(lastErrors, cycle);
            case READ_PERCOM -> SioReply.complete(selected.toPercom());
            case WRITE_PERCOM -> select(data);
            default -> useDisk(command, data, cycle);
        };
    }

    @Override
    public void transfer(State state) {
        controllerStatus = state.joined(controllerStatus, 16);
        errors = state.joined(errors, 8);
        state.summary(id);
        byte[] percom = selected.toPercom();
        state.bytes(percom);
        if (state.isWhole()) {
            transferDisk(state);
            selected = Objects.requireNonNull(Geometry.fromPercom(percom));
        }
        mechanism.transfer(state);
        surface.transfer(state);
    }

    /** Only a changed disk is kept, since a loaded machine begins with the same media. */
    private void transferDisk(State state) {
        changed = state.value(changed);
        if (changed) {
            disk = state.shared(disk, DiskCodec.INSTANCE);
            shared = true;
            // Formatting wipes out a disk's protection.
            surface = state.value(needsWire()) ? surface.on(disk) : new PlainSurface(disk);
        }
    }

    private void beginChange() {
        changed = true;
        if (shared) {
            shared = false;
            disk = disk.copy();
            surface = surface.on(disk);
        }
    }

    private SioReply status(int lastErrors, long cycle) {
        int flags = lastErrors
                | (disk.writeProtected() ? PROTECTED : 0)
                | (mechanism.motorRunning(cycle) ? MOTOR_ON : 0)
                | (selected.sectorSize() > 128 ? DOUBLE_DENSITY : 0)
                | (selected.sides() > 1 ? DOUBLE_SIDED : 0)
                | (selected.isEnhanced() ? ENHANCED_DENSITY : 0);
        return SioReply.complete(new byte[] {(byte) flags, (byte) ~controllerStatus, (byte) FORMAT_TIMEOUT, 0});
    }

    private SioReply select(byte[] percom) {
        Geometry geometry = Geometry.fromPercom(percom);
        if (geometry == null) {
            errors = FAILED;
            return SioReply.error();
        }
        selected = geometry;
        return SioReply.complete();
    }

    private SioReply useDisk(SioCommand command, byte[] data, long cycle) {
        mechanism.start(cycle);
        controllerStatus = 0;
        byte[] result =
                switch (command.code()) {
                    case READ -> read(command.aux());
                    case FORMAT -> format(selected.isEnhanced() ? Geometry.SINGLE : selected);
                    case FORMAT_ENHANCED -> format(Geometry.ENHANCED);
                    default -> write(command.aux(), data, command.code() == WRITE);
                };
        errors = controllerStatus == 0 ? 0 : FAILED;
        return (controllerStatus == 0 ? SioReply.complete(result) : SioReply.error(result)).after(mechanism.finish());
    }

    private byte[] read(int sector) {
        byte[] data = new byte[disk.sectorSize(sector)];
        controllerStatus = surface.read(sector, data, mechanism);
        return data;
    }

    private byte[] write(int sector, byte[] data, boolean verify) {
        if (disk.writeProtected()) {
            controllerStatus = WRITE_PROTECT;
        } else {
            beginChange();
            controllerStatus = surface.write(sector, data, mechanism);
        }
        if (verify && controllerStatus == 0) {
            mechanism.spend(REVOLUTION);
        }
        return new byte[0];
    }

    /** Returns the list of bad sectors, which is empty. */
    private byte[] format(Geometry geometry) {
        if (disk.writeProtected()) {
            controllerStatus = WRITE_PROTECT;
        } else {
            beginChange();
            disk.format(geometry.sectorCount(), geometry.sectorSize());
            insert(disk);
            selected = geometry;
            mechanism.seek(0);
            mechanism.spend(FORMAT_TIME);
        }
        byte[] badSectors = new byte[geometry.sectorSize()];
        Arrays.fill(badSectors, (byte) 0xFF);
        return badSectors;
    }
}
