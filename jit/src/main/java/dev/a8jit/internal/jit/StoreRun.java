package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Mode;
import dev.a8jit.internal.jit.isa.Opcode;
import dev.a8jit.internal.jit.isa.Operation;
import dev.a8jit.internal.jit.translate.Cell;
import dev.a8jit.internal.jit.translate.Exit;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * Thousands of instructions in a row that only put constants in the registers of the busiest port, as the kernel of a
 * converted picture does. They run once a frame, which is too seldom to compile them. This keeps just their stores.
 */
final class StoreRun extends Region {
    private static final int FEWEST_STORES = 32;

    /** The most instructions from the start of the block to the first store that is kept. */
    private static final int LONGEST_LEAD_IN = 64;

    private static final int UNKNOWN = -1;

    /**
     * A store, and the CPU after it. What is {@link #UNKNOWN} is as it was before the run.
     *
     * @param cycles since the store before
     * @param nz also unknown if the comparison has set it
     * @param compared the address in zero page of the last comparison, which kernels use to pass three cycles
     */
    private record Store(
            int address, int value, int cycles, int pc, int a, int x, int y, int nz, int compared, int comparedWith) {}

    private final Promoter promoter;
    private final int start;
    private final char[] code;
    private final Store[] stores;

    /** The cycles, address and value of each store, close together. */
    private final long[] packed;

    private StoreRun(Cpu cpu, Promoter promoter, int start, List<Store> found) {
        this.promoter = promoter;
        this.start = start;
        stores = found.toArray(new Store[0]);
        code = Arrays.copyOfRange(cpu.view, start, stores[stores.length - 1].pc);
        packed = new long[stores.length];
        for (int i = 0; i < packed.length; i++) {
            packed[i] = (long) stores[i].cycles << Integer.SIZE | stores[i].address << Byte.SIZE | stores[i].value;
        }
    }

    /** The run that the block at PC soon leads into, if there is one. */
    static @Nullable StoreRun after(Cpu cpu, Promoter promoter) {
        int pc = cpu.pc;
        for (int passed = 0; passed < LONGEST_LEAD_IN && goesStraightOn(cpu, pc); passed++) {
            Opcode opcode = Opcode.of(cpu.view[pc] & Cell.VALUE);
            // The block's first cell is about to be marked, which would look like a change.
            List<Store> found = passed > 0 && opcode.mode() == Mode.IMMEDIATE ? storesFrom(cpu, pc) : List.of();
            if (found.size() >= FEWEST_STORES) {
                return new StoreRun(cpu, promoter, pc, found);
            }
            pc += opcode.length();
        }
        return null;
    }

    private static boolean goesStraightOn(Cpu cpu, int pc) {
        Operation.Kind kind = Opcode.of(cpu.view[pc] & Cell.VALUE).operation().kind();
        return (cpu.view[pc] & Cell.STOP) == 0 && kind != Operation.Kind.BRANCH && kind != Operation.Kind.JUMP;
    }

    private static List<Store> storesFrom(Cpu cpu, int start) {
        List<Store> found = new ArrayList<>();
        int a = UNKNOWN;
        int x = UNKNOWN;
        int y = UNKNOWN;
        int nz = UNKNOWN;
        int compared = UNKNOWN;
        int comparedWith = UNKNOWN;
        int cycles = 0;
        for (int pc = start; goesStraightOn(cpu, pc); ) {
            Opcode opcode = Opcode.of(cpu.view[pc] & Cell.VALUE);
            Operation operation = opcode.operation();
            int low = cpu.view[pc + 1] & Cell.VALUE;
            int address = (char) (low | cpu.view[pc + 2] << Byte.SIZE);
            int stored = operation == Operation.STA
                    ? a
                    : operation == Operation.STX ? x : operation == Operation.STY ? y : UNKNOWN;
            boolean loads = operation == Operation.LDA || operation == Operation.LDX || operation == Operation.LDY;
            cycles += opcode.cycles();
            pc += opcode.length();
            if (loads && opcode.mode() == Mode.IMMEDIATE) {
                a = operation == Operation.LDA ? low : a;
                x = operation == Operation.LDX ? low : x;
                y = operation == Operation.LDY ? low : y;
                nz = low;
            } else if (operation == Operation.CMP && opcode.mode() == Mode.ZERO_PAGE && a != UNKNOWN) {
                compared = low;
                comparedWith = a;
                nz = UNKNOWN;
            } else if (stored != UNKNOWN && opcode.mode() == Mode.ABSOLUTE && cpu.isBusiest(address)) {
                found.add(new Store(address, stored, cycles, pc, a, x, y, nz, compared, comparedWith));
                cycles = 0;
            } else if (operation != Operation.NOP || opcode.mode() != Mode.IMPLIED) {
                break;
            }
        }
        return found;
    }

    @Override
    int run(Cpu cpu, int entry) {
        int exit = entry | Exit.INTERPRET;
        for (int passed = 0; passed < LONGEST_LEAD_IN && (exit & Exit.PC) != start && cpu.countdown > 0; passed++) {
            exit = FastInterpreter.step(cpu, exit & Exit.PC);
        }
        if ((exit & Exit.PC) != start) {
            return exit;
        }
        if (!Arrays.equals(cpu.view, start, start + code.length, code, 0, code.length)) {
            promoter.giveUp(this);
            return start | Exit.INTERPRET;
        }
        int made = makeStores(cpu);
        return (made == 0 ? start : leaveAfter(cpu, stores[made - 1])) | Exit.INTERPRET;
    }

    /** Makes those that end before the countdown does, and returns how many. */
    private int makeStores(Cpu cpu) {
        long[] all = packed;
        Port port = cpu.busiestPort;
        int countdown = cpu.countdown;
        int made = 0;
        for (; made < all.length; made++) {
            int left = countdown - (int) (all[made] >> Integer.SIZE);
            if (left <= 0) {
                break;
            }
            int store = (int) all[made];
            countdown = port.store(store >> Byte.SIZE, store & 0xFF, left + 1) - 1;
        }
        cpu.countdown = countdown;
        return made;
    }

    private static int leaveAfter(Cpu cpu, Store last) {
        int a = cpu.a;
        if (last.compared != UNKNOWN) {
            cpu.a = last.comparedWith;
            Operations.read(cpu, Operation.CMP, cpu.view[last.compared] & Cell.VALUE);
        }
        cpu.a = last.a == UNKNOWN ? a : last.a;
        cpu.x = last.x == UNKNOWN ? cpu.x : last.x;
        cpu.y = last.y == UNKNOWN ? cpu.y : last.y;
        cpu.nz = last.nz == UNKNOWN ? cpu.nz : last.nz;
        return last.pc;
    }
}
