package dev.a8jit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.batch.internal.testing.Outcome;
import dev.a8jit.machine.DosDisk;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.dos.FileName;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SnapshotCommandTest extends Commands {
    @ParameterizedTest
    @CsvSource({"atr,150,1200", "cas,1100,900"})
    void aTransferGoesOnInANewProcess(String kind, int before, int after) throws IOException, InterruptedException {
        Path medium = kind.equals("atr") ? disk() : tape();
        Outcome whole = a8jit("run", medium, "--sio", "exact", "--frames", before + after, "--json", at("whole.json"));
        Outcome first = a8jit("run", medium, "--sio", "exact", "--frames", before, "--save-state", at("state"));
        assertThat(whole.out()).contains("LOADED");
        assertThat(first.out()).doesNotContain("LOADED");
        Files.delete(medium);

        Outcome second = Programs.run(
                folder,
                Programs.java(
                        "64m",
                        Main.class,
                        "run",
                        "--load-state",
                        at("state"),
                        "--frames",
                        after,
                        "--json",
                        at("resumed.json")));

        assertThat(first.out() + second.out() + second.err()).isEqualTo(whole.out());
        assertThat(hash("resumed.json")).isEqualTo(hash("whole.json"));
    }

    @Test
    void disksGivenAgainAreSavedTo() throws IOException {
        Path disk = disk();
        a8jit("run", disk, "--frames", 5, "--save-state", at("state"));
        assertThat(a8jit("run", "--load-state", at("state"), "--write-disks").err())
                .contains("needs the files");
        assertThat(a8jit("run", disk, "--load-state", at("state"), "--write-disks", "--save-state", at("later"))
                        .status())
                .isZero();
        assertThat(a8jit("disk", "ls", disk).out()).contains("NEW");
        assertThat(a8jit("run", disk, "--load-state", at("later")).status())
                .as("the file as it now is")
                .isZero();
        Outcome stale = a8jit("run", disk, "--load-state", at("state"));
        assertThat(stale.status()).isEqualTo(2);
        assertThat(stale.err()).contains("state: the snapshot's machine does not hold " + disk);
    }

    @Test
    void flagsMustFitTheSnapshot() throws IOException {
        Path program = program("a.xex", "jmp *");
        a8jit("run", program, "--machine", "xe", "--video", "ntsc", "--frames", 20, "--save-state", at("state"));
        assertThat(a8jit(
                        "run",
                        program,
                        "--load-state",
                        at("state"),
                        "--machine",
                        "xe",
                        "--seconds",
                        1,
                        "--engine",
                        "interpreter",
                        "--json",
                        at("r.json")))
                .isEqualTo(new Outcome(0, "", ""));
        assertThat(json(at("r.json")).get("frames").asInt()).isEqualTo(20 + 60);
        assertThat(a8jit("run", "--load-state", at("state"), "--machine", "800").err())
                .contains("is another model");
        assertThat(a8jit("run", "--load-state", at("state"), "--printer", at("p"))
                        .err())
                .contains("has no printer");
        assertThat(a8jit("run", "--load-state", program))
                .matches(run -> run.status() == 2 && run.err().contains("a.xex: not an a8jit snapshot"));
    }

    @Test
    void aProgramThatHadEndedStaysEnded() throws IOException {
        a8jit("run", program("a.xex", "nop"), "--save-state", at("state"), "--json", at("whole.json"));
        a8jit("run", "--load-state", at("state"), "--json", at("resumed.json"));
        assertThat(json(at("resumed.json")).get("stop").asText()).isEqualTo("exit");
        assertThat(hash("resumed.json")).isEqualTo(hash("whole.json"));
    }

    @Test
    void addressesCanBeLabels() throws IOException {
        Path program = program("a.xex", "nop\nnop\njmp *");
        Path labels = Files.writeString(at("a.lbl"), "al 004001 .face\n");
        a8jit("run", program, "--labels", labels, "--until-pc", "face+1", "--json", at("r.json"));
        assertThat(json(at("r.json")).get("pc").asInt()).isEqualTo(0x4002);
        assertThat(a8jit("run", program, "--labels", labels, "--until-pc", "fase")
                        .err())
                .contains("did you mean 'face'?");
    }

    @Test
    void aRunThatTimesOutFailsAndStillSaves() throws IOException {
        Outcome run = a8jit(
                "run", program("a.xex", "jmp *"), "--seconds", "1e9", "--timeout", 0.05, "--save-state", at("state"));
        assertThat(run.status()).isEqualTo(1);
        assertThat(run.err()).contains("0.05 seconds of real time");
        assertThat(at("state")).isNotEmptyFile();
    }

    private Path disk() throws IOException {
        Dos2Disk files = DosDisk.create(Density.SINGLE);
        files.add(
                FileName.parse("AUTORUN.SYS"),
                Files.readAllBytes(program("a.xex", writeTo("D:NEW") + print("\"LOADED\"") + "jmp *")));
        return file("a.atr", Atr.write(files.disk()));
    }

    /** A program records a boot tape whose code lies in its own second page. */
    private Path tape() throws IOException {
        String source = "lda #$80\nsta ICAX2+16\n" + cio(1, 3, 8, "\"C:\"") + """
                        lda #11
                        sta ICCOM+16
                        lda #0
                        sta ICBAL+16
                        sta ICBLL+16
                        lda #$41
                        sta ICBAL+17
                        lda #2
                        sta ICBLL+17
                        ldx #16
                        jsr CIOV
                """ + cio(1, 12, 0, "0")
                + "rts\n.org $4100\n.byte 0, 4\n.word $4100, $4106\n" + print("\"LOADED\"") + "jmp *";
        a8jit("run", program("recorder.xex", source), "--tape-out", at("a.cas"));
        return at("a.cas");
    }

    private Path at(String name) {
        return folder.resolve(name);
    }

    private String hash(String result) throws IOException {
        return json(at(result)).get("state_hash").asText();
    }
}
