package dev.a8jit.machine.internal.device;

import static dev.a8jit.machine.internal.sio.Waveform.BITS_PER_BYTE;
import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.sio.Checksum;
import dev.a8jit.machine.internal.sio.SioBus;
import dev.a8jit.machine.internal.sio.Waveform;
import dev.a8jit.machine.internal.sio.WireDevice;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.Arrays;
import java.util.List;
import org.jspecify.annotations.Nullable;

/** A program recorder with PLAY pressed: while the motor runs, the tape's signal is on the input line. */
public final class TapePlayer implements WireDevice {
    private static final int SIGNAL_UNITS_PER_SECOND = 10_000;
    private static final byte SPEED_MARK = 0x55;
    /** An OS lets up to twelve seconds of tape pass before it listens. */
    private static final int LEADER_SECONDS = 15;

    private final SioBus bus;
    private final int cyclesPerSecond;
    private final long addedLeader;

    @Derived
    private final List<TapeBlock> blocks;
    /** The position at which each block's gap ends, and that at which the block ends. */
    @Derived
    private final long[] starts;

    @Derived
    private final long[] ends;

    private final Motor motor = new Motor();
    /** The signal of the blocks near the head, by position. */
    private final Waveform signal = new Waveform();

    @Derived
    private int blocksQueued;

    @Derived
    private int blocksPassed;

    /** A player whose tape has enough leader for the OS, even if the image was trimmed. */
    public TapePlayer(Tape tape, SioBus bus) {
        this(tape, bus, LEADER_SECONDS);
    }

    /** Adds mark tone to the tape's start, if its first record would come sooner than {@code leaderSeconds}. */
    public TapePlayer(Tape tape, SioBus bus, int leaderSeconds) {
        this.bus = bus;
        cyclesPerSecond = bus.video().cyclesPerSecond();
        blocks = tape.blocks();
        starts = new long[blocks.size()];
        ends = new long[blocks.size()];
        addedLeader = Math.max(0, (long) leaderSeconds * cyclesPerSecond - leader());
        long position = addedLeader;
        for (int i = 0; i < starts.length; i++) {
            starts[i] = position + gap(blocks.get(i));
            position = starts[i] + length(blocks.get(i));
            ends[i] = position;
        }
    }

    /** The cycles of running that the whole tape takes. */
    public long length() {
        return ends.length == 0 ? 0 : ends[ends.length - 1];
    }

    /** How far the tape has moved from the start of its image. */
    public double seconds(long cycle) {
        return (double) (motor.position(cycle) - addedLeader) / cyclesPerSecond;
    }

    /**
     * Reads the next record at once and winds past it, if the tape is in the gap before a sound record of {@code
     * length} bytes and a checksum. Otherwise returns null and changes nothing, so that the wire can decide.
     */
    public byte @Nullable [] readRecord(int length, long cycle) {
        long now = bus.catchUp(cycle);
        long position = motor.position(now);
        int next = nextBlock(position);
        if (next == ends.length || starts[next] < position || !(blocks.get(next) instanceof TapeBlock.Data data)) {
            return null;
        }
        byte[] record = data.bytes();
        if (length < 2
                || record.length != length + 1
                || record[0] != SPEED_MARK
                || record[1] != SPEED_MARK
                || !Checksum.follows(record, length)) {
            return null;
        }
        motor.windTo(ends[next], now);
        bus.inputChanged(now);
        return Arrays.copyOf(record, length);
    }

    @Override
    public void controlLinesChanged(boolean command, boolean motorOn, long cycle) {
        motor.setRunning(motorOn, cycle);
    }

    @Override
    public void receive(int value, int cyclesPerBit, boolean twoTone, long cycle) {
        // A playing recorder does not listen.
    }

    @Override
    public boolean levelAt(long cycle) {
        return !motor.running() || signal.levelAt(reach(cycle));
    }

    @Override
    public long nextChange(long cycle) {
        return motor.running() ? motor.cycleAt(signal.nextChange(reach(cycle))) : NEVER;
    }

    @Override
    public long nextFall(long cycle) {
        return motor.running() ? motor.cycleAt(signal.nextFall(reach(cycle))) : NEVER;
    }

    @Override
    public void transfer(State state, long cycle) {
        motor.transfer(state);
    }

    /** The index of the first block with any signal after this position. */
    private int nextBlock(long position) {
        while (blocksPassed < ends.length
                && (ends[blocksPassed] <= position || starts[blocksPassed] == ends[blocksPassed])) {
            blocksPassed++;
        }
        return blocksPassed;
    }

    /** Returns the position at this cycle, having queued the signal up to the first falling edge after it. */
    private long reach(long cycle) {
        long position = motor.position(cycle);
        while (blocksQueued < starts.length && signal.nextFall(position) == NEVER) {
            if (ends[blocksQueued] > position) {
                queue(blocks.get(blocksQueued), starts[blocksQueued]);
            }
            blocksQueued++;
        }
        return position;
    }

    private void queue(TapeBlock block, long start) {
        if (block instanceof TapeBlock.Data data) {
            byte[] bytes = data.bytes();
            for (int i = 0; i < bytes.length; i++) {
                long offset = cycles((long) i * BITS_PER_BYTE, data.baud());
                signal.addByte(start + offset, bytes[i], (double) cyclesPerSecond / data.baud());
            }
        } else if (block instanceof TapeBlock.Signal tones) {
            int[] lengths = tones.lengths();
            long units = 0;
            for (int i = 0; i < lengths.length; i++) {
                long from = start + cycles(units, SIGNAL_UNITS_PER_SECOND);
                units += lengths[i];
                if (i % 2 == 0) {
                    signal.addLow(from, start + cycles(units, SIGNAL_UNITS_PER_SECOND));
                }
            }
        }
    }

    /** The time before the first record. */
    private long leader() {
        long time = 0;
        for (TapeBlock block : blocks) {
            time += gap(block);
            if (block instanceof TapeBlock.Data) {
                break;
            }
            time += length(block);
        }
        return time;
    }

    private long gap(TapeBlock block) {
        if (block instanceof TapeBlock.Data data) {
            return cycles(data.gapMilliseconds(), 1000);
        }
        return block instanceof TapeBlock.Signal tones ? cycles(tones.gapMilliseconds(), 1000) : 0;
    }

    private long length(TapeBlock block) {
        if (block instanceof TapeBlock.Data data) {
            return cycles((long) data.bytes().length * BITS_PER_BYTE, data.baud());
        }
        long units = 0;
        if (block instanceof TapeBlock.Signal tones) {
            for (int length : tones.lengths()) {
                units += length;
            }
        }
        return cycles(units, SIGNAL_UNITS_PER_SECOND);
    }

    private long cycles(long units, int unitsPerSecond) {
        return units * cyclesPerSecond / unitsPerSecond;
    }
}
