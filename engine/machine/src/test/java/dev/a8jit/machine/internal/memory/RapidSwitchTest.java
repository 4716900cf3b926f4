package dev.a8jit.machine.internal.memory;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Windows that are left absent, against copied ones. {@code -Da8jit.switchSeeds=1000} tries more guests. */
class RapidSwitchTest {
    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("a8jit.switchSeeds", 50));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void anAbsentWindowActsAsACopiedOne(int seed) {
        SwitchingGuest guest = new SwitchingGuest(seed);
        long expected = guest.run(null, true);
        assertThat(guest.run(null, false)).as("interpreted").isEqualTo(expected);
        assertThat(guest.run(Tuning.EAGER, false)).as("compiled").isEqualTo(expected);
    }
}
