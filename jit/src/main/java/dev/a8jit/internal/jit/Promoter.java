package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Exit;
import dev.a8jit.internal.jit.translate.Host;
import dev.a8jit.internal.jit.translate.Listing;
import dev.a8jit.internal.jit.translate.Plan;
import dev.a8jit.internal.jit.translate.Planner;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides which hot addresses become wait loops or regions, and when those are dropped again. */
final class Promoter {
    /** Each time that code at an address is dropped, the wait before compiling it again doubles, up to this often. */
    private static final int MOST_SETBACKS = 12;

    /** Code is expected to go on for as long again as it has so far; and once it has lasted, up to this many times. */
    private static final int MOST_FORESIGHT = 8;

    /** The age, in cycles, that earns it each of those times. Most loops that unpack or clear are over before. */
    private static final int LASTING_CYCLES = 500_000;

    /** What a region costs for being one, in instructions. */
    private static final int INSTRUCTIONS_OF_OVERHEAD = 18;

    /** Heat grows by this factor between trials as a wait loop, and by its inverse between looks at hot code. */
    private static final int STAGE = 4;

    /** Leaving a region takes time too, so a block is kept that runs this many times too seldom to repay itself. */
    private static final int COLD_BLOCK_ALLOWANCE = 4;

    private static final int CALLS_TO_COMPILE = 256;

    @Nullable
    Consumer<String> listener;

    private final Cpu cpu;
    private final Tuning tuning;
    private final Regions regions;
    private final MachineView view;
    private final Heat heat;
    private final Dispatcher dispatcher;

    /** Most trials as a wait loop fail, and leave this for the next. */
    private IdleTurn spareTurn;

    Promoter(Cpu cpu, Dispatcher dispatcher, Tuning tuning) {
        this.dispatcher = dispatcher;
        spareTurn = new IdleTurn(cpu);
        this.cpu = cpu;
        regions = dispatcher.regions;
        this.tuning = tuning;

        view = new MachineView(cpu, regions, tuning);
        heat = view.heat;
    }

    /** Acts on the heat at an address, which may run some code. Returns the {@link Exit} to go on from. */
    int warm(int address) {
        Heat.Spot spot = heat.collect(address);
        if (spot.heat < spot.nextLook) {
            return address | Exit.INTERPRET;
        }
        spot.nextLook = spot.heat + (spot.heat < tuning.compileHeat() ? spot.heat : spot.heat / STAGE);
        cpu.pc = address;
        if (!findShortcut(address, spot)) {
            RegionCache.Compiled compiled = RegionCache.find(view, address);
            compiled = compiled != null ? compiled : compileIfItRepays(address, spot);
            if (compiled != null) {
                install(compiled);
                spot.coolDown();
            }
        }
        return cpu.pc | Exit.RESUME;
    }

    private boolean findShortcut(int address, Heat.Spot spot) {
        if (spot.heat < spot.nextTrial || spot.heat == 1 || spot.setbacks > 0) {
            return false;
        }
        spot.nextTrial = STAGE * spot.heat;
        Region shortcut = StoreRun.after(cpu, this);
        if (shortcut == null) {
            WaitLoop loop = new WaitLoop(cpu, dispatcher, spareTurn);
            if (!loop.waits()) {
                return false;
            }
            shortcut = loop;
            spareTurn = new IdleTurn(cpu);
        }
        regions.replace(null, new Entry(address, shortcut, 0, null, cpu.memory));
        spot.coolDown();
        return true;
    }

    private RegionCache.@Nullable Compiled compileIfItRepays(int address, Heat.Spot spot) {
        int elsewhere = Math.max(0, heat.share(address, spot) - spot.heat) >> spot.setbacks;
        double expected = spot.heat * foresight(spot) + elsewhere;
        if (spot.heat < (long) tuning.compileHeat() << spot.setbacks
                || expected * spot.yield < tuning.repayingStarts()) {
            return null;
        }
        Plan plan = Planner.planAround(view, address, tuning.regionInstructions(), leastHeat(expected / spot.heat));
        if (plan == null) {
            setBack(address);
            return null;
        }
        double worth = plan.instructionsRun() / (double) (plan.instructionCount() + INSTRUCTIONS_OF_OVERHEAD);
        double starts = expected * worth / spot.heat;
        if (starts >= tuning.repayingStarts() && (spot.watched || tuning.compileHeat() == 1)) {
            return compile(plan);
        }
        boolean soon = 2 * starts >= tuning.repayingStarts();
        if (soon && !spot.watched) {
            watchForChanges(plan, spot);
        }
        putOff(spot, worth, soon);
        // The plan's other blocks are warming up too, and would each make it again.
        for (int number = 0; number < plan.entryCount(); number++) {
            putOff(heat.spotAt(plan.entryAddress(number)), worth, soon);
        }
        return null;
    }

