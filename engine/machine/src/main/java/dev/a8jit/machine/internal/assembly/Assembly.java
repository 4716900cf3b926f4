package dev.a8jit.machine.internal.assembly;

import dev.a8jit.internal.firmware.Firmware;
import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.SioMode;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.cartridge.Cartridges;
import dev.a8jit.machine.internal.cio.HostCio;
import dev.a8jit.machine.internal.evidence.CrashWatch;
import dev.a8jit.machine.internal.evidence.Faults;
import dev.a8jit.machine.internal.evidence.Witness;
import dev.a8jit.machine.internal.firmware.RomUse;
import dev.a8jit.machine.internal.host.Ending;
import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.machine.internal.input.Controls;
import dev.a8jit.machine.internal.input.Typist;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.peripherals.FastSio;
import dev.a8jit.machine.internal.peripherals.Peripherals;
import dev.a8jit.machine.internal.recording.Recordings;
import dev.a8jit.machine.internal.recording.SoundRecording;
import dev.a8jit.machine.internal.recording.VideoRecording;
import dev.a8jit.machine.internal.run.Caller;
import dev.a8jit.machine.internal.run.Console;
import dev.a8jit.machine.internal.run.RunControl;
import dev.a8jit.machine.internal.sio.SioDevice;
import dev.a8jit.machine.internal.snapshot.Checkpoint;
import dev.a8jit.machine.internal.startup.Startup;
import dev.a8jit.machine.internal.state.SavedState;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.machine.internal.state.StateHash;
import dev.a8jit.machine.internal.state.StateReader;
import dev.a8jit.machine.internal.state.StateWriter;
import dev.a8jit.machine.internal.trace.Tracer;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.executable.Executable;
import java.util.List;
import java.util.Map;
import java.util.function.UnaryOperator;
import org.jspecify.annotations.Nullable;

