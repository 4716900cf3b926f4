package dev.a8jit.cli;

import dev.a8jit.batch.Merge;
import java.nio.file.Path;
import java.util.List;

/** Joins the reports of shards. */
final class MergeCommand {
    static final Syntax SYNTAX = new Syntax(
            "merge",
            "SHARD-DIR... --out DIR [FLAGS]",
            "Join the reports of all the shards of a test or a conversion.",
            "a8jit merge shard1 shard2 shard3 --out out",
            List.of(List.of(BatchOptions.OUT, BatchOptions.FORCE)));

    private MergeCommand() {}

    static int call(Arguments args, Terminal terminal) {
        Path out = args.path(BatchOptions.OUT);
        if (out == null || args.files().isEmpty()) {
            throw new UsageException("give each shard's folder and --out DIR; see a8jit merge --help");
        }
        return BatchOptions.conclude(Merge.of(args.files(), out, args.has(BatchOptions.FORCE)), out, terminal);
    }
}
