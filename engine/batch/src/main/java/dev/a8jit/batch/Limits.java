package dev.a8jit.batch;

import dev.a8jit.machine.Until;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.media.internal.text.Hex;
import java.io.Serializable;
import java.util.ArrayList;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** The flags that end a run, as data that can be sent to another process. Each is null if it was not given. */
public record Limits(
        @Nullable Long frames,
        @Nullable Double seconds,
        @Nullable String text,
        @Nullable Integer pc,
        @Nullable Integer exitPort)
        implements Serializable {

    public static final Limits DEFAULT = new Limits(null, null, null, null, null);

    private static final double DEFAULT_SECONDS = 60;

    /**
     * Of two time limits, the nearer one holds.
     *
     * @throws IllegalArgumentException if a value is out of range
     */
    public Until until(VideoStandard video) {
        Until until = Until.seconds(seconds == null ? DEFAULT_SECONDS : seconds);
        if (frames != null && (seconds == null || frames < until.frameLimit(video))) {
            until = Until.frames(frames);
        }
        if (text != null) {
            until = until.orText(text);
        }
        if (pc != null) {
            until = until.orPc(pc);
        }
        return exitPort == null ? until : until.orExitPort(exitPort);
    }

    /** The same conditions, with this time limit. */
    public Limits forFrames(long limit) {
        return new Limits(limit, null, text, pc, exitPort);
    }

    /** The words of a command line that asks for these limits. */
    public List<String> flags() {
        List<String> words = new ArrayList<>();
        flag(words, "--frames", frames);
        flag(words, "--seconds", seconds);
        flag(words, "--until-text", text);
        flag(words, "--until-pc", pc == null ? null : Hex.address(pc));
        flag(words, "--exit-port", exitPort == null ? null : Hex.address(exitPort));
        return words;
    }

    private static void flag(List<String> words, String flag, @Nullable Object value) {
        if (value != null) {
            words.add(flag);
            words.add(value.toString());
        }
    }
}
