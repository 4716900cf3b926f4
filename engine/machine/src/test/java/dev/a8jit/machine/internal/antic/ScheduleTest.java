package dev.a8jit.machine.internal.antic;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Bank;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.memory.DisplayListReader;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.memory.VideoMemory;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.MethodSource;

/** Holds the planned and remembered schedule, and the clock's short paths, to an ANTIC that goes line by line. */
class ScheduleTest {
    private static final VideoStandard VIDEO = VideoStandard.NTSC;
    private static final int FRAMES = 24;
    private static final int LIST = 0x23E0;
    private static final int[] REGISTERS = {Antic.HSCROL, Antic.VSCROL, Antic.VSCROL, Antic.DLISTL};

    private final Mmu mmu = new Mmu(Model.XL, Expansion.NONE, new byte[0x4000], null, null);
    private final List<Long> nmis = new ArrayList<>();
    private final Antic antic = new Antic(VIDEO, new VideoMemory(mmu, true), new NmiListener());
    private final PlainAntic plain = new PlainAntic();

    static IntStream seeds() {
        return IntStream.range(0, Integer.getInteger("a8jit.machineSeeds", 120));
    }

    @ParameterizedTest
    @MethodSource("seeds")
    void followsAnAnticThatPlansAndRemembersNothing(int seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        writeList(random);
        antic.enableNmis(0xC0);
        write(Antic.DMACTL, 0x22);
        int stride = 8 << random.nextInt(12);
        int odds = 1 + random.nextInt(12);
        int scripts = 1 + random.nextInt(3);
        long time = 0;
        for (int frame = 0; frame < FRAMES; frame++) {
            // A few kinds of frame take turns, as they do in a game.
            Random script = new Random(31L * seed + frame % scripts);
            write(Antic.DLISTL, LIST & 0xFF);
            write(Antic.DLISTH, LIST >> 8);
            while (antic.frame() == frame) {
                if (script.nextInt(odds) == 0) {
                    disturb(random.nextInt(60) == 0 ? random : script);
                }
                // Time stops at the start of each frame.
                for (long end = time + 1 + script.nextInt(stride); time < end && plain.frame == frame; ) {
                    time = plain.moveToward(end);
                }
                compareAt(time);
            }
        }
        assertThat(nmis).isNotEmpty().isEqualTo(plain.nmis);
    }

    private void compareAt(long time) {
        int nmist = time % 2 == 0 ? antic.nmistAt(time) : 0;
        long cycle = antic.moveTo(time);
        nmist = time % 2 == 0 ? nmist : antic.read(Antic.NMIST);
        Schedule schedule = antic.schedule;
        long summary = schedule.line(antic.line()).summary(schedule.counters(antic.line()));
        long[] found = {cycle, summary, antic.timeAt(cycle), antic.timeAt(cycle + 1), nmis.size(), nmist};
        long[] expected = {plain.cycle(), plain.summary(), time, time + 1, plain.nmis.size(), plain.nmist};
        if (!Arrays.equals(found, expected)) {
            assertThat(found)
                    .as("on line %d of frame %d", plain.number, plain.frame)
                    .isEqualTo(expected);
        }
    }

    /** A list that wraps round its 1K, with runs of one instruction, and jumps. */
    private void writeList(Random random) {
        int at = LIST;
        for (int count = 4 + random.nextInt(24); count > 0; count--) {
            int instruction = random.nextInt(0x100) & (random.nextInt(0x100) | 0x4F);
            int traits = DisplayMode.traits(instruction);
            for (int run = random.nextInt(4) == 0 ? random.nextInt(12) : 1; run > 0; run--) {
                if ((traits & DisplayMode.JUMPS) != 0) {
                    int target = (at & 0xFC00) | ((at + 5) & 0x3FF);
                    storeFrom(at, instruction & 0xBF, target & 0xFF, target >> 8);
                    at = target;
                } else if ((traits & DisplayMode.LOADS) != 0) {
                    at = storeFrom(at, instruction, random.nextInt(0x100), random.nextInt(0x100));
                } else {
                    at = storeFrom(at, instruction);
                }
            }
        }
        storeFrom(at, 0x41, LIST & 0xFF, LIST >> 8);
    }

    private int storeFrom(int address, int... values) {
        int at = address;
        for (int value : values) {
            store(at, value);
            at = DisplayListReader.after(at);
        }
        return at;
    }

