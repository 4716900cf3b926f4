package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.translate.Cell;
import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;

/** The traps of one CPU. */
final class Traps {
    private final Memory memory;

    // A list is replaced, never changed, so that a trap may add or remove traps while it runs.
    private final Int2ObjectHashMap<List<Trap>> byAddress = new Int2ObjectHashMap<>();

    long servedTime = -1;
    int servedAddress;

    Traps(Memory memory) {
        this.memory = memory;
    }

    boolean isAt(int address) {
        return (memory.view[address] & Cell.STOP) != 0 && !at(address).isEmpty();
    }

    void add(int address, Trap trap) {
        List<Trap> more = new ArrayList<>(at(address));
        more.add(trap);
        byAddress.put(address, more);
        memory.pin(address, Cell.STOP);
    }

    void remove(int address, Trap trap) {
        List<Trap> fewer = new ArrayList<>(at(address));
        if (fewer.remove(trap)) {
            byAddress.put(address, fewer);
            memory.unpin(address, Cell.STOP);
        }
    }

    /** Runs the traps at PC and ends the run. Returns false if there are none that have yet to run this time. */
    boolean fire(Cpu cpu) {
        if (!isAt(cpu.pc) || (servedTime == cpu.time() && servedAddress == cpu.pc)) {
            return false;
        }
        serve(cpu, cpu.pc);
        return true;
    }

    private void serve(Cpu cpu, int address) {
        List<Trap> traps = at(address);
        for (int i = 0; i < traps.size() && cpu.pc == address; i++) {
            traps.get(i).reached(cpu);
        }
        if (cpu.pc == address) {
            servedTime = cpu.time();
            servedAddress = address;
            // An interrupt here would bring the guest back to the trap a second time.
            cpu.interrupts.skipPollAt(servedTime);
        }
        cpu.endRun();
    }

    private List<Trap> at(int address) {
        return byAddress.getOrDefault(address, List.of());
    }
}
