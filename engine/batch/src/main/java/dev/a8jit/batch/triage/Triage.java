package dev.a8jit.batch.triage;

import dev.a8jit.batch.HostPath;
import dev.a8jit.batch.Input;
import dev.a8jit.batch.Item;
import dev.a8jit.batch.Limits;
import dev.a8jit.batch.MachineSpec;
import dev.a8jit.batch.Status;
import dev.a8jit.batch.Task;
import dev.a8jit.batch.Verdict;
import dev.a8jit.machine.BasicRequiredException;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import java.util.ArrayList;
import java.util.List;
import java.util.Optional;

/** Boots each medium of a file in a new machine and judges it. */
public record Triage(String name, HostPath file, boolean optional, MachineSpec spec, Limits limits) implements Task {
    public Triage(Input input, MachineSpec spec, Limits limits) {
        this(input.name(), new HostPath(input.path()), input.optional(), spec, limits);
    }

    @Override
    public String fingerprint() {
        return file.stamp() + spec.fingerprint() + limits.flags();
    }

    @Override
    public List<Item> perform() {
        List<MediaFile> media;
        try {
            media = MediaFile.open(file.path());
        } catch (MediaException failure) {
            return optional ? List.of() : List.of(error(withoutName(failure.getMessage(), file.toString())));
        }
        List<Item> items = new ArrayList<>();
        for (MediaFile medium : media) {
            items.add(test(
                    media.size() == 1
                            ? name
                            : name + medium.name().substring(file.toString().length()),
                    medium));
        }
        return items;
    }

    private Item test(String itemName, MediaFile medium) {
        List<String> warnings = new ArrayList<>();
        try {
            Machine machine = spec.builder()
                    .onWarning(warning -> warnings.add(withoutName(warning, medium.name())))
                    .insert(medium)
                    .build();
            Until until = limits.until(spec.video());
            RunResult run = machine.run(until);
            Optional<String> failure = Verdict.failure(until, run);
            if ((run.stop() == StopReason.LIMIT || run.stop() == StopReason.JAM)
                    && machine.bootProblem().isPresent()) {
                String problem = "it does not boot: " + machine.bootProblem().get();
                failure =
                        Optional.of(failure.map(other -> problem + "; " + other).orElse(problem));
            }
            return new Item(itemName, failure.isPresent() ? Status.FAILED : Status.PASSED, failure.orElse(""))
                    .withWarnings(warnings)
                    .withRun(run)
                    .withScreenshot(machine.screenshot().toPng());
        } catch (MediaException failure) {
            Status status = failure instanceof BasicRequiredException ? Status.SKIPPED : Status.ERROR;
            return new Item(itemName, status, withoutName(failure.getMessage(), medium.name())).withRun(null);
        }
    }

    /** An item has its name already, and its report should not depend on where the file lies. */
    private static String withoutName(String message, String file) {
        return message.startsWith(file + ": ") ? message.substring(file.length() + 2) : message;
    }
}
