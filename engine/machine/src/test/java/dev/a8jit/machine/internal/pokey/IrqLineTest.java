package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.pokey.Registers.AUDCTL;
import static dev.a8jit.machine.internal.pokey.Registers.AUDF1;
import static dev.a8jit.machine.internal.pokey.Registers.IRQEN;
import static dev.a8jit.machine.internal.pokey.Registers.SKCTL;
import static dev.a8jit.machine.internal.pokey.Registers.STIMER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.StateHash;
import dev.a8jit.machine.internal.video.Rig;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** A timer's pulse, around the writes that disable and enable its interrupt. */
class IrqLineTest {
    private static final int COUNT = 0x80;
    private static final int END = 300;

    static IntStream divisors() {
        return IntStream.range(20, 45);
    }

    @ParameterizedTest
    @MethodSource("divisors")
    void neitherAReadOfIrqstNorAPauseLosesAnInterrupt(int divisor) {
        int taken = interruptsTaken(divisor, "$0700", END);
        assertThat(interruptsTaken(divisor, "$D20E", END)).as("after a read").isEqualTo(taken);
        assertThat(interruptsTaken(divisor, "$0700", 1)).as("with pauses").isEqualTo(taken);
    }

    @ParameterizedTest
    @MethodSource("divisors")
    void aChangeOfDmaWhileATimerIsDisabledMovesItsInterrupt(int divisor) {
        assertThat(stateAfterChangeOfDma(divisor, true)).isEqualTo(stateAfterChangeOfDma(divisor, false));
    }

    private static long stateAfterChangeOfDma(int divisor, boolean withPort) {
        String source = ": lda VCOUNT; cmp #5; bne :-; lda #1; ldx #0; ldy #$23; sta $D209; sta $D20E; stx $D20E; "
                + "sty " + Rig.DMACTL + "; sta $D20E; cli; : inx; jmp :-; irq: stx $80; jmp *";
        Rig rig = new Rig(VideoStandard.NTSC, source, null);
        rig.show(0x21, 2, 2, 2, 2).poke(SKCTL, 3).poke(AUDF1, divisor);
        if (!withPort) {
            rig.board.cpu().disconnect(0xD20E);
        }
        rig.board.runUntil(VideoStandard.NTSC.cyclesPerFrame());
        assertThat(rig.peek(COUNT)).as("turns before the interrupt").isPositive();
        StateHash hash = new StateHash();
        rig.board.transfer(hash);
        return hash.value();
    }

    private static int interruptsTaken(int divisor, String read, int cyclesPerRun) {
        String source = "cli; ldx #0; " + "nop; ".repeat(12) + "lda " + read + "; stx $D20E; jmp *; "
                + "irq: inc $80; stx $D20E; rti";
        Rig rig = new Rig(VideoStandard.NTSC, source, null);
        rig.poke(SKCTL, 3)
                .poke(AUDCTL, 0x40)
                .poke(AUDF1, divisor)
                .poke(STIMER, 0)
                .poke(IRQEN, 1);
        while (rig.board.cycle() < END) {
            rig.board.runUntil(rig.board.cycle() + cyclesPerRun);
        }
        return rig.peek(COUNT);
    }
}
