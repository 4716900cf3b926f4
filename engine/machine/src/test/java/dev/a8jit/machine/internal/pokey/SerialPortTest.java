package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.pokey.Bench.SECOND;
import static dev.a8jit.machine.internal.pokey.Bench.bytes;
import static dev.a8jit.machine.internal.pokey.Registers.AUDCTL;
import static dev.a8jit.machine.internal.pokey.Registers.AUDF1;
import static dev.a8jit.machine.internal.pokey.Registers.AUDF3;
import static dev.a8jit.machine.internal.pokey.Registers.IRQEN;
import static dev.a8jit.machine.internal.pokey.Registers.IRQST;
import static dev.a8jit.machine.internal.pokey.Registers.SERIN;
import static dev.a8jit.machine.internal.pokey.Registers.SEROUT;
import static dev.a8jit.machine.internal.pokey.Registers.SKCTL;
import static dev.a8jit.machine.internal.pokey.Registers.SKRES;
import static dev.a8jit.machine.internal.pokey.Registers.SKSTAT;
import static dev.a8jit.machine.internal.pokey.Registers.STIMER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.internal.device.TapePlayer;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class SerialPortTest {
    private static final int TAPE_DIVISOR = 1471;
    private static final int TAPE_BIT = SECOND / 600;

    private final Bench bench = new Bench();

    /** Starts a tape with a gap of 10 ms, and returns the cycle at which the gap ends. */
    private long play(TapeBlock block) {
        bench.bus.plugIn(new TapePlayer(new Tape("", List.of(block)), bench.bus, 0), bench.now);
        bench.setDivisor(TAPE_DIVISOR);
        bench.write(SKCTL, 0x13);
        bench.setMotor(true);
        return bench.now + SECOND / 100;
    }

    @Test
    void outputCompleteDropsOnlyWhenTheClockLoadsTheShiftRegister() {
        bench.setDivisor(93);
        long start = bench.write(STIMER, 0);
        bench.write(SKCTL, 0);
        bench.write(SKCTL, 0x23);
        bench.write(IRQEN, 0x18);
        bench.write(SEROUT, 0x55);
        long loaded = start + 4 + 100 + 2;
        assertThat(bench.pokey.nextEvent()).isEqualTo(loaded);
        assertThat(bench.readAt(loaded - 1, IRQST)).isEqualTo(0xF7);
        assertThat(bench.readAt(loaded, IRQST)).isEqualTo(0xEF);
        assertThat(bench.await(IRQST, 0x08, 0, 3000)).isEqualTo(loaded + 20 * 100);
    }

    @Test
    void outputCompleteStaysOffBetweenBytesAndNeedsNoEnable() {
        bench.setDivisor(93);
        bench.write(SKCTL, 0x23);
        bench.write(SEROUT, 1);
        long loaded = bench.await(IRQST, 0x08, 0x08, 1000);
        bench.write(SEROUT, 2);
        assertThat(bench.await(IRQST, 0x08, 0, 5000)).isEqualTo(loaded + 40 * 100);
        assertThat(bench.pokey.irqSince()).isEqualTo(Long.MAX_VALUE);
        long enabled = bench.write(IRQEN, 0x08);
        assertThat(bench.pokey.irqSince()).isEqualTo(enabled + 2);
    }

    @ParameterizedTest
    @CsvSource({"0x23, 4000", "0x43, 4000", "0x63, 2000", "0x73, 2000", "0x03, -1", "0x13, -1", "0x33, -1"})
    void theModeChoosesTheOutputClock(int skctl, int byteLength) {
        bench.write(AUDCTL, 0x78);
        bench.write(AUDF1, 93);
        bench.write(AUDF3, 193);
        bench.write(STIMER, 0);
        bench.write(SKCTL, skctl);
        bench.write(SEROUT, 0);
        long loaded = bench.await(IRQST, 0x08, 0x08, 10_000);
        assertThat(loaded < 0 ? -1 : bench.await(IRQST, 0x08, 0, 10_000) - loaded)
                .isEqualTo(byteLength);
    }

    @Test
    void initializationDropsTheBytesBeingSent() {
        bench.setDivisor(93);
        bench.write(SKCTL, 0x23);
        bench.write(SEROUT, 1);
        bench.await(IRQST, 0x08, 0x08, 1000);
        bench.write(SEROUT, 2);
        bench.write(SKCTL, 0x20);
        bench.write(SKCTL, 0x23);
        assertThat(bench.await(IRQST, 0x08, 0x08, 5000)).isEqualTo(-1);
    }

    @Test
    void aByteArrivesInTheMiddleOfItsStopBit() {
        long start = play(new TapeBlock.Data(10, 600, bytes(0xA6)));
        int halfBit = TAPE_DIVISOR + 7;
        bench.write(IRQEN, 0x20);
        assertThat(bench.pokey.nextEvent()).isEqualTo(start + 19 * halfBit);
        assertThat(bench.await(SKSTAT, 0x02, 0, SECOND)).isEqualTo(start + halfBit);
        assertThat(bench.await(SKSTAT, 0x02, 0x02, SECOND)).isEqualTo(start + 19 * halfBit);
        assertThat(bench.read(IRQST) & 0x20).isZero();
        assertThat(bench.read(SERIN)).isEqualTo(0xA6);
        assertThat(bench.read(SKSTAT)).isEqualTo(0xFF);
    }

    @Test
    void theInputLineCanBeReadWithEveryClockStopped() {
        long start = play(new TapeBlock.Data(10, 600, bytes(0xA6)));
        bench.write(SKCTL, 0);
        int bits = 0;
        for (int bit = 0; bit < 10; bit++) {
            bits |= (bench.readAt(start + bit * TAPE_BIT + TAPE_BIT / 2, SKSTAT) >> 4 & 1) << bit;
        }
        assertThat(bits).isEqualTo(0x200 | 0xA6 << 1);
    }

    @ParameterizedTest
    @CsvSource({"0x20, 0xDF", "0x00, 0xFF"})
    void anOverrunIsAByteArrivingWhileTheInterruptIsPending(int irqen, int skstat) {
        play(new TapeBlock.Data(10, 600, bytes(1, 2)));
        bench.write(IRQEN, irqen);
        assertThat(bench.readAt(SECOND, SKSTAT)).isEqualTo(skstat);
        assertThat(bench.read(SERIN)).isEqualTo(2);
    }

    @Test
    void aMissingStopBitIsAFramingErrorUntilSkres() {
        play(new TapeBlock.Signal(10, new int[] {400}));
        assertThat(bench.receive(2, SECOND)).containsExactly(0);
        assertThat(bench.read(SKSTAT)).isEqualTo(0x7F);
        bench.write(SKRES, 0);
        assertThat(bench.read(SKSTAT)).isEqualTo(0xFF);
    }

    @Test
    void theWrongSpeedGivesGarbage() {
        // At twice the speed, the two low bits that start $FE look like four.
        play(new TapeBlock.Data(10, 300, bytes(0xFE)));
        assertThat(bench.receive(2, SECOND)).containsExactly(0xF8);
    }

    @Test
    void synchronousInputSamplesOnTheFreeRunningClock() {
        play(new TapeBlock.Data(10, 600, bytes(0x3C, 0x81)));
        bench.write(SKCTL, 0x23);
        assertThat(bench.receive(2, SECOND)).containsExactly(0x3C, 0x81);
    }
}
