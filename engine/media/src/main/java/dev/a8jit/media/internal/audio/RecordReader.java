package dev.a8jit.media.internal.audio;

import dev.a8jit.media.internal.tape.Records;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.Arrays;

/**
 * Reads bytes until the tones stop forming them. Each byte is timed by all of its edges, and then corrects the bit
 * length, the tape's speed and the levels for the next, which is how wow and fading are followed.
 */
final class RecordReader {
    private static final int BITS = 10;
    private static final int TIMING_STEPS = 4;
    private static final double TIMING_STEP = 0.1;
    /** The pause in bits that ends a record: short if the checksum is already right. */
    private static final int SHORT_PAUSE = 3;

    private static final int LONG_PAUSE = 24;
    /** The most bytes that noise after a record is taken to have added. */
    private static final int MAX_STRAY_BYTES = 8;

    private static final int MIN_LENGTH = 4;

    private final Baseband band;
    private final ToneMeter meter;
    private final byte[] bytes = new byte[TapeBlock.LIMIT];
    /** The state after each of the latest bytes, by the count of bytes modulo the length. */
    private final Progress[] history = new Progress[MAX_STRAY_BYTES + 1];

    private Style style = Style.STEADY;
    private Levels levels = new Levels(0, 0, 0, 0);
    private double position;
    private double bit;
    private double speed;
    private double speedSum;
    private double properBitSum;
    private int count;
    private int sum;
    private boolean checksumFits;
    private int framingErrors;

    RecordReader(Baseband band) {
        this.band = band;
        this.meter = new ToneMeter(band);
    }

    /** Reads a record, in each style until its checksum is right. Failing that, returns the longest reading. */
    Reading read(Lock lock) {
        Reading best = read(lock, Style.STEADY);
        for (Style other : new Style[] {Style.NIMBLE, Style.STIFF}) {
            if (!best.sound() && band.stillHolds((long) lock.start())) {
                Reading reading = read(lock, other);
                boolean better = reading.framed() == best.framed()
                        ? !best.framed() && reading.bytes().length > best.bytes().length
                        : reading.framed();
                best = reading.sound() || better ? reading : best;
            }
        }
        return best;
    }

    private Reading read(Lock lock, Style newStyle) {
        style = newStyle;
        levels = lock.levels();
        position = lock.start();
        bit = lock.bit();
        speed = lock.speed();
        speedSum = 0;
        properBitSum = 0;
        count = 0;
        sum = 0;
        checksumFits = false;
        framingErrors = 0;
        history[0] = new Progress(lock, false, false);
        boolean more = true;
        while (more && count < bytes.length) {
            more = readByte();
        }
        int length = lengthWithoutStrays();
        Progress last = history[length % history.length];
        return new Reading(
                Arrays.copyOf(bytes, length),
                last.checksumFits,
                framingErrors == 0 && isMarkAfter(last.next),
                last.next,
                count == 0 ? speed : speedSum / count,
                band.rate() / (count == 0 ? bit : properBitSum / count));
    }

    private boolean readByte() {
        meter.load(position - 2 * bit, (BITS + 4) * bit, speed);
        double start = bestStart(position);
        boolean paused = value(start) > -0.1 || start - position > (TIMING_STEPS - 0.5) * TIMING_STEP * bit;
        if (paused) {
            start = nextStart();
            if (Double.isNaN(start)) {
                return false;
            }
        } else {
            double error = start - position;
            start = position + error * style.timingGain;
            bit += count == 0 ? 0 : error * style.bitGain / BITS;
        }
        Levels.Tally tally = new Levels.Tally();
        int frame = 0;
        for (int i = 0; i < BITS; i++) {
            double at = start + i * bit;
            boolean isMark = value(at) > 0;
            frame |= isMark ? 1 << i : 0;
            tally.add(i == BITS - 1 || (i > 0 && isMark), meter.mark(at, bit), meter.space(at, bit));
            meter.noteDrift(isMark, at, bit);
        }
        boolean framed = frame >> (BITS - 1) == 1;
        double expected = levels.loudness(tally.marks(), tally.spaces());
        boolean faint = tally.levels().loudness(tally.marks(), tally.spaces()) < expected / 2;
        levels = levels.towards(tally.levels(), tally.marks(), tally.spaces());
        position = start + BITS * bit;
        followSpeed();
        int value = frame >> 1 & 0xFF;
        // One click in mark tone reads as $FF.
        add(value, paused || faint || !framed || value == 0xFF);
        // One bad stop bit may be a click, and the checksum will tell.
        return framed || ++framingErrors < 2;
    }

