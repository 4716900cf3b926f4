package dev.a8jit.media.internal.audio;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Bytes;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.io.IOException;

/** Plays the CAS chunks of turbo formats, in which a bit is one square pulse and its width gives its value. */
final class TurboBlocks {
    private static final int DEFAULT_RATE = 44_100;
    private static final int PULSE_TYPE = 0x03;
    private static final int HIGH_FIRST = 0x02;
    private static final int TOP_BIT_FIRST = 0x04;

    private final Synthesizer out;
    /** Widths are in units of one over this. */
    private int rate = DEFAULT_RATE;

    private int firstLevel = -1;
    private boolean topBitFirst;

    TurboBlocks(Synthesizer out) {
        this.out = out;
    }

    /** The finest unit of width on the tape, as a rate; 0 if it has no turbo settings. */
    static int highestRate(Tape tape) {
        int highest = 0;
        for (TapeBlock block : tape.blocks()) {
            if (block instanceof TapeBlock.Other other && other.type().equals("pwms")) {
                highest = Math.max(highest, rateOf(other.content()));
            }
        }
        return highest;
    }

    /** The time of the tape's runs of pulses. Three bytes can stand for 65,535, which are slow to count singly. */
    static double secondsOfRuns(Tape tape) {
        double seconds = 0;
        int rate = DEFAULT_RATE;
        for (TapeBlock block : tape.blocks()) {
            if (block instanceof TapeBlock.Other other) {
                byte[] runs = other.content();
                rate = other.type().equals("pwms") ? rateOf(runs) : rate;
                for (int i = 0; other.type().equals("pwmc") && i + 3 <= runs.length; i += 3) {
                    seconds += (double) (runs[i] & 0xFF) * Bytes.word(runs, i + 1) / rate;
                }
            }
        }
        return seconds;
    }

    /** Returns whether the chunk is one that sounds. */
    boolean play(TapeBlock.Other chunk) throws IOException {
        byte[] content = chunk.content();
        switch (chunk.type()) {
            case "pwms" -> {
                rate = rateOf(content);
                firstLevel = (chunk.aux() & PULSE_TYPE) == HIGH_FIRST ? 1 : -1;
                topBitFirst = (chunk.aux() & TOP_BIT_FIRST) != 0;
                return false;
            }
            case "pwmc" -> playRuns(chunk.aux(), content);
            case "pwmd" -> playBytes(chunk.aux() & 0xFF, chunk.aux() >> 8, content);
            case "pwml" -> playLevels(chunk.aux(), content);
            default -> {
                return false;
            }
        }
        return true;
    }

    private void playRuns(int silence, byte[] runs) throws IOException {
        out.level(0, silence / 1000.0);
        for (int i = 0; i + 3 <= runs.length; i += 3) {
            for (int count = runs[i] == 0 ? 0 : Bytes.word(runs, i + 1); count > 0; count--) {
                pulse(runs[i] & 0xFF);
            }
        }
    }

    private void playBytes(int zeroWidth, int oneWidth, byte[] bytes) throws IOException {
        for (byte value : bytes) {
            for (int i = 0; i < Byte.SIZE; i++) {
                pulse((value >> (topBitFirst ? 7 - i : i) & 1) == 0 ? zeroWidth : oneWidth);
            }
        }
    }

    private void playLevels(int silence, byte[] widths) throws IOException {
        out.level(0, silence / 1000.0);
        for (int i = 0; i < widths.length / 2; i++) {
            out.level(i % 2 == 0 ? firstLevel : -firstLevel, (double) Bytes.word(widths, 2 * i) / rate);
        }
    }

    private void pulse(int width) throws IOException {
        out.level(firstLevel, width / 2.0 / rate);
        out.level(-firstLevel, width / 2.0 / rate);
    }

    private static int rateOf(byte[] settings) {
        if (settings.length < 2 || Bytes.word(settings, 0) == 0) {
            throw new MediaException("a pwms chunk gives no sample rate");
        }
        return Bytes.word(settings, 0);
    }
}
