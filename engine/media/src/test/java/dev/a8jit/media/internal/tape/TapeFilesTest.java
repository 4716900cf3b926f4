package dev.a8jit.media.internal.tape;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.media.internal.tape.Tape.Content;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.constraints.Size;

class TapeFilesTest {
    @Property(seed = "1", tries = 100)
    void filesComeBackByteForByte(@ForAll @Size(min = 1, max = 400) byte[] first, @ForAll @Size(128) byte[] second) {
        List<TapeFile> files =
                Cas.read(Cas.write(tapeOf(first, second)), unused -> {}).files();

        assertThat(files).extracting(TapeFile::bytes).containsExactly(first, second);
        assertThat(files).allMatch(file -> file.damage().isEmpty());
    }

    @Example
    void tellsTheKindsApart() {
        Tape tape = tapeOf(
                hex("0001DF00E500", 128),
                hex("0000000100010101010110011A01", 40),
                hex("0000200120012101210130013A01", 40),
                "10 PRINT\u009B".getBytes(StandardCharsets.ISO_8859_1),
                hex("FFFF0006000660", 7),
                "Some words.".getBytes(StandardCharsets.ISO_8859_1));

        assertThat(tape.files())
                .extracting(TapeFile::content)
                .containsExactly(
                        Content.BOOT,
                        Content.BASIC,
                        Content.BASIC,
                        Content.LISTING,
                        Content.EXECUTABLE,
                        Content.UNKNOWN);
    }

    @Example
    void recordsOfALoadersOwnFormatAreOneFile() {
        List<TapeBlock> blocks =
                new ArrayList<>(tapeOf(hex("000100070607", 128)).blocks());
        blocks.add(new TapeBlock.Data(250, 990, hex("55550102AD", 5)));
        blocks.add(new TapeBlock.Data(250, 990, hex("555503AD", 4)));

        List<TapeFile> files = new Tape("", blocks).files();

        assertThat(files).extracting(TapeFile::content).containsExactly(Content.BOOT, Content.UNKNOWN);
        assertThat(files.get(1).bytes()).containsExactly(1, 2, 3);
    }

    @Example
    void namesRecordsThatAreBadOrMissing() {
        List<TapeBlock> blocks = new ArrayList<>(tapeOf(hex("FFFF", 500)).blocks());
        byte[] bad = ((TapeBlock.Data) blocks.get(1)).bytes();
        bad[9]++;
        blocks.set(1, new TapeBlock.Data(250, 600, bad));
        int[] tones = new int[1100];
        Arrays.fill(tones, 20);
        blocks.set(2, new TapeBlock.Signal(250, tones));
        blocks.remove(4);

        assertThat(new Tape("", blocks).files().get(0).damage())
                .containsExactly(
                        "record 2 at 0:22.5 has a wrong checksum",
                        "the record at 0:24.9 could not be decoded",
                        "the file at 0:20.0 has no end-of-file record");
    }

    @Property(seed = "2", tries = 300)
    void anyRecordsSplitWithoutGainingBytes(@ForAll long seed) {
        Random random = new Random(seed);
        List<TapeBlock> blocks = new ArrayList<>();
        int total = 0;
        for (TapeBlock block : tapeOf(hex("00030007", 300), hex("FFFF", 200)).blocks()) {
            byte[] bytes = ((TapeBlock.Data) block).bytes();
            bytes[random.nextInt(8)] = (byte) (0xF8 + random.nextInt(12));
            bytes = Arrays.copyOf(bytes, random.nextBoolean() ? bytes.length : random.nextInt(1 << random.nextInt(9)));
            blocks.add(new TapeBlock.Data(random.nextInt(10_000), 600, bytes));
            total += Math.max(bytes.length, Records.PAYLOAD_LENGTH);
        }

        List<TapeFile> files = new Tape("", blocks).files();

        assertThat(files.stream().mapToInt(file -> file.bytes().length).sum()).isLessThanOrEqualTo(total);
    }

    private static Tape tapeOf(byte[]... files) {
        List<TapeBlock> blocks = new ArrayList<>();
        for (byte[] file : files) {
            blocks.addAll(Records.of(file, Records.LEADER_MILLISECONDS, Records.SHORT_GAP_MILLISECONDS));
        }
        return new Tape("", blocks);
    }

    private static byte[] hex(String start, int length) {
        return Arrays.copyOf(HexFormat.of().parseHex(start), length);
    }
}
