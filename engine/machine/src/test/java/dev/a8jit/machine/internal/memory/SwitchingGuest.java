package dev.a8jit.machine.internal.memory;

import dev.a8jit.internal.assembler.Assembler;
import dev.a8jit.internal.jit.Fence;
import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.Expansion;
import dev.a8jit.machine.Model;
import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.state.StateHash;
import dev.a8jit.machine.internal.video.Rig;
import java.util.BitSet;
import java.util.Random;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;

/** A random program that keeps switching banks, and reads, writes, runs and shows a little of each. */
final class SwitchingGuest {
    private static final int KINDS = 13;
    private static final int[] BANKS = {0xFE, 0xE2, 0xE6, 0xCA};
    private static final int[] MAPPINGS = {0xFF, 0xFE, 0xFD, 0x7F, 0xE3, 0xE6, 0xE7, 0xCB, 0xDB, 0xE1};
    private static final int[] PAGES = {0x40, 0x44, 0x50, 0x67, 0x7F, 0xA0, 0xBF, 0xC1, 0xCF, 0xE4};

    /** Each bank has routines here, one of which reaches into the next window. */
    private static final int[] ROUTINES = {0x5900, 0x5FFB, 0x77FC};

    private static final int LDA_INDIRECT_Y = 0xB1;
    private static final int MAIN = 0x2000;
    private static final int LIST = 0x4C00;
    private static final int VECTOR = 0x7000;
    private static final int REPORTED = 5;

    private final Random random;
    private final long memorySeed;
    private final int kinds;
    private final int[] program;

    SwitchingGuest(long seed) {
        random = new Random(seed * 0x9E3779B97F4A7C15L);
        memorySeed = random.nextLong();
        kinds = random.nextInt() | 1;
        StringBuilder source = new StringBuilder(".org " + MAIN + "; main:; ");
        for (int count = 2 + random.nextInt(8); count > 0; count--) {
            source.append("lda #" + pick(MAPPINGS) + "; sta $D301; ");
            source.append(step()).append(random.nextBoolean() ? step() : "");
        }
        program = unsigned(new Assembler()
                .assemble(source.append("inx; iny; jmp main").toString().replace("; ", "\n"))
                .bytes());
    }

    /** Hashes the state after some frames, and all that the host heard of. {@code copying} leaves no window absent. */
    long run(@Nullable Tuning tuning, boolean copying) {
        StateHash hash = new StateHash();
        Board board = boot(tuning, hash);
        if (copying) {
            board.watchWrites(Rig.PORTB, value -> IntStream.range(0, 32).forEach(i -> board.peek(i << 11)));
        }
        board.runUntil(VideoStandard.PAL.cyclesPerFrame());
        for (int page : PAGES) {
            board.watchWrites(page << 8 | REPORTED, hash::value);
        }
        board.runUntil(4L * VideoStandard.PAL.cyclesPerFrame());
        board.transfer(hash);
        return hash.value();
    }

    private Board boot(@Nullable Tuning tuning, StateHash heard) {
        byte[] rom = Rig.rom("ldx #$FF; txs; jmp $2000; nmi: inc $0680; rti");
        Rig rig = new Rig(Model.XE, Expansion.NONE, VideoStandard.PAL, rom, tuning);
        Board board = rig.board;
        BitSet fenced = new BitSet();
        fenced.set(0xC100, 0xC180);
        board.cpu().fence(fenced, new Fence() {
            @Override
            public void read(int pc, int address) {
                // Compiled code does not look for a fence at a constant address.
                if (board.peek(pc) == LDA_INDIRECT_Y) {
                    heard.value(address);
                }
            }

            @Override
            public void jumped(int pc, int target) {}
        });
        Random bytes = new Random(memorySeed);
        for (int bank : BANKS) {
            rig.drivePortB(bank);
            for (int page : PAGES) {
                rig.poke(page << 8, bytes.ints(0x100, 0, 0x100).toArray());
            }
            for (int routine : ROUTINES) {
                // LDA #n, EOR $0700, STA $0700, RTS
                rig.poke(routine, 0xA9, bytes.nextInt(0x100), 0x4D, 0, 7, 0x8D, 0, 7, 0x60);
            }
            rig.poke(VECTOR, 0, ROUTINES[0] >> 8);
            rig.poke(LIST, 0x70, 0x42 + bytes.nextInt(8), 0, 0x50, 2 + bytes.nextInt(14), 0x41, 0, LIST >> 8);
        }
        rig.poke(0xE000, IntStream.range(0x2000, 0x2020).map(i -> rom[i] & 0xFF).toArray());
        rig.poke(0xFFFA, IntStream.range(0x3FFA, 0x4000).map(i -> rom[i] & 0xFF).toArray());
        rig.poke(MAIN, program).poke(Rig.PORTB, 0xFF).poke(Rig.NMIEN, 0x40);
        if (bytes.nextInt(3) == 0) {
            rig.poke(Rig.DLISTL, 0, LIST >> 8).poke(Rig.CHBASE, 0x44).poke(Rig.PMBASE, 0x40);
            rig.poke(Rig.DMACTL, 0x2E).poke(Rig.GRACTL, 3).poke(Rig.HPOSP0, 0x50, 0x54);
        }
        return board;
    }

    private String step() {
        int kind = random.nextInt(KINDS);
        int address = pick(PAGES) << 8 | (random.nextBoolean() ? REPORTED : random.nextInt(0x100));
        String point = "lda #" + (address & 0xFF) + "; sta $80; lda #" + (address >> 8) + "; sta $81; ";
        String fold = "; adc $0701; rol a; sta $0701; ";
        return switch ((kinds >> kind & 1) == 0 ? 0 : kind) {
            case 0, 1 -> point + "lda ($80),y" + fold;
            case 2 -> point + "txa; sta ($80),y; ";
            case 3 -> "lda " + address + fold;
            case 4 -> "lda " + address + ",x" + fold;
            case 5 -> "stx " + address + "; ";
            case 6 -> "txa; sta " + address + ",y; ";
            case 7 -> "inc " + address + (random.nextBoolean() ? ",x; " : "; ");
            case 8 -> "jsr " + pick(ROUTINES) + "; ";
            case 9 -> "stx " + (pick(ROUTINES) + 1) + "; ";
            case 10 -> "jsr :+; jmp :++; : jmp (" + VECTOR + "); :; ";
            case 11 -> "txa; and #$8F; ora #2; sta " + (LIST + 4) + "; ";
            default -> "lda $0680; and #3; bne :+; lda " + (0xD000 + random.nextInt(16)) + fold + ":; ";
        };
    }

    private static int[] unsigned(byte[] bytes) {
        return IntStream.range(0, bytes.length).map(i -> bytes[i] & 0xFF).toArray();
    }

    private int pick(int... choices) {
        return choices[random.nextInt(choices.length)];
    }
}
