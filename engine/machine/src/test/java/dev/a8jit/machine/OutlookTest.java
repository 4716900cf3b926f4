package dev.a8jit.machine;

import static dev.a8jit.machine.Programs.executable;
import static org.assertj.core.api.Assertions.assertThat;

import java.util.HashSet;
import java.util.Set;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

class OutlookTest {
    /** The fork that shows the activity may go on to the picture. The program ends or jams before its change shows. */
    @ParameterizedTest
    @ValueSource(strings = {"jmp *", "rts", ".byte 2"})
    void whetherThePictureStandsStillDoesNotDependOnWhatWasAskedBefore(String end) {
        Machine machine = executable("""
                wait:   lda RTCLOK+2
                        cmp #40
                        bne wait
                        inc COLOR4
                        inc COLOR4
                """ + end).build();
        machine.run(Until.frames(24));
        Set<Boolean> answers = new HashSet<>();
        while (machine.peek(0x14) < 39) {
            for (int frames : new int[] {3, 7, 10}) {
                boolean alone = machine.fork().standsStillFor(frames);
                Machine asked = machine.fork();
                asked.activity();
                assertThat(asked.standsStillFor(frames))
                        .as("%d frames from frame %d", frames, machine.frames())
                        .isEqualTo(alone);
                answers.add(alone);
            }
            machine.run(Until.frames(1));
        }
        assertThat(answers).contains(true).hasSize(end.equals("jmp *") ? 2 : 1);
    }
}
