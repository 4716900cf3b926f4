package dev.a8jit.junit;

import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.Snapshot;
import java.util.function.Consumer;
import java.util.function.Supplier;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolutionException;

/** Resolves parameters to one fork for each test, which its before and after methods share. */
final class Forks {
    private static final ExtensionContext.Namespace NAMESPACE = ExtensionContext.Namespace.create(Forks.class);

    private Forks() {}

    static boolean supports(ParameterContext parameter) {
        Class<?> type = parameter.getParameter().getType();
        return type == Atari.class || type == Machine.class;
    }

    static Object resolve(
            ParameterContext parameter,
            ExtensionContext context,
            Object key,
            Supplier<MachineBuilder> builder,
            Consumer<Atari> steps) {
        if (context.getTestMethod().isEmpty()) {
            throw new ParameterResolutionException(
                    "each test has its own machine, so only a test, @BeforeEach or @AfterEach method can take one");
        }
        Snapshot booted = bootOnce(context, key, builder, steps);
        Atari atari = context.getStore(NAMESPACE)
                .getOrComputeIfAbsent(Atari.class, unused -> new Atari(booted.restore()), Atari.class);
        return parameter.getParameter().getType() == Atari.class ? atari : atari.machine();
    }

    /** Boots once for each key in a run of the tests. A failure is kept too, and fails each test that needs it. */
    private static Snapshot bootOnce(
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
