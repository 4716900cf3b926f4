package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Port;
import dev.a8jit.machine.internal.pokey.Pokey;
import java.util.Arrays;

/** The short paths of POKEY's registers. Each does what {@link SystemBus} does for its address. */
final class PokeyPorts {
    private static final int REGISTERS = 16;
    private static final int AUDC4 = 7;

    private PokeyPorts() {}

    static void connect(SystemBus bus) {
        Port[] ports = new Port[REGISTERS];
        Arrays.fill(ports, new PokeyPort(bus));
        Port volume = new VolumePort(bus);
        for (int register = 1; register <= AUDC4; register += 2) {
            ports[register] = volume;
        }
        bus.cpu.connect(SystemBus.POKEY, ports);
    }

    private static class PokeyPort extends Port {
        final SystemBus bus;

        PokeyPort(SystemBus bus) {
            super(bus.cpu);
            this.bus = bus;
        }

        @Override
        protected int load(int address, int countdown) {
            return bus.pokeyAt(address).read(address, bus.antic.moveTo(begin(countdown)));
        }

        @Override
        protected int store(int address, int value, int countdown) {
            bus.events.writePokey(bus.pokeyAt(address), address, value, bus.antic.moveTo(begin(countdown)));
            return countdown();
        }
    }

    /** An AUDC register, which needs no time while nothing listens. Sample players write one on most lines. */
    private static final class VolumePort extends PokeyPort {
        VolumePort(SystemBus bus) {
            super(bus);
        }

        @Override
        protected int store(int address, int value, int countdown) {
            Pokey pokey = bus.pokeyAt(address);
            return pokey.holdVolume(address, value) ? countdown : super.store(address, value, countdown);
        }
    }
}
