package dev.a8jit.machine.internal.device;

import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.disk.DiskImage;

/**
 * A disk as the drive's controller sees it. Each method spends its time on the mechanism, and returns the controller's
 * status: 0, or the bits of what went wrong.
 */
interface Surface {
    int read(int sector, byte[] data, DriveMechanism mechanism);

    int write(int sector, byte[] data, DriveMechanism mechanism);

    /** This surface, for use with a copy of its image from now on. */
    Surface on(DiskImage copy);

    void transfer(State state);
}
