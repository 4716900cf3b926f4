package dev.a8jit.machine.firmware;

import dev.a8jit.media.MediaFile;
import dev.a8jit.media.internal.tape.Cas;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.ArrayList;
import java.util.List;

/** Standard cassette files, made from the manual's description. */
final class Tapes {
    private static final int LEADER_MILLISECONDS = 15_000;

    private Tapes() {}

    /** The records of a file, each with its speed marks and checksum. */
    static List<String> records(String data) {
        List<String> records = new ArrayList<>();
        for (int at = 0; at < data.length(); at += 128) {
            String part = data.substring(at, Math.min(data.length(), at + 128));
            records.add(
                    part.length() == 128
                            ? record(0xFC, part)
                            : record(0xFA, part + "\0".repeat(127 - part.length()) + (char) part.length()));
        }
        records.add(record(0xFE, "\0".repeat(128)));
        return records;
    }

    static MediaFile medium(List<String> records, int baud, int gapMilliseconds) {
        List<TapeBlock> blocks = new ArrayList<>();
        for (String record : records) {
            int gap = blocks.isEmpty() ? LEADER_MILLISECONDS : gapMilliseconds;
            blocks.add(new TapeBlock.Data(gap, baud, Disks.bytes(record)));
        }
        return MediaFile.of("tape.cas", Cas.write(new Tape("", blocks)));
    }

    private static String record(int kind, String data) {
        String record = "UU" + (char) kind + data;
        return record + (char) ((record.chars().sum() - 1) % 255 + 1);
    }
}
