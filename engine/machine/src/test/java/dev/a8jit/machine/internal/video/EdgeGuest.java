package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.Engine;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.assembly.Settings;
import java.util.Arrays;
import java.util.Random;

/**
 * A wide, blank playfield with a few pixels of a player at its right edge, so that whatever the player touches has come
 * from the bus. The guest reads one collision register in each frame.
 */
final class EdgeGuest {
    /** An address that the guest comes to only on a few lines near the top of the picture. */
    static final int IN_PICTURE = 0xE00D;

    private final long seed;
    private final byte[] rom;

    EdgeGuest(long seed) {
        this.seed = seed * 0x9E3779B97F4A7C15L;
        Random random = new Random(~this.seed);
        int register = random.nextBoolean() ? Rig.P0PF : Rig.M0PF + random.nextInt(16);
        rom = Rig.rom("loop: lda #" + random.nextInt(0x100) + "; ldx $80; bit " + random.nextInt(0x80)
                + "; lda VCOUNT; cmp #" + (5 + random.nextInt(20)) + "; bne loop; nop; jmp loop; "
                + "nmi: pha; lda " + register + "; adc $80; rol a; sta $80; "
                + (random.nextInt(4) == 0 ? "" : "sta $D01E; ") + "pla; rti");
    }

    Assembly assemble(Engine engine, boolean drawLastFrame) {
        Settings settings = new Settings();
        settings.engine = engine;
        settings.video = VideoStandard.NTSC;
        settings.os = rom;
        settings.drawLastFrame = drawLastFrame;
        Assembly parts = Assembly.of(settings);
        Random random = new Random(seed);
        Rig rig = new Rig(parts.guest().board(), settings.video);
        int[] list = new int[20];
        Arrays.fill(list, (2 + random.nextInt(14)) | (random.nextInt(2) << 4));
        rig.show(0x3F, 0x0D, list).poke(Rig.HSCROL, random.nextInt(16)).poke(Rig.NMIEN, 0x40);
        rig.poke(Rig.FONT + 8, random.ints(0x3F8, 0, 0x100).toArray()).poke(Rig.CHBASE, Rig.FONT >> 8);
        rig.poke(Rig.PMBASE, Rig.OBJECTS >> 8).poke(Rig.GRACTL, 3).poke(Rig.HPOSP0, 0xD4 + random.nextInt(8));
        rig.poke(Rig.PRIOR, random.nextInt(3) == 0 ? 0x80 : 0);
        for (int count = 1 + random.nextInt(3); count > 0; count--) {
            rig.poke(Rig.OBJECTS + 0x40A + random.nextInt(20), random.nextInt(0x100));
        }
        return parts;
    }
}
