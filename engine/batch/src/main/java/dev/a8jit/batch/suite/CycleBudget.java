package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.testing.Expectation;
import dev.a8jit.batch.internal.testing.Outcome;

/** The most machine cycles that a run may take. */
record CycleBudget(long most) implements Expectation {
    @Override
    public void check(Outcome outcome) {
        long taken = outcome.countedCycles();
        if (taken > most) {
            outcome.miss("it took " + taken + " cycles, " + (taken - most) + " over its budget of " + most);
        }
    }
}
