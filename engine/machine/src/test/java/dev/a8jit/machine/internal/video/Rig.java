package dev.a8jit.machine.internal.video;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.assembler.Program;
import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.memory.Mmu;
import dev.a8jit.machine.internal.state.StateHash;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/**
 * A board with a tiny ROM of its own. {@link #at} lets time pass while the CPU stands still, so that a poke or the
 * start of a program falls on an exact cycle. Lines count from power-on.
 */
public final class Rig {
    public static final int HPOSP0 = 0xD000;
    public static final int HPOSM0 = 0xD004;
    public static final int SIZEP0 = 0xD008;
    public static final int SIZEM = 0xD00C;
    public static final int GRAFP0 = 0xD00D;
    public static final int GRAFM = 0xD011;
    public static final int COLPM0 = 0xD012;
    public static final int COLBK = 0xD01A;
    public static final int PRIOR = 0xD01B;
    public static final int VDELAY = 0xD01C;
    public static final int GRACTL = 0xD01D;
    public static final int HITCLR = 0xD01E;
    public static final int M0PF = 0xD000;
    public static final int P0PF = 0xD004;
    public static final int M0PL = 0xD008;
    public static final int P0PL = 0xD00C;
    public static final int PORTB = 0xD301;
    public static final int DMACTL = 0xD400;
    public static final int CHACTL = 0xD401;
    public static final int DLISTL = 0xD402;
    public static final int HSCROL = 0xD404;
    public static final int VSCROL = 0xD405;
    public static final int PMBASE = 0xD407;
    public static final int CHBASE = 0xD409;
    public static final int VCOUNT = 0xD40B;
    public static final int NMIEN = 0xD40E;
    public static final int NMIST = 0xD40F;

    public static final int LIST = 0x1000;
    public static final int SCREEN = 0x2000;
    public static final int FONT = 0x3000;
    public static final int OBJECTS = 0x3800;

    /** What the ROMs hold where they have no code. */
    public static final int OS_BYTE = 0xA5;

    public static final int BASIC_BYTE = 0xBA;

    /** The colours of players 0-3, playfields 0-3 and the background, and their names in {@link #pixels}. */
    private static final int[] COLOURS = {0x12, 0x24, 0x48, 0x86, 0x3A, 0x5C, 0x92, 0x6E, 0xC0};

    private static final String COLOUR_NAMES = "abcd0123.";

    /** A program stores to {@code MARK} to have the cycle noted. */
    private static final int MARK = 0x0600;

    private static final String PRELUDE = """
            MARK = $0600
            COLBK = $D01A
            WSYNC = $D40A
            VCOUNT = $D40B
            NMIEN = $D40E
            NMIST = $D40F
            .org $E000
            """;

    public final Board board;
    private final VideoStandard video;
    private final List<String> marks = new ArrayList<>();

    /** Around a board that something else has built. */
    Rig(Board board, VideoStandard video) {
        this.board = board;
        this.video = video;
    }

    /** A program's statements are parted by "; ". Its labels {@code nmi} and {@code irq} are optional. */
    public static byte[] rom(String source) {
        String tail = "\n jmp *\n.ifndef nmi\nnmi: rti\n.endif\n.ifndef irq\nirq: rti\n.endif\n";
        Program program = new Assembler().assemble(PRELUDE + source.replace("; ", "\n") + tail);
        byte[] rom = new byte[0x4000];
        Arrays.fill(rom, (byte) OS_BYTE);
        byte[] code = program.bytes();
        System.arraycopy(code, 0, rom, 0x2000, code.length);
        int[] vectors = {program.label("nmi"), program.origin(), program.label("irq")};
        for (int i = 0; i < 6; i++) {
            rom[0x3FFA + i] = (byte) (vectors[i / 2] >> (8 * (i % 2)));
        }
        return rom;
    }

    public Rig(Model model, Expansion expansion, VideoStandard video, byte[] os, @Nullable Tuning tuning) {
        this.video = video;
        byte[] basic = new byte[0x2000];
        Arrays.fill(basic, (byte) BASIC_BYTE);
        board = new Board(model, video, new Mmu(model, expansion, os, basic, null), tuning);
    }

    public Rig(VideoStandard video, String source, @Nullable Tuning tuning) {
        this(Model.XL, Expansion.NONE, video, rom(source), tuning);
        board.drawFramesFrom(0);
        board.watchWrites(
                MARK, value -> marks.add(board.cycle() / CYCLES_PER_LINE + ":" + board.cycle() % CYCLES_PER_LINE));
        poke(COLPM0, COLOURS).poke(CHBASE, FONT >> 8).poke(PMBASE, OBJECTS >> 8);
    }

    public Rig() {
        this(VideoStandard.NTSC, "", null);
    }

