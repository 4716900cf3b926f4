package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.testing.Expectation;
import dev.a8jit.batch.internal.testing.Outcome;
import dev.a8jit.media.internal.text.Hex;
import java.util.ArrayList;
import java.util.List;

/** Bytes from an address on, as the CPU would read them. */
record MemoryExpectation(String place, int address, List<Integer> bytes) implements Expectation {
    @Override
    public void check(Outcome outcome) {
        List<Integer> actual = new ArrayList<>();
        for (int i = 0; i < bytes.size(); i++) {
            actual.add(outcome.machine().peek(address + i));
        }
        int at = Bytes.firstDifference(bytes, actual);
        if (at >= 0) {
            String hex = Hex.address(address + at);
            String name = place + (at == 0 ? "" : "+" + at);
            outcome.miss(
                    (name.equalsIgnoreCase(hex) ? hex : name + " (" + hex + ")") + " holds " + Hex.octet(actual.get(at))
                            + ", not " + Hex.octet(bytes.get(at)),
                    "memory",
                    Bytes.dump(bytes, at, address),
                    Bytes.dump(actual, at, address));
        }
    }
}
