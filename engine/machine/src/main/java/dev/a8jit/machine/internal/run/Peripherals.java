package dev.a8jit.machine.internal.run;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.device.DiskDrive;
import dev.a8jit.machine.internal.device.Interface850;
import dev.a8jit.machine.internal.device.Printer1025;
import dev.a8jit.machine.internal.device.Printer820;
import dev.a8jit.machine.internal.device.TapePlayer;
import dev.a8jit.machine.internal.device.TapeRecorder;
import dev.a8jit.machine.internal.host.Transcript;
import dev.a8jit.machine.internal.sio.SioDevice;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.disk.DiskImage;
import dev.a8jit.media.internal.disk.Xfd;
import dev.a8jit.media.internal.tape.Cas;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Objects;
import java.util.function.Consumer;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** What is plugged into the serial bus. */
public final class Peripherals {

    private static final int PAPER_CAPACITY = 1 << 20;

    private final Board board;
    private final boolean detached;
    private final VideoStandard video;
    private final Consumer<String> warnings;

    @Derived
    private final List<Media.Disk> disks;

    @Derived
    private final List<DiskDrive> drives = new ArrayList<>();

    private final UnaryOperator<SioDevice> instrument;

    @Derived
    private final List<Settings.SerialLine> serialLines;

    private final Transcript paper = new Transcript(PAPER_CAPACITY);

    /** The files that were given for a snapshot's disks, by drive. */
    @Derived
    private final @Nullable MediaFile[] adoptedFiles = new MediaFile[DiskDrive.UNITS];

    private boolean drivesConnected;

    @Derived
    private @Nullable Interface850 serialInterface;

    @Derived
    private @Nullable SioDevice bootDrive;

    @Derived
    private @Nullable TapePlayer player;

    @Derived
    private @Nullable TapeRecorder recorder;

    @Derived
    private @Nullable Printer1025 widePrinter;

    /** Each device goes through {@code instrument} on its way to the bus. */
    Peripherals(Board board, Settings settings, Media media, UnaryOperator<SioDevice> instrument) {
        this.board = board;
        this.detached = settings.detached;
        this.video = settings.video;
        this.warnings = settings.warnings;
        this.disks = media.disks;
        this.instrument = instrument;
        this.serialLines = List.copyOf(settings.serialLines);
        for (Media.Disk disk : disks) {
            DiskDrive drive = new DiskDrive(drives.size() + 1, disk.image(), video);
            if (disk.protection() != null) {
                drive.insert(disk.protection(), settings.seed);
            }
            drive.copyOnWrite();
            drives.add(drive);
        }
        if (media.tape != null) {
            player = new TapePlayer(media.tape, board.sio());
            board.sio().plugIn(player, board.cycle());
        }
        if (settings.recordTape) {
            recorder = new TapeRecorder(video);
            board.sio().plugIn(recorder, board.cycle());
        }
        if (settings.printer != null) {
            Consumer<String> output =
                    settings.printer.andThen(line -> (line + "\n").chars().forEach(c -> paper.append((char) c)));
            widePrinter = new Printer1025(output);
            attach(new Printer820(output));
            attach(widePrinter);
        }
    }

    /** Prints a line that is still waiting for its end. */
    public void flush() {
        if (widePrinter != null) {
            widePrinter.flush();
        }
    }

    /** What the guest has recorded, as a CAS file. */
    public byte[] recordedTape() {
        if (recorder == null) {
            throw new IllegalStateException("the machine was built without recordTape");
        }
        board.sio().catchUp(board.cycle());
        if (recorder.isFull()) {
            warnings.accept("the tape is full; what the guest recorded after that is lost");
        }
        return Cas.write(recorder.tape());
    }

    public DiskImage disk(int unit) {
        if (unit < 1 || unit > drives.size()) {
            throw new IllegalArgumentException("there is no disk in D" + unit + ":");
        }
        return drives.get(unit - 1).disk();
    }

    /** One file that cannot be written does not cost the others. */
    public void saveDisks() {
        if (detached) {
            throw new IllegalStateException("a fork cannot change its disks' files");
        }
        List<String> failures = new ArrayList<>();
        for (int i = 0; i < drives.size(); i++) {
            try {
                if (drives.get(i).changed()) {
                    Objects.requireNonNullElse(adoptedFiles[i], disks.get(i).file())
                            .saveDisk(drives.get(i).disk());
                }
            } catch (MediaException failure) {
                failures.add(String.valueOf(failure.getMessage()));
            }
        }
        if (!failures.isEmpty()) {
            throw new MediaException(String.join("; ", failures));
        }
    }

    public String printerText() {
        return paper.toString();
    }

    public double tapeSeconds() {
        if (player == null) {
            throw new IllegalStateException("there is no tape in the recorder");
        }
        return player.seconds(board.cycle());
    }

    /** Makes a file that of the first drive whose disk it holds, as at power-on or as now. False if there is none. */
    boolean adoptDiskFile(MediaFile file) {
        byte[] sectors = Xfd.write(file.readDisk(warning -> {}));
        for (int i = 0; i < drives.size(); i++) {
            if (adoptedFiles[i] == null
                    && (Arrays.equals(sectors, Xfd.write(disks.get(i).image()))
                            || Arrays.equals(sectors, Xfd.write(drives.get(i).disk())))) {
                adoptedFiles[i] = file;
                return true;
            }
        }
        return false;
    }

    /** What is on the bus. The bus transfers the devices themselves. */
    void transfer(State state) {
        boolean connected = state.value(drivesConnected);
        if (connected && !drivesConnected) {
            connectDrives();
        }
        drivesConnected = connected;
        paper.transfer(state);
    }

    /** Lets the OS boot from this disk, with the real drives held back until {@link #connectDrives}. */
    void connectBootDrive(DiskImage disk) {
        bootDrive = attach(new DiskDrive(1, disk, video));
    }

    void connectDrives() {
        drivesConnected = true;
        if (bootDrive != null) {
            board.sio().detach(bootDrive);
        }
        for (DiskDrive drive : drives) {
            attach(drive);
        }
        // The 850 comes after the drives, because it stands in for a missing D1: to boot its handler.
        if (hasSerialPorts()) {
            serialInterface = Interface850.attachTo(board.sio(), board.cycle());
            for (Settings.SerialLine line : serialLines) {
                serialInterface.connect(line.port(), line.input(), line.output());
            }
        }
    }

    boolean hasSerialPorts() {
        return !serialLines.isEmpty();
    }

    void pollSerialPorts() {
        if (serialInterface != null) {
            serialInterface.poll(board.cycle());
        }
    }

    /** Whether the last thing asked of D1: failed. */
    boolean firstDriveFailed() {
        return !drives.isEmpty() && drives.get(0).lastCommandFailed();
    }

    /** Whether the device with this ID gives right answers only in true time. */
    boolean needsWire(int id) {
        int index = id - DiskDrive.FIRST_ID;
        return index >= 0 && index < drives.size() && drives.get(index).needsWire();
    }

    @Nullable
    TapePlayer player() {
        return player;
    }

    @Nullable
    TapeRecorder recorder() {
        return recorder;
    }

    private SioDevice attach(SioDevice device) {
        SioDevice attached = instrument.apply(device);
        board.sio().attach(attached);
        return attached;
    }
}
