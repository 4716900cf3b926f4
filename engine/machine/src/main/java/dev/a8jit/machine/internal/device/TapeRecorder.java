package dev.a8jit.machine.internal.device;

import static dev.a8jit.machine.internal.sio.Waveform.BITS_PER_BYTE;
import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.sio.Checksum;
import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.sio.WireDevice;
import dev.a8jit.machine.internal.state.Codec;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.internal.tape.Cas;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.io.ByteArrayOutputStream;
import java.util.ArrayList;
import java.util.List;

/**
 * A program recorder with RECORD pressed. It keeps the bytes that are sent in two-tone mode while the motor runs. It
 * is not in the hash, since nothing in it can reach the machine.
 */
public final class TapeRecorder implements WireDevice {
    // The tone that the OS writes before a record, in milliseconds.
    private static final int SHORT_GAP = 250;
    private static final int LONG_GAP = 3000;

    // The tape ends a little within what can be loaded again.
    private static final long MAX_MILLISECONDS = 4 * 3_600_000;
    private static final int MAX_BYTES = 4 << 20;
    private static final int MAX_RECORDS = 50_000;

    private final int cyclesPerSecond;
    private final Motor motor = new Motor();
    private final List<TapeBlock> blocks = new ArrayList<>();
    private final ByteArrayOutputStream record = new ByteArrayOutputStream();

    private long recordGap;
    private int recordCyclesPerBit;
    /** The position at which the last byte ended. */
    private long recordedTo;

    @Derived
    private int bytesRecorded;

    @Derived
    private long millisecondsRecorded;

    public TapeRecorder(VideoStandard video) {
        cyclesPerSecond = video.cyclesPerSecond();
    }

    /** What has been recorded so far. Bring the bus up to date first. */
    public Tape tape() {
        List<TapeBlock> all = new ArrayList<>(blocks);
        if (record.size() > 0) {
            all.add(currentRecord());
        }
        return new Tape("", all);
    }

    /** Whether the tape has run out, so that nothing more is recorded. */
    public boolean isFull() {
        return millisecondsRecorded >= MAX_MILLISECONDS || bytesRecorded >= MAX_BYTES || blocks.size() >= MAX_RECORDS;
    }

    /** Records at once what the OS would send for this data: a gap, then the data and its checksum at 600 baud. */
    public void writeRecord(byte[] data, boolean shortGap, long cycle) {
        endRecord();
        long position = motor.position(cycle);
        int gap = milliseconds(Math.max(0, position - recordedTo)) + (shortGap ? SHORT_GAP : LONG_GAP);
        recordGap = (long) gap * cyclesPerSecond / 1000;
        recordCyclesPerBit = cyclesPerSecond / TapeBlock.Data.STANDARD_BAUD;
        for (byte value : Checksum.appendTo(data)) {
            append(value);
        }
        endRecord();
        recordedTo = position;
    }

    @Override
    public void controlLinesChanged(boolean command, boolean motorOn, long cycle) {
        if (motorOn && !motor.running() && blocks.isEmpty() && record.size() == 0) {
            // The motor may have run before to play another tape; that is no part of the leader.
            recordedTo = motor.position(cycle);
        }
        motor.setRunning(motorOn, cycle);
    }

    @Override
    public void receive(int value, int cyclesPerBit, boolean twoTone, long cycle) {
        if (!twoTone || !motor.running()) {
            return;
        }
        long byteLength = (long) BITS_PER_BYTE * cyclesPerBit;
        long gap = Math.max(0, motor.position(cycle) - byteLength - recordedTo);
        if (record.size() == 0 || gap > byteLength || !SioBus.ratesAgree(cyclesPerBit, recordCyclesPerBit)) {
            endRecord();
            recordGap = gap;
            recordCyclesPerBit = cyclesPerBit;
        }
        append(value);
        recordedTo = motor.position(cycle);
    }

    @Override
    public boolean levelAt(long cycle) {
        return true;
    }

    @Override
    public long nextChange(long cycle) {
        return NEVER;
    }

    @Override
    public long nextFall(long cycle) {
        return NEVER;
    }

    @Override
    public void transfer(State state, long cycle) {
        // Asking for a recording must not change the state's hash.
        if (!state.isWhole()) {
            return;
        }
        motor.transfer(state);
        recordGap = state.value(recordGap);
        recordCyclesPerBit = state.value(recordCyclesPerBit);
        recordedTo = state.value(recordedTo);
        byte[] begun = state.resized(record.toByteArray());
        record.reset();
        record.writeBytes(begun);
        Tape recorded = state.shared(new Tape("", blocks), new CasCodec());
        blocks.clear();
        bytesRecorded = 0;
        millisecondsRecorded = 0;
        recorded.blocks().forEach(this::add);
    }

    private void append(int value) {

        if (record.size() == TapeBlock.LIMIT) {
            endRecord();
            recordGap = 0;
        }
        if (!isFull()) {
            record.write(value);
        }
    }

    private void endRecord() {
        if (record.size() > 0) {
            add(currentRecord());
            record.reset();
        }
    }

    private void add(TapeBlock block) {
        blocks.add(block);
        if (block instanceof TapeBlock.Data data) {
            int length = data.bytes().length;
            bytesRecorded += length;
            millisecondsRecorded += data.gapMilliseconds() + 1000L * length * BITS_PER_BYTE / data.baud();
        }
    }

    private TapeBlock currentRecord() {
        long baud = Math.round((double) cyclesPerSecond / recordCyclesPerBit);
        return new TapeBlock.Data(
                milliseconds(recordGap), (int) Math.max(1, Math.min(baud, TapeBlock.LIMIT)), record.toByteArray());
    }

    private int milliseconds(long cycles) {
        return (int) Math.min(Math.round(cycles * 1000.0 / cyclesPerSecond), TapeBlock.LIMIT);
    }

    private static final class CasCodec implements Codec<Tape> {
        @Override
        public byte[] encode(Tape tape) {
            return tape.blocks().isEmpty() ? new byte[0] : Cas.write(tape);
        }

        @Override
        public Tape decode(byte[] bytes) {
            return bytes.length == 0 ? new Tape("", List.of()) : Cas.read(bytes, warning -> {});
        }
    }
}
