package example;

import dev.a8jit.junit.Atari;
import dev.a8jit.junit.Boot;
import org.junit.jupiter.api.Test;

/** Tests one routine of a program that computes e, and then the whole. */
@Boot(media = "examples/programs/euler.xex", labels = "examples/labels/euler.lbl", untilPc = "next_digit")
class EulerTest {
    @Test
    void eachCallGivesTheNextDigit(Atari atari) {
        for (int digit : new int[] {7, 1, 8, 2, 8}) {
            atari.call("next_digit").assertA(digit).assertCyclesAtMost(100_000);
        }
    }

    @Test
    void theDigitsAppear(Atari atari) {
        atari.runUntilText("71828").assertScreenContains("71828");
    }
}
