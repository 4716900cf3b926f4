package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.assembly.Settings;
import java.util.Arrays;
import java.util.Random;

/**
 * A few small objects that wander over a sparse playfield, so that collisions come and go. In each vertical blank the
 * guest reads and writes the GTIA registers that a random script names. In each picture it writes one more, and changes
 * the font.
 */
final class ScriptedGuest {
    private static final int SCRIPT = 0x6000;
    private static final int FRAMES = 400;
    private static final int STEP_BYTES = 8;
    private static final int NO_READ = 0xFF;
    private static final int HITCLR = 0xD01E;

    private static final String WRITE = "lda ($82),y; tax; iny; lda ($82),y; iny; sta $D000,x; ";
    private static final byte[] ROM = Rig.rom("main: lda VCOUNT; cmp #10; bne main; ldy #6; " + WRITE
            + "ldx #7; : lda $D20A; and $D20A; sta " + Rig.FONT + ",x; dex; bpl :-; "
            + ": lda VCOUNT; cmp #126; bne :-; ldy #0; "
            + "lda ($82),y; bmi :+; tax; lda $D000,x; adc $80; rol a; sta $80; : ldy #2; " + WRITE + WRITE
            + "lda $82; clc; adc #" + STEP_BYTES + "; sta $82; bcc main; inc $83; jmp main");

    private final long seed;
    private final int firstRead;
    private final int lastClear;

    /** It reads nothing before one frame, and writes to HITCLR until another. Now and then it reads a new register. */
    ScriptedGuest(long seed, int firstRead, int lastClear) {
        this.seed = ~seed * 0x9E3779B97F4A7C15L;
        this.firstRead = firstRead;
        this.lastClear = lastClear;
    }

    Assembly assemble(Engine engine, boolean drawLastFrame) {
        Settings settings = new Settings();
        settings.engine = engine;
        settings.os = ROM;
        settings.drawLastFrame = drawLastFrame;
        Assembly parts = Assembly.of(settings);
        Random random = new Random(seed);
        Rig rig = new Rig(parts.guest().board(), settings.video);
        int[] list = new int[6];
        Arrays.fill(list, 4 + random.nextInt(4));
        rig.show(0x3E, 0x04, list).poke(Rig.CHBASE, Rig.FONT >> 8).poke(Rig.PMBASE, Rig.OBJECTS >> 8);
        for (int count = 0; count < 40; count++) {
            rig.poke(Rig.OBJECTS + 0x300 + (random.nextInt(5) << 8) + 8 + random.nextInt(20), random.nextInt(0x100));
        }
        for (int section = 3; section < 8; section++) {
            // What the objects are left with when DMA stops.
            rig.poke(Rig.OBJECTS + (section << 8) + 247, random.nextInt(0x100));
        }
        rig.poke(Rig.HPOSP0, random.ints(8, 0x40, 0xA0).toArray()).poke(Rig.GRAFP0, 0x18);
        rig.poke(Rig.COLPM0, random.ints(9, 0, 0x100).toArray()).poke(Rig.GRACTL, random.nextInt(4));
        rig.poke(0xD20F, 3).poke(0x82, SCRIPT & 0xFF, SCRIPT >> 8);
        writeScript(rig, random);
        return parts;
    }

    private void writeScript(Rig rig, Random random) {
        int read = random.nextInt(random.nextBoolean() ? 0 : 8, 16);
        int pause = random.nextBoolean() ? 10 + random.nextInt(50) : FRAMES;
        int rarity = 4 << random.nextInt(6);
        int sizes = random.nextBoolean() ? 0xFF : 0x55;
        for (int frame = 0; frame < FRAMES; frame++) {
            int step = SCRIPT + STEP_BYTES * frame;
            read = random.nextInt(60) == 0 ? random.nextInt(16) : read;
            boolean reads = frame >= firstRead && (frame < pause || frame > pause + 200 || firstRead > pause);
            rig.poke(step, reads ? read : NO_READ);
            rig.poke(step + 2, (frame <= lastClear ? HITCLR : Rig.COLPM0) & 0xFF);
            rig.poke(step + 4, write(random, rarity, sizes)).poke(step + 6, write(random, rarity, sizes));
        }
    }

    private static int[] write(Random random, int rarity, int sizes) {
        return switch (random.nextInt(rarity)) {
            case 0 -> new int[] {Rig.GRACTL & 0xFF, random.nextInt(4)};
            case 1 -> new int[] {(Rig.SIZEP0 & 0xFF) + random.nextInt(5), random.nextInt(0x100) & sizes};
            case 2 -> new int[] {(Rig.GRAFP0 & 0xFF) + random.nextInt(5), random.nextInt(0x100)};
            default -> new int[] {random.nextInt(8), 0x40 + random.nextInt(0x60)};
        };
    }
}
