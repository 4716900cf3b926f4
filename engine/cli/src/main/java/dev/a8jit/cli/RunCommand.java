package dev.a8jit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.a8jit.batch.internal.Json;
import dev.a8jit.batch.internal.RunFields;
import dev.a8jit.batch.internal.Verdict;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.RunAbortedException;
import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.Snapshot;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Trace;
import dev.a8jit.machine.Until;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.internal.file.Failures;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.file.MediaFiles;
import dev.a8jit.media.internal.text.HostText;
import java.nio.file.Path;
import java.time.Duration;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.jspecify.annotations.Nullable;

final class RunCommand {
    private static final Flag TYPE = new Flag("--type", "TEXT", "Keys to type, such as 'RUN{RETURN}'.");
    private static final Flag INPUT = new Flag("--input", "FILE", "A timed script of keys, console keys and sticks.");
    private static final Flag HOST_DIR =
            new Flag("--host-dir", "DIR", "A folder as H:, and as D: if there is no disk.");
    private static final Flag HOST_AS_D =
            new Flag("--host-as-d", "", "Make the --host-dir folder D: even if there is a disk.");
    private static final Flag WRITE_DISKS =
            new Flag("--write-disks", "", "Save the guest's changes back to the disk images.");
    private static final Flag SCREEN_TEXT = new Flag("--screen-text", "FILE", "Save the last screen's text.");
    private static final Flag SCREENSHOT = new Flag("--screenshot", "FILE", "Save the last frame as a PNG.");
    private static final Flag PRINTER = new Flag("--printer", "FILE", "Connect printers, and save what they print.");
    private static final Flag TAPE_OUT = new Flag("--tape-out", "FILE", "Save what the guest records, as a CAS file.");
    private static final Flag AUDIO = new Flag("--audio", "FILE", "Save the sound as a WAV file.");
    private static final Flag RECORD = new Flag("--record", "FILE", "Save the picture as an animated GIF.");
    private static final Flag JSON = new Flag("--json", "FILE", "Save the result as JSON.");
    private static final Flag SAVE_STATE = new Flag("--save-state", "FILE", "Save a snapshot of the whole machine.");
    private static final Flag LOAD_STATE =
            new Flag("--load-state", "FILE", "Go on from a snapshot; it needs no other FILE.");
    private static final Flag TIMEOUT = new Flag("--timeout", "SECONDS", "Give up after this much real time.");
    private static final Flag TRACE =
            new Flag("--trace", "KIND", "Log cio, sio, cpu, io or jit events; several with commas.");
    private static final Flag FORCE = new Flag("--force", "", "Replace output files that exist.");

    static final Syntax SYNTAX = new Syntax(
            "run",
            "FILE... [FLAGS]",
            "Boot disks, executables, a cartridge, a tape or a BASIC program, and print what is written to E:.",
            "a8jit run game.xex --seconds 10 --screenshot game.png",
            List.of(
                    MachineOptions.FLAGS,
                    LimitOptions.FLAGS,
                    List.of(
                            TYPE,
                            INPUT,
                            HOST_DIR,
                            HOST_AS_D,
                            WRITE_DISKS,
                            SCREEN_TEXT,
                            SCREENSHOT,
                            PRINTER,
                            TAPE_OUT,
                            AUDIO,
                            RECORD,
                            JSON,
                            SAVE_STATE,
                            LOAD_STATE,
                            TIMEOUT,
                            TRACE,
                            FORCE),
                    SerialOptions.FLAGS));

    private final Arguments args;
    private final Terminal terminal;
    private final List<Path> files;
    private final MachineOptions machineOptions;
    private final SerialOptions serial;
    private final StringBuilder paper = new StringBuilder();

    RunCommand(Arguments args, Terminal terminal) {
        this.args = args;
        this.files = args.files();
        this.machineOptions = new MachineOptions(args);
        this.serial = new SerialOptions(args);
        this.terminal = terminal;
    }

    int call() {
        Path stateFile = args.path(LOAD_STATE);
        if (files.isEmpty() && stateFile == null && machineOptions.roms().isEmpty()) {
            throw new UsageException("give a FILE to run; see a8jit run --help");
        }
        Snapshot snapshot = stateFile == null ? null : Snapshot.read(stateFile);
        Until until =
                withTimeout(LimitOptions.until(args, snapshot == null ? machineOptions.video() : snapshot.video()));
        Machine machine = build(snapshot);
        giveInput(machine);
        Outputs outputs = claimOutputs();

        RunResult run;
        Optional<String> failure;
        try {
            run = machine.run(until);
            failure = Verdict.failure(until, run);
        } catch (RunAbortedException timedOut) {
            // The outputs show how far it got.
            run = machine.run(Until.frames(0));
            failure = Optional.of(String.valueOf(timedOut.getMessage()));
        }
        terminal.flush();
        boolean saved = save(machine, run, outputs);

        String subject = files.isEmpty() ? "" : files.get(0) + ": ";
        if (run.stop() == StopReason.LIMIT || run.stop() == StopReason.JAM) {
            machine.bootProblem().ifPresent(problem -> terminal.warning(subject + "it has not booted: " + problem));
        }

        failure.ifPresent(reason -> terminal.error(subject + reason));
        return saved
                ? run.exitStatus().orElse(failure.isPresent() ? ExitStatus.FAILED : ExitStatus.DONE)
                : ExitStatus.UNUSABLE;
    }