    /** The start near this one at which the bits are clearest. */
    private double bestStart(double near) {
        double step = TIMING_STEP * bit;
        if (style == Style.STEADY) {
            return climb(near, step);
        }
        double best = near;
        double bestClarity = Double.NEGATIVE_INFINITY;
        for (int steps = -TIMING_STEPS; steps <= TIMING_STEPS; steps++) {
            double clarity = clarity(near + steps * step);
            if (clarity > bestClarity) {
                bestClarity = clarity;
                best = near + steps * step;
            }
        }
        return best;
    }

    /** A third of the work of trying every step, and nearly always the same result. */
    private double climb(double near, double step) {
        double early = clarity(near - step);
        double late = clarity(near + step);
        double direction = late > early ? step : -step;
        double best = near;
        double bestClarity = clarity(near);
        double next = Math.max(early, late);
        for (int steps = 1; next > bestClarity; steps++) {
            best += direction;
            bestClarity = next;
            next = steps < TIMING_STEPS ? clarity(best + direction) : bestClarity;
        }
        return best;
    }

    private double clarity(double start) {
        double clarity = value(start - bit) - value(start) + value(start + (BITS - 1) * bit);
        for (int i = 1; i < BITS - 1; i++) {
            clarity += Math.abs(value(start + i * bit));
        }
        return clarity;
    }

    /** Looks for a start bit after a pause. Returns NaN if the record has ended. */
    private double nextStart() {
        int pause = checksumFits ? SHORT_PAUSE : LONG_PAUSE;
        meter.load(position - bit, (pause + 3) * bit, speed);
        for (double at = position; at < position + pause * bit; at += bit / 4) {
            if (value(at) < -0.3) {
                meter.load(at - 2 * bit, (BITS + 4) * bit, speed);
                return bestStart(at + bit / 4);
            }
        }
        return Double.NaN;
    }

    private double value(double at) {
        double mark = meter.mark(at, bit);
        double space = meter.space(at, bit);
        return style == Style.NIMBLE ? levels.byRatio(mark, space) : levels.byDistance(mark, space);
    }

    private void followSpeed() {
        double newSpeed = Lock.limitSpeed(speed + (meter.measuredSpeed() - speed) * style.speedGain);
        bit = Math.max(band.rate() / Lock.MAX_BAUD, Math.min(band.rate() / Lock.MIN_BAUD, bit * speed / newSpeed));
        speed = newSpeed;
        speedSum += speed;
        properBitSum += bit * speed;
    }

    private void add(int value, boolean doubtful) {
        bytes[count++] = (byte) value;
        checksumFits = count >= MIN_LENGTH && value == sum;
        sum = Records.addToChecksum(sum, value);
        history[count % history.length] = new Progress(new Lock(position, bit, speed, levels), checksumFits, doubtful);
    }

    /** Noise after a record can pass for a few more bytes. They go, if the checksum is right without them. */
    private int lengthWithoutStrays() {
        for (int length = count - 1; length >= Math.max(MIN_LENGTH, count - MAX_STRAY_BYTES); length--) {
            boolean strayFollows = history[(length + 1) % history.length].doubtful && !checksumFits;
            if (history[length % history.length].checksumFits && (strayFollows || length == Records.LENGTH)) {
                return length;
            }
        }
        return count;
    }

    /** A record that ends in mark tone is whole; one that ends in anything else has broken off. */
    private boolean isMarkAfter(Lock end) {
        meter.load(end.start(), LONG_PAUSE * end.bit(), end.speed());
        double total = 0;
        for (int i = 0; i < LONG_PAUSE; i++) {
            total += meter.mark(end.start() + i * end.bit(), end.bit());
        }
        return total > LONG_PAUSE * end.levels().markInMark() / 2;
    }

    /**
     * A record as it was read.
     *
     * @param sound whether its checksum is right
     * @param framed whether every byte had its stop bit, and mark tone follows
     * @param end the state after its last byte
     * @param baud the rate at which it was recorded, whatever the speed at which it was played
     */
    @SuppressWarnings("ArrayRecordComponent")
    record Reading(byte[] bytes, boolean sound, boolean framed, Lock end, double speed, double baud) {}

    private record Progress(Lock next, boolean checksumFits, boolean doubtful) {}

    /** How much of each measured error is believed. Flutter and dropouts need much; noise needs little. */
    private enum Style {
        STEADY(0.8, 0.2, 0.5),
        NIMBLE(1, 0.3, 1),
        STIFF(0.4, 0.08, 0.2);

        final double timingGain;
        final double bitGain;
        final double speedGain;

        Style(double timingGain, double bitGain, double speedGain) {
            this.timingGain = timingGain;
            this.bitGain = bitGain;
            this.speedGain = speedGain;
        }
    }
}
