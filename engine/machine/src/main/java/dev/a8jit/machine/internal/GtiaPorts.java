package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Port;
import dev.a8jit.machine.internal.gtia.Gtia;

/** The short paths of GTIA's registers. Each does what {@link SystemBus} does for its address. */
final class GtiaPorts {
    private GtiaPorts() {}

    static void connect(SystemBus bus) {
        Port gtia = new GtiaPort(bus);
        bus.cpu.favour(gtia);
        bus.cpu.connect(SystemBus.GTIA, gtia);
    }

    private static final class GtiaPort extends Port {
        private final SystemBus bus;
        private final Gtia gtia;

        GtiaPort(SystemBus bus) {
            super(bus.cpu);
            this.bus = bus;
            gtia = bus.video.gtia();
        }

        @Override
        protected int load(int address, int countdown) {
            int register = address & 0x1F;
            return register >= Gtia.TRIG0 ? gtia.read(register) : super.load(address, countdown);
        }

        @Override
        protected int store(int address, int value, int countdown) {
            int register = address & 0x1F;
            // Past the end of the countdown, a new frame may have begun.
            if (countdown > 0 && gtia.latch(register, value, timeOf(countdown))) {
                return countdown;
            }
            bus.writeGtia(register, value, bus.antic.moveTo(begin(countdown)));
            return countdown();
        }
    }
}
