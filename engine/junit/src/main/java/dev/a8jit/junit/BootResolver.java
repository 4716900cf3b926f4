package dev.a8jit.junit;

import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.Until;
import java.nio.file.Path;
import java.util.Optional;
import org.junit.jupiter.api.extension.ExtensionContext;
import org.junit.jupiter.api.extension.ParameterContext;
import org.junit.jupiter.api.extension.ParameterResolver;
import org.junit.platform.commons.support.AnnotationSupport;

/** Boots as the nearest {@link Boot} says: that of the method, its class, or a class around that. */
final class BootResolver implements ParameterResolver {
    @Override
    public boolean supportsParameter(ParameterContext parameter, ExtensionContext context) {
        return Forks.supports(parameter);
    }

    @Override
    public Object resolveParameter(ParameterContext parameter, ExtensionContext context) {
        Boot boot = nearest(context);
        return Forks.resolve(parameter, context, boot, () -> builder(boot), atari -> run(boot, atari));
    }

    private static Boot nearest(ExtensionContext context) {
        return AnnotationSupport.findAnnotation(context.getElement(), Boot.class)
                .orElseGet(() -> nearest(context.getParent().orElseThrow()));
    }

    private static MachineBuilder builder(Boot boot) {
        MachineBuilder builder =
                Machine.builder().model(boot.model()).video(boot.video()).sio(boot.sio());
        if (!boot.os().isEmpty()) {
            builder.os(Path.of(boot.os()));
        }
        if (!boot.basic().isEmpty()) {
            builder.basic(Path.of(boot.basic()));
        }
        for (String file : boot.media()) {
            builder.insert(Path.of(file));
        }
        for (String file : boot.labels()) {
            builder.labels(Path.of(file));
        }
        return builder;
    }

    private static void run(Boot boot, Atari atari) {
        Until until = Until.seconds(boot.seconds());
        if (!boot.untilPc().isEmpty()) {
            until = until.orPc(atari.address(boot.untilPc()));
        }
        atari.run(boot.untilText().isEmpty() ? until : until.orText(boot.untilText()));
        Optional<String> problem = atari.machine().bootProblem();
        if (problem.isPresent() && until.pc().isEmpty() && boot.untilText().isEmpty()) {
            throw Failures.failure(atari.machine(), "the media did not start: " + problem.get());
        }
    }
}
