package dev.a8jit.media.internal.audio;

import dev.a8jit.media.internal.tape.Records;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.io.ByteArrayInputStream;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;

/** A worn tape deck. It shares no code with the product's encoder. */
final class Deck {
    int rate = 44_100;
    double speed = 1;
    double wow;
    double flutter;
    /** The noise over the whole band, as a part of the space tone's strength. */
    double hiss;

    double level = 0.4;
    double offset;
    double overdrive = 1;
    double markLevel = 1;
    boolean square;
    /** Whether each bit starts its tone afresh. */
    boolean phaseJumps;

    double[] play(List<TapeBlock.Data> records, Random random) {
        List<double[]> tones = new ArrayList<>();
        for (TapeBlock.Data record : records) {
            tones.add(new double[] {1, record.gapSeconds()});
            for (byte value : record.bytes()) {
                for (int bit = -1; bit <= 8; bit++) {
                    tones.add(new double[] {bit < 0 ? 0 : bit == 8 ? 1 : value >> bit & 1, 1.0 / record.baud()});
                }
            }
        }
        tones.add(new double[] {1, 0.1});
        double[] sound =
                new double[(int) (tones.stream().mapToDouble(tone -> tone[1]).sum() * rate * 1.2)];
        int count = 0;
        double left = 0;
        double turns = 0;
        double wowPhase = 7 * random.nextDouble();
        for (double[] tone : tones) {
            boolean mark = tone[0] == 1;
            turns = phaseJumps ? 0.01 : turns;
            for (left += tone[1]; left > 0; count++) {
                double time = (double) count / rate;
                double step = speed * (1 + wow * Math.sin(9 * time + wowPhase) + flutter * Math.sin(80 * time)) / rate;
                double wave = Math.sin(2 * Math.PI * turns);
                wave = (square ? Math.signum(wave) : wave) * (mark ? markLevel : 1);
                wave += hiss == 0 ? 0 : hiss * Math.sqrt(0.5) * random.nextGaussian();
                sound[count] = Math.max(-1, Math.min(1, wave * level * overdrive + offset));
                turns = (turns + step * (mark ? 5327 : 3995)) % 1;
                left -= step;
            }
        }
        return Arrays.copyOf(sound, count);
    }

    /** Speed marks, random bytes and a checksum. */
    static TapeBlock.Data record(int gap, int baud, int length, Random random) {
        byte[] bytes = new byte[length];
        random.nextBytes(bytes);
        bytes[0] = 0x55;
        bytes[1] = 0x55;
        int sum = 0;
        for (int i = 0; i < length - 1; i++) {
            sum = Records.addToChecksum(sum, bytes[i] & 0xFF);
        }
        bytes[length - 1] = (byte) sum;
        return new TapeBlock.Data(gap, baud, bytes);
    }

    static byte[] wav(int rate, int bits, boolean floating, double[]... channels) {
        int size = bits / 8;
        int length = channels[0].length * channels.length * size;
        ByteBuffer file = ByteBuffer.allocate(44 + length).order(ByteOrder.LITTLE_ENDIAN);
        file.put(ascii("RIFF")).putInt(36 + length).put(ascii("WAVEfmt ")).putInt(16);
        file.putShort((short) (floating ? 3 : 1)).putShort((short) channels.length);
        file.putInt(rate).putInt(rate * channels.length * size);
        file.putShort((short) (channels.length * size)).putShort((short) bits);
        file.put(ascii("data")).putInt(length);
        for (int i = 0; i < channels[0].length; i++) {
            for (double[] channel : channels) {
                long sample = Math.round(channel[i] * ((1L << (bits - 1)) - 1)) + (bits == 8 ? 128 : 0);
                if (floating) {
                    sample =
                            bits == 32 ? Float.floatToIntBits((float) channel[i]) : Double.doubleToLongBits(channel[i]);
                }
                for (int part = 0; part < size; part++) {
                    file.put((byte) (sample >> 8 * part));
                }
            }
        }
        return file.array();
    }

    static byte[] ascii(String text) {
        return text.getBytes(StandardCharsets.ISO_8859_1);
    }

    static Recording decode(byte[] file) {
        return Recording.decode(new ByteArrayInputStream(file), file.length);
    }

    /** The records' bytes, in a form that compares and prints well. */
    static List<String> contents(List<? extends TapeBlock> blocks) {
        return blocks.stream()
                .filter(TapeBlock.Data.class::isInstance)
                .map(block -> HexFormat.of().formatHex(((TapeBlock.Data) block).bytes()))
                .toList();
    }

    static List<String> contents(Recording recording) {
        Tape tape = recording.tape();
        return contents(tape.blocks());
    }
}
