package dev.a8jit.machine.internal.antic;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.memory.VideoMemory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SteadyLinesTest {
    private static final int LINES = VideoStandard.PAL.linesPerFrame();

    @Test
    void plansRandomDisplayListsAsSingleStepsDo() {
        Random random = new Random(1);
        Mmu mmu = new Mmu(Model.XL, Expansion.NONE, new byte[0x4000], null, null);
        byte[] ram = new byte[0x10000];
        random.nextBytes(ram);
        for (int run = 0; run < 3000; run++) {
            int start = random.nextInt(ram.length - 20);
            for (int i = 0, step = run % 2 * 2 + 1, length = random.nextInt(20); i < length; i += step) {
                ram[start + i] = ram[start];
            }
        }
        mmu.memory().base().fill(ram);
        VideoMemory memory = new VideoMemory(mmu, true);
        Schedule schedule = new Schedule(LINES, memory.displayList(), new GraphicsWatch(memory, new byte[16]));
        for (int round = 0; round < 300; round++) {
            schedule.vscrol = random.nextInt(16);
            schedule.start.displayList = random.nextInt(0x10000);
            schedule.start.instruction = random.nextInt(0x100) & ~DisplayMode.LOADS;
            int dmactl = random.nextInt(0x40) | (round % 8 == 0 ? 0 : Timeline.DISPLAY_LIST);
            schedule.start.timeline = schedule.patterns.steady(Timeline.settings(dmactl, random.nextInt(16)));
            // Only bytes that are watched already are planned in runs.
            schedule.restartFrom(schedule.start);
            schedule.restartFrom(schedule.start);
            List<Object> inOneLoop = describe(schedule);

            schedule.planned = 0;
            schedule.interruptCount = 0;
            while (schedule.planned < LINES) {
                schedule.planOneLine();
            }
            assertThat(inOneLoop).as("round %d", round).isEqualTo(describe(schedule));
        }
    }

    private static List<Object> describe(Schedule schedule) {
        List<Object> lines = new ArrayList<>();
        for (int number = 0; number < LINES; number++) {
            Line line = schedule.line(number);
            lines.add(List.of(line.summary(), line.scanAddress, line.setup, schedule.firstSlot(number + 1)));
        }
        lines.add(Arrays.toString(Arrays.copyOf(schedule.interruptLines, schedule.interruptCount)));
        return lines;
    }
}
