package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.memory.VideoMemory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;

/** Holds the shared patterns, which are worked out a word at a time, to a model that takes each cycle in turn. */
class DmaCyclesTest {
    private static final int LINES = 2000 * Integer.getInteger("a8jit.machineSeeds", 20);

    @Test
    void agreesWithSingleCyclesOnRandomLines() {
        Random random = new Random(1);
        Patterns patterns = new Patterns();
        Mmu mmu = new Mmu(Model.XL, Expansion.NONE, new byte[0x4000], null, null);
        ListLogic logic = new ListLogic(new VideoMemory(mmu, false).displayList(), patterns);
        for (int round = 0; round < LINES; round++) {
            int[] seen = new int[Timeline.LAST_CYCLE + 1];
            Arrays.fill(seen, random.nextInt(1 << Timeline.SETTINGS_BITS));
            logic.timeline = patterns.steady(seen[0]);
            int gap = 8 << random.nextInt(6);
            for (int cycle = 1 + random.nextInt(2 * gap); cycle < seen.length; cycle += random.nextInt(gap)) {
                Arrays.fill(seen, cycle, seen.length, random.nextInt(1 << Timeline.SETTINGS_BITS));
                logic.timeline = patterns.changed(logic.timeline, cycle, seen[cycle]);
            }
            int clock = random.nextBoolean() ? 0 : 0x200 << random.nextInt(3) | (1 + random.nextInt(0xFF));
            logic.setup =
                    round % 50 == 0 ? Pattern.VERTICAL_BLANK : clock << Pattern.CLOCK_SHIFT | random.nextInt(0x100);

            List<Object> found = describe(patterns.line(logic));
            List<Object> expected = model(logic.setup, seen, logic.timeline.steadyWhileShown);
            if (!found.equals(expected)) {
                assertThat(found).as("round %d", round).isEqualTo(expected);
            }
        }
    }

    private static List<Object> describe(Line line) {
        Pattern pattern = line.pattern;
        return List.of(
                listOf(pattern.ticks, pattern.ticks.length),
                listOf(pattern.cycleOfSlot, pattern.slots),
                pattern.regular,
                pattern.realLoads,
                pattern.clockLeft,
                pattern.bytesScanned);
    }

    private static List<Integer> listOf(byte[] cycles, int count) {
        return IntStream.range(0, count).mapToObj(i -> (int) cycles[i]).toList();
    }

    private static List<Object> model(int setup, int[] seen, boolean steadyWhileShown) {
        boolean shown = setup != Pattern.VERTICAL_BLANK;
        int period = DisplayMode.fetchPeriod(setup & Pattern.MODE);
        int ring = period == 0 ? 0 : setup >> Pattern.CLOCK_SHIFT & 0xFF;
        int oldPeriod = ring == 0 ? period : setup >> (Pattern.CLOCK_SHIFT + 8);
        List<Integer> ticks = new ArrayList<>();
        for (int cycle = 0; period != 0 && cycle < CYCLES_PER_LINE; cycle++) {
            boolean cameRound = (ring >> ((cycle < 3 ? oldPeriod : period) - 1) & 1) != 0;
            boolean tick = ticks(cycle, cameRound, setup, seen[cycle]);
            ring = (ring << 1 | (tick ? 1 : 0)) & (period < 8 && cycle > 100 ? 0x1F : 0xFF);
            if (tick) {
                ticks.add(cycle);
            }
        }
        int delay = Pattern.loadDelay(setup);
        return List.of(
                ticks,
                freeCycles(setup, seen, ticks),
                shown
                        && steadyWhileShown
                        && IntStream.range(0, ticks.size()).allMatch(i -> ticks.get(i) == ticks.get(0) + i * period),
                (int) ticks.stream()
                        .takeWhile(tick -> isReal(tick + delay, seen))
                        .count(),
                ring == 0 ? 0 : period << 8 | ring,
                (setup & Pattern.FIRST_ROW) != 0 ? ticks.size() : 0);
    }

    private static boolean ticks(int cycle, boolean cameRound, int setup, int settings) {
        boolean scrolls = (setup & Pattern.SCROLLS) != 0;
        int width = settings & Timeline.WIDTH;
        int inset = 8 * Math.max(0, Timeline.WIDE - width - (scrolls ? 1 : 0));
        int position = cycle - (scrolls ? settings >> (Timeline.HSCROL_SHIFT + 1) : 0);
        boolean stops = position == 106 || (width != 0 && position == 106 - inset);
        return !stops && (cameRound || (width != 0 && position == 10 + inset));
    }

    private static List<Integer> freeCycles(int setup, int[] seen, List<Integer> ticks) {
        boolean[] fetches = new boolean[CYCLES_PER_LINE + Pattern.GLYPH_DELAY];
        for (int tick : ticks) {
            fetches[tick + Pattern.loadDelay(setup)] |= (setup & Pattern.FIRST_ROW) != 0;
            fetches[tick + Pattern.GLYPH_DELAY] |= DisplayMode.isText(setup & Pattern.MODE);
        }
        List<Integer> free = new ArrayList<>();
        boolean refreshWaits = false;
        for (int cycle = 0; cycle < CYCLES_PER_LINE; cycle++) {
            refreshWaits |= cycle >= 25 && cycle <= 57 && cycle % 4 == 1;
            if (!(fetches[cycle] && isReal(cycle, seen)) && !isSpecial(cycle, setup, seen[cycle])) {
                if (!refreshWaits) {
                    free.add(cycle);
                }
                refreshWaits = false;
            }
        }
        return free;
    }

    private static boolean isSpecial(int cycle, int setup, int settings) {
        int cause =
                switch (cycle) {
                    case 0 -> settings & (Timeline.MISSILES | Timeline.PLAYERS);
                    case 1 -> setup & Pattern.FETCHES_INSTRUCTION;
                    case 2, 3, 4, 5 -> settings & Timeline.PLAYERS;
                    case 6, 7 -> setup & Pattern.FETCHES_ADDRESS;
                    default -> 0;
                };
        return cause != 0 && setup != Pattern.VERTICAL_BLANK;
    }

    private static boolean isReal(int cycle, int[] seen) {
        return cycle < Pattern.FIRST_VIRTUAL_CYCLE && (seen[cycle] & Timeline.WIDTH) != 0;
    }
}
