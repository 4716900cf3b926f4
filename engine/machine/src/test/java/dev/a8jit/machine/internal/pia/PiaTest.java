package dev.a8jit.machine.internal.pia;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.sio.SioBus;
import java.util.HexFormat;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class PiaTest {
    private static final int PORTA = 0xD300;
    private static final int PORTB = 0xD301;
    private static final int PACTL = 0xD302;
    private static final int PBCTL = 0xD303;

    private final Pia pia = new Pia(new SioBus(VideoStandard.PAL));

    private void program(int port, int direction, int output) {
        pia.write(port + 2, 0x38, 0);
        pia.write(port, direction, 0);
        pia.write(port + 2, 0x3C, 0);
        pia.write(port, output, 0);
    }

    @Test
    void theDirectionAndOutputRegistersShareAnAddress() {
        program(PORTB, 0x0F, 0x55);
        assertThat(pia.read(PORTB + 0xFC, 0)).isEqualTo(0xF5);
        assertThat(pia.portB()).isEqualTo(0xF5);
        pia.write(PBCTL, 0x38, 0);
        assertThat(pia.read(PORTB, 0)).isEqualTo(0x0F);
    }

    @Test
    void sticksPullDownPortAOutputsButNotPortBOutputs() {
        program(PORTA, 0xF0, 0xFF);
        program(PORTB, 0xF0, 0xFF);
        for (int stick = 0; stick < 4; stick++) {
            pia.setStick(stick, Pia.UP | Pia.RIGHT);
        }
        assertThat(pia.read(PORTA, 0)).isEqualTo(0x66);
        assertThat(pia.read(PORTB, 0)).isEqualTo(0xF6);
    }

    @Test
    void resetMakesEveryLineAnInput() {
        program(PORTB, 0xFF, 0x00);
        pia.reset(0);
        assertThat(pia.portB()).isEqualTo(0xFF);
        assertThat(pia.read(PBCTL, 0)).isZero();
    }

    @ParameterizedTest
    @CsvSource({
        // The register, the values written, what it then reads, and whether it interrupts
        "0xD302, FF, 0x3F, false",
        "0xD302, 341C, 0x5C, true",
        "0xD302, 343C14, 0x54, false",
        "0xD302, 340C, 0x0C, false",
        "0xD302, 342C1C, 0x1C, false",
        "0xD302, 341C3C, 0x3C, false",
        "0xD303, 343C08, 0x48, true",
        "0xD303, 341C, 0x1C, false",
        "0xD303, 34243C14, 0x54, false",
        "0xD303, 342C3C0C, 0x0C, false"
    })
    void makingAControlLineAnInputCanFlagAnEarlierEdge(int register, String writes, int control, boolean interrupts) {
        for (byte value : HexFormat.of().parseHex(writes)) {
            pia.write(register, value & 0xFF, 100);
        }
        assertThat(pia.read(register, 104)).isEqualTo(control);
        assertThat(pia.irqSince()).isEqualTo(interrupts ? 101 : Long.MAX_VALUE);
    }

    @Test
    void onlyReadingThePortClearsTheFlag() {
        pia.write(PACTL, 0x34, 0);
        pia.write(PACTL, 0x18, 4);
        pia.read(PORTA, 8);
        pia.write(PACTL, 0x1C, 12);
        pia.peek(PORTA);
        assertThat(pia.read(PACTL, 20)).isEqualTo(0x5C);
        assertThat(pia.stableUntil(PORTA, 20)).isEqualTo(20);
        pia.read(PORTA, 24);
        assertThat(pia.read(PACTL, 28)).isEqualTo(0x1C);
        assertThat(pia.irqSince()).isEqualTo(Long.MAX_VALUE);
    }
}
