package dev.a8jit.machine;

import static dev.a8jit.machine.Programs.RESULTS;
import static dev.a8jit.machine.Programs.assemble;
import static dev.a8jit.machine.Programs.bootCode;
import static dev.a8jit.machine.Programs.executable;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.internal.assembler.Program;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.dos.Dos2Disk;
import dev.a8jit.media.dos.FileName;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import java.util.function.Consumer;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;

/** A run that keeps moving to a new machine ends as an unbroken one. {@code -Da8jit.cutSeeds=20} tries more. */
class SnapshotTest {
    private static final int CUTS = 24;
    private static final String DONE = "print done\njmp *\ndone: .byte \"DONE\", EOL\n";

    @TempDir
    Path folder;

    @ParameterizedTest
    @CsvSource({"FAST,60", "EXACT,1200"})
    void aDosThatLoadsAndWrites(SioMode sio, int frames) {
        Machine end = cutAndCompare(
                executable(copyTo("D:OUT") + DONE).insert("dos.atr", dosDisk()).sio(sio), frames);
        assertThat(Dos2Disk.open(end.disk(1)).find(FileName.parse("OUT"))).hasSize(1);
    }

    @ParameterizedTest
    @EnumSource
    void aTapeThatIsRecordedAndBooted(SioMode sio) {
        byte[] code = bootCode(DONE + ".res 300, 7");
        Machine recorder = cutAndCompare(
                executable("""
                .org $3000
                        set ICAX2+16, $80
                        cio 1, 3, name, 0, 8
                        cio 1, 11, $2000, %d
                        cio 1, 12, 0, 0
                        %s
                name:   .byte "C:", EOL
                        .org $2000
                        .byte %s
                """.formatted(
                                code.length,
                                DONE,
                                HexFormat.ofDelimiter(",").withPrefix("$").formatHex(code)))
                        .recordTape(true)
                        .sio(sio),
                2500);
        Machine player = cutAndCompare(
                Machine.builder().insert("t.cas", recorder.recordedTape()).sio(sio), 1900);
        assertThat(player.tapeSeconds()).isGreaterThan(20);
    }

    @Test
    void executablesThatAreHalfLoaded() {
        String slowInit = "ldx #8\n: lda RTCLOK+2\n: cmp RTCLOK+2\nbeq :-\ndex\nbne :--\ninc RESULTS\nrts\n";
        String first = ".org $2000\n" + slowInit + ".org INITAD\n.word $2000\n.org $3000\n" + slowInit;
        Machine end = cutAndCompare(
                executable(first)
                        .insert(
                                "b.xex",
                                assemble(slowInit.replace("rts", "") + DONE).toXex()),
                60);
        assertThat(end.peek(RESULTS)).isEqualTo(3);
    }

    @Test
    void typingAndAScript() {
        MachineBuilder reader = executable("cio 0, 5, RESULTS, 40\nlda STICK0\nsta RESULTS+40\n" + DONE);
        Machine end = cutAndCompare(reader, 200, machine -> {
            machine.type("Hello{WAIT 9}{START}");
            machine.play("30 stick 0 up\n40 paddle 1 99\n120 type !{RETURN}");
        });
        assertThat(end.peek(RESULTS, 6)).asString().isEqualTo("Hello!");
        assertThat(end.peek(RESULTS + 40)).isEqualTo(14);
    }

    @Test
    void bankedMemoryAndABankedCartridge() {
        byte[] last = assemble("""
                .org $A000
                init:   set RESULTS+1, 30
                        rts
                start:  txa
                        sta $D500
                        ora #$01
                        and #$EF
                        sta PORTB
                        lda $8000
                        adc RANDOM
                        sta $4000,x
                        sta $D210
                        inx
                        txa
                        and #$6F
                        tax
                        dec RESULTS
                        bne start
                        dec RESULTS+1
                        bpl start
                        set PORTB, $FF
                        %s
                        .res $BFFA-*, 0
                        .word start, $0400, init
                """.formatted(DONE)).bytes();
        byte[] rom = new byte[4 * last.length];
        new Random(1).nextBytes(rom);
        System.arraycopy(last, 0, rom, 3 * last.length, last.length);
        cutAndCompare(
                Machine.builder()
                        .expansion(Expansion.RAM_576K)
                        .secondPokey(true)
                        .insert("a.car", CartridgeTest.car(12, rom)),
                40);
    }

    @Test
    void printersAndASerialStream() {
        MachineBuilder builder = executable(copyTo("P:") + copyTo("P2:") + """
                        cio 2, 3, port, 0, 13
                        cio 2, 40, 0, 0, 0
                        cio 2, 7, RESULTS, 20
                        cio 2, 12, 0, 0
                """ + DONE + "port: .byte \"R1:\", EOL")
                .sio(SioMode.EXACT)
                .printer(line -> {});
        ByteArrayInputStream input = new ByteArrayInputStream("abcdefghijklmnopqrstuvwxyz".getBytes());
        // The 850 is connected, and reads ahead, when the program begins to load.
        Machine end = cutAndCompare(
                builder.serialPort(1, input, new ByteArrayOutputStream()),
                600,
                machine -> machine.run(Until.frames(60)));
        assertThat(end.printerText()).hasLineCount(2);
        assertThat(end.peek(RESULTS, 20)).asString().isEqualTo("abcdefghijklmnopqrst");
    }

