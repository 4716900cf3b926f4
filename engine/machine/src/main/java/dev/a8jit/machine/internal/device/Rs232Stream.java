package dev.a8jit.machine.internal.device;

import static dev.a8jit.machine.internal.sio.Waveform.BITS_PER_BYTE;
import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.sio.Waveform;
import dev.a8jit.machine.internal.sio.WireDevice;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/**
 * The 850 in concurrent mode: one port is joined to the bus until the next command. Input that has not been sent by
 * then waits for the next stream.
 */
final class Rs232Stream implements WireDevice {
    /** Input starts this fraction of a second after the command, which leaves time to answer and to set up POKEY. */
    private static final int START_DELAY = 20;

    private final int cyclesPerSecond;
    private final List<Rs232Port> ports;
    private final Waveform line = new Waveform();

    private @Nullable Rs232Port port;
    private boolean reading;
    private boolean writing;

    @Derived
    private double cyclesPerBit;

    @Derived
    private long cyclesPerWord;
    /** When the port's first unread byte starts. The others follow back to back. */
    private long firstByteAt;

    @Derived
    private int bytesQueued;

    Rs232Stream(VideoStandard video, Rs232Port[] ports) {
        this.ports = Arrays.asList(ports);
        cyclesPerSecond = video.cyclesPerSecond();
    }

    void start(Rs232Port newPort, boolean read, boolean write, long cycle) {
        port = newPort;
        reading = read;
        writing = write;
        setSpeed(newPort);
        firstByteAt = cycle + cyclesPerSecond / START_DELAY;
    }

    /** Takes in new input. If the line has gone quiet, it starts on the next cycle. */
    void poll(long cycle) {
        if (port == null || !reading) {
            return;
        }
        int sent = port.unreadCount();
        boolean quiet = firstByteAt + sent * cyclesPerWord <= cycle;
        port.readAhead();
        if (quiet && port.unreadCount() > sent) {
            port.markRead(sent);
            bytesQueued = 0;
            line.clear();
            firstByteAt = cycle + 1;
        }
    }

    @Override
    public void controlLinesChanged(boolean command, boolean motor, long cycle) {
        if (!command || port == null) {
            return;
        }
        if (reading) {
            // A byte has arrived once its stop bit has begun.
            long started = Math.floorDiv(cycle - firstByteAt - (long) (9 * cyclesPerBit), cyclesPerWord) + 1;
            port.markRead((int) Math.max(0, Math.min(started, port.unreadCount())));
        }
        port = null;
        bytesQueued = 0;
        line.clear();
    }

    @Override
    public void receive(int value, int sentCyclesPerBit, boolean twoTone, long cycle) {
        if (port != null && writing && !twoTone && SioBus.ratesAgree(sentCyclesPerBit, cyclesPerBit)) {
            port.write(value);
        }
    }

    @Override
    public boolean levelAt(long cycle) {
        return queuedPast(cycle).levelAt(cycle);
    }

    @Override
    public long nextChange(long cycle) {
        return queuedPast(cycle).nextChange(cycle);
    }

    @Override
    public long nextFall(long cycle) {
        return queuedPast(cycle).nextFall(cycle);
    }

    @Override
    public void transfer(State state, long cycle) {
        boolean streaming = state.value(port != null);
        reading = state.value(reading);
        writing = state.value(writing);
        firstByteAt = state.value(firstByteAt);
        if (streaming && state.isWhole()) {
            port = ports.get(state.value(ports.indexOf(port)));
            setSpeed(port);
        }
    }

    private void setSpeed(Rs232Port joined) {
        cyclesPerBit = cyclesPerSecond / joined.baud();
        cyclesPerWord = (long) Math.ceil(cyclesPerBit * Math.max(BITS_PER_BYTE, joined.bitsPerWord()));
    }

    private Waveform queuedPast(long cycle) {
        while (port != null && reading && bytesQueued < port.unreadCount() && line.nextFall(cycle) == NEVER) {
            line.addByte(firstByteAt + bytesQueued * cyclesPerWord, port.unreadByte(bytesQueued), cyclesPerBit);
            bytesQueued++;
        }
        return line;
    }
}