    private Until withTimeout(Until until) {
        double seconds = args.number(TIMEOUT, 1);
        if (!(seconds > 0 && Double.isFinite(seconds))) {
            throw Arguments.wrong(TIMEOUT, args.text(TIMEOUT, ""), "a number of seconds above 0");
        }
        return args.has(TIMEOUT) ? until.withTimeout(Duration.ofMillis((long) (seconds * 1000))) : until;
    }

    private Machine build(@Nullable Snapshot snapshot) {
        MachineBuilder builder = (snapshot == null ? machineOptions.builder() : machineOptions.builder(snapshot))
                .onPrint(terminal::guestPrinted)
                .onWarning(terminal::warning)
                .trace(traces(), terminal::trace)
                .drawLastFrame(args.has(SCREENSHOT))
                .recordTape(args.has(TAPE_OUT))
                .recordSound(args.has(AUDIO))
                .recordVideo(args.has(RECORD));
        serial.connect(builder);
        int disks = insertFiles(builder);
        if (snapshot != null) {
            int held = (int) snapshot.media().stream()
                    .filter(medium -> medium.kind().isDisk())
                    .count();
            if (args.has(WRITE_DISKS) && disks < held) {
                throw new UsageException("--write-disks with --load-state needs the files of the snapshot's disks");
            }
            disks = held;
        }
        Path hostFolder = args.path(HOST_DIR);
        if (hostFolder != null) {
            builder.hostFolder('H', hostFolder);
            if (args.has(HOST_AS_D) || disks == 0) {
                builder.hostFolder('D', hostFolder);
            }
        } else if (args.has(HOST_AS_D)) {
            throw new UsageException("--host-as-d needs --host-dir DIR");
        }
        if (args.has(PRINTER)) {
            builder.printer(line -> paper.append(line).append('\n'));
        }
        return builder.build();
    }

    private Set<Trace> traces() {
        Set<Trace> traces = new HashSet<>();
        for (String list : args.all(TRACE)) {
            for (String word : list.split(",", -1)) {
                traces.add(Arguments.choose(TRACE, word, Trace.values()));
            }
        }
        return traces;
    }

    /** Returns the number of disks among them. */
    private int insertFiles(MachineBuilder builder) {
        int disks = 0;
        Set<Path> toBeSaved = new HashSet<>();
        for (Path file : files) {
            for (MediaFile medium : MediaFile.open(file)) {
                builder.insert(medium);
                disks += medium.kind().isDisk() ? 1 : 0;
                if (args.has(WRITE_DISKS)
                        && medium.kind().isDisk()
                        && !toBeSaved.add(MediaFiles.requireSavable(medium))) {
                    throw new UsageException(file + ": with --write-disks, an image can be in only one drive");
                }
            }
        }
        return disks;
    }

    private void giveInput(Machine machine) {
        try {
            args.all(TYPE).forEach(machine::type);
        } catch (IllegalArgumentException fault) {
            throw new UsageException("--type", fault);
        }
        Path script = args.path(INPUT);
        if (script != null) {
            byte[] content = HostFiles.read(script);
            try {
                machine.play(HostText.decode(content));
            } catch (MediaException notText) {
                throw Failures.inFile(notText, script.toString());
            } catch (IllegalArgumentException fault) {
                throw new UsageException(script.toString(), fault);
            }
        }
    }

    private Outputs claimOutputs() {
        Outputs outputs = new Outputs(terminal, args.has(FORCE));
        files.forEach(outputs::protect);
        machineOptions.roms().forEach(outputs::protect);
        outputs.protect(args.path(INPUT));
        outputs.protect(args.path(LOAD_STATE));
        for (String labels : args.all(LimitOptions.LABELS)) {
            outputs.protect(Arguments.toPath(labels));
        }
        for (Flag output : List.of(SCREEN_TEXT, SCREENSHOT, PRINTER, TAPE_OUT, AUDIO, RECORD, JSON, SAVE_STATE)) {
            outputs.claim(args.path(output));
        }
        serial.claim(outputs);
        return outputs;
    }

    /** One file that cannot be written does not cost the others. Returns whether all were. */
    private boolean save(Machine machine, RunResult run, Outputs outputs) {
        List<Runnable> steps = new ArrayList<>();
        // Before the flush, which ends what a resumed machine would finish itself.
        steps.add(() ->
                outputs.write(args.path(SAVE_STATE), () -> machine.snapshot().toBytes()));
        steps.add(machine::flush);
        if (args.has(WRITE_DISKS)) {
            steps.add(machine::saveDisks);
        }
        steps.add(() ->
                outputs.write(args.path(SCREEN_TEXT), () -> machine.screenText().getBytes(UTF_8)));
        steps.add(() ->
                outputs.write(args.path(SCREENSHOT), () -> machine.screenshot().toPng()));
        steps.add(() -> outputs.write(args.path(PRINTER), () -> paper.toString().getBytes(UTF_8)));
        steps.add(() -> outputs.write(args.path(TAPE_OUT), machine::recordedTape));
        steps.add(() -> outputs.write(args.path(AUDIO), machine::recordedSound));
        steps.add(() -> outputs.write(args.path(RECORD), machine::recordedVideo));
        steps.add(() -> serial.save(outputs));
        steps.add(() -> outputs.write(args.path(JSON), () -> Json.document(RunFields.of(run))));
        boolean saved = true;
        for (Runnable step : steps) {
            try {
                step.run();
            } catch (MediaException failure) {
                terminal.error(String.valueOf(failure.getMessage()));
                saved = false;
            }
        }
        return saved;
    }
}
