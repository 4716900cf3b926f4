package dev.a8jit.cli;

import dev.a8jit.batch.internal.Input;
import dev.a8jit.batch.internal.InputSearch;
import dev.a8jit.machine.DosDisk;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.internal.file.HostFiles;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.List;

/** Uses the common commands once, so that the launcher's class-data archive holds the classes that they load. */
final class Rehearsal {
    private Rehearsal() {}

    /** Takes the examples' suite, the folder of their programs, and a scratch folder. */
    public static void main(String[] args) {
        List<Input> programs = InputSearch.find(List.of(Path.of(args[1])));
        String program = programs.get(0).path().toString();
        String out = args[2];
        String disk = out + "/disk.atr";
        execute("test", args[1], "--frames", "300", "--out", out);
        execute("test", args[0], "--filter", "string art", "--out", out);
        HostFiles.write(Path.of(disk), Atr.write(DosDisk.create(Density.SINGLE).disk()));
        execute(
                "run",
                program,
                disk,
                "--keep-running",
                "--frames",
                "300",
                "--json",
                out + "/run.json",
                "--screenshot",
                out + "/run.png");
        execute("run", disk, "--seconds", "1", "--sio", "exact", "--until-text", "READY", "--type", "A");
    }

    private static void execute(String... args) {
        Main.execute(args, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    }
}
