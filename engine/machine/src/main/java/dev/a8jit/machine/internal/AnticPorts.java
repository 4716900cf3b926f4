package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Port;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.antic.WsyncPort;
import java.util.Arrays;

/** The short paths of ANTIC's registers. Each does what {@link SystemBus} does for its address. */
final class AnticPorts {
    private static final int REGISTERS = 16;

    private AnticPorts() {}

    static void connect(SystemBus bus) {
        Port[] ports = new Port[REGISTERS];
        Arrays.fill(ports, new AnticPort(bus));
        ports[Antic.WSYNC] = new WsyncPort(bus.cpu, bus.antic);
        ports[Antic.VCOUNT] = new VcountPort(bus);
        ports[Antic.NMIST] = new NmistPort(bus);
        bus.cpu.connect(SystemBus.ANTIC, ports);
    }

    private static class AnticPort extends Port {
        final Antic antic;
        private final SystemBus bus;

        AnticPort(SystemBus bus) {
            super(bus.cpu);
            this.bus = bus;
            antic = bus.antic;
        }

        @Override
        protected int load(int address, int countdown) {
            antic.moveTo(begin(countdown));
            return antic.read(address & 0x0F);
        }

        @Override
        protected int store(int address, int value, int countdown) {
            int register = address & 0x0F;
            if (Antic.isSetting(register) && antic.register(register) == value) {
                return countdown;
            }
            antic.moveTo(begin(countdown));
            bus.writeAntic(register, value);
            return countdown();
        }
    }

    private static final class NmistPort extends AnticPort {
        NmistPort(SystemBus bus) {
            super(bus);
        }

        @Override
        protected int load(int address, int countdown) {
            return antic.nmistAt(begin(countdown));
        }
    }

    private static final class VcountPort extends AnticPort {
        VcountPort(SystemBus bus) {
            super(bus);
        }

        @Override
        protected int load(int address, int countdown) {
            return antic.vcountAt(begin(countdown));
        }
    }
}
