package dev.a8jit.machine.internal;

import dev.a8jit.internal.jit.Port;
import dev.a8jit.machine.internal.gtia.Gtia;
import dev.a8jit.machine.internal.gtia.Latches;
import dev.a8jit.machine.internal.state.Derived;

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
        private final Latches latches;

        @Derived
        private final byte[] registers;

        GtiaPort(SystemBus bus) {
            super(bus.cpu);
            this.bus = bus;
            gtia = bus.video.gtia();
            latches = gtia.latches();
            registers = latches.registers;
        }

        @Override
        protected int load(int address, int countdown) {
            int register = address & 0x1F;
            return register >= Gtia.TRIG0 ? gtia.read(register) : loadCollisions(register, countdown);
        }

        private int loadCollisions(int register, int countdown) {
            bus.antic.moveTo(begin(countdown));
            return bus.video.tryReadCollisions(register);
        }

        @Override
        protected int store(int address, int value, int countdown) {
            int register = address & 0x1F;
            // Past the end of the countdown, a new frame may have begun.
            Latches latches = this.latches;
            int count = latches.logged;
            int[] log = latches.log;
            if (countdown <= 0 || ((latches.quiet >> register) & 1) == 0 || count >= log.length) {
                return storeInTime(register, value, countdown);
            }
            log[count] = Latches.entry((int) (timeOf(countdown) - latches.origin), register, value);
            latches.logged = count + 1;
            latches.written |= 1 << register;
            registers[register] = (byte) value;
            return countdown;
        }

        private int storeInTime(int register, int value, int countdown) {
            if (gtia.ignores(register, value)) {
                return countdown;
            }
            bus.writeGtia(register, value, bus.antic.moveTo(begin(countdown)));
            return countdown();
        }
    }
}
