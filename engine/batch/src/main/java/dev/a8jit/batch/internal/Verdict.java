package dev.a8jit.batch.internal;

import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;
import dev.a8jit.media.internal.text.Hex;
import java.util.Optional;
import java.util.StringJoiner;

/** Judges a run by what it was to wait for. */
public final class Verdict {
    private Verdict() {}

    /** Why the run failed, if it did. */
    public static Optional<String> failure(Until until, RunResult run) {
        if (run.stop() == StopReason.JAM) {
            return Optional.of("the CPU jammed at " + Hex.address(run.pc()) + " in frame " + run.frames());
        }
        if (run.exitStatus().isPresent()) {
            int status = run.exitStatus().getAsInt();
            return status == 0 ? Optional.empty() : Optional.of("the guest exited with status " + status);
        }
        StringJoiner awaited = new StringJoiner(" or ");
        until.text().ifPresent(text -> awaited.add("the text \"" + text + "\""));
        until.pc().ifPresent(pc -> awaited.add("address " + Hex.address(pc)));
        if (awaited.length() == 0 || run.stop() == StopReason.TEXT || run.stop() == StopReason.PC) {
            return Optional.empty();
        }
        String end = run.stop() == StopReason.EXIT ? "the program ended" : "the time ran out";
        return Optional.of(end + " after " + run.frames() + " frames, without reaching " + awaited);
    }
}
