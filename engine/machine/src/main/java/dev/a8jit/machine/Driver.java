package dev.a8jit.machine;

import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.run.ActivityProbe;
import dev.a8jit.machine.internal.run.Assembly;
import dev.a8jit.machine.internal.run.Caller;
import dev.a8jit.machine.internal.run.Checkpoint;
import dev.a8jit.machine.internal.run.Journal;
import dev.a8jit.media.MediaException;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Consumer;

/** Runs, changes and forks a {@link Machine}, and notes each deed in the journal from which its history is replayed. */
final class Driver {
    private final Assembly parts;
    private final Board board;
    private final VideoStandard video;
    private final Labels labels;
    private final Journal journal;

    Driver(Assembly parts, Checkpoint origin, Labels labels) {
        this.parts = parts;
        this.board = parts.guest().board();
        this.video = origin.video();
        this.labels = labels;
        this.journal = new Journal(parts, origin);
    }

    /** What was put off is worked out first, since a replay of it would not know of the change. */
    void change(Consumer<Assembly> action) {
        board.settle();
        journal.perform(action);
    }

    RunResult run(Until until) {
        long start = System.nanoTime();
        long firstFrame = board.frame();
        boolean atOnce = parts.control().endsAtOnce();
        StopReason stop = null;
        journal.beginRun();
        try {
            stop = parts.control().run(until);
        } finally {
            Until done = until.forFrames(stop == null || atOnce ? board.frame() - firstFrame : until.frameLimit(video));
            journal.endRun(again -> again.control().run(done));
        }
        return new RunResult(
                stop, parts.control().exitStatus(), board, parts.hash(), (System.nanoTime() - start) / 1e9);
    }

    void step() {
        board.settle();
        journal.beginRun();
        try {
            parts.control().step();
        } finally {
            journal.endRun(again -> again.control().step());
        }
    }

    CallResult call(Call call) {
        Registers entry = call.entry(labels);
        Caller.Outcome outcome;
        board.settle();
        journal.beginRun();
        try {
            outcome = parts.caller().call(entry, call.budget());
        } finally {
            journal.endRun(again -> again.caller().call(entry, call.budget()));
        }
        if (outcome.end() != Caller.End.RETURNED) {
            throw new CallFailedException(
                    call, outcome, labels.describe(board.cpu().pc()));
        }
        return outcome.result();
    }

    History history(int instructions, int calls) {
        journal.requireStopped();
        return journal.replay(parts.hash(), instructions, calls, labels);
    }

    Set<Activity> activity() {
        journal.requireStopped();
        return ActivityProbe.watch(parts.checkpointAsItStands().fork());
    }

    boolean standsStillFor(int frames) {
        journal.requireStopped();
        byte[] now = board.picture();
        Assembly later = parts.checkpointAsItStands().fork();
        later.control().run(Until.frames(frames));
        return Arrays.equals(now, later.guest().board().picture());
    }

    Snapshot snapshot() {
        journal.requireStopped();
        return new Snapshot(parts.checkpoint(), labels, "the snapshot");
    }

    void flush() {
        journal.perform(machine -> machine.peripherals().flush());
        if (!parts.cio().flush()) {
            throw new MediaException("a file that the guest wrote could not be saved in the host folder");
        }
    }
}
