package dev.a8jit.machine.firmware;

import static dev.a8jit.machine.firmware.Guest.name;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.assembler.Program;
import dev.a8jit.machine.BasicMode;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.disk.DiskImage;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;

/** Booting and restarting. Each program adds a letter to a log in page six at each point where the OS calls it. */
class BootTest {
    private static final String LOG = """
            log:    inc $0600
                    ldx $0600
                    sta $0600,x
                    rts
            """;

    private static Program bootFile(String continuation) {
        return Guest.assemble(0x3000, """
                        .byte 0, 3
                        .word $3000, initialize
                        lda #'C'
                        jsr log
                """ + continuation + """

                        rts
                        .res $3100-*
                initialize:
                        lda #<main
                        sta DOSVEC
                        lda #>main
                        sta DOSVEC+1
                        lda #'I'
                        bne log
                main:   lda #'M'
                        jsr log
                        jmp *
                """ + LOG + ".res $3180-*");
    }

    private static DiskImage bootDisk(String continuation) {
        DiskImage disk = new DiskImage(Density.SINGLE);
        for (int sector = 1; sector <= 3; sector++) {
            disk.write(sector, bootFile(continuation).bytes(), (sector - 1) * 128);
        }
        return disk;
    }

    private static byte[] cartridge(int flags) {
        String source = """
                start:  lda #'S'
                        jsr log
                        jmp *
                initialize:
                        lda #'K'
                """ + LOG + ".res CARTCS-*\n.word start\n.byte 0, " + flags + "\n.word initialize";
        return Guest.assemble(0xA000, source).bytes();
    }

    private static String logAfter(Machine machine, int seconds) {
        machine.run(Until.seconds(seconds));
        StringBuilder log = new StringBuilder();
        for (int i = 1; i <= machine.peek(0x600); i++) {
            log.append((char) machine.peek(0x600 + i));
        }
        return log.toString();
    }

    @OnEach
    void aDiskBootsAndResetInitializesItAgain(Os os) {
        Machine machine = os.machine().insert(Disks.medium(bootDisk("clc"))).build();
        machine.play("10s reset");

        assertThat(logAfter(machine, 9)).isEqualTo("CIM");
        assertThat(machine.peek(name("BOOTQ"))).isEqualTo(1);
        machine.poke(name("LMARGN"), 9);
        assertThat(logAfter(machine, 3)).isEqualTo("CIMIM");
        assertThat(machine.peek(name("WARMST"))).isEqualTo(0xFF);
        assertThat(machine.peek(name("LMARGN"))).isEqualTo(2);
    }

    @OnEach
    void coldstMakesResetClearMemoryAndBootAgain(Os os) {
        Machine machine = os.machine().insert(Disks.medium(bootDisk("clc"))).build();
        machine.play("6s reset");
        machine.run(Until.seconds(5));
        machine.poke(name("COLDST"), 1);
        machine.poke(0x9000, 1);

        assertThat(logAfter(machine, 7)).isEqualTo("CIM");
        assertThat(machine.peek(0x9000)).isZero();
    }

    @OnEach
    void aContinuationThatFailsIsReportedAndTriedAgain(Os os) {
        Machine machine = os.machine().insert(Disks.medium(bootDisk("sec"))).build();

        assertThat(logAfter(machine, 8)).startsWith("CC").doesNotContain("I");
        assertThat(machine.screenText()).contains("BOOT ERROR");
    }

    @OnEach
    void aTapeBootsAndItsSecondStageFollowsTheEndRecord(Os os) {
        List<String> records =
                new ArrayList<>(Tapes.records(Disks.text(bootFile("""
                        jsr RBLOKV
                        lda CASBUF+3
                        jsr log
                        clc
                """).bytes())));
        records.addAll(Tapes.records("2"));
        Machine machine = os.machine().insert(Tapes.medium(records, 600, 260)).build();
        machine.play("41s reset");

        assertThat(logAfter(machine, 40)).isEqualTo("C2IM");
        assertThat(machine.peek(name("BOOTQ"))).isEqualTo(2);
        assertThat(logAfter(machine, 3)).isEqualTo(os.isOurs() ? "C2IMIM" : "");
    }

    @OnEach
    void aCartridgesFlagsChooseWhatRuns(Os os) {
        int[] flags = {0x04, 0x05, 0x01};
        String[] logs = {"KS", "KCIS", "KCIM"};
        for (int i = 0; i < flags.length; i++) {
            Machine machine = os.machine()
                    .insert("cartridge.rom", cartridge(flags[i]))
                    .cartridgeType("1")
                    .insert(Disks.medium(bootDisk("clc")))
                    .build();

            assertThat(logAfter(machine, 6)).isEqualTo(logs[i]);
            assertThat(machine.peek(name("RAMTOP"))).isEqualTo(0xA0);
        }
    }

    @OnEach
    void aDiagnosticCartridgeRunsBeforeAnythingIsSetUp(Os os) {
        byte[] rom = cartridge(0x80);
        System.arraycopy(rom, 0x1FFA, rom, 0x1FFE, 2);
        Machine machine =
                os.machine().insert("cartridge.rom", rom).cartridgeType("1").build();

        assertThat(logAfter(machine, 2)).isEqualTo("S");
        assertThat(machine.peek(name("RAMTOP"))).isZero();
    }

    @ParameterizedTest
    @EnumSource(names = {"XL", "ALTIRRA_XL"})
    void optionKeepsBasicOffAndResetRemembers(Os os) {
        for (BasicMode mode : Arrays.asList(BasicMode.ON, BasicMode.OFF)) {
            Machine machine = os.machine()
                    .basic(cartridge(0x05))
                    .basicMode(mode)
                    .insert(Disks.medium(bootDisk("clc")))
                    .build();
            machine.play("6s reset");

            assertThat(logAfter(machine, 8)).isEqualTo(mode == BasicMode.ON ? "KCISKIS" : "CIMIM");
        }
    }

    @ParameterizedTest
    @EnumSource(names = {"XL", "OS_800"})
    void withNothingToBootTheMemoPadRuns(Os os) {
        Machine machine = os.machine().build();
        machine.type("NOTE");

        assertThat(machine.run(Until.seconds(5).orText("NOTE")).stop()).isEqualTo(StopReason.TEXT);
        assertThat(machine.screenText()).contains("MEMO PAD");
    }
}
