package dev.a8jit.cli;

import dev.a8jit.batch.Input;
import dev.a8jit.batch.Limits;
import dev.a8jit.batch.MachineSpec;
import dev.a8jit.batch.Task;
import dev.a8jit.batch.triage.Triage;
import java.util.ArrayList;
import java.util.List;

final class TestCommand {
    static final Syntax SYNTAX = new Syntax(
            "test",
            "PATH... --out DIR [FLAGS]",
            "Boot each file on its own, on all cores, and write reports. Folders are searched.",
            "a8jit test games --frames 3000 --out out",
            List.of(BatchOptions.FLAGS, MachineOptions.FLAGS, LimitOptions.FLAGS));

    private final Arguments args;
    private final BatchOptions batch;

    TestCommand(Arguments args, BatchOptions batch) {
        this.args = args;
        this.batch = batch;
    }

    int call() {
        if (!args.has(BatchOptions.OUT) || args.files().isEmpty()) {
            throw new UsageException("give a PATH to test and --out DIR; see a8jit test --help");
        }
        MachineSpec spec = new MachineOptions(args).checkedSpec();
        Limits limits = LimitOptions.limits(args);
        List<Task> tasks = new ArrayList<>();
        for (Input input : batch.inputs()) {
            tasks.add(new Triage(input, spec, limits));
        }
        return batch.run("test", tasks);
    }
}
