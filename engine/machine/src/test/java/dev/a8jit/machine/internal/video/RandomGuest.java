package dev.a8jit.machine.internal.video;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Engine;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.assembly.Settings;
import java.util.Arrays;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A random machine, screen and program that disturbs the screen, all made from one seed. */
final class RandomGuest {
    private static final int[] GRAPHICS_PAGES = {0x00, 0x20, 0x21, 0x2F, 0x30, 0x33, 0x3B, 0x3C, 0x3E, 0x40, 0x50};
    private static final int OBJECT_PAGE = 0x38;
    private static final int[] LIST_PAGES = {0x10, 0x10, 0x44, 0x00};

    /** The values that the program reads are folded into the bytes of this page. */
    private static final int RESULTS = 0x0700;

    private static final int KINDS = 24;

    final VideoStandard video;

    private final Random random;
    private final long memorySeed;
    private final Model model;
    private final int listPage;
    private final byte[] rom;

    /** Each guest does only some kinds of thing, so that the quiet, lazy paths are taken too. */
    private final int kinds;

    RandomGuest(long seed) {
        this(seed, -1, "");
    }

    /** A guest that reads the collision registers in one vertical blank, and otherwise only with dummy reads. */
    static RandomGuest readingCollisionsOnlyIn(long seed, int frame) {
        String reads = readAllIn(frame);
        return new RandomGuest(seed, ~(3 | (1 << (KINDS - 1))), "ldx #3; sta $D01B,x; sta $CFFF,x; " + reads);
    }

    /**
     * A guest with a wide playfield and an object at its right edge, where the data comes from the bus. It reads one
     * collision register in each vertical blank, and mostly leaves the display's width alone.
     */
    static RandomGuest collidingAtTheEdge(long seed) {
        Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
        String inBlank = store(Rig.DMACTL, random.nextInt(4) == 0 ? 0x23 + 4 * random.nextInt(8) : 0x3F)
                + store(Rig.HPOSP0 + random.nextInt(8), 0xC8 + random.nextInt(0x16))
                + store(Rig.GRACTL, 3)
                + "lda " + (0xD000 + random.nextInt(10)) + "; adc $06A0; rol a; sta $06A0; "
                + (random.nextInt(4) == 0 ? "" : "sta $D01E; ");
        int width = 1 << 7;
        return new RandomGuest(seed, random.nextInt(3) == 0 ? -1 : ~(3 | width | (1 << (KINDS - 1))), inBlank);
    }

