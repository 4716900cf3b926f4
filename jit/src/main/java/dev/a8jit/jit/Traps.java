package dev.a8jit.jit;

import java.util.ArrayList;
import java.util.List;
import org.agrona.collections.Int2ObjectHashMap;

/** The traps of one CPU. */
final class Traps {
    private final byte[] stops;

    // A list is replaced, never changed, so that a trap may add or remove traps while it runs.
    private final Int2ObjectHashMap<List<Trap>> byAddress = new Int2ObjectHashMap<>();

    long servedTime = -1;
    int servedAddress;

    Traps(byte[] stops) {
        this.stops = stops;
    }

    boolean isAt(int address) {
        return (stops[address] & Cpu.STOP_FOR_TRAP) != 0;
    }

    void add(int address, Trap trap) {
        List<Trap> more = new ArrayList<>(at(address));
        more.add(trap);
        byAddress.put(address, more);
        stops[address] |= Cpu.STOP_FOR_TRAP;
    }

    void remove(int address, Trap trap) {
        List<Trap> fewer = new ArrayList<>(at(address));
        fewer.remove(trap);
        byAddress.put(address, fewer);
        if (fewer.isEmpty()) {
            stops[address] &= ~Cpu.STOP_FOR_TRAP;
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
