package dev.a8jit.batch.internal.testing;

import dev.a8jit.batch.Item;
import dev.a8jit.batch.internal.Verdict;
import dev.a8jit.machine.Activity;
import dev.a8jit.machine.DosDisk;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Density;
import dev.a8jit.media.internal.text.Hex;
import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** A scenario that has been run, and what was wrong with it. */
public final class Outcome {
    private final Scenario scenario;
    private final Machine machine;
    private final RunResult run;
    private final List<String> warnings = new ArrayList<>();
    private final List<String> reasons = new ArrayList<>();
    private final List<Map.Entry<String, String>> comparisons = new ArrayList<>();
    private final Map<String, byte[]> pictures = new LinkedHashMap<>();
    private @Nullable Set<Activity> activity;
    private String crash = "";
    private long firstCycle;
    private double earlierSeconds;

    /** Runs the media in a new machine. */
    Outcome(Scenario scenario, List<MediaFile> media) {
        this.scenario = scenario;
        MachineBuilder builder = scenario.spec().builder().onWarning(warnings::add);
        if (scenario.dos()) {
            builder.insert("DOS.atr", Atr.write(DosDisk.create(Density.SINGLE).disk()));
        }
        for (MediaFile medium : media) {
            builder.insert(medium);
        }
        for (Expectation expectation : scenario.expectations()) {
            if (expectation.needsPrinter()) {
                builder.printer(line -> {});
            }
        }

        machine = builder.labels(scenario.labels().labels()).build();
        if (!scenario.keys().isEmpty()) {
            machine.type(scenario.keys());
        }
        if (!scenario.script().isEmpty()) {
            machine.play(scenario.script());
        }
        run = runToTheEnd();
    }

    public Machine machine() {
        return machine;
    }

    public RunResult run() {
        return run;
    }

    /** The machine cycles that count against a budget. */
    public long countedCycles() {
        return run.cycles() - firstCycle;
    }

    /** Records a failure, in a line. */
    public void miss(String reason) {
        reasons.add(reason);
    }

    /** Records a failure, and the two texts that show it. */
    public void miss(String reason, String subject, String expected, String actual) {
        miss(reason);
        comparisons.add(Map.entry("Expected " + subject, expected));
        comparisons.add(Map.entry("Actual " + subject, actual.isEmpty() ? "(nothing)" : actual));
    }

    /** Adds a PNG to the report. */
    public void show(String title, byte[] png) {
        pictures.put(title, png);
    }

    /** Checks the way that the run ended, and each expectation. */
    Outcome judge() {
        judgeTheEnd();
        for (Expectation expectation : scenario.expectations()) {
            if (!expectation.judgesTheEnd()) {
                expectation.check(this);
            }
        }
        return this;
    }

    Outcome judgeTheEnd() {
        if (failsToBoot()) {
            reasons.add(0, "it does not boot: " + machine.bootProblem().orElseThrow());
        }
        boolean judged = false;
        for (Expectation expectation : scenario.expectations()) {
            if (expectation.judgesTheEnd()) {
                expectation.check(this);
                judged = true;
            }
        }
        if (!judged) {
            Verdict.failure(until(), run).ifPresent(reasons::add);
        }
        if (!judged && hasCrashed()) {
            crash = "it has crashed: the CPU runs BRK after BRK in frame " + run.frames();
            warnings.add(crash);
        }
        return this;
    }

    boolean failsToBoot() {
        return (run.stop() == StopReason.LIMIT || run.stop() == StopReason.JAM)
                && machine.bootProblem().isPresent();
    }

    boolean hasCrashed() {
        return run.stop() == StopReason.LIMIT && !failsToBoot() && activity().contains(Activity.CRASHED);
    }

    /** Looking takes a fork, so it is done once. */
    Set<Activity> activity() {
        if (activity == null) {
            activity = machine.activity();
        }
        return activity;
    }

    boolean passed() {
        return reasons.isEmpty();
    }

    /** A crash is only inferred, so it fails no item. But it is no sign of the right machine, or the right picture. */
    boolean works() {
        return passed() && crash.isEmpty();
    }

    /** Why it does not {@linkplain #works work}. */
    String trouble() {
        return passed() ? crash : reason();
    }

    String reason() {
        return String.join("; ", reasons);
    }

    Scenario scenario() {
        return scenario;
    }

    List<String> warnings() {
        return warnings;
    }

    /** Puts the result, the last frame and each comparison in the item. */
    void addTo(Item item) {
        item.withRun(run).withScreenshot(machine.screenshot().toPng());
        if (scenario.cyclesFrom() != null) {
            item.with("counted_cycles", countedCycles()).with("wall_seconds", earlierSeconds + run.wallSeconds());
        }
        for (Map.Entry<String, String> comparison : comparisons) {
            item.withDetail(comparison.getKey(), comparison.getValue());
        }
        for (Map.Entry<String, byte[]> picture : pictures.entrySet()) {
            item.withPicture(picture.getKey(), picture.getValue());
        }
    }

    private Until until() {
        return scenario.limits().until(machine.video());
    }

    private RunResult runToTheEnd() {
        Integer from = scenario.cyclesFrom();
        if (from == null) {
            return machine.run(until());
        }
        RunResult approach = machine.run(until().orPc(from));
        firstCycle = approach.cycles();
        if (approach.stop() != StopReason.PC) {
            miss("the CPU never reached " + Hex.address(from) + ", from which cycles are counted");
            return approach;
        }
        earlierSeconds = approach.wallSeconds();
        long framesLeft = until().frameLimit(machine.video()) - approach.frames();
        return machine.run(
                scenario.limits().withDefaultTime().withFrames(framesLeft).until(machine.video()));
    }
}
