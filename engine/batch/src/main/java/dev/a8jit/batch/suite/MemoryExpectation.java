package dev.a8jit.batch.suite;

import dev.a8jit.batch.internal.testing.Expectation;
import dev.a8jit.batch.internal.testing.Outcome;
import dev.a8jit.media.internal.text.Hex;

/** Bytes from an address on, as the CPU would read them. */
record MemoryExpectation(String place, int address, Bytes bytes) implements Expectation {
    @Override
    public void check(Outcome outcome) {
        Bytes actual = new Bytes(outcome.machine().peek(address, bytes.size()));
        int at = bytes.firstDifference(actual);
        if (at >= 0) {
            String hex = Hex.address(address + at);
            String name = place + (at == 0 ? "" : "+" + at);
            outcome.miss(
                    (name.equalsIgnoreCase(hex) ? hex : name + " (" + hex + ")") + " holds " + Hex.octet(actual.get(at))
                            + ", not " + Hex.octet(bytes.get(at)),
                    "memory",
                    bytes.dump(at, address),
                    actual.dump(at, address));
        }
    }
}
