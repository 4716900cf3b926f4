package dev.a8jit.junit;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import dev.a8jit.machine.Call;
import dev.a8jit.machine.Labels;
import dev.a8jit.machine.Machine;
import java.util.Map;
import java.util.concurrent.atomic.AtomicInteger;
import org.assertj.core.api.ThrowableAssert.ThrowingCallable;
import org.junit.jupiter.api.RepeatedTest;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.extension.RegisterExtension;
import org.opentest4j.AssertionFailedError;

class AtariTest {
    private static final AtomicInteger BOOTS = new AtomicInteger();

    @RegisterExtension
    static final AtariExtension SAMPLE = AtariExtension.boot(
            Machine.builder()
                    .insert("sample.xex", Sample.PROGRAM.toXex())
                    .labels(Labels.of(Sample.PROGRAM.labels()))
                    .labels(Labels.of(Map.of("sp", 0x82))),
            atari -> {
                BOOTS.incrementAndGet();
                atari.type("HELLO").runUntilText("HELLO");
            });

    @RepeatedTest(2)
    void itBootsOnce(Atari atari) {
        atari.type("\n").runUntil("a line is counted", () -> atari.peek("lines") > 0);
        atari.assertMemory("$0600", 'H', 'E')
                .assertMemory("lines", 1)
                .assertScreenContains("HELLO")
                .assertPixel(0, 0, 0);
        assertThat(BOOTS).hasValue(1);
    }

    @Test
    void everyPairOfBytesIsAdded(Atari atari) {
        for (int a = 0; a < 256; a++) {
            for (int x = 0; x < 256; x++) {
                int sum = (byte) (a + x);
                atari.call(Call.to("add").a(a).x(x))
                        .assertA(sum)
                        .assertX(x)
                        .assertY(0)
                        .assertCarry(a + x > 255)
                        .assertZero(sum == 0)
                        .assertNegative(sum < 0)
                        .assertOverflow(sum != (byte) a + (byte) x)
                        .assertCycles(12)
                        .assertCyclesAtMost(12);
            }
        }
    }

    @Test
    void aCFunctionTakesArgumentsFromItsStack(Atari atari) {
        atari.pokeWord("sp", 0x5080).callC("minus", 1000, 1234).assertAx(-234);
        atari.assertWord("sp", 0x5080);
    }

    @Test
    void aFailureShowsTheMachine(Atari atari) {
        assertThatThrownBy(() -> atari.call(Call.to("add").a(1).x(2)).assertA(4))
                .hasMessageStartingWith("A after add(A=$01 X=$02 Y=$00): expected $04 (4) but was $03 (3)")
                .hasMessageContainingAll(
                        "Screen:\n    HELLO", "Last instructions:", "A=01 X=02", "(add+2)", "A=$03 X=$02");
        fails(() -> atari.type("\n").runFrames(20).assertWord("lines", 0), "E: GET RECORD buffer=$0600");
    }

    @Test
    void eachAssertionOnARoutineCanFail(Atari atari) {
        Returned zero = atari.call("add");
        fails(() -> zero.assertX(1), "X after");
        fails(() -> zero.assertY(-1), "expected $FF (255)");
        fails(() -> zero.assertAx(256), "expected $0100 (256) but was $0000 (0)");
        fails(() -> zero.assertCarry(true), "the carry flag");
        fails(() -> zero.assertZero(false), "expected clear but was set");
        fails(() -> zero.assertNegative(true), "the negative flag");
        fails(() -> zero.assertOverflow(true), "the overflow flag");
        fails(() -> zero.assertCycles(13), "expected 13 but was 12");
        fails(() -> zero.assertCyclesAtMost(11), "expected at most 11 but was 12");
        fails(() -> atari.call(Call.to("add").within(5)), "took 12 cycles, over its budget of 5");
        assertThatThrownBy(() -> zero.assertA(256)).isInstanceOf(IllegalArgumentException.class);
    }

    @Test
    void eachAssertionOnTheMachineCanFail(Atari atari) {
        fails(() -> atari.assertMemory("lines", 0, 1), "(lines+1): expected $00 $01 but was $00 $00");
        fails(() -> atari.assertWord("lines", 1), "the word at lines");
        fails(() -> atari.assertScreenContains("BYE"), "the screen does not show \"BYE\"");
        fails(() -> atari.assertScreenRow(0, "HELL"), "expected \"HELL\" but was \"HELLO\"");
        fails(() -> atari.assertScreenRow(24, ""), "but was missing");
        fails(() -> atari.assertPixel(0, 0, 2), "expected $02 but was $00");
        fails(() -> atari.assertPrinted("BYE"), "has not printed");
        fails(() -> atari.runUntilText("BYE"), "the time ran out before the text \"BYE\"");
        fails(() -> atari.runUntilPc("counted"), "(counted)");
        fails(() -> atari.runUntil("never", () -> false), "the time ran out before never");
        fails(() -> atari.poke("counted", 2).type("\n").runFrames(50), "the CPU jammed at");
    }

    private static void fails(ThrowingCallable step, String message) {
        assertThatThrownBy(step).isInstanceOf(AssertionFailedError.class).hasMessageContaining(message);
    }
}
