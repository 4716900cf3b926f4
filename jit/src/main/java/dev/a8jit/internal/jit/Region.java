package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Exit;
import java.lang.constant.ConstantDescs;
import java.lang.invoke.MethodHandles;

/**
 * Something faster than the reference interpreter that can run from one or more addresses. The translator writes most
 * subclasses.
 */
abstract class Region {
    /** In place of an entry: has a region that {@link Entry#takesInterrupts} take one, from {@link Cpu#pc}. */
    static final int INTERRUPT = -1;

    /**
     * Runs whole instructions, perhaps none, and returns an {@link Exit}. It leaves {@link Cpu#pc} to its caller.
     *
     * @param entry the address to start at, and from bit 16 up, which of the region's entries that is
     */
    abstract int run(Cpu cpu, int entry);

    /** For the initializer of a class that is bound to one CPU. */
    static Cpu owner(MethodHandles.Lookup region) throws IllegalAccessException {
        return MethodHandles.classData(region, ConstantDescs.DEFAULT_NAME, Cpu.class);
    }
}
