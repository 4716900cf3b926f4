package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.testing.Expectation;
import dev.a8jit.batch.internal.testing.Outcome;
import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.StopReason;
import dev.a8jit.media.internal.text.Hex;

/** The guest must end with this status. An executable that returns to the loader has ended with 0. */
record ExitExpectation(int status) implements Expectation {
    @Override
    public boolean judgesTheEnd() {
        return true;
    }

    @Override
    public void check(Outcome outcome) {
        RunResult run = outcome.run();
        if (run.stop() != StopReason.EXIT) {
            String instead = run.stop() == StopReason.JAM ? "the CPU jammed" : "it was still running";
            outcome.miss("the guest did not exit with status " + status + ": " + instead + " at "
                    + Hex.address(run.pc()) + " in frame " + run.frames());
        } else if (run.exitStatus().orElse(0) != status) {
            outcome.miss("the guest exited with status " + run.exitStatus().orElse(0) + ", not " + status);
        }
    }
}