    private void disturb(Random random) {
        int value = random.nextInt(0x100);
        int kind = random.nextInt(9);
        if (kind == 8) {
            enableDlis(value % 4 != 0);
        } else if (kind < 2) {
            store((LIST & 0xFC00) | ((LIST + random.nextInt(0x50)) & 0x3FF), value);
        } else if (kind < 4) {
            write(Antic.DMACTL, value % 8 == 0 ? value >> 3 : value | Timeline.DISPLAY_LIST);
        } else {
            write(REGISTERS[kind - 4], kind == 7 ? value | 0xE0 : value);
        }
    }

    /** The plain model leaves out what a write does on the cycle of NMIST's change. */
    private void enableDlis(boolean enabled) {
        if (antic.lineCycle() != 7) {
            antic.enableNmis(enabled ? 0xC0 : 0x40);
            plain.takesDlis = enabled;
        }
    }

    /** As the bus does it. */
    private void store(int address, int value) {
        Bank ram = mmu.memory().base();
        boolean ahead = (ram.watchesAt(address) & VideoMemory.DISPLAY_LIST) != 0 && antic.willRead(address);
        if (ahead) {
            antic.displayListChanging();
        }
        mmu.memory().unwatch(ram, address, 1, VideoMemory.DISPLAY_LIST);
        mmu.memory().store(ram, address, value);
        if (ahead) {
            antic.displayListChanged();
        }
    }

    private void write(int register, int value) {
        if (antic.changesDisplay(register, value)) {
            antic.writeDisplay(register, value);
        }
        plain.write(register, value);
    }

    private final class NmiListener implements Clock.Listener {
        @Override
        public void nmi(long time) {
            nmis.add(time);
        }

        @Override
        public void frameEnding() {}

        @Override
        public void frameBegun() {}
    }

    /** Runs the display list logic no further than the present. */
    private final class PlainAntic {
        final List<Long> nmis = new ArrayList<>();
        long frame;
        int number;
        int nmist = 0x1F;
        boolean takesDlis = true;

        private final Patterns patterns = new Patterns();
        private final DisplayListReader reader = new VideoMemory(mmu, false).displayList();
        private final ListLogic present = new ListLogic(reader, patterns);
        private final ListLogic finished = new ListLogic(reader, patterns);
        private final int[] registers = new int[16];
        private long lineTime;
        private int lineCycle;

        /** Moves to a time or to the start of the next line, whichever comes first, and says which. */
        long moveToward(long time) {
            Line line = finish();
            boolean ends = time >= lineTime + line.slots;
            int cycle = ends ? CYCLES_PER_LINE - 1 : line.cycleOfSlot[(int) (time - lineTime)];
            if (lineCycle < 7 && cycle >= 7 && (line.interrupts || number == Line.VERTICAL_BLANK)) {
                nmist = line.interrupts ? 0x9F : 0x5F;
            }
            if (lineCycle < 8 && cycle >= 8 && ((line.interrupts && takesDlis) || number == Line.VERTICAL_BLANK)) {
                nmis.add(lineTime + line.slotsBefore[8]);
            }
            if (!ends) {
                runThrough(cycle);
                return time;
            }
            lineTime += line.slots;
            number = (number + 1) % VIDEO.linesPerFrame();
            frame += number == 0 ? 1 : 0;
            present.begin(line, finished.counters());
            lineCycle = 0;
            return moveToward(lineTime);
        }

        void write(int register, int value) {
            boolean changes = registers[register] != value;
            registers[register] = value;
            if (register == Antic.DLISTL) {
                present.displayList = (present.displayList & 0xFF00) | value;
            } else if (register == Antic.DLISTH) {
                present.displayList = value << 8 | (present.displayList & 0xFF);
            } else if (register != Antic.VSCROL && changes) {
                int settings = Timeline.settings(registers[Antic.DMACTL], registers[Antic.HSCROL]);
                present.timeline = patterns.changed(present.timeline, lineCycle + Timeline.WRITE_DELAY, settings);
            }
        }

        long cycle() {
            return (frame * VIDEO.linesPerFrame() + number) * CYCLES_PER_LINE + lineCycle;
        }

        long summary() {
            return finish().summary(finished.counters());
        }

        private void runThrough(int cycle) {
            lineCycle = cycle;
            present.runThrough(cycle, number, registers[Antic.VSCROL] & 0x0F);
        }

        private Line finish() {
            finished.copy(present);
            return finished.finish(number, registers[Antic.VSCROL] & 0x0F);
        }
    }
}
