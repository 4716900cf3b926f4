package dev.a8jit.machine.internal.run;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.pokey.Pokey;
import dev.a8jit.machine.internal.pokey.SoundTrack;
import dev.a8jit.machine.internal.state.Derived;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;
import java.util.function.Consumer;
import javax.sound.sampled.AudioFileFormat;
import javax.sound.sampled.AudioFormat;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.jspecify.annotations.Nullable;

/** The machine's sound since power-on, kept in memory. Recording changes no state. */
@Derived
public final class SoundRecording {
    private static final int SAMPLE_RATE = 44_100;
    private static final int MAX_MINUTES = 20;

    private final Board board;
    private final Consumer<String> warnings;
    private final List<Channel> channels = new ArrayList<>();
    private final ByteArrayOutputStream samples = new ByteArrayOutputStream();

    /** A second POKEY is the right channel. */
    SoundRecording(Board board, @Nullable Pokey second, VideoStandard video, Consumer<String> warnings) {
        this.board = board;
        this.warnings = warnings;
        SoundTrack left = new SoundTrack(video, SAMPLE_RATE, board.cycle());
        board.playOn(left);
        channels.add(new Channel(board.pokey(), left));
        if (second != null) {
            SoundTrack right = new SoundTrack(video, SAMPLE_RATE, board.cycle());
            second.playOn(right, board.cycle());
            channels.add(new Channel(second, right));
        }
    }

    /** A WAV file of 16-bit samples. */
    public byte[] toWav() {
        collect();
        AudioFormat format = new AudioFormat(SAMPLE_RATE, Short.SIZE, channels.size(), true, false);
        ByteArrayOutputStream wav = new ByteArrayOutputStream();
        try (AudioInputStream sound =
                new AudioInputStream(new ByteArrayInputStream(samples.toByteArray()), format, length())) {
            AudioSystem.write(sound, AudioFileFormat.Type.WAVE, wav);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return wav.toByteArray();
    }

    void collect() {
        if (isFull()) {
            return;
        }
        long now = board.cycle();
        short[][] taken = new short[channels.size()][];
        for (int i = 0; i < taken.length; i++) {
            channels.get(i).pokey().advanceTo(now);
            taken[i] = channels.get(i).track().take(now);
        }
        for (int sample = 0; sample < taken[0].length; sample++) {
            for (short[] channel : taken) {
                samples.write(channel[sample]);
                samples.write(channel[sample] >> 8);
            }
        }
        if (isFull()) {
            board.playOn(null);
            channels.forEach(channel -> channel.pokey().playOn(null, now));
            warnings.accept("only the first " + MAX_MINUTES + " minutes of sound are recorded");
        }
    }

    private int length() {
        return samples.size() / Short.BYTES / channels.size();
    }

    private boolean isFull() {
        return length() >= MAX_MINUTES * 60 * SAMPLE_RATE;
    }

    private record Channel(Pokey pokey, SoundTrack track) {}
}
