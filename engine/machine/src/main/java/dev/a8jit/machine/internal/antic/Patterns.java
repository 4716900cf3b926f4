package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import org.jspecify.annotations.Nullable;

/** Remembers one machine's timelines, patterns and lines, so that a kind of scanline is worked out only once. */
@Derived
final class Patterns {
    private final @Nullable Timeline[] steadyTimelines = new Timeline[1 << Timeline.SETTINGS_BITS];
    private final Memo<Timeline> timelines = new Memo<>(512);
    private final Memo<Pattern> patterns = new Memo<>(512);
    private final Memo<Line> steadyLines = new Memo<>(1024);
    private final Memo<Line> successors = new Memo<>(1024);

    /** These are kept apart, since many come only once. */
    private final Memo<Line> disturbedLines = new Memo<>(512);

    /** Is worked out afresh for each new line, until a new pattern takes it. */
    private DmaCycles dma = new DmaCycles();

    private long nextId = 1 << Timeline.SETTINGS_BITS;

    Timeline steady(int settings) {
        Timeline timeline = steadyTimelines[settings];
        if (timeline == null) {
            timeline = new Timeline(settings);
            steadyTimelines[settings] = timeline;
        }
        return timeline;
    }

    /** The timeline that differs from {@code before} from {@code cycle} on. */
    Timeline changed(Timeline before, int cycle, int settings) {
        long key = (before.id << 7 | cycle) << Timeline.SETTINGS_BITS | settings;
        Timeline timeline = timelines.get(key);
        return timeline != null ? timeline : timelines.keep(key, new Timeline(nextId++, before, cycle, settings));
    }

    /** The timeline with which the next line begins. */
    Timeline after(Timeline previous) {
        return previous.steady ? previous : afterChange(previous);
    }

    private Timeline afterChange(Timeline previous) {
        int first = previous.at(VideoStandard.CYCLES_PER_LINE);
        int second = previous.at(VideoStandard.CYCLES_PER_LINE + 1);
        return first == second ? steady(first) : changed(steady(first), 1, second);
    }

    /** The line that the logic has finished. */
    Line line(ListLogic logic) {
        int state = (logic.instruction << 4 | logic.row) << 4 | logic.flags << 1 | (logic.interrupts ? 1 : 0);
        long key = (logic.timeline.id << Pattern.SETUP_BITS | logic.setup) << 16 | state;
        Memo<Line> lines = logic.timeline.steady ? steadyLines : disturbedLines;
        Line line = lines.get(key);
        // The key has room for only the low bits of the timeline's number.
        if (line != null && line.timeline == logic.timeline) {
            return line;
        }
        return lines.keep(key, new Line(nextId++, logic, pattern(logic.setup, logic.timeline)));
    }

    /** The line that has followed another for a cause, if that is remembered. */
    @Nullable
    Line successor(Line line, int cause) {
        return successors.get(line.id << Line.CAUSE_BITS | line.essenceOf(cause));
    }

    void keepSuccessor(Line line, int cause, Line successor) {
        if (line.timeline.steady) {
            successors.keep(line.id << Line.CAUSE_BITS | line.essenceOf(cause), successor);
        }
    }

    private Pattern pattern(int setup, Timeline timeline) {
        dma.workOut(setup, timeline);
        long key = dma.digest();
        Pattern pattern = patterns.get(key);
        if (pattern == null || !pattern.dma.isSameAs(dma)) {
            pattern = patterns.keep(key, new Pattern(dma));
            dma = new DmaCycles();
        }
        return pattern;
    }

    /** A timeline is kept as its first settings and each change, and then a cycle of zero. */
    Timeline transfer(State state, Timeline timeline) {
        int first = state.value(timeline.at(0));
        if (state.isLoading()) {
            Timeline loaded = steady(first);
            for (int cycle = state.value(0); cycle != 0; cycle = state.value(0)) {
                loaded = changed(loaded, cycle, state.value(0));
            }
            return loaded;
        }
        for (int cycle = 1; !timeline.steady && cycle <= Timeline.LAST_CYCLE; cycle++) {
            // A write that changes no setting still makes its line unsteady.
            if (cycle == 1 || timeline.at(cycle) != timeline.at(cycle - 1)) {
                state.value(cycle);
                state.value(timeline.at(cycle));
            }
        }
        state.value(0);
        return timeline;
    }
}