    public static void inBothEngines(String source, Consumer<Rig> check) {
        check.accept(new Rig(VideoStandard.NTSC, source, null));
        check.accept(new Rig(VideoStandard.NTSC, source, Tuning.EAGER));
    }

    static long hashWithObjects(Board board) {
        StateHash hash = new StateHash();
        board.transfer(hash);
        return hash.value();
    }

    public static int colour(char name) {
        return COLOURS[COLOUR_NAMES.indexOf(name)];
    }

    /** Writes to consecutive addresses. */
    public Rig poke(int address, int... values) {
        for (int i = 0; i < values.length; i++) {
            board.poke(address + i, values[i]);
        }
        return this;
    }

    public Rig fill(int address, int count, int value) {
        int[] values = new int[count];
        Arrays.fill(values, value);
        return poke(address, values);
    }

    public int peek(int address) {
        return board.peek(address);
    }

    public Rig drivePortB(int value) {
        return poke(0xD303, 0x38).poke(PORTB, 0xFF).poke(0xD303, 0x3C).poke(PORTB, value);
    }

    /** Shows these display list bytes from line 8 on, with a JVB after them. */
    public Rig list(int dmactl, int... bytes) {
        poke(LIST, bytes).poke(LIST + bytes.length, 0x41, 0, LIST >> 8);
        return poke(DLISTL, 0, LIST >> 8).poke(DMACTL, dmactl);
    }

    /** Like {@link #list}, with an LMS to {@link #SCREEN} on the first instruction. */
    public Rig show(int dmactl, int first, int... rest) {
        int[] bytes = Arrays.copyOf(new int[] {first | 0x40, 0, SCREEN >> 8}, 3 + rest.length);
        System.arraycopy(rest, 0, bytes, 3, rest.length);
        return list(dmactl, bytes);
    }

    public Rig player(int number, int position, int graphics) {
        return poke(HPOSP0 + number, position).poke(GRAFP0 + number, graphics);
    }

    /** Waits for a cycle, which DMA must leave free. */
    public Rig at(int line, int cycle) {
        long target = (long) line * CYCLES_PER_LINE + cycle;
        waitFor(target);
        assertThat(board.cycle()).as("the free cycle at %d:%d", line, cycle).isEqualTo(target);
        return this;
    }

    /** Waits through a line, and gives the cycles that the CPU could not have had. */
    public List<Integer> takenOn(int line) {
        List<Integer> taken = new ArrayList<>();
        for (int cycle = 0; cycle < CYCLES_PER_LINE; cycle++) {
            long target = (long) line * CYCLES_PER_LINE + cycle;
            waitFor(target);
            if (board.cycle() != target) {
                taken.add(cycle);
            }
        }
        return taken;
    }

    /** Runs the program up to a line, and gives the "line:cycle" of each store to MARK so far. */
    public List<String> runTo(int line) {
        board.runUntil((long) line * CYCLES_PER_LINE);
        return marks;
    }

    /** The colour of half a colour clock. Waits for the end of the line's frame. */
    public int halfClock(int line, int half) {
        waitFor((line / video.linesPerFrame() + 1L) * video.cyclesPerFrame());
        return board.picture()[(line % video.linesPerFrame() - 8) * 336 + half - 2 * 0x2C] & 0xFF;
    }

    public int colourAt(int line, int clock) {
        return halfClock(line, 2 * clock);
    }

    /** A letter for each colour clock: a-d players, 0-3 playfields, '.' background and '?' anything else. */
    public String pixels(int line, int clock, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(name(colourAt(line, clock + i)));
        }
        return text.toString();
    }

    /** Two letters for each colour clock, where '#' is PF2 with the luminance of PF1. */
    public String hires(int line, int clock, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < 2 * count; i++) {
            int colour = halfClock(line, 2 * clock + i);
            text.append(colour == ((colour('2') & 0xF0) | (colour('1') & 0x0F)) ? '#' : name(colour));
        }
        return text.toString();
    }

    /** A letter for each of some lines, at one colour clock. */
    public String column(int clock, int line, int count) {
        StringBuilder text = new StringBuilder();
        for (int i = 0; i < count; i++) {
            text.append(hires(line + i, clock, 1).charAt(0));
        }
        return text.toString();
    }

    private static char name(int colour) {
        for (int i = 0; i < COLOURS.length; i++) {
            if (COLOURS[i] == colour) {
                return COLOUR_NAMES.charAt(i);
            }
        }
        return '?';
    }

    private void waitFor(long cycle) {
        while (board.cycle() < cycle) {
            board.cpu().idle(1);
            // A run to the past executes nothing, but lets the chips catch up.
            board.runUntil(0);
        }
    }
}
