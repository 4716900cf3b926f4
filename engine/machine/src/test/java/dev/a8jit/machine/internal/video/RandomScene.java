package dev.a8jit.machine.internal.video;

import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import java.util.Random;

/**
 * A display that changes only now and then, while the CPU stands still. It is so sparse that a collision latch is
 * seldom set twice, and so one wrong pixel shows.
 */
final class RandomScene {
    private static final byte[] ROM = Rig.rom("");
    private static final int OBJECTS = 0x3800;
    private static final int FONT = 0x3000;
    private static final int SCREEN_SIZE = 0x1000;

    final Board board;

    private final Random random;
    private final Rig rig;
    private final int cluster;

    RandomScene(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        rig = new Rig(Model.XL, Expansion.NONE, VideoStandard.NTSC, ROM, null);
        board = rig.board;
        cluster = random.nextInt(0x100);
        scatter(Rig.SCREEN, SCREEN_SIZE, 1 << random.nextInt(12));
        scatter(FONT + 8, 0x3F8, 1 << random.nextInt(11));
        scatter(OBJECTS + 0x180, 0x680, 1 << random.nextInt(11));
        int[] list = new int[10 + random.nextInt(100)];
        for (int i = 0; i < list.length; i++) {
            int scrolling = random.nextInt(4) == 0 ? random.nextInt(4) << 4 : 0;
            list[i] = i > 0 && random.nextBoolean() ? list[i - 1] : (2 + random.nextInt(15)) % 16 | scrolling;
        }
        rig.show(dmactl(), 2 + random.nextInt(14), list)
                .poke(Rig.CHBASE, FONT >> 8)
                .poke(Rig.PMBASE, OBJECTS >> 8);
        for (int object = 0; object < 8; object++) {
            rig.poke(Rig.HPOSP0 + object, position());
        }
        rig.poke(Rig.SIZEP0, random.ints(5, 0, 0x100).toArray()).poke(Rig.GRACTL, 3);
        rig.poke(Rig.COLPM0, random.ints(9, 0, 0x100).toArray());
    }

    void letTimePass() {
        board.cpu().idle(1 + random.nextInt(1 << (4 + random.nextInt(10))));
        // A run to the past executes nothing, but lets the chips catch up.
        board.runUntil(0);
    }

    void changeSomething() {
        int value = random.nextInt(0x100);
        switch (random.nextInt(16)) {
            case 0, 1 -> rig.poke(Rig.HPOSP0 + random.nextInt(8), position());
            case 2 -> rig.poke(Rig.SIZEP0 + random.nextInt(5), value);
            case 3 -> rig.poke(Rig.GRAFP0 + random.nextInt(5), value);
            case 4 -> rig.poke(Rig.GRACTL, value < 0x80 ? 3 : value & 3);
            case 5 -> rig.poke(Rig.VDELAY, value);
            case 6 -> rig.poke(Rig.PRIOR, random.nextInt(3) == 0 ? value : value & 0x3F);
            case 7 -> rig.poke(Rig.DMACTL, dmactl());
            case 8 -> rig.poke(random.nextBoolean() ? Rig.HSCROL : Rig.CHACTL, value);
            case 9 -> scatter(Rig.SCREEN, SCREEN_SIZE, 60);
            case 10 -> scatter(FONT, 0x400, 4);
            case 11, 12 -> scatter(OBJECTS + 0x180, 0x680, 20);
            default -> rig.poke(Rig.HITCLR, 0);
        }
    }

    private int dmactl() {
        return random.nextInt(4) == 0 ? random.nextInt(0x40) : 0x2D + random.nextInt(3) + 0x10 * random.nextInt(2);
    }

    private int position() {
        return (random.nextBoolean() ? cluster + random.nextInt(24) : random.nextInt(0x100)) & 0xFF;
    }

    private void scatter(int start, int length, int count) {
        for (int i = 0; i < count; i++) {
            rig.poke(start + random.nextInt(length), random.nextBoolean() ? 0 : random.nextInt(0x100));
        }
    }
}
