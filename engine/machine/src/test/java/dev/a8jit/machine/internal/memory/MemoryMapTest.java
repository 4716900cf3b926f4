package dev.a8jit.machine.internal.memory;

import static dev.a8jit.machine.internal.video.Rig.BASIC_BYTE;
import static dev.a8jit.machine.internal.video.Rig.DMACTL;
import static dev.a8jit.machine.internal.video.Rig.NMIEN;
import static dev.a8jit.machine.internal.video.Rig.OS_BYTE;
import static dev.a8jit.machine.internal.video.Rig.PORTB;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.video.Rig;
import java.util.Arrays;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;

class MemoryMapTest {
    private static final int RAM = 0x11;

    /** What is at $5000, $5800, $A000, $C000 and $D800: RAM, the OS, BASIC, or nothing. */
    @ParameterizedTest
    @CsvSource({
        "XL,0xFF,RRROO",
        "XL,0xFE,RRRRR",
        "XL,0xFD,RRBOO",
        "XL,0x7F,ORROO",
        "XL,0x7E,RRRRR",
        "XL,0xFC,RRBRR",
        "XE,0x7D,ORBOO",
        "XE,0x6F,ORROO",
        "ATARI_800,0xFF,RRB-O",
        "ATARI_800,0x00,RRB-O"
    })
    void portBChoosesTheRoms(Model model, int portB, String map) {
        Rig rig = rig(model, Expansion.NONE).drivePortB(portB);
        StringBuilder seen = new StringBuilder();
        for (int address : new int[] {0x5000, 0x5800, 0xA000, 0xC000, 0xD800}) {
            int value = rig.poke(address, RAM).peek(address);
            seen.append(value == RAM ? 'R' : value == OS_BYTE ? 'O' : value == BASIC_BYTE ? 'B' : '-');
        }
        assertThat(seen).hasToString(map);
    }

    @ParameterizedTest
    @ValueSource(ints = {0x5000, 0xA000, 0xC000, 0xFFFF})
    void aWriteDoesNotGoThroughARom(int address) {
        Rig rig = rig(Model.XL, Expansion.NONE).drivePortB(0xFE).poke(address, RAM);
        rig.poke(PORTB, 0x7D).poke(address, 0x22).poke(PORTB, 0xFE);
        assertThat(rig.peek(address)).isEqualTo(RAM);
    }

    @ParameterizedTest
    @CsvSource({"XE,NONE,0x0C", "XL,RAM_320K,0x6C", "XE,RAM_576K,0x6E", "XL,RAM_1088K,0xEE"})
    void eachBankIsDistinctAndOtherBitsChooseNone(Model model, Expansion expansion, int bits) {
        Rig rig = rig(model, expansion).drivePortB(0xFF).poke(0x4000, 0xFF).poke(0x7FFF, 0xFF);
        for (int portB = 0; portB < 0x100; portB++) {
            if ((portB & 0x10) == 0) {
                rig.poke(PORTB, portB).poke(0x4000, portB & bits).poke(0x7FFF, portB & bits);
            }
        }
        for (int portB = 0; portB < 0x100; portB++) {
            int expected = (portB & 0x10) == 0 ? portB & bits : 0xFF;
            rig.poke(PORTB, portB);
            assertThat(List.of(rig.peek(0x4000), rig.peek(0x7FFF)))
                    .as("PORTB %x", portB)
                    .containsOnly(expected);
        }
    }

    @ParameterizedTest
    @CsvSource({
        "XE,NONE,0xFF,1,1", "XE,NONE,0xEF,2,1", "XE,NONE,0xDF,1,2", "XE,NONE,0xCF,2,2",
        "XL,RAM_320K,0xEF,2,2", "XL,RAM_320K,0xDF,1,1", "XL,NONE,0xCF,2,2", "XL,NONE,0xFF,2,2"
    })
    void onlyTheXeBanksAnticSeparately(Model model, Expansion expansion, int portB, int cpu, int antic) {
        Rig rig = rig(model, expansion)
                .drivePortB(0xFF)
                .poke(0x4000, 1)
                .poke(PORTB, 0xEF)
                .poke(0x4000, 2);
        assertThat(rig.poke(PORTB, portB).peek(0x4000)).isEqualTo(cpu);
        assertThat(rig.board.peekAsAntic(0x4000)).isEqualTo(antic);
    }

    @Test
    void aBankBitDoesNotShowItsRomWhileABankIsShown() {
        Rig rig = rig(Model.XL, Expansion.RAM_1088K).drivePortB(0x6D).poke(0x5000, RAM);
        assertThat(rig.peek(0x5000)).isEqualTo(RAM);
        assertThat(rig.poke(PORTB, 0x7D).peek(0x5000)).isEqualTo(OS_BYTE);
        assertThat(rig.peek(0xA000)).isEqualTo(BASIC_BYTE);
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void aSecondPokeyReplacesTheMirror(boolean fitted) {
        Rig rig = new Rig();
        if (fitted) {
            rig.board.addSecondPokey();
        }
        // RANDOM stands at $FF until SKCTL starts the chip.
        rig.poke(0xD21F, 3).at(5, 0);
        assertThat(rig.peek(0xD21A)).isNotEqualTo(0xFF);
        assertThat(rig.peek(0xD20A)).isEqualTo(fitted ? 0xFF : rig.peek(0xD21A));
    }

    @ParameterizedTest
    @EnumSource(Model.class)
    void resetIsAnNmiOnThe800AndARealResetElsewhere(Model model) {
        byte[] os = Rig.rom("inc $80; jmp *; nmi: inc $81; lda NMIST; sta $82; rti");
        for (Tuning tuning : Arrays.asList(null, Tuning.EAGER)) {
            Rig rig = new Rig(model, Expansion.NONE, VideoStandard.NTSC, os, tuning).poke(0x80, 0, 0, 0);
            boolean old = model == Model.ATARI_800;
            rig.drivePortB(0x6D).poke(NMIEN, old ? 0 : 0x40).poke(DMACTL, 0x04).runTo(20);
            rig.board.pressReset();
            rig.runTo(248);
            assertThat(rig.peek(0x81)).isZero();
            rig.runTo(600);
            assertThat(List.of(rig.peek(0x80), rig.peek(0x81), rig.peek(0x82), rig.board.dmactl()))
                    .isEqualTo(old ? List.of(1, 1, 0x7F, 4) : List.of(2, 0, 0, 0));
            assertThat(rig.poke(0x5000, RAM).peek(0x5000)).isEqualTo(RAM);
        }
    }

    private static Rig rig(Model model, Expansion expansion) {
        byte[] os = Rig.rom("");
        int start = model == Model.ATARI_800 ? 0x1800 : 0;
        return new Rig(model, expansion, VideoStandard.NTSC, Arrays.copyOfRange(os, start, os.length), null);
    }
}
