package dev.a8jit.machine.internal.pokey;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.internal.Board;
import java.util.stream.IntStream;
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
}
