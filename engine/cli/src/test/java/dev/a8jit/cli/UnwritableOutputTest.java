package dev.a8jit.cli;

import static java.nio.charset.StandardCharsets.UTF_8;
import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import dev.a8jit.batch.internal.testing.Outcome;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** Full disks and folders that take no files. A limit on the size of files stands in for a disk that fills up. */
class UnwritableOutputTest extends Commands {
    @ParameterizedTest
    @CsvSource({"No space left on device,2,1", "Broken pipe,0,0"})
    void standardOutputThatFailsIsAnErrorUnlessItsReaderLeft(String cause, int status, int lines) throws IOException {
        OutputStream failing = new OutputStream() {
            @Override
            public void write(int value) throws IOException {
                throw new IOException(cause);
            }
        };
        ByteArrayOutputStream err = new ByteArrayOutputStream();

        assertThat(Main.execute(
                        new String[] {"run", program("a.xex", print("\"A\"")).toString()}, failing, err))
                .isEqualTo(status);
        assertThat(err.toString(UTF_8)).hasLineCount(lines).contains(lines == 0 ? "" : "standard output: cannot write");
    }

    @Test
    void aFolderThatTakesNoFilesIsFoundBeforeTheRun() throws IOException {
        // Not even the superuser can make a file here.
        assumeTrue(Files.isDirectory(Path.of("/proc/self")), "there is no /proc");
        Path hello = program("a.xex", print("\"A\""));

        for (Outcome outcome :
                List.of(a8jit("run", hello, "--json", "/proc/self/a"), a8jit("test", hello, "--out", "/proc/self"))) {
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).hasLineCount(1).contains("/proc/self", "cannot write");
        }
    }

    @Test
    void anOutputThatDoesNotFitCostsNeitherItsOldFileNorTheOthers() throws Exception {
        Path sound = file("out/a.wav", "old".getBytes(UTF_8));

        Outcome outcome = withSmallFiles(
                "run",
                program("a.xex", "jmp *"),
                "--frames",
                50,
                "--audio",
                sound,
                "--json",
                folder.resolve("out/a.json"),
                "--force");

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains("a.wav: cannot write");
        assertThat(sound).hasContent("old");
        assertThat(folder.resolve("out").toFile().list()).containsExactlyInAnyOrder("a.wav", "a.json");
    }

    @Test
    void aBatchThatFillsTheDiskIsResumed() throws Exception {
        Path out = folder.resolve("out");
        Path media = folder.resolve("media");
        for (int i = 0; i < 30; i++) {
            program("media/" + i + ".xex", "");
        }

        Outcome stopped = withSmallFiles("test", media, "--out", out);

        assertThat(stopped.status()).isEqualTo(2);
        assertThat(stopped.err()).contains("cannot write", "--resume goes on");
        assertThat(out.toFile().list()).containsExactlyInAnyOrder(".a8jit-journal", "screenshots");
        Outcome resumed = a8jit("test", media, "--out", out, "--resume");
        assertThat(resumed.err()).contains("are done already");
        assertThat(resumed.out()).contains("30 passed");
    }

    @Test
    void aReferenceThatCannotBeWrittenIsAnError() throws IOException {
        program("a.xex", "");
        Path suite = file(
                "s.toml", "[[test]]\nname = 'a'\nmedia = 'a.xex'\nexpect.screenshot = 'a.xex/a.png'".getBytes(UTF_8));

        Outcome outcome = a8jit("test", suite, "--update", "--out", folder.resolve("out"));

        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).contains("a.png: cannot write");
    }

    /** No file may have more than 8 KiB. */
    private Outcome withSmallFiles(Object... args) throws Exception {
        assumeTrue(Programs.onPath("sh").isPresent(), "there is no shell");
        List<String> command = new ArrayList<>(List.of("sh", "-c", "ulimit -f 16 && exec \"$@\"", "sh"));
        command.addAll(Programs.java("64m", Main.class, args));
        return Programs.run(folder, command);
    }
}
