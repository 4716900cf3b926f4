package dev.a8jit.machine.internal.run;

import dev.a8jit.machine.internal.state.SavedState;

/** A whole machine at one moment. Immutable; it shares ROMs, media and unchanged disks with the machine. */
public final class Checkpoint {
    final Blueprint blueprint;
    final SavedState state;

    Checkpoint(Blueprint blueprint, SavedState state) {
        this.blueprint = blueprint;
        this.state = state;
    }

    /** A new machine in this state, with nothing leading out to the host. */
    public Assembly fork() {
        return Assembly.of(blueprint.settings(), blueprint, state);
    }
}
