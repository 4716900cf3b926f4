package dev.a8jit.media.internal.audio;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Bytes;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.tape.Tape;
import java.io.BufferedInputStream;
import java.io.EOFException;
import java.io.IOException;
import java.io.InputStream;
import java.io.UncheckedIOException;
import java.util.ArrayList;
import java.util.List;

/**
 * A WAV or FLAC recording of a tape, decoded. Immutable.
 *
 * @param tape the records and signals, with the rates and gaps that they have at the proper speed
 * @param seconds the length of the sound
 * @param dataChannel the channel that holds the tape, from 0
 * @param speed how fast the tape was played, where 1 is its proper speed
 * @param warnings what is odd about the file or the sound, other than bad records
 */
public record Recording(
        Tape tape,
        SoundFormat format,
        double seconds,
        int dataChannel,
        double speed,
        List<BadRecord> badRecords,
        List<String> warnings) {

    /** The bytes that {@link #hasSignature} looks at. */
    public static final int SIGNATURE_LENGTH = 12;

    private static final int ID3_HEADER = 10;
    private static final int NOTABLE_SECONDS = 3;

    public Recording {
        badRecords = List.copyOf(badRecords);
        warnings = List.copyOf(warnings);
    }

    public static boolean hasSignature(byte[] head) {
        return WavReader.hasSignature(head) || Bytes.startsWith(head, "fLaC");
    }

    /**
     * Decodes a stream in one pass, keeping less than a minute of sound in memory.
     *
     * @param length the bytes in the stream, by which a WAV that is too long is refused before it is read
     * @throws MediaException if it is not a recording, or holds no tape
     */
    public static Recording decode(InputStream stream, long length) {
        List<String> warnings = new ArrayList<>();
        try {
            InputStream in = new BufferedInputStream(stream);
            skipId3Tag(in);
            Sound sound = WavReader.hasSignature(peek(in))
                    ? new WavReader(in, length, warnings::add)
                    : new FlacReader(in, warnings::add);
            return listen(sound, warnings);
        } catch (EOFException failure) {
            throw new MediaException("cut short before its sound begins", failure);
        } catch (IOException failure) {
            throw new MediaException(HostFiles.describe(failure), failure);
        } catch (UncheckedIOException failure) {
            throw new MediaException(String.valueOf(failure.getMessage()), failure);
        }
    }

    private static Recording listen(Sound sound, List<String> warnings) {
        TapeListener listener = new TapeListener(sound);
        ChannelDecoder decoder = listener.listen();
        Transcript transcript = decoder.transcript();
        if (transcript.soundRecords() == 0 && transcript.badRecords().isEmpty()) {
            throw new MediaException(
                    "no records of a standard Atari tape were found in its " + Tape.clock(listener.seconds())
                            + " of sound" + (warnings.isEmpty() ? "" : "; " + warnings.get(0)));
        }
        if (decoder.secondsOfOtherSound() >= NOTABLE_SECONDS) {
            warnings.add(Math.round(decoder.secondsOfOtherSound())
                    + " seconds of other sound, such as speech or a turbo format, are not kept");
        }
        return new Recording(
                new Tape("", transcript.blocks()),
                sound.format(),
                listener.seconds(),
                decoder.channel(),
                transcript.meanSpeed(),
                transcript.badRecords(),
                warnings);
    }

    /** Taggers made for MP3 put one in front of a FLAC file. Its length has seven bits in each byte. */
    private static void skipId3Tag(InputStream in) throws IOException {
        byte[] head = peek(in);
        if (head.length >= ID3_HEADER && Bytes.startsWith(head, "ID3")) {
            int length = 0;
            for (int i = ID3_HEADER - 4; i < ID3_HEADER; i++) {
                length = length << 7 | (head[i] & 0x7F);
            }
            in.skipNBytes(ID3_HEADER + (long) length);
        }
    }

    private static byte[] peek(InputStream in) throws IOException {
        in.mark(SIGNATURE_LENGTH);
        byte[] head = in.readNBytes(SIGNATURE_LENGTH);
        in.reset();
        return head;
    }

    /**
     * A record that was not read with a right checksum. The tape has it as it was read, or else as a signal.
     *
     * @param number its place among all the records, from 1
     * @param seconds where it begins in the recording
     */
    public record BadRecord(int number, double seconds, String problem) {
        @Override
        public String toString() {
            return "record " + number + " at " + Tape.clock(seconds) + " " + problem;
        }
    }
}
