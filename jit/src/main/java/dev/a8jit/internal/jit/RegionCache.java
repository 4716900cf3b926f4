package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.CodeView;
import dev.a8jit.internal.jit.translate.Plan;
import dev.a8jit.internal.jit.translate.Translator;
import java.lang.invoke.MethodHandles;
import java.util.concurrent.atomic.AtomicInteger;
import java.util.concurrent.atomic.AtomicReferenceArray;
import org.jspecify.annotations.Nullable;

/**
 * The compiled regions of the whole process, found by content, so that machines share the OS's code and HotSpot's work
 * on it. Thread-safe without locks: a lost race only compiles a region twice. The table is of fixed size, and a region
 * that has left it is unloaded once no machine uses it.
 */
final class RegionCache {
    record Compiled(int root, Plan plan, Region region) {}

    private static final int WAYS = 8;
    private static final int SET_BITS = 8;
    private static final AtomicReferenceArray<@Nullable Compiled> SLOTS = new AtomicReferenceArray<>(WAYS << SET_BITS);
    private static final AtomicInteger NEXT_VICTIM = new AtomicInteger();

    private RegionCache() {}

    /** The largest region that starts at an address and suits the machine, if there is one. */
    static @Nullable Compiled find(CodeView view, int entry) {
        int first = firstSlot(view, entry);
        Compiled best = null;
        for (int slot = first; slot < first + WAYS; slot++) {
            Compiled compiled = SLOTS.get(slot);
            if (compiled != null
                    && compiled.root == entry
                    && (best == null || compiled.plan.instructionCount() > best.plan.instructionCount())
                    && compiled.plan.matches(view)) {
                best = compiled;
            }
        }
        return best;
    }

    /** Compiles a plan, and keeps it for other machines unless it is bound to this CPU. */
    static Compiled compile(CodeView view, Plan plan, Cpu cpu) {
        if (plan.isBound()) {
            return new Compiled(plan.root(), plan, define(Translator.translate(plan), cpu));
        }
        Compiled compiled = new Compiled(plan.root(), plan, define(Translator.translate(plan), null));
        int first = firstSlot(view, plan.root());
        for (int slot = first; slot < first + WAYS; slot++) {
            if (SLOTS.compareAndSet(slot, null, compiled)) {
                return compiled;
            }
        }
        SLOTS.set(first + Math.floorMod(NEXT_VICTIM.getAndIncrement(), WAYS), compiled);
        return compiled;
    }

    private static int firstSlot(CodeView view, int entry) {
        int hash = ((entry << 8) | view.byteAt(entry)) * 0x9E3779B1;
        return (hash >>> (32 - SET_BITS)) * WAYS;
    }

    static Region define(byte[] classFile, @Nullable Cpu owner) {
        try {
            MethodHandles.Lookup lookup = MethodHandles.lookup();
            Class<?> defined = (owner == null
                            ? lookup.defineHiddenClass(classFile, true)
                            : lookup.defineHiddenClassWithClassData(classFile, owner, true))
                    .lookupClass();
            return defined.asSubclass(Region.class).getDeclaredConstructor().newInstance();
        } catch (ReflectiveOperationException e) {
            throw new IllegalStateException("cannot load translated code", e);
        }
    }
}
