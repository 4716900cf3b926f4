package dev.a8jit.junit;

import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.Snapshot;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;
import org.junit.jupiter.api.extension.ParameterResolver;

/** Resolves parameters to one fork for each test, which its before and after methods share. */
abstract class ForkResolver implements ParameterResolver {
    static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(ForkResolver.class);

    abstract Snapshot booted(ExtensionContext context);

    @Override
    public final boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        Class<?> type = parameter.getParameter().getType();
        return type == Atari.class || type == Machine.class;
    }

    @Override
    public final Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "each test has its own machine, so only a test, @BeforeEach or @AfterEach method can take one");
        }
        Snapshot booted = booted(context);
        Atari atari = context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(Atari.class, key -> new Atari(booted.restore()), Atari.class);
        return parameter.getParameter().getType() == Atari.class ? atari : atari.machine();
    }

    /** Boots once for each key in a run of the tests. A failure is kept too, and fails each test that needs it. */
    static Snapshot bootOnce(
            ExtensionContext context, Object key, Supplier<MachineBuilder> builder, Consumer<Atari> steps) {
        return context.getRoot()
                .getStore(NAMESPACE)
                .getOrComputeIfAbsent(
                        key,
                        unused -> {
                            Atari atari = new Atari(builder.get().build());
                            steps.accept(atari);
                            return atari.machine().snapshot();
                        },
                        Snapshot.class);
    }
}
