package dev.a8jit.jit;

import dev.a8jit.jit.translate.Listing;
import dev.a8jit.jit.translate.Plan;
import dev.a8jit.jit.translate.Planner;
import java.util.List;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** Decides which hot addresses become wait loops or regions, and when those are dropped again. */
final class Promoter {
    /** Each time that code at an address is dropped, the wait before compiling it again doubles, up to this often. */
    private static final int MOST_SETBACKS = 12;

    /** Code that starts less often than once in two to the power of this many cycles never repays being compiled. */
    private static final int RAREST_BITS = 17;

    @Nullable
    Consumer<String> listener;

    private final Cpu cpu;
    private final Tuning tuning;
    private final Regions regions;
    private final MachineView view;
    private final int[] heat;
    private final byte[] setbacks = new byte[Memory.SIZE];

    Promoter(Cpu cpu, Regions regions, Tuning tuning) {
        this.cpu = cpu;
        this.regions = regions;
        this.tuning = tuning;
        heat = cpu.heat;
        view = new MachineView(cpu, regions, tuning);
    }

    /** Acts on the heat at PC, which may run some code. Returns true if the main loop must look again. */
    boolean warm() {
        int address = cpu.pc;
        boolean watch = Integer.bitCount(heat[address]) == 1;
        long needed = Math.max(tuning.compileHeat(), cpu.time() >> RAREST_BITS);
        boolean compile = heat[address] >= needed << setbacks[address];
        if (!watch && !compile) {
            return false;
        }
        WaitLoop loop = new WaitLoop(cpu, this);
        if (heat[address] > 1 && setbacks[address] == 0 && loop.waits()) {
            regions.replace(null, new Entry(address, loop, 0, null, cpu.memory));
            heat[address] = 0;
            return true;
        }
        RegionCache.Compiled compiled = RegionCache.find(view, address);
        if (compiled == null && compile) {
            Plan plan = Planner.planAround(view, address, tuning.regionInstructions());
            compiled = plan == null ? null : RegionCache.compile(view, plan);
        } else if (compiled == null && heat[address] == tuning.compileHeat() / 4) {
            watchForChanges(address);
        }
        if (compiled != null) {
            install(compiled);
            heat[address] = Math.min(heat[address], tuning.compileHeat() / 2);
        } else if (compile) {
            setBack(address);
        }
        return true;
    }

    /** Counts an instruction that faster code has left, and drops regions that would do better to call out there. */
    void declined(int address) {
        if (view.declines[address] < tuning.recompileDeclines()
                && ++view.declines[address] == tuning.recompileDeclines()) {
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

    /** A loop whose skips are too short is compiled instead. */
    void giveUp(WaitLoop loop) {
        setBack(regions.remove(entry -> entry.region == loop));
    }

    /** Lets the bytes that keep changing show themselves before any code is made from them. */
    private void watchForChanges(int address) {
        Plan plan = Planner.plan(view, address, tuning.regionInstructions());
        if (plan != null) {
            if (setbacks[address] == 0) {
                view.selfModification.forgive(plan);
            }
            view.selfModification.guard(plan, false);
        }
    }

    private void install(RegionCache.Compiled compiled) {
        Plan plan = compiled.plan();
        view.selfModification.guard(plan, true);
        // The first flag in zero page or the stack changes how all stores must be compiled.
        if (plan.matches(view)) {
            for (int number = 0; number < plan.entryCount(); number++) {
                int address = plan.entryAddress(number);
                Entry old = regions.at(address);
                if (old == null || (!old.isWaitLoop() && old.instructionCount() < plan.instructionCount())) {
                    regions.replace(old, new Entry(address, compiled.region(), number, plan, cpu.memory));
                }
            }
            if (listener != null) {
                listener.accept(Listing.of(plan));
            }
        }
        heat[plan.root()] = 0;
    }

    private boolean setBack(List<Entry> dropped) {
        for (Entry entry : dropped) {
            setBack(entry.address);
        }
        return !dropped.isEmpty();
    }

    private void setBack(int address) {
        setbacks[address] = (byte) Math.min(MOST_SETBACKS, setbacks[address] + 1);
        heat[address] = 0;
    }
}