    /** The heat below which a block is better left out of a region, if heat is expected to grow so many times. */
    private int leastHeat(double growth) {
        return view.isLongRun() ? 0 : (int) (tuning.repayingStarts() / growth / COLD_BLOCK_ALLOWANCE);
    }

    private static void putOff(Heat.Spot spot, double worth, boolean watched) {
        spot.yield = Math.min(1, worth / Math.max(1, spot.heat));
        spot.watched |= watched;
        spot.nextLook = spot.heat + spot.heat / STAGE;
    }

    /** How many times its heat so far a block is expected to gain in the rest of this machine's run. */
    private double foresight(Heat.Spot spot) {
        long now = cpu.time();
        double age = Math.max(1, now - spot.since);
        // A caller that runs the machine in short pieces is likely to go on.
        double left = Math.max(cpu.expectedEnd - now, now / 4);
        return Math.min(Math.min(MOST_FORESIGHT, 1 + age / LASTING_CYCLES), left / age);
    }

    /** Counts an instruction at which a region was left, and drops regions that would do better to call out there. */
    void declined(int address) {
        if (cpu.declines.noteLeft(address)) {
            regions.remove(entry -> entry.plan != null && entry.plan.leavesAtFlags(address));
        }
    }

    /** Returns whether any region was dropped. */
    boolean codeChanging(Bank bank, int offset) {
        boolean dropped = SelfModification.mayBeCompiled(bank, offset)
                && setBack(regions.remove(entry -> entry.wasCompiledFrom(bank, offset)));
        SelfModification.changed(bank, offset, dropped);
        return dropped;
    }

    /** A shortcut that does not pay is compiled instead. */
    void giveUp(Region shortcut) {
        setBack(regions.remove(entry -> entry.region == shortcut));
    }

    /** Lets the bytes that keep changing show themselves before any code is made from them. */
    private void watchForChanges(Plan plan, Heat.Spot spot) {
        if (spot.setbacks == 0) {
            view.selfModification.forgive(plan);
        }
        view.selfModification.guard(plan, false);
    }

    private RegionCache.Compiled compile(Plan plan) {
        RegionCache.Compiled compiled = RegionCache.compile(view, plan, cpu);
        if (Host.QUICK_COMPILER_ONLY) {
            prime(compiled.region());
        }
        return compiled;
    }

    /**
     * Has HotSpot start compiling a region at once, by calling it with no cycles to run. Until then its bytecode is
     * interpreted, which is several times slower than the fast interpreter. It would spoil a profile for C2.
     */
    private void prime(Region region) {
        int countdown = cpu.countdown;
        cpu.countdown = 0;
        for (int call = 0; call < CALLS_TO_COMPILE; call++) {
            region.run(cpu, 0);
        }
        cpu.countdown = countdown;
    }

    private void install(RegionCache.Compiled compiled) {
        Plan plan = compiled.plan();
        view.selfModification.guard(plan, true);
        // The first flag in zero page or the stack changes how all stores must be compiled.
        if (plan.matches(view)) {
            for (int number = 0; number < plan.entryCount(); number++) {
                int address = plan.entryAddress(number);
                Entry old = regions.at(address);
                if (old == null || (!old.isShortcut() && old.instructionCount() < plan.instructionCount())) {
                    regions.replace(old, new Entry(address, compiled.region(), number, plan, cpu.memory));
                }
            }
            if (listener != null) {
                listener.accept(Listing.of(plan));
            }
        }
    }

    private boolean setBack(List<Entry> dropped) {
        for (Entry entry : dropped) {
            setBack(entry.address);
        }
        return !dropped.isEmpty();
    }

    private void setBack(int address) {
        Heat.Spot spot = heat.spotAt(address);
        spot.setbacks = Math.min(MOST_SETBACKS, spot.setbacks + 1);
        spot.coolDown();
    }
}
