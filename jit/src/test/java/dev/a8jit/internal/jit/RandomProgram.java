package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Random;

/**
 * Fills a {@link TestComputer} with random code that loops, calls, changes itself, switches banks, halts and is
 * interrupted. It lies in plain RAM, in every bank, and for some seeds in zero page and the stack.
 */
final class RandomProgram {
    private static final int PIECE_SIZE = 0x60;
    private static final int[] FAVOURITES = {0xD0, 0xF0, 0x90, 0x10, 0x20, 0x60, 0x4C, 0xCA, 0x88, 0x8D, 0xEE, 0x58};

    private final Random random;
    private final int[] pieces;
    private final int selfModifyingPercent;
    private final int devicePercent;

    RandomProgram(long seed) {
        random = new Random(seed);
        pieces = random.nextInt(4) == 0
                ? new int[] {0x2000, 0x0080, 0x0120, 0x4000}
                : new int[] {0x2000, 0x20E0, 0x3FD0, 0x4100, 0xCFB0, 0xE000};
        selfModifyingPercent = random.nextInt(3) * 6;
        devicePercent = random.nextInt(3) * 10;
    }

    void loadInto(TestComputer computer) {
        computer.withDevices();
        for (int bank = computer.banks.length - 1; bank >= 0; bank--) {
            byte[] image = new byte[Memory.SIZE];
            random.nextBytes(image);
            for (int pointer = 0; pointer < 0x100; pointer += 2) {
                putWord(image, pointer, dataAddress());
            }
            for (int piece : pieces) {
                writePiece(image, piece);
            }
            writeHandlers(image);
            if (computer.banks[bank].isRam()) {
                computer.banks[bank].fill(bank == 0 ? image : Arrays.copyOfRange(image, 0x4000, 0x8000));
            } else {
                System.arraycopy(image, 0x4000, computer.rom, 0, computer.rom.length);
            }
        }
        computer.irqPeriod = random.nextBoolean() ? 0 : 150 + random.nextInt(2000);
        computer.nmiPeriod = 200 + random.nextInt(5000);
        computer.irqAt = random.nextInt(500);
        computer.nmiAt = random.nextInt(500);
        computer.memory.watch(computer.memory.base(), 0x3000, 0x40, TestComputer.WATCH);
        computer.memory.reportWrites(0x3080);
        computer.cpu.setPc(pieces[0]);
    }

    /** Where to put a CPU that has jammed or wandered off. */
    int restartAddress() {
        return pieces[random.nextInt(pieces.length)];
    }

    private void writePiece(byte[] image, int start) {
        List<Integer> starts = new ArrayList<>();
        int end = start;
        while (end < start + PIECE_SIZE) {
            Opcode opcode = opcode();
            starts.add(end);
            image[end] = (byte) opcode.code();
            end += opcode.length();
        }
        image[end] = 0x4C;
        putWord(image, end + 1, restartAddress());
        for (int address : starts) {
            Opcode opcode = Opcode.of(image[address] & 0xFF);
            int target = starts.get(random.nextInt(starts.size()));
            if (opcode.mode() == Mode.RELATIVE) {
                image[address + 1] = (byte) (target - address - 2);
            } else if (opcode.mode() == Mode.ABSOLUTE && opcode.operation().kind() == Operation.Kind.JUMP) {
                putWord(image, address + 1, random.nextBoolean() ? target : restartAddress());
            } else if (opcode.length() == 3) {
                putWord(image, address + 1, dataAddress());
            }
        }
    }

    private Opcode opcode() {
        while (true) {
            Opcode opcode = Opcode.of(
                    random.nextInt(5) == 0 ? FAVOURITES[random.nextInt(FAVOURITES.length)] : random.nextInt(256));
            boolean derails = opcode.operation().kind() == Operation.Kind.JUMP && opcode.mode() != Mode.ABSOLUTE;
            if (opcode.operation() != Operation.JAM && (!derails || random.nextInt(3) == 0)) {
                return opcode;
            }
        }
    }

    private int dataAddress() {
        int choice = random.nextInt(100);
        if (choice < selfModifyingPercent) {
            return restartAddress() + random.nextInt(PIECE_SIZE);
        }
        if (choice >= 100 - devicePercent) {
            return (random.nextBoolean() ? 0xD000 : 0xD7F8) + random.nextInt(8);
        }
        int[] areas = {0x3000, 0x3000, 0x5000, 0x9000, 0xD900, 0xFE00};
        return areas[random.nextInt(areas.length)] + random.nextInt(0x100);
    }

    /** The IRQ handler acknowledges, and the NMI handler counts. */
    private static void writeHandlers(byte[] image) {
        int[] code = {0x8D, 0x02, 0xD0, 0x40, 0xEE, 0x00, 0x31, 0x40};
        for (int i = 0; i < code.length; i++) {
            image[0xF000 + i] = (byte) code[i];
        }
        putWord(image, 0xFFFE, 0xF000);
        putWord(image, 0xFFFA, 0xF004);
    }

    private static void putWord(byte[] image, int address, int value) {
        image[address] = (byte) value;
        image[address + 1] = (byte) (value >> 8);
    }
}
