package dev.a8jit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;

import dev.a8jit.batch.internal.Input;
import dev.a8jit.batch.internal.InputSearch;
import dev.a8jit.machine.DosDisk;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.internal.file.HostFiles;
import java.io.OutputStream;
import java.nio.file.Path;
import java.util.HexFormat;
import java.util.List;

/** Uses the common commands once, so that the launcher's class-data archive holds the classes that they load. */
final class Rehearsal {
    /** Tests that share their start, and one that fails, so that it is explained. */
    private static final String SUITE = """
            media = "program.xex"
            keep_running = true
            frames = 250

            [[test]]
            name = "stick"
            input = ["200 stick 0 up", "201 trigger 0 press", "4.1s key A", "210 console start", "220 type A"]
            expect.not_printed = "ERROR"

            [[test]]
            name = "later stick"
            input = "210 stick 0 up"
            expect.not_screen = "ERROR"

            [[test]]
            name = "failure"
            until_text = "NEVER"
            expect.memory = { "$0600" = 1 }
            """;

    private Rehearsal() {}

    /** Takes the examples' suite, the folder of their programs, and a scratch folder. */
    public static void main(String[] args) {
        Preloader.begin();
        List<Input> programs = InputSearch.find(List.of(Path.of(args[1])));
        String program = programs.get(0).path().toString();
        String out = args[2];
        String disk = out + "/disk.atr";
        execute("test", args[1], "--frames", "300", "--out", out);
        execute("test", args[0], "--filter", "string art", "--out", out);
        execute("run", program, "--frames", "300");
        // Titles that triage has more to say about: a BASIC program that stops at an error, a crash and a dead loop.
        write(out + "/program.xex", HostFiles.read(programs.get(0).path()));
        write(out + "/suite.toml", SUITE.getBytes(UTF_8));
        write(out + "/error.lst", "10 PRINT RND(0)/0\n".getBytes(UTF_8));
        write(out + "/crash.xex", HexFormat.of().parseHex("ffff000602064c0050"));
        write(out + "/still.xex", HexFormat.of().parseHex("ffff00060706a9218d459c4c0506"));
        write(disk, Atr.write(DosDisk.create(Density.SINGLE).disk()));
        execute("test", out, "--frames", "300", "--out", out + "/second");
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

    private static void write(String file, byte[] content) {
        HostFiles.write(Path.of(file), content);
    }

    private static void execute(String... args) {
        Main.execute(args, OutputStream.nullOutputStream(), OutputStream.nullOutputStream());
    }
}
