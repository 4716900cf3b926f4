package example;

import dev.a8jit.batch.Batch;
import dev.a8jit.batch.Summary;
import dev.a8jit.batch.suite.TestPlan;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.Trace;
import dev.a8jit.machine.Until;
import java.nio.file.Path;
import java.util.EnumSet;
import java.util.List;
import java.util.function.Consumer;

/** Runs Atari programs from Java. */
final class Player {
    private Player() {}

    static Machine play(Path program, Consumer<String> serialLog) {
        Machine machine = Machine.builder()
                .insert(program)
                .trace(EnumSet.of(Trace.SIO), serialLog)
                .build();
        machine.run(Until.seconds(60));
        return machine;
    }

    static Summary test(Path suite, Path reports) {
        return new Batch("test", reports).run(new TestPlan().tests(List.of(suite)));
    }
}