    /**
     * A guest that reads a few collision registers in each vertical blank, and all of them in one. It writes to HITCLR
     * in some or all.
     */
    static RandomGuest readingSomeCollisions(long seed, int frameOfAll) {
        Random random = new Random(~seed * 0x9E3779B97F4A7C15L);
        StringBuilder reads = new StringBuilder(readAllIn(frameOfAll));
        int first = random.nextBoolean() ? 0 : 8;
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            reads.append("lda " + (0xD000 + random.nextInt(first, 16)) + "; adc $06B0; rol a; sta $06B0; ");
        }
        return clearing(seed, random, reads.toString());
    }

    /** A guest that writes to HITCLR from the start, and first reads the collisions in the frame 256 after this. */
    static RandomGuest readingCollisionsLate(long seed, int frame) {
        String reads = "lda $0681; bne :+; inc $0682; : lda $0682; beq late; " + readAllIn(frame) + "late:; ";
        return clearing(seed, new Random(~seed * 0x9E3779B97F4A7C15L), reads);
    }

    private static String readAllIn(int frame) {
        return "lda $0681; cmp #" + frame + "; bne :++; ldx #15; : lda $D000,x; sta $06A0,x; dex; bpl :-; :; ";
    }

    private static RandomGuest clearing(long seed, Random random, String reads) {
        int period = 1 << Math.max(0, random.nextInt(-3, 6));
        String clears = "lda $0681; and #" + (period - 1) + "; bne :+; sta $D01E; :; ";
        int kinds = ~(3 | (1 << (KINDS - 1)) | (random.nextInt(4) == 0 ? 0 : 1 << 7));
        String dma = random.nextBoolean() ? store(Rig.DMACTL, 0x3E) + store(Rig.GRACTL, 3) : "";
        String sizes = random.nextBoolean() ? "lda #$55; ldx #4; : sta $D008,x; dex; bpl :-; " : "";
        return new RandomGuest(seed, kinds, reads + clears + dma + sizes);
    }

    private RandomGuest(long seed, int allowedKinds, String inBlank) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        memorySeed = random.nextLong();
        video = VideoStandard.values()[random.nextInt(2)];
        model = Model.values()[random.nextInt(3)];
        listPage = pick(LIST_PAGES);
        kinds = (random.nextInt() | (random.nextBoolean() ? random.nextInt() : 0) | Integer.lowestOneBit(allowedKinds))
                & allowedKinds;
        String save = "pha; txa; pha; tya; pha; ";
        String restore = "pla; tay; pla; tax; pla; rti; ";
        rom = Rig.rom("ldx #$FF; txs; cli; main:; " + steps(10 + random.nextInt(30), true) + "jmp main; "
                + "nmi: " + save + "inc $0680; bit NMIST; bmi dli; inc $0681; " + inBlank
                + store(Rig.DLISTL, 0) + store(Rig.DLISTL + 1, listPage) + steps(3, false) + restore
                + "dli:; " + steps(1 + random.nextInt(3), false) + restore
                + "irq: " + save + store(0xD20E, 0) + store(0xD20E, 1) + steps(2, false) + restore);
    }

    Rig build(@Nullable Tuning tuning) {
        return new Rig(model, Expansion.NONE, video, rom, tuning);
    }

    Board boot(@Nullable Tuning tuning) {
        return setUp(build(tuning));
    }

    Assembly assemble(Engine engine, boolean drawLastFrame) {
        Settings settings = new Settings();
        settings.model = model == Model.ATARI_800 ? Model.XL : model;
        settings.video = video;
        settings.engine = engine;
        settings.os = rom;
        settings.drawLastFrame = drawLastFrame;
        Assembly parts = Assembly.of(settings);
        setUp(new Rig(parts.guest().board(), video));
        return parts;
    }

    private Board setUp(Rig rig) {
        Random bytes = new Random(memorySeed);
        rig.drivePortB(0xFF);
        for (int page : GRAPHICS_PAGES) {
            int[] values = bytes.ints(0x100, 0, 0x100).toArray();
            if (page > OBJECT_PAGE && page < OBJECT_PAGE + 8 && memorySeed % 2 == 0) {
                // Real objects are blank on most lines, which the beam passes over.
                Arrays.setAll(values, i -> values[i] % 16 == 0 ? values[i] : 0);
            }
            rig.poke(page << 8, values);
        }
        int at = listPage << 8;
        for (int count = 5 + bytes.nextInt(40); count > 0; count--) {
            int instruction = bytes.nextInt(0x100) & (bytes.nextInt(0x100) | 0x4F);
            int mode = instruction & 0x0F;
            rig.poke(at++, mode == 1 ? 0x70 : instruction);
            if (mode > 1 && (instruction & 0x40) != 0) {
                rig.poke(at, bytes.nextInt(0x100), GRAPHICS_PAGES[bytes.nextInt(GRAPHICS_PAGES.length)]);
                at += 2;
            }
        }
        rig.poke(at, 0x41, 0, listPage).poke(Rig.DLISTL, 0, listPage);
        rig.poke(Rig.CHBASE, 0x30).poke(Rig.PMBASE, OBJECT_PAGE).poke(Rig.NMIEN, 0xC0);
        rig.poke(Rig.DMACTL, 0x21 + bytes.nextInt(3) + 4 * bytes.nextInt(8));
        rig.poke(Rig.HPOSP0, bytes.ints(13, 0x20, 0xE0).toArray());
        rig.poke(Rig.COLPM0, bytes.ints(9, 0, 0x100).toArray()).poke(Rig.GRACTL, bytes.nextBoolean() ? 3 : 0);
        rig.poke(0xD20F, 3).poke(0xD200, 20 + bytes.nextInt(200)).poke(0xD20E, bytes.nextInt(2));
        return rig.board;
    }

    private String steps(int count, boolean mayWait) {
        StringBuilder text = new StringBuilder();
        for (int done = 0; done < count; ) {
            int kind = random.nextInt(KINDS);
            if ((kinds >> kind & 1) != 0) {
                text.append(step(kind, mayWait));
                done++;
            }
        }
        return text.toString();
    }

    private String step(int kind, boolean mayWait) {
        int value = random.nextInt(0x100);
        return switch (kind) {
            case 0, 1 -> fold(0xD000 + random.nextInt(16)) + (value < 0x80 ? "sta $D01E; " : "");
            case 2 -> vary(Rig.HPOSP0 + random.nextInt(13));
            case 3 -> store(Rig.GRAFP0 + random.nextInt(5), random.nextBoolean() ? 0 : value);
            case 4 -> vary(Rig.COLPM0 + random.nextInt(9));
            case 5 -> vary(pick(Rig.PRIOR, Rig.VDELAY));
            case 6 -> store(Rig.GRACTL, pick(0, 0, 1, 2, 3, 7));
            case 7 -> store(Rig.DMACTL, value | pick(0, 0x20, 0x20));
            case 8 -> vary(pick(Rig.HSCROL, Rig.VSCROL, Rig.CHACTL));
            case 9 -> store(pick(Rig.CHBASE, Rig.PMBASE), pick(GRAPHICS_PAGES));
            case 10 -> random.nextBoolean() ? store(Rig.DLISTL, value & 0x3F) : store(Rig.DLISTL + 1, listPage);
            case 11 -> store(pick(Rig.NMIEN, Rig.NMIST), value | 0x40);
            case 12 -> pick(0, 1) == 0 ? "sta WSYNC; " : "inc WSYNC; ";
            case 13 -> store(Rig.PORTB, value | 1);
            case 14 -> vary(listPage << 8 | (value & 0x3F));
            case 15 -> vary(pick(GRAPHICS_PAGES) << 8 | value);
            case 16 -> "ldx #" + (mayWait ? value : 2) + "; : inc " + (pick(GRAPHICS_PAGES) << 8) + ",x; dex; bne :-; ";
            case 17 -> store(pick(0xD200, 0xD201, 0xD209, 0xD20E), (value | 0x10) & 0xF7);
            case 18 -> fold(pick(Rig.VCOUNT, Rig.NMIST, 0xD20A, 0xD20E));
            case 19 -> "ldy #" + (1 + (mayWait ? value : value & 3) % 255) + "; : dey; bne :-; ";
            case 20 -> mayWait ? ": lda VCOUNT; cmp #" + value % 130 + "; bcc :-; " : "nop; ";
            case 21 -> mayWait ? "sta NMIST; : lda NMIST; and #$C0; beq :-; " : "bit $80; ";
            case 22 -> mayWait ? "lda $0680; : cmp $0680; beq :-; " : "";
            default ->
                mayWait ? "sta $D01E; : lda " + (0xD000 + (value & 15)) + "; bne :+; bit NMIST; bvc :-; :; " : "";
        };
    }

    /** Writes either a constant, or a value that changes each time round. */
    private String vary(int address) {
        int value = random.nextInt(0x100);
        return random.nextBoolean()
                ? store(address, value)
                : "lda $0690; adc #" + value + "; sta $0690; sta " + address + "; ";
    }

    private String fold(int address) {
        int result = RESULTS + random.nextInt(0x100);
        return "lda " + address + "; adc " + result + "; rol a; sta " + result + "; ";
    }

    private static String store(int address, int value) {
        return "lda #" + value + "; sta " + address + "; ";
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
