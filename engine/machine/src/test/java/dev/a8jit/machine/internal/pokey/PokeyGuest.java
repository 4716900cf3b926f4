package dev.a8jit.machine.internal.pokey;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.device.TapePlayer;
import dev.a8jit.machine.internal.state.StateHash;
import dev.a8jit.machine.internal.video.Rig;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.List;
import java.util.Random;
import org.jspecify.annotations.Nullable;

/** A random program that takes POKEY's interrupts and uses its registers, with noise on the serial line. */
final class PokeyGuest {
    private static final int KINDS = 20;
    private static final int[] SKCTL_MODES = {3, 3, 0x13, 0x13, 0x23, 0x33, 0x63, 0x73, 0x2B, 0x6B, 7, 0};
    private static final int[] SOURCES = {1, 1, 2, 4, 0x20, 0x20, 0x10, 0x30, 3, 7, 0x21, 0x18};

    private final Random random;
    private final int sources;
    private final Tape tape;
    private final byte[] rom;
    private final long hostSeed;

    /** Each guest does only some kinds of thing, so that the chip is calm for long stretches. */
    private final int kinds;

    PokeyGuest(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        hostSeed = random.nextLong();
        sources = pick(SOURCES) | pick(0, 0xC0);
        kinds = (random.nextInt() & (random.nextBoolean() ? random.nextInt() : -1)) | 1;
        byte[] noise = new byte[random.nextInt(pick(10, 200))];
        random.nextBytes(noise);
        tape = new Tape("", List.of(new TapeBlock.Data(1, pick(19_200, 10_000 + random.nextInt(50_000)), noise)));
        StringBuilder setUp = new StringBuilder(store(0xD20F, pick(SKCTL_MODES)));
        setUp.append(store(0xD208, pick(0x28, 0x28, 0x68, 0x78, 0x50, 0x40, 0, 1, random.nextInt(0x100))));
        setUp.append(store(0xD200, 2 + random.nextInt(200))).append(store(0xD202, pick(0, 0, 1, 9)));
        setUp.append(store(0xD204, pick(0x28, random.nextInt(100)))).append(store(0xD206, pick(0, 0, 0, 5)));
        setUp.append(store(0xD302, (sources & 0x20) != 0 ? 0x34 : pick(0x34, 0x3C, 0x3C)));
        String acknowledge = random.nextInt(4) == 0
                ? "inc $D20E; "
                : store(0xD20E, pick(0, sources & 0xC8)) + steps(pick(0, 0, 1)) + store(0xD20E, sources);
        rom = Rig.rom("ldx #$FF; txs; " + setUp + store(0xD209, 0) + store(0xD20E, sources) + "cli; main:; "
                + steps(5 + random.nextInt(25)) + "jmp main; "
                + "nmi: pha; inc $0680; " + store(Rig.DLISTL, 0) + steps(1) + "pla; rti; "
                + "irq: pha; inc $0681; " + fold(0xD20E) + acknowledge + steps(random.nextInt(3)) + "pla; rti");
    }

    Board boot(@Nullable Tuning tuning) {
        Rig rig = new Rig(Model.XL, Expansion.NONE, Bench.VIDEO, rom, tuning);
        rig.board.sio().plugIn(new TapePlayer(tape, rig.board.sio(), 0), 0);
        if (hostSeed % 4 == 0) {
            rig.board.addSecondPokey();
        }
        rig.show(0x22, 0x02, 0x82, 0x02, 0x70, 0x84, 0x0F, 0x0F, 0x04).poke(Rig.NMIEN, 0xC0);
        return rig.board;
    }

    /** Runs in pieces of up to {@code longestRun} cycles, with the same input each time, and hashes the state. */
    long run(Board board, int longestRun) {
        Random host = new Random(hostSeed);
        Random cuts = new Random(longestRun);
        StateHash hash = new StateHash();
        for (int part = 0; part < 4; part++) {
            long end = board.cycle() + 1 + host.nextInt(90_000);
            while (board.cycle() < end && !board.cpu().jammed()) {
                board.runUntil(Math.min(end, board.cycle() + 1 + cuts.nextInt(longestRun)));
            }
            board.transfer(hash);
            switch (host.nextInt(6)) {
                case 0 -> board.pokey().keyDown(host.nextInt(64), host.nextBoolean(), false, board.cycle());
                case 1 -> board.pokey().keyUp(board.cycle());
                case 2 -> board.pokey().setPaddle(host.nextInt(8), host.nextInt(228), board.cycle());
                default -> board.pia().setStick(host.nextInt(2), host.nextInt(16));
            }
        }
        return hash.value();
    }

    private String steps(int count) {
        StringBuilder text = new StringBuilder();
        for (int done = 0; done < count; ) {
            int kind = random.nextInt(KINDS);
            if ((kinds >> kind & 1) != 0) {
                text.append(step(kind, random.nextInt(0x100)));
                done++;
            }
        }
        return text.toString();
    }

    private String step(int kind, int value) {
        int pokey = pick(0xD200, 0xD200, 0xD200, 0xD210);
        return switch (kind) {
            case 0, 1 -> "lda #" + (1 + value % 60) + "; sec; : sbc #1; bne :-; ";
            case 2 -> fold(0xD20F) + store(0xD20A, 0) + fold(0xD20F);
            case 3 -> fold(pokey + pick(0xA, 0xD, 0xE, 0xE, 0xF, 0xF, 9));
            case 4 -> fold(pokey + value % 9);
            case 5 -> store(pokey + 2 * random.nextInt(4), value >> random.nextInt(5));
            case 6 -> store(pokey + 1 + 2 * random.nextInt(4), value);
            case 7 -> store(pokey + 8, pick(0x28, 0x68, value));
            case 8 -> store(pokey + pick(9, 0xA, 0xB), 0);
            case 9 -> store(pokey + 0xD, value);
            case 10 ->
                store(0xD20E, pick(0, 2, 4)) + store(0xD20E, pick(0, 1, 7)) + step(0, value) + store(0xD20E, sources);
            case 11 -> store(pokey + 0xE, pick(sources, pick(SOURCES), value & 0xF7));
            case 12 -> store(pokey + 0xF, pick(SKCTL_MODES));
            case 13 -> "php; sei; " + step(0, value) + "plp; ";
            case 14 -> "sta WSYNC; ";
            case 15 -> store(Rig.DMACTL, 0x20 | (value & 3));
            case 16 -> "ldx #0; bit $D20E; stx $D20E; " + store(0xD20E, sources);
            case 17 -> fold(0xD300 + (value & 3));
            case 18 -> store(pick(0xD300, 0xD302, 0xD303), value & pick(0xFF, 0xF7));
            default -> "asl $D20E; " + store(0xD20E, sources);
        };
    }

    private String fold(int address) {
        int result = 0x0700 + random.nextInt(0x100);
        return "lda " + address + "; adc " + result + "; rol a; sta " + result + "; ";
    }

    private static String store(int address, int value) {
        return "lda #" + value + "; sta " + address + "; ";
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
