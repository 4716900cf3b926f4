package dev.a8jit.junit;

import dev.a8jit.machine.MachineBuilder;
import java.util.function.Consumer;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;

/**
 * As {@link Boot}, for a machine that is built and booted in code. Keep it in a static field, so that it boots once.
 *
 * <pre>
 * &#64;RegisterExtension
 * static final AtariExtension GAME = AtariExtension.boot(
 *         Machine.builder().insert(Path.of("game.atr")), atari -&gt; atari.type("{START}").runUntilText("LEVEL 1"));
 * </pre>
 */
public final class AtariExtension implements ParameterResolver {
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

    /** Called by JUnit; true for an {@link Atari} or a {@link dev.a8jit.machine.Machine}. */
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return Forks.supports(parameter);
    }

    /** Called by JUnit; gives the test's own fork. */
    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        return Forks.resolve(parameter, context, this, () -> builder, steps);
    }
}
