package dev.a8jit.machine.internal.run;

import dev.a8jit.jit.Cpu;
import dev.a8jit.jit.isa.Opcode;
import dev.a8jit.jit.isa.Operation;
import dev.a8jit.machine.Activity;
import dev.a8jit.machine.internal.host.Guest;
import dev.a8jit.machine.internal.host.Os;
import dev.a8jit.machine.internal.trace.InstructionTrace;
import java.util.EnumSet;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Steps through a few frames of a fork, and notes which inputs are read and by whom. It works with any OS. */
public final class ActivityProbe {
    private static final int FRAMES = 6;

    /** A routine that waits reads CH many times a frame; one that only looks at it does not. */
    private static final int READS_OF_A_WAIT = 10 * FRAMES;

    private static final int SELF_TEST = 0x5000;
    private static final int SELF_TEST_END = 0x5800;

    // The OS's copies of the controllers' state.
    private static final int PADDL0 = 0x0270;
    private static final int STRIG0 = 0x0284;
    private static final int STRIG3 = 0x0287;

    private ActivityProbe() {}

    public static Set<Activity> watch(Assembly fork) {
        Guest guest = fork.guest();
        Cpu cpu = guest.cpu();
        Set<Activity> seen = EnumSet.noneOf(Activity.class);
        int readsOfChByOs = 0;
        boolean onlyOs = true;
        for (long end = guest.board().frame() + FRAMES;
                guest.board().frame() < end && !cpu.jammed();
                fork.control().step()) {
            boolean inOs = guest.isInOsRom(cpu.pc()) && guest.board().osRomEnabled();
            onlyOs &= inOs || (cpu.pc() >= SELF_TEST && cpu.pc() < SELF_TEST_END);
            Opcode opcode = Opcode.of(guest.peek(cpu.pc()));
            if (opcode.operation().kind() == Operation.Kind.READ) {
                int address = InstructionTrace.operandAddress(guest, opcode);
                readsOfChByOs += inOs && address == Os.CH ? 1 : 0;
                Activity polled = inOs ? null : pollOf(address);
                if (polled != null) {
                    seen.add(polled);
                }
            }
        }
        if (readsOfChByOs >= READS_OF_A_WAIT) {
            seen.add(Activity.WAITS_FOR_KEY);
        }
        if (onlyOs && fork.startup().reachedMemoPad()) {
            seen.add(Activity.MEMO_PAD);
        }
        return seen;
    }

    private static @Nullable Activity pollOf(int address) {
        if (address >= PADDL0 && address <= STRIG3) {
            return address >= STRIG0 ? Activity.POLLS_TRIGGERS : Activity.POLLS_STICKS;
        }
        return switch (address) {
            case Os.CH, 0xD209, 0xD20F -> Activity.POLLS_KEYBOARD; // KBCODE and SKSTAT
            case 0xD01F -> Activity.POLLS_CONSOLE_KEYS;
            case 0xD010, 0xD011 -> Activity.POLLS_TRIGGERS;
            case 0xD300, 0xD200, 0xD201, 0xD202, 0xD203 -> Activity.POLLS_STICKS; // PORTA and the paddles
            default -> null;
        };
    }
}
