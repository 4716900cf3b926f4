package dev.a8jit.junit;

import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.Snapshot;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionContext;

/**
 * As {@link Boot}, for a machine that is built and booted in code. Keep it in a static field, so that it boots once.
 *
 * <pre>
 * &#64;RegisterExtension
 * static final AtariExtension GAME = AtariExtension.boot(
 *         Machine.builder().insert(Path.of("game.atr")), atari -&gt; atari.type("{START}").runUntilText("LEVEL 1"));
 * </pre>
 */
public final class AtariExtension extends ForkResolver {
    private final MachineBuilder builder;
    private final Consumer<Atari> steps;

    private AtariExtension(MachineBuilder builder, Consumer<Atari> steps) {
        this.builder = builder;
        this.steps = steps;
    }

    /** Each test starts where {@code steps} have left a new machine. They run when the first test needs them. */
    public static AtariExtension boot(MachineBuilder builder, Consumer<Atari> steps) {
        return new AtariExtension(builder, steps);
    }

    @Override
    Snapshot booted(ExtensionContext context) {
        return bootOnce(context, this, () -> builder, steps);
    }
}
