package dev.a8jit.machine.internal.device;

import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.sio.SioCommand;
import dev.a8jit.machine.internal.sio.SioDevice;
import dev.a8jit.machine.internal.sio.SioReply;
import dev.a8jit.machine.internal.state.State;
import java.io.InputStream;
import java.io.OutputStream;

/** The 850 interface module's four serial ports, R1: to R4:, on host streams. */
public final class Interface850 implements SioDevice {
    public static final int PORTS = 4;

    static final int FIRST_ID = 0x50;

    private static final int CONTROL_LINES = 'A';
    private static final int CONFIGURE = 'B';
    private static final int STATUS = 'S';
    private static final int WRITE = 'W';
    private static final int STREAM = 'X';
    private static final int FRAME_LENGTH = 64;

    // Bits of the stream command's AUX1.
    private static final int WRITE_ENABLED = 0x01;
    private static final int READ_ENABLED = 0x02;

    private static final int FASTEST_SHORT_WORDS = 300;

    private final SioBus bus;
    private final Rs232Port[] ports = new Rs232Port[PORTS];
    private final Rs232Stream stream;
    private int lastPort;

    private Interface850(SioBus bus) {
        this.bus = bus;
        stream = new Rs232Stream(bus.video(), ports);
        for (int i = 0; i < PORTS; i++) {
            ports[i] = new Rs232Port();
        }
    }

    /** Puts an 850 on the bus. Attach the drives first, since it stands in for a missing D1: to boot its handler. */
    public static Interface850 attachTo(SioBus bus, long cycle) {
        Interface850 module = new Interface850(bus);
        bus.attach(new Rs232Boot());
        bus.attach(module);
        bus.plugIn(module.stream, cycle);
        return module;
    }

    /** An executable that loads the R: handler above MEMLO, to go before a program or into AUTORUN.SYS. */
    public static byte[] handlerLoader() {
        return Rs232Boot.executable();
    }

    /**
     * Connects port 1 to 4. The input is read only as far as {@link InputStream#available} allows, here and in {@link
     * #poll}. Flushing and closing the streams is left to the caller; their failures are UncheckedIOExceptions.
     */
    public void connect(int unit, InputStream input, OutputStream output) {
        ports[unit - 1].connect(input, output);
    }

    /** Looks for new input from a live stream. A file needs no polling. This can move POKEY's next event. */
    public void poll(long cycle) {
        long now = bus.catchUp(cycle);
        stream.poll(now);
        bus.inputChanged(now);
    }

    @Override
    public int accept(SioCommand command) {
        if (command.device() < FIRST_ID || command.device() >= FIRST_ID + PORTS) {
            return IGNORE;
        }
        lastPort = command.device() - FIRST_ID;
        int error = fault(command, ports[lastPort]);
        ports[lastPort].noteError(error);
        if (error != 0) {
            return REFUSE;
        }
        return command.code() == WRITE && command.aux1() != 0 ? FRAME_LENGTH : 0;
    }

    @Override
    public void dataRefused() {
        ports[lastPort].noteError(Rs232Port.BAD_DATA_FRAME);
    }

    @Override
    public SioReply execute(SioCommand command, byte[] data, long cycle) {
        Rs232Port port = ports[command.device() - FIRST_ID];
        return switch (command.code()) {
            case STATUS -> SioReply.complete(port.takeStatus());
            case WRITE -> write(port, data, command.aux1());
            case STREAM -> startStream(port, command.aux1(), cycle);
            case CONFIGURE -> {
                port.configure(command.aux1(), command.aux2());
                yield SioReply.complete();
            }
            // Host streams have no DTR or RTS to set.
            default -> SioReply.complete();
        };
    }

    @Override
    public void transfer(State state) {
        lastPort = state.value(lastPort);
        for (Rs232Port port : ports) {
            port.transfer(state);
        }
    }

    private static int fault(SioCommand command, Rs232Port port) {
        int notReady = port.ready() ? 0 : Rs232Port.NOT_READY;
        boolean formatFits =
                port.wordSize() == 8 || ((command.aux1() & WRITE_ENABLED) == 0 && port.baud() <= FASTEST_SHORT_WORDS);
        return switch (command.code()) {
            case STATUS, CONFIGURE, CONTROL_LINES -> 0;
            case WRITE -> command.aux1() > FRAME_LENGTH ? Rs232Port.INVALID_OPTION : notReady;
            case STREAM -> formatFits ? notReady : Rs232Port.INVALID_OPTION;
            default -> Rs232Port.INVALID_COMMAND;
        };
    }

    private static SioReply write(Rs232Port port, byte[] data, int length) {
        for (int i = 0; i < length; i++) {
            port.write(data[i]);
        }
        return SioReply.complete().after((long) (1e6 * length * port.bitsPerWord() / port.baud()));
    }

    /** Answers with the values for AUDF1 to AUDCTL that run both pairs of timers at the port's speed. */
    private SioReply startStream(Rs232Port port, int mode, long cycle) {
        port.readAhead();
        stream.start(port, (mode & READ_ENABLED) != 0, (mode & WRITE_ENABLED) != 0, cycle);
        long divisor = Math.round(bus.video().cyclesPerSecond() / port.baud() / 2) - 7;
        byte low = (byte) divisor;
        byte high = (byte) (divisor >> 8);
        byte silent = (byte) 0xA0;
        return SioReply.complete(new byte[] {low, silent, high, silent, low, silent, high, silent, 0x78});
    }
}
