package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.pokey.Registers.AUDCTL;
import static dev.a8jit.machine.internal.pokey.Registers.AUDF3;
import static dev.a8jit.machine.internal.pokey.Registers.AUDF4;
import static dev.a8jit.machine.internal.pokey.Registers.IRQEN;
import static dev.a8jit.machine.internal.pokey.Registers.IRQST;
import static dev.a8jit.machine.internal.pokey.Registers.SERIN;
import static dev.a8jit.machine.internal.pokey.Registers.SEROUT;
import static dev.a8jit.machine.internal.pokey.Registers.SKCTL;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.pia.Pia;
import dev.a8jit.machine.internal.sio.Checksum;
import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.sio.SioCommand;
import dev.a8jit.machine.internal.state.StateHash;
import java.io.ByteArrayOutputStream;

/** POKEY, the PIA and the bus with no CPU: a test makes the accesses that a program would, four cycles apart. */
public final class Bench {
    public static final VideoStandard VIDEO = VideoStandard.PAL;
    public static final int SECOND = VIDEO.cyclesPerSecond();
    public static final int STANDARD_DIVISOR = 0x28;

    private static final int PACTL = 0xD302;
    private static final int PBCTL = 0xD303;

    public final SioBus bus = new SioBus(VIDEO);
    public final Pokey pokey = new Pokey(bus);
    public final Pia pia = new Pia(bus);
    /** The cycle of the last access. */
    public long now = 1000;

    /** Writes four cycles after the last access, and returns that cycle. */
    public long write(int address, int value) {
        return writeAt(now + 4, address, value);
    }

    public long writeAt(long cycle, int address, int value) {
        now = cycle;
        pokey.write(address, value, cycle);
        return cycle;
    }

    public int read(int address) {
        return readAt(now + 4, address);
    }

    public int readAt(long cycle, int address) {
        now = cycle;
        return pokey.read(address, cycle);
    }

    /** Reads on every cycle until the bits have the value. Returns that cycle, or -1 after {@code limit} cycles. */
    public long await(int address, int mask, int value, int limit) {
        for (long end = now + limit; now < end; ) {
            if ((readAt(now + 1, address) & mask) == value) {
                return now;
            }
        }
        return -1;
    }

    /** Enables one interrupt afresh and goes from event to event until it comes. False if it does not in time. */
    public boolean awaitInterrupt(int source, long limit) {
        write(IRQEN, 0);
        write(IRQEN, source);
        long end = now + limit;
        while ((pokey.read(IRQST, now) & source) != 0) {
            if (pokey.nextEvent() > end) {
                now = end;
                return false;
            }
            now = pokey.nextEvent();
        }
        return true;
    }

    public void setMotor(boolean on) {
        now += 4;
        pia.write(PACTL, on ? 0x34 : 0x3C, now);
    }

    public void setCommandLine(boolean asserted) {
        now += 4;
        pia.write(PBCTL, asserted ? 0x34 : 0x3C, now);
    }

    /** Runs timers 3 and 4 as one, at the machine's clock. */
    public void setDivisor(int divisor) {
        write(AUDCTL, 0x28);
        write(AUDF3, divisor & 0xFF);
        write(AUDF4, divisor >> 8);
    }

    /** Sends bytes back to back in this SKCTL mode, and returns when the last one has gone. */
    public void send(int skctl, byte[] bytes) {
        write(SKCTL, skctl);
        for (byte value : bytes) {
            write(IRQEN, 0);
            write(IRQEN, 0x10);
            write(SEROUT, value & 0xFF);
            while ((pokey.read(IRQST, now) & 0x10) != 0) {
                now = pokey.nextEvent();
            }
        }
        awaitInterrupt(0x08, SECOND);
    }

    /** Sends data and its checksum, and gets ready for the answer. */
    public void sendFrame(byte[] data) {
        send(0x23, Checksum.appendTo(data));
        write(SKCTL, 0x13);
    }

    public void sendCommand(SioCommand command) {
        setCommandLine(true);
        sendFrame(bytes(command.device(), command.code(), command.aux1(), command.aux2()));
        setCommandLine(false);
    }

    /** Receives up to {@code count} bytes, giving up when none comes for {@code timeout} cycles. */
    public byte[] receive(int count, long timeout) {
        ByteArrayOutputStream received = new ByteArrayOutputStream();
        while (received.size() < count && awaitInterrupt(0x20, timeout)) {
            received.write(read(SERIN));
        }
        return received.toByteArray();
    }

    /** Carries out a command on the wire, and returns every byte of the answer. */
    public byte[] exchange(SioCommand command, byte[] data) {
        setDivisor(STANDARD_DIVISOR);
        sendCommand(command);
        ByteArrayOutputStream answer = new ByteArrayOutputStream();
        answer.writeBytes(receive(1, SECOND / 60));
        if (data.length > 0 && answer.toString().equals("A")) {
            sendFrame(data);
            answer.writeBytes(receive(1, SECOND / 60));
        }
        if (answer.toString().endsWith("A")) {
            answer.writeBytes(receive(1, 60L * SECOND));
            answer.writeBytes(receive(Integer.MAX_VALUE, SECOND / 500));
        }
        return answer.toByteArray();
    }

    public long state() {
        StateHash state = new StateHash();
        pokey.transfer(state, now);
        pia.transfer(state, now);
        bus.transfer(state, now);
        return state.value();
    }

    public static byte[] bytes(int... values) {
        byte[] bytes = new byte[values.length];
        for (int i = 0; i < values.length; i++) {
            bytes[i] = (byte) values[i];
        }
        return bytes;
    }
}
