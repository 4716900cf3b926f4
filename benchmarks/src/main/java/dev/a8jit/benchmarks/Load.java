package dev.a8jit.benchmarks;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.Until;
import java.util.Locale;
import java.util.Map;

/** Programs that run for ever, with the screen on. */
public enum Load {
    LOOPS,
    CALLS,
    RASTER,
    IRQ,
    DLI,
    SPRITES,
    COLLISIONS;

    private static final int BOOT_FRAMES = 100;

    /** A machine that has booted and is in the program. */
    Machine start(Engine engine) {
        Machine machine = Machine.builder()
                .engine(engine)
                .drawLastFrame(false)
                .insert("load.xex", Guests.executable(name().toLowerCase(Locale.ROOT), Map.of()))
                .build();
        machine.run(Until.frames(BOOT_FRAMES));
        machine.bootProblem().ifPresent(problem -> {
            throw new IllegalStateException(this + ": " + problem);
        });
        return machine;
    }
}