/** A machine's parts, joined and powered on. */
public record Assembly(
        Blueprint blueprint,
        Guest guest,
        Peripherals peripherals,
        HostCio cio,
        Typist typist,
        Startup startup,
        RunControl control,
        Caller caller,
        Console console,
        Ending ending,
        Faults faults,
        CrashWatch crashes,
        RomUse romUse,
        Recordings recordings) {

    public static final int OS_800_SIZE = 10 * 1024;
    public static final int OS_XL_SIZE = 16 * 1024;

    private static final int USUAL_STATE_BYTES = 70_000;

    public static Assembly of(Settings settings) {
        Settings kept = settings.detachedCopy();
        Media media = new Media(settings);
        kept.os = osRom(settings);
        if (BasicChoice.make(kept, media, settings.interpreter)) {
            media = new Media(kept);
        }
        return of(settings, new Blueprint(kept, media), null);
    }

    /** A machine in a saved state, or at power-on if there is none. */
    public static Assembly of(Settings settings, Blueprint blueprint, @Nullable SavedState saved) {
        Assembly parts = connect(settings, blueprint);
        if (saved != null) {
            StateReader state = new StateReader(saved);
            parts.transfer(state);
            state.requireEnd();
        }
        Board board = parts.guest.board();
        if (settings.recordSound) {
            parts.recordings.recordSound(
                    new SoundRecording(board, board.secondPokey(), settings.video, settings.warnings));
        }
        if (settings.recordVideo) {
            parts.recordings.recordVideo(new VideoRecording(board, settings.video, settings.warnings));
        }
        if (settings.hostFolders.isEmpty()
                && settings.serialLines.isEmpty()
                && settings.traces.isEmpty()
                && settings.input == null) {
            parts.control.allowDeferral(parts::checkpoint);
        }
        return parts;
    }

    private static Board board(Settings settings, Media media, byte[] os, boolean basicOn) {
        boolean builtInBasic = settings.model != Model.ATARI_800;
        if (!builtInBasic && settings.expansion != Expansion.NONE) {
            throw new IllegalArgumentException("extra memory needs an XL or an XE");
        }
        Mmu mmu = new Mmu(
                settings.model,
                settings.expansion,
                os,
                basicOn || builtInBasic ? settings.basic : null,
                media.cartridge == null ? null : Cartridges.of(media.cartridge));
        Board board =
                new Board(settings.model, settings.video, mmu, settings.engine == Engine.JIT ? Tuning.DEFAULT : null);
        if (settings.secondPokey) {
            board.addSecondPokey();
        }
        return board;
    }

    /** Traps on one address are called in the order in which they are added here: watchers first, then servers. */
    private static Assembly connect(Settings settings, Blueprint blueprint) {
        Media media = blueprint.media();
        boolean basicOn = BasicChoice.isRomOn(blueprint.settings(), media);
        byte[] os = osRom(blueprint.settings());
        Board board = board(settings, media, os, basicOn);
        Guest guest = new Guest(board, os);
        UnaryOperator<SioDevice> instrument = settings.traces.isEmpty()
                ? device -> device
                : Tracer.install(guest, settings.traces, settings.traceFrames, settings.traceLog);

        Peripherals peripherals = new Peripherals(board, settings, media, instrument);
        Controls controls = new Controls(board);
        Typist typist = new Typist(guest, controls);
        typist.install();
        HostCio cio = new HostCio(guest);
        for (Map.Entry<Character, Settings.HostFolder> folder : settings.hostFolders.entrySet()) {
            cio.addFolder(
                    folder.getKey(), folder.getValue().path(), folder.getValue().detached(), settings.warnings);
        }
        Faults faults = new Faults(board);
        Ending ending = new Ending(guest, faults);
        CrashWatch crashes = new CrashWatch(guest, faults, media.executables);
        RomUse romUse = new RomUse(guest, os, faults);
        if (basicOn) {
            romUse.watchBasic(settings.basic);
        }
        Startup startup = new Startup(guest, controls, typist, peripherals, blueprint.settings(), ending);
        Console console = new Console(guest, settings, startup, ending, faults);
        RunControl control = new RunControl(guest, settings, startup, controls, typist, peripherals, console, ending);
        if (settings.model != Model.ATARI_800 && !basicOn) {
            startup.holdOption(settings.basic != null && media.cartridge == null);
        }
        startup.prepare(
                media, basicOn ? settings.basic : null, cio, settings.keepRunning ? () -> {} : control::programsEnded);
        if (settings.gathersEvidence) {
            control.show(new Witness(guest, startup::hasStarted));
        }
        if (settings.sio == SioMode.FAST) {
            new FastSio(guest, peripherals).install();
        }
        if (peripherals.hasSerialPorts()) {
            control.everyFrame(peripherals::pollSerialPorts);
        }
        Caller caller = new Caller(guest, control, faults);
        return new Assembly(
                blueprint,
                guest,
                peripherals,
                cio,
                typist,
                startup,
                control,
                caller,
                console,
                ending,
                faults,
                crashes,
                romUse,
                new Recordings(control));
    }

    /** Call while the CPU is not running: between runs, or at the start of a frame. */
    public Checkpoint checkpoint() {
        guest.board().settle();
        return checkpointAsItStands();
    }

    /** Without working out deferred objects, so a fork's collisions may be wrong. */
    public Checkpoint checkpointAsItStands() {
        StateWriter state = new StateWriter(USUAL_STATE_BYTES);
        transfer(state);
        return new Checkpoint(blueprint, state.finish());
    }

    /** In the order in which they are loaded. */
    public List<Executable> executables() {
        return blueprint.media().executables;
    }

    public boolean startsWithBasic() {
        return BasicChoice.isRomOn(blueprint.settings(), blueprint.media());
    }

    /** This machine as it was built. */
    public Checkpoint powerOn() {
        return new Checkpoint(blueprint, null);
    }

    /** Of the registers, RAM and chips, but for what {@link State#takesObjects} names. */
    public long hash() {
        StateHash hash = new StateHash(false);
        guest.board().transfer(hash);
        return hash.value();
    }

    private void transfer(State state) {
        peripherals.transfer(state);
        guest.board().transfer(state);
        guest.transfer(state);
        startup.transfer(state);
        typist.transfer(state);
        control.transfer(state);
        cio.transfer(state);
        ending.transfer(state);
        if (state.hasFormat(2)) {
            faults.transfer(state);
            crashes.transfer(state);
            romUse.transfer(state);
        }
    }

    /** The OS to fit, if it suits the model. */
    private static byte[] osRom(Settings settings) {
        boolean is800 = settings.model == Model.ATARI_800;
        if (settings.os == null) {
            return is800 ? Firmware.os800() : Firmware.xlOs();
        }
        if (is800 && settings.os.length != OS_800_SIZE) {
            throw new MediaException(settings.osName + ": a 16K OS is for the XL and XE; the 800 takes one of 10K");
        }
        return settings.os;
    }
}