    @ParameterizedTest
    @CsvSource({
        "tape/weihnachtsgruss.cas,EXACT,3000",
        "basic/weihnachtsgruss.lst,FAST,400",
        "disk/atrcopy_dos2ed_2.5.atr,EXACT,600"
    })
    void corpusTitlesOnAnotherOs(String file, SioMode sio, int frames) {
        compare(
                Programs.withOs(Machine.builder(), "altirraos")
                        .basic(Programs.basic())
                        .insert(Corpus.file(file))
                        .sio(sio)
                        .build(),
                frames,
                true);
    }

    @Test
    void aForkLeavesItsOriginalAlone() throws IOException {
        List<Object> heard = new ArrayList<>();
        Files.writeString(folder.resolve("OLD"), "old");
        Path image = Files.write(folder.resolve("dos.atr"), dosDisk());
        Machine machine = executable(copyTo("D:OUT") + copyTo("H:OUT") + copyTo("P:") + """
                        cio 1, $20, rename, 0
                        cio 1, $23, out, 0
                        cio 1, 3, all, 0, 6
                        cio 1, 7, RESULTS, 35
                """ + DONE + """
                rename: .byte "H:OLD,NEW", EOL
                out:    .byte "H:OUT", EOL
                all:    .byte "H:*.*", EOL
                """)
                .insert(image)
                .hostFolder('H', folder)
                .printer(heard::add)
                .onPrint(heard::add)
                .build();
        Machine fork = machine.fork();
        compare(fork.fork(), 60, false);
        String hash = fork.run(Until.frames(60)).stateHash();

        assertThat(fork.printedText()).contains("DONE");
        assertThat(heard).isEmpty();
        assertThat(folder.toFile().list()).containsExactlyInAnyOrder("OLD", "dos.atr");
        assertThat(Atr.write(machine.disk(1))).isEqualTo(dosDisk());
        assertThatThrownBy(fork::saveDisks).hasMessageContaining("fork");
        assertThat(machine.run(Until.frames(60)).stateHash()).isEqualTo(hash);
        assertThat(folder.toFile().list()).contains("NEW", "OUT");
    }

    @Test
    void anOpenHostFileIsFinishedAfterResuming() {
        Program program = assemble(copyTo("H:OUT").replace("cio 1, 12", "half: cio 1, 12") + "rts");
        Machine machine = Machine.builder()
                .insert("a.xex", program.toXex())
                .hostFolder('H', folder)
                .build();
        machine.run(Until.seconds(5).orPc(program.label("half")));
        Snapshot snapshot = Snapshot.of("s", machine.snapshot().toBytes());

        List<String> warnings = new ArrayList<>();
        snapshot.builder().onWarning(warnings::add).build().run(Until.seconds(1));
        assertThat(warnings).singleElement().asString().startsWith("H: was a host folder");
        assertThat(folder.resolve("OUT")).isEmptyFile();
        snapshot.builder().hostFolder('H', folder).build().run(Until.seconds(1));
        assertThat(folder.resolve("OUT")).hasSize(5);
    }

    private static String copyTo(String name) {
        return """
                jmp :+++
                : .byte "%s", EOL
                : .byte "DATA", EOL
                :
                lda #<:---
                sta ICBAL+16
                lda #>:---
                sta ICBAL+17
                set ICCOM+16, 3
                set ICAX1+16, 8
                ldx #16
                jsr CIOV
                lda #<:--
                sta ICBAL+16
                lda #>:--
                sta ICBAL+17
                set ICCOM+16, 9
                set_word ICBLL+16, 5
                jsr CIOV
                cio 1, 12, 0, 0
                """.formatted(name);
    }

    private static byte[] dosDisk() {
        return Atr.write(DosDisk.create(Density.SINGLE).disk());
    }

    private static Machine cutAndCompare(MachineBuilder builder, int frames) {
        return cutAndCompare(builder, frames, machine -> {});
    }

    private static Machine cutAndCompare(MachineBuilder builder, int frames, Consumer<Machine> input) {
        Machine machine = builder.keepRunning(true).build();
        input.accept(machine);
        Machine end = compare(machine, frames, true);
        assertThat(end.printedText()).contains("DONE");
        return end;
    }

    /** Runs the machine unbroken and its fork in pieces, and returns the last of those. */
    private static Machine compare(Machine whole, int frames, boolean throughFiles) {
        Snapshot start = whole.snapshot();
        String hash = whole.run(Until.frames(frames - whole.frames())).stateHash();
        Machine cut = whole;
        for (int seed = 0; seed < Integer.getInteger("a8jit.cutSeeds", 1); seed++) {
            Random random = new Random(seed);
            cut = start.restore();
            while (cut.frames() < frames - 2) {
                cut.run(Until.frames(Math.min(frames - 2 - cut.frames(), random.nextInt(2 * frames / CUTS + 1))));
                for (int steps = random.nextInt(random.nextBoolean() ? 100 : 8000);
                        steps > 0 && cut.frames() < frames - 1;
                        steps--) {
                    cut.step();
                }
                cut = throughFiles && random.nextInt(4) == 0
                        ? Snapshot.of("s", cut.snapshot().toBytes()).restore()
                        : cut.fork();
            }
            assertThat(cut.run(Until.frames(frames - cut.frames())).stateHash())
                    .as("seed %d", seed)
                    .isEqualTo(hash);
            assertThat(cut.printedText()).isEqualTo(whole.printedText());
            assertThat(cut.printerText()).isEqualTo(whole.printerText());
            assertThat(cut.bootProblem()).isEqualTo(whole.bootProblem());
        }
        assertThat(Snapshot.of("s", whole.snapshot().toBytes())
                        .restore()
                        .screenshot()
                        .colours())
                .isEqualTo(whole.screenshot().colours());
        return cut;
    }
}
