package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.internal.video.Rig.LIST;
import static dev.a8jit.machine.internal.video.Rig.NMIEN;
import static dev.a8jit.machine.internal.video.Rig.NMIST;
import static dev.a8jit.machine.internal.video.Rig.VSCROL;
import static dev.a8jit.machine.internal.video.Rig.inBothEngines;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.video.Rig;
import java.util.Arrays;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

/** WSYNC, VCOUNT and the NMIs. A store to MARK writes on its fourth cycle. */
class TimingTest {
    private static final String NOPS = "nop; nop; nop; nop; nop; nop; jmp *; nmi: sta MARK; rti";

    @ParameterizedTest
    @CsvSource({
        "sta,70,2:107", // The next opcode is fetched before the halt.
        "sta,21,2:108", // Refresh takes the cycle of that fetch.
        "sta,100,2:107",
        "sta,101,3:107",
        "inc,70,2:108",
        "inc,98,2:108",
        "inc,99,3:107" // Writes on 103 and 104: one cycle runs, and the second waits a line.
    })
    void wsyncReleasesOnCycle105(String instruction, int start, String mark) {
        inBothEngines(
                instruction + " WSYNC; sta MARK",
                rig -> assertThat(rig.at(2, start).runTo(5)).containsExactly(mark));
    }

    @ParameterizedTest
    @CsvSource({"0x22,9,9:107", "0x23,9,9:108", "0x23,8,8:109"})
    void playfieldAndRefreshDelayTheRelease(int dmactl, int line, String mark) {
        inBothEngines(
                "sta WSYNC; sta MARK",
                rig -> assertThat(rig.show(dmactl, 2).at(line, 0).runTo(12)).containsExactly(mark));
    }

    @ParameterizedTest
    @CsvSource({
        "NTSC,7,110,3",
        "NTSC,7,111,4",
        "NTSC,8,111,4",
        "NTSC,261,110,0x82",
        "NTSC,261,111,0x83",
        "NTSC,261,112,0",
        "PAL,261,112,0x83",
        "PAL,311,110,0x9B",
        "PAL,311,111,0x9C",
        "PAL,311,112,0"
    })
    void vcountStepsOnCycle111(VideoStandard video, int line, int cycle, int value) {
        for (Tuning tuning : Arrays.asList(null, Tuning.EAGER)) {
            Rig rig = new Rig(video, "lda VCOUNT", tuning).at(line, cycle - 3);
            rig.runTo(line + 2);
            assertThat(rig.board.cpu().a()).isEqualTo(value);
        }
    }

    @Test
    void nmistIsSetOnCycleSevenEvenWhenMasked() {
        Rig rig = new Rig().list(0x20, 0x90);
        assertThat(rig.at(9, 6).peek(NMIST)).isEqualTo(0x1F);
        assertThat(rig.at(9, 7).peek(NMIST)).isEqualTo(0x9F);
        assertThat(rig.at(248, 6).peek(NMIST)).isEqualTo(0x9F);
        assertThat(rig.at(248, 7).peek(NMIST)).isEqualTo(0x5F);
        assertThat(rig.at(262 + 9, 7).peek(NMIST)).isEqualTo(0x9F);
    }

    @ParameterizedTest
    @CsvSource({"6,0x9F", "8,0x1F"})
    void nmiresClearsTheStatusButNotTheInterrupt(int cycle, int status) {
        inBothEngines("sta NMIST; " + NOPS, rig -> {
            assertThat(rig.list(0x20, 0x80).poke(NMIEN, 0x80).at(8, cycle - 3).runTo(10))
                    .hasSize(1);
            assertThat(rig.peek(NMIST)).isEqualTo(status);
        });
    }

    @ParameterizedTest
    @CsvSource({"0x80,8,2,8:20", "0x80,8,3,8:21", "0x40,248,2,248:20", "0x40,248,3,248:21"})
    void anNmiBeginsAtTheFirstBoundaryFromCycleTen(int nmien, int line, int start, String mark) {
        inBothEngines(NOPS, rig -> {
            rig.list(0x20, 0x80).poke(NMIEN, nmien).at(line, start);
            assertThat(rig.runTo(260)).containsExactly(mark);
        });
    }

    @ParameterizedTest
    @CsvSource({"0x80,5,[8:20]", "0x80,6,[8:21]", "0x80,7,[8:22]", "0x80,8,[]", "0,6,[]", "0,7,[8:20]"})
    void nmienDeadlines(int value, int cycle, String marks) {
        inBothEngines("sta NMIEN; " + NOPS, rig -> {
            rig.board.cpu().setA(value);
            rig.list(0x20, 0x80).poke(NMIEN, value ^ 0x80).at(8, cycle - 3);
            assertThat(rig.runTo(10)).hasToString(marks);
        });
    }

    @Test
    void wsyncHoldsOffAnNmiUntilTheNextInstructionEnds() {
        // The first NOP runs on 104-105, the interrupt on 106-112, and the store from 113.
        inBothEngines("sta WSYNC; " + NOPS, rig -> {
            rig.list(0x20, 0x80).poke(NMIEN, 0x80).at(7, 104);
            assertThat(rig.runTo(11)).containsExactly("9:3");
        });
    }

    @Test
    void aJvbWithADliInterruptsOnEveryLine() {
        inBothEngines(NOPS, rig -> {
            rig.list(0x20, 0x70, 0xC1, 0, LIST >> 8).poke(NMIEN, 0x80);
            assertThat(rig.runTo(260)).hasSize(248 - 16);
        });
    }

    @Test
    void aModeLineCutByTheVerticalBlankLosesItsDli() {
        Rig rig = new Rig().list(0x20, 0x00).fill(LIST + 1, 29, 0x70).poke(LIST + 30, 0xF0);
        assertThat(rig.at(248, 0).peek(NMIST)).isEqualTo(0x1F);
    }

    @ParameterizedTest
    @CsvSource({"5,0x9F", "6,0x1F"})
    void vscrolDecidesADliByCycleFive(int cycle, int status) {
        Rig rig = new Rig().show(0x20, 0x28, 0x88).at(10, 0).poke(VSCROL, 7);
        rig.at(18, cycle).poke(VSCROL, 2);
        assertThat(rig.at(19, 20).peek(NMIST)).isEqualTo(status);
    }

    /** The first DLI waits out a halt and one instruction, and the second comes as its vector is chosen. */
    @ParameterizedTest
    @CsvSource({"1", "2000"})
    void anNmiInTheSixthCycleOfAnotherIsTakenHoweverARunIsCut(int cyclesPerRun) {
        Rig rig = new Rig(VideoStandard.NTSC, "sta WSYNC; inc $0700,x; jmp *; nmi: inc $80; rti", null);
        rig.list(0x2C, 0x80, 0x80).poke(NMIEN, 0x80).at(7, 108);
        while (rig.board.cycle() < 2000) {
            rig.board.runUntil(rig.board.cycle() + cyclesPerRun);
        }
        assertThat(rig.peek(0x80)).isEqualTo(2);
    }
}
