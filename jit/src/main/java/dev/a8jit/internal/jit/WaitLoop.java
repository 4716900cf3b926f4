package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Exit;
import org.jspecify.annotations.Nullable;

/**
 * Skips a loop that only waits, leaving the very state that running it would have left. Unless it is a {@link
 * PollLoop}, nothing is assumed about its code: an {@link IdleTurn} shows what it does. That can also be left in
 * mid-turn for an interrupt and {@linkplain #resume resumed} after it, so a poll loop has one where interrupts are
 * many.
 */
final class WaitLoop extends Region {
    /** The first turn may still be loading the registers with what it polls. */
    private static final int TURNS_TO_SETTLE = 2;

    /** Roughly the cycles that compiled code would run in the time that watching one cycle takes. */
    private static final int WATCHING_COST = 12;

    private static final int POLLING_COST = 8;
    private static final int MOST_CREDIT = 1 << 16;

    /** A poll loop that is interrupted sooner than this is watched too. */
    private static final int SHORT_WAIT = 1000;

    /** That pays if it is then resumed this often. */
    private static final int RESUMES_OF_A_WATCH = 8;

    private static final int MOST_PATIENCE = 1 << 12;

    private final Cpu cpu;
    private final Dispatcher dispatcher;
    private final IdleTurn turn;
    private @Nullable PollLoop poll;
    private int credit = MOST_CREDIT / 16;

    /** Whether the last visit skipped. If this one cannot, an ordinary turn will mostly put that right. */
    private boolean skippedLast;

    /** Where in the turn the loop was left. */
    private int step;

    // For a poll loop: the resumes since it was watched, and the visits that must pass before it is again.
    private int resumes;
    private int patience;
    private int visitsLeft;

    WaitLoop(Cpu cpu, Dispatcher dispatcher, IdleTurn turn) {
        this.cpu = cpu;
        this.dispatcher = dispatcher;
        this.turn = turn;
        turn.forget();
        poll = PollLoop.at(cpu, cpu.pc);
    }

    /** Whether the code at PC is worth treating as a wait loop. May run some of it to find out. */
    boolean waits() {
        return poll != null || (hasTime() && settle() - cpu.time() >= turn.cycles());
    }

    @Override
    int run(Cpu unused, int entry) {
        cpu.pc = entry;
        long skippedBefore = cpu.skippedCycles;
        long watchedBefore = cpu.interpretedCycles;
        if (poll != null && !poll.isIntact()) {
            poll = PollLoop.at(cpu, entry);
        }
        int exit = poll == null ? skipLikeTheTurn() : skipPolls(poll);

        long cost = POLLING_COST + WATCHING_COST * (cpu.interpretedCycles - watchedBefore);
        credit = (int) Math.min(MOST_CREDIT, credit + cpu.skippedCycles - skippedBefore - cost);
        if (credit <= 0) {
            dispatcher.promoter.giveUp(this);
        }
        return exit;
    }

    /** Goes on from where the loop was left, which is where the CPU is, and returns an {@link Exit}. */
    int resume() {
        long until = turn.repeatsUntil(step);
        if (until < 0) {
            return interpretFrom(step);
        }
        resumes++;
        credit = Math.min(MOST_CREDIT, credit + cpu.countdown);
        return skipFrom(step, until);
    }

    private int skipPolls(PollLoop loop) {
        if (cpu.countdown >= SHORT_WAIT || --visitsLeft > 0 || !hasTime()) {
            loop.skip();
            return cpu.pc | Exit.INTERPRET;
        }
        patience = resumes >= RESUMES_OF_A_WATCH ? 0 : Math.min(MOST_PATIENCE, 2 * patience + 1);
        visitsLeft = patience;
        resumes = 0;
        skippedLast = false;
        return skipLikeTheTurn();
    }

    private int skipLikeTheTurn() {
        long until = hasTime() ? settle() : -1;
        return until < 0 || cpu.countdown <= 0 ? cpu.pc | Exit.INTERPRET : skipFrom(0, until);
    }

    private boolean hasTime() {
        return cpu.countdown > 2 * turn.cycles();
    }

    /** Watches turns, if need be, and returns the CPU time until which they repeat, or -1. */
    private long settle() {
        dispatcher.stopWaiting();
        long until = turn.repeatsUntil(0);
        for (int tries = 0; until < 0 && !skippedLast && tries < TURNS_TO_SETTLE && turn.watch(); tries++) {
            until = turn.repeatsUntil(0);
        }
        skippedLast = until >= 0;
        return until;
    }

    private int interpretFrom(int first) {
        dispatcher.stopWaiting();
        return (turn.exitAt(first) & Exit.PC) | Exit.INTERPRET;
    }

    private int skipFrom(int first, long until) {
        int last = turn.skip(first, until);
        if (last < 0) {
            return interpretFrom(first);
        }
        step = last;
        int exit = turn.exitAt(last);
        dispatcher.waitIn(this, exit & Exit.PC);
        return exit;
    }
}
