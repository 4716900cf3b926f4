package dev.a8jit.media.internal.audio;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.tape.Tape;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.util.function.Consumer;

/**
 * Reads FLAC, as RFC 9639 has it. After damage it goes on at the next frame. The frames' own checksums are not worked
 * out, since each record of a tape has one.
 */
final class FlacReader implements Sound {
    private static final int SIGNATURE = 0x664C6143;
    private static final int STREAM_INFO_SIZE = 34;
    private static final int SYNC = 0xFFF8;
    private static final int LEFT_AND_SIDE = 8;
    private static final int SIDE_AND_RIGHT = 9;
    private static final int MID_AND_SIDE = 10;
    private static final int MAX_BLOCK = 1 << 16;
    private static final int CRC_POLYNOMIAL = 0x107;

    private final FlacBits in;
    private final Consumer<String> warnings;
    private final SoundFormat format;
    private final FlacSubframe[] subframes;
    private final int[] samples = new int[MAX_BLOCK];
    /** Zero if the encoder did not know. */
    private final long claimedSamples;

    private long samplesRead;
    private boolean damaged;
    private int blockSize;
    private int assignment;
    private int headerCrc;

    FlacReader(InputStream stream, Consumer<String> warnings) throws IOException {
        this.in = new FlacBits(stream);
        this.warnings = warnings;
        if (in.small(32) != SIGNATURE) {
            throw new MediaException("not a WAV or FLAC recording");
        }
        boolean last = in.small(1) == 1;
        if (in.small(7) != 0 || in.small(24) != STREAM_INFO_SIZE) {
            throw new MediaException("the FLAC file does not begin with its stream information");
        }
        skipBytes(10); // the ranges of block and frame sizes
        format = Sound.checked(new SoundFormat("FLAC", in.small(20), in.small(3) + 1, in.small(5) + 1, false));
        claimedSamples = in.unsigned(36);
        if (claimedSamples > (long) MAX_SECONDS * format.sampleRate()) {
            throw new MediaException(TOO_LONG);
        }
        skipBytes(16); // MD5
        while (!last) {
            last = in.small(1) == 1;
            in.small(7);
            skipBytes(in.small(24));
        }
        subframes = new FlacSubframe[format.channels()];
        for (int i = 0; i < subframes.length; i++) {
            subframes[i] = new FlacSubframe();
        }
    }

    @Override
    public SoundFormat format() {
        return format;
    }

    @Override
    public int nextBlock() throws IOException {
        try {
            while (!in.isAtEnd() && (claimedSamples == 0 || samplesRead != claimedSamples)) {
                if (readHeader() && readSubframes()) {
                    samplesRead += blockSize;
                    return blockSize;
                }
                in.alignToByte();
                reportDamage("damaged");
            }
            if (samplesRead < claimedSamples) {
                reportDamage("cut short");
            }
        } catch (EOFException end) {
            reportDamage("cut short");
        }
        return 0;
    }

    @Override
    public int[] samples(int channel) {
        boolean storedAsItIs = assignment < LEFT_AND_SIDE || assignment - LEFT_AND_SIDE == channel;
        int[] out = samples;
        int count = blockSize;
        long[] first = subframes[storedAsItIs ? channel : 0].samples();
        if (storedAsItIs) {
            for (int i = 0; i < count; i++) {
                out[i] = (int) first[i];
            }
            return out;
        }
        long[] second = subframes[1].samples();
        long sign = channel == 0 ? 1 : -1;
        if (assignment == MID_AND_SIDE) {
            for (int i = 0; i < count; i++) {
                long side = second[i];
                out[i] = (int) (((first[i] << 1 | (side & 1)) + sign * side) >> 1);
            }
        } else {
            for (int i = 0; i < count; i++) {
                out[i] = (int) (first[i] + sign * second[i]);
            }
        }
        return out;
    }

    private boolean readHeader() throws IOException {
        headerCrc = 0;
        if (headerByte() != SYNC >> 8 || (headerByte() & 0xFE) != (SYNC & 0xFF)) {
            return false;
        }
        int codes = headerByte();
        assignment = headerByte() >> 4;
        // The frame's number is coded as in UTF-8.
        int lead = headerByte();
        for (int bit = 0x40; lead >= 0xC0 && (lead & bit) != 0; bit >>= 1) {
            headerByte();
        }
        blockSize = readBlockSize(codes >> 4);
        int rateCode = codes & 0x0F;
        for (int extra = rateCode == 12 ? 1 : rateCode > 12 ? 2 : 0; extra > 0; extra--) {
            headerByte();
        }
        headerByte();
        int channels = assignment < LEFT_AND_SIDE ? assignment + 1 : assignment <= MID_AND_SIDE ? 2 : 0;
        return headerCrc == 0 && blockSize > 0 && channels == format.channels();
    }

    private int readBlockSize(int code) throws IOException {
        return switch (code) {
            case 0 -> 0;
            case 1 -> 192;
            case 2, 3, 4, 5 -> 144 << code;
            case 6 -> headerByte() + 1;
            case 7 -> (headerByte() << 8 | headerByte()) + 1;
            default -> 1 << code;
        };
    }

    private int headerByte() throws IOException {
        int value = in.small(8);
        headerCrc ^= value;
        for (int bit = 0; bit < 8; bit++) {
            headerCrc = headerCrc << 1 ^ (headerCrc >= 0x80 ? CRC_POLYNOMIAL : 0);
        }
        return value;
    }

    private boolean readSubframes() throws IOException {
        int side = assignment < LEFT_AND_SIDE ? -1 : assignment == SIDE_AND_RIGHT ? 0 : 1;
        for (int i = 0; i < subframes.length; i++) {
            if (!subframes[i].read(in, blockSize, format.bits() + (i == side ? 1 : 0))) {
                return false;
            }
        }
        in.alignToByte();
        in.small(16);
        return true;
    }

    private void reportDamage(String how) {
        if (!damaged) {
            damaged = true;
            warnings.accept(
                    "the FLAC stream is " + how + " at " + Tape.clock((double) samplesRead / format.sampleRate()));
        }
    }

    private void skipBytes(int count) throws IOException {
        for (int i = 0; i < count; i++) {
            in.small(8);
        }
    }
}
