package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.state.Derived;

/**
 * Lets a fork follow the objects from a checkpoint that was taken while nobody did. It starts with wrong collisions and
 * some unknown graphics. DMA reloads the graphics, and a HITCLR after that makes the collisions right.
 */
@Derived
public final class Recovery {
    private final byte[] registers = new byte[Gtia.REGISTERS];
    private final int unknown;

    /** Notes what the checkpoint lacks. The chip must be looking away. */
    public Recovery(Gtia gtia) {
        unknown = gtia.copyRegistersTo(registers, true);
    }

    /** Has a fork's chip look away as the machine's did. */
    public void begin(Gtia gtia) {
        gtia.setUnknown(unknown);
        gtia.lookAway();
        System.arraycopy(registers, Gtia.GRAFP0, gtia.latches().registers, Gtia.GRAFP0, Gtia.COLPM0 - Gtia.GRAFP0);
    }

    /** Whether all graphics are known, and no shift register can have kept an unknown bit for longer than a line. */
    public static boolean isComplete(Gtia gtia) {
        return gtia.knowsGraphics() && !gtia.hasHadLockingSize();
    }
}
