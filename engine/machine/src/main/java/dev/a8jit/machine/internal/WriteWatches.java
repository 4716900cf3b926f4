package dev.a8jit.machine.internal;

import dev.a8jit.machine.internal.state.Derived;
import java.util.ArrayList;
import java.util.List;
import java.util.function.IntConsumer;

/** Those who want to hear of writes to an address. */
@Derived
final class WriteWatches {
    private record Watch(int address, IntConsumer listener) {}

    private final List<Watch> watches = new ArrayList<>();

    void add(int address, IntConsumer listener) {
        watches.add(new Watch(address, listener));
    }

    void tell(int address, int value) {
        for (int i = 0; i < watches.size(); i++) {
            if (watches.get(i).address == address) {
                watches.get(i).listener.accept(value);
            }
        }
    }
}
