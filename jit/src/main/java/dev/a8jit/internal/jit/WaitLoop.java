package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Exit;
import org.jspecify.annotations.Nullable;

/**
 * Skips a loop that only waits, leaving the very state that running it would have left. Unless it is a {@link
 * PollLoop}, nothing is assumed about its code: an {@link IdleTurn} shows what it does.
 */
final class WaitLoop extends Region {
    /** The first turn may still be loading the registers with what it polls. */
    private static final int TURNS_TO_SETTLE = 2;

    /** Roughly the cycles that compiled code would run in the time that watching one cycle takes. */
    private static final int WATCHING_COST = 12;

    private static final int POLLING_COST = 8;
    private static final int MOST_CREDIT = 1 << 16;

    private final Cpu cpu;
    private final Promoter promoter;
    private @Nullable PollLoop poll;
    private @Nullable IdleTurn turn;
    private int credit = MOST_CREDIT / 16;

    /** Whether the last visit skipped. If this one cannot, an ordinary turn will mostly put that right. */
    private boolean skippedLast;

    WaitLoop(Cpu cpu, Promoter promoter) {
        this.cpu = cpu;
        this.promoter = promoter;
        poll = PollLoop.at(cpu, cpu.pc);
    }

    @Override
    int run(Cpu unused, int entry) {
        cpu.pc = entry;
        long start = cpu.time();
        int skipped = trySkip();
        long cost = POLLING_COST + WATCHING_COST * (cpu.time() - start - skipped);
        credit = (int) Math.min(MOST_CREDIT, credit + skipped - cost);
        if (credit <= 0) {
            promoter.giveUp(this);
        }
        return cpu.pc | Exit.INTERPRET;
    }

    /** Whether the code at PC is worth treating as a wait loop. May run some of it to find out. */
    boolean waits() {
        return poll != null || trySkip() > 0;
    }

    /** Starts at the head of the supposed loop, and returns the cycles skipped. */
    private int trySkip() {
        if (poll != null && !poll.isIntact()) {
            poll = PollLoop.at(cpu, cpu.pc);
        }
        if (poll != null) {
            return poll.skip();
        }
        if (turn == null) {
            turn = new IdleTurn(cpu);
        }
        return cpu.countdown > 2 * turn.cycles() ? skipLike(turn) : 0;
    }

    private int skipLike(IdleTurn watched) {
        long until = watched.repeatsUntil();
        for (int tries = 0; until < 0 && !skippedLast && tries < TURNS_TO_SETTLE && watched.watch(); tries++) {
            until = watched.repeatsUntil();
        }
        skippedLast = until >= 0;
        return until < 0 ? 0 : cpu.skipTurns(watched.cycles(), until - cpu.time());
    }
}
