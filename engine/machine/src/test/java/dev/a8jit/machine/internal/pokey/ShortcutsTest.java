package dev.a8jit.machine.internal.pokey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.device.TapePlayer;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.List;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** The ports and the calm chip, against the plain way. {@code -Da8jit.pokeySeeds=2000} tries more guests. */
class ShortcutsTest {
    private static final int WHOLE = 1 << 30;

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("a8jit.pokeySeeds", 120));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void noShortcutChangesTheState(int seed) {
        PokeyGuest guest = new PokeyGuest(seed);
        Board plain = guest.boot(null);
        // An observed CPU uses no port, and a chip that makes sound is never calm.
        plain.observe((address, value, write) -> {});
        plain.playOn(new SoundTrack(Bench.VIDEO, 100, 0));
        long expected = guest.run(plain, WHOLE);

        assertThat(guest.run(guest.boot(seed % 4 == 0 ? Tuning.EAGER : null), WHOLE))
                .as("whole")
                .isEqualTo(expected);
        assertThat(guest.run(guest.boot(null), 50)).as("cut").isEqualTo(expected);
    }

    @Test
    void skresClearsAnErrorWhileTheLineRests() {
        Bench bench = new Bench();
        Tape tape = new Tape("", List.of(new TapeBlock.Data(1, 19_200, Bench.bytes(1, 2))));
        bench.bus.plugIn(new TapePlayer(tape, bench.bus, 0), 0);
        bench.setDivisor(Bench.STANDARD_DIVISOR);
        bench.write(Registers.SKCTL, 0x13);
        bench.write(Registers.IRQEN, 0x20);
        bench.setMotor(true);
        assertThat(bench.readAt(Bench.SECOND, Registers.SKSTAT)).as("overrun").isEqualTo(0xDF);
        bench.write(Registers.SKRES, 0);
        assertThat(bench.read(Registers.SKSTAT)).isEqualTo(0xFF);
    }
}
