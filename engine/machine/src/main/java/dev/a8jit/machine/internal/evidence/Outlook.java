package dev.a8jit.machine.internal.evidence;

import dev.a8jit.machine.Activity;
import dev.a8jit.machine.Symptom;
import dev.a8jit.machine.Until;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.input.InputScript;
import dev.a8jit.machine.internal.snapshot.Checkpoint;
import dev.a8jit.machine.internal.state.Derived;
import java.lang.ref.Reference;
import java.lang.ref.WeakReference;
import java.util.Arrays;
import java.util.Set;
import java.util.function.Predicate;
import org.jspecify.annotations.Nullable;

/** What a machine would do next, as forks of it show. Each question is worked out once, and only if it is asked. */
@Derived
public final class Outlook {
    /** Each is held for a while, then let go, as a person would try them. */
    private static final String TRIALS = """
            %d console start
            %d console none
            %d trigger 0 press
            %d trigger 0 release
            %d key SPACE
            %d key none
            %d key RETURN
            %d key none
            %d stick 0 up left
            %d stick 0 none
            """;

    private static final int TRIAL_FRAMES = 10;
    private static final int TRIAL_EVENTS = 10;
    private static final int FRAMES_AFTER_TRIALS = 50;

    private final Assembly machine;
    private @Nullable Checkpoint now;
    private @Nullable Set<Activity> activity;
    private @Nullable Symptom runaway;

    /** The fork that showed the activity, which can go on to a later picture. A machine does not keep it alive. */
    private Reference<Assembly> probed = new WeakReference<>(null);

    public Outlook(Assembly machine) {
        this.machine = machine;
    }

    public Set<Activity> activity() {
        if (activity == null) {
            Assembly fork = fork();
            activity = Set.copyOf(ActivityProbe.watch(fork));
            runaway = machine.guest().cpu().jammed()
                    ? null
                    : StackProbe.look(fork, machine.guest().board().frame());
            probed = new WeakReference<>(fork);
        }
        return activity;
    }

    /** The crash, if the stack runs away. */
    public @Nullable Symptom runaway() {
        activity();
        return runaway;
    }

    public boolean standsStillFor(int frames) {
        byte[] present = machine.guest().board().picture();
        long lastFrame = machine.guest().board().frame() + frames;
        Assembly fork = probed.get();
        probed.clear();
        if (fork == null || !canGoOnTo(fork, lastFrame)) {
            fork = fork();
        }
        Board board = fork.guest().board();
        fork.control().run(Until.frames(lastFrame - board.frame()));
        return Arrays.equals(present, board.picture());
    }

    /** Whether a picture passes a test, of some that are taken so many frames apart. */
    boolean shows(Predicate<byte[]> wanted, int count, int spacing) {
        Assembly fork = fork();
        for (int i = 0; i < count; i++) {
            if (wanted.test(pictureAfter(fork, spacing))) {
                return true;
            }
        }
        return false;
    }

    /** Whether START, the trigger, a key or the stick makes a still screen show something else, or ends the program. */
    boolean reactsToInput(byte[] still) {
        Assembly fork = fork();
        Board board = fork.guest().board();
        Object[] times = new Object[TRIAL_EVENTS];
        Arrays.setAll(times, event -> board.frame() + 1 + (long) event * TRIAL_FRAMES);
        fork.control()
                .play(InputScript.parse(TRIALS.formatted(times), board.sio().video()));
        for (int frames :
                new int[] {TRIAL_EVENTS * TRIAL_FRAMES / 2, TRIAL_EVENTS * TRIAL_FRAMES / 2 + FRAMES_AFTER_TRIALS}) {
            byte[] picture = pictureAfter(fork, frames);
            if (fork.faults().first() == null
                    && (fork.ending().hasEnded() || (!Arrays.equals(still, picture) && !Looks.isBlank(picture)))) {
                return true;
            }
        }
        return false;
    }

    /** A run would have stopped at the end of the program or at a jam, and must draw its last frame from the start. */
    private static boolean canGoOnTo(Assembly fork, long lastFrame) {
        return !fork.control().isParked()
                && !fork.guest().cpu().jammed()
                && fork.guest().board().frame() < lastFrame - 2;
    }

    private Assembly fork() {
        if (now == null) {
            now = machine.checkpointAsItStands();
        }
        return now.fork();
    }

    private static byte[] pictureAfter(Assembly fork, int frames) {
        fork.control().run(Until.frames(frames));
        return fork.guest().board().video().pictureAsItStands();
    }
}
