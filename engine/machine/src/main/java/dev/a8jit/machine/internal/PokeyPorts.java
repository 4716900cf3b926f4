package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Port;
import dev.a8jit.machine.internal.antic.Antic;
import dev.a8jit.machine.internal.pokey.Pokey;
import java.util.Arrays;

/** The short paths of POKEY's registers. Each does what {@link SystemBus} does for its address. */
final class PokeyPorts {
    private static final int REGISTERS = 16;

    private PokeyPorts() {}

    static void connect(SystemBus bus) {
        Port[] ports = new Port[REGISTERS];
        Arrays.fill(ports, new PokeyPort(bus));
        Arrays.fill(ports, 0, Pokey.AUDCTL + 1, new SoundPort(bus));
        ports[Pokey.RANDOM] = new RandomPort(bus);
        ports[Pokey.IRQEN] = new IrqPort(bus);
        ports[Pokey.SKSTAT] = new StatusPort(bus);
        bus.cpu.connect(SystemBus.POKEY, ports);
    }

    private static class PokeyPort extends Port {
        final SystemBus bus;
        final Antic antic;

        PokeyPort(SystemBus bus) {
            super(bus.cpu);
            this.bus = bus;
            antic = bus.antic;
        }

        @Override
        protected int load(int address, int countdown) {
            return bus.pokeyAt(address).read(address, antic.moveTo(begin(countdown)));
        }

        @Override
        protected int store(int address, int value, int countdown) {
            bus.events.writeRegister(bus.pokeyAt(address), address, value, antic.moveTo(begin(countdown)));
            return countdown();
        }
    }

    /** AUDF, AUDC and AUDCTL, which mostly need no time while nothing listens, and the pots at the same addresses. */
    private static final class SoundPort extends PokeyPort {
        SoundPort(SystemBus bus) {
            super(bus);
        }

        @Override
        protected int load(int address, int countdown) {
            int value = bus.pokeyAt(address).restingPot(address);
            return value != Pokey.NEEDS_TIME ? value : super.load(address, countdown);
        }

        @Override
        protected int store(int address, int value, int countdown) {
            Pokey pokey = bus.pokeyAt(address);
            boolean done = (address & 1) != 0 ? pokey.holdVolume(address, value) : pokey.holds(address, value);
            return done ? countdown : super.store(address, value, countdown);
        }
    }

    /** RANDOM and SKRES. */
    private static final class RandomPort extends PokeyPort {
        RandomPort(SystemBus bus) {
            super(bus);
        }

        @Override
        protected int load(int address, int countdown) {
            return bus.pokeyAt(address).random(antic.moveTo(begin(countdown)));
        }

        @Override
        protected int store(int address, int value, int countdown) {
            bus.pokeyAt(address).writeSkres(antic.moveTo(begin(countdown)));
            return countdown;
        }
    }

    /** IRQST and IRQEN. */
    private static final class IrqPort extends PokeyPort {
        IrqPort(SystemBus bus) {
            super(bus);
        }

        @Override
        protected int load(int address, int countdown) {
            int value = bus.pokeyAt(address).restingIrqst();
            return value != Pokey.NEEDS_TIME ? value : super.load(address, countdown);
        }

        @Override
        protected int store(int address, int value, int countdown) {
            if (bus.pokeyAt(address) != bus.pokey) {
                return super.store(address, value, countdown);
            }
            bus.events.writeIrqen(value, begin(countdown));
            return countdown();
        }
    }

    private static final class StatusPort extends PokeyPort {
        StatusPort(SystemBus bus) {
            super(bus);
        }

        @Override
        protected int load(int address, int countdown) {
            int value = bus.pokeyAt(address).restingSkstat();
            return value != Pokey.NEEDS_TIME ? value : super.load(address, countdown);
        }
    }
}
