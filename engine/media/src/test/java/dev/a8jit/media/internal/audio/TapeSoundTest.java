package dev.a8jit.media.internal.audio;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;
import static org.assertj.core.api.Assertions.within;

import dev.a8jit.media.Mutation;
import dev.a8jit.media.internal.tape.Cas;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.nio.ByteBuffer;
import java.nio.ByteOrder;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HexFormat;
import java.util.List;
import java.util.Random;
import net.jqwik.api.Example;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;
import net.jqwik.api.ShrinkingMode;

class TapeSoundTest {
    /** 22,050 units a second; two pulses of 6 after 1 ms of silence; the byte $01 in pulses of 2 and 4; levels 1, 3. */
    private static final String TURBO = "46554A4900000000" + "70776D730200%s002256" + "70776D6303000100060200"
            + "70776D640100020401" + "70776D6C0400000001000300";

    @Property(seed = "1", tries = 4, shrinking = ShrinkingMode.OFF)
    void comesBackAsItWas(@ForAll long seed) throws IOException {
        Random random = new Random(seed);
        List<TapeBlock> blocks = new ArrayList<>();
        for (int i = 0; i < 4; i++) {
            blocks.add(
                    Deck.record(50 + random.nextInt(300), 425 + random.nextInt(976), 5 + random.nextInt(150), random));
        }

        Recording recording = Deck.decode(wav(new Tape("", blocks)));

        assertThat(Deck.contents(recording)).isEqualTo(Deck.contents(blocks));
        assertThat(recording.tape().blocks().get(0).gapSeconds()).as("leader").isCloseTo(20, within(0.02));
    }

    @Example
    void adjacentSignalsWithNoGapAreOne() throws IOException {
        TapeBlock record = Deck.record(15_000, 600, 10, new Random(2));
        Tape tape = new Tape(
                "",
                List.of(
                        record,
                        new TapeBlock.Signal(400, new int[] {200, 100, 150}),
                        new TapeBlock.Signal(0, new int[] {250, 50, 3000})));

        Recording recording = Deck.decode(wav(tape));

        assertThat(recording.badRecords()).isEmpty();
        assertThat(recording.tape().blocks()).hasSize(2);
        int[] lengths = ((TapeBlock.Signal) recording.tape().blocks().get(1)).lengths();
        int[] expected = {200, 100, 400, 50, 3000};
        assertThat(lengths).hasSameSizeAs(expected);
        for (int i = 0; i < expected.length; i++) {
            assertThat(lengths[i]).isCloseTo(expected[i], within(4));
        }
    }

    @Example
    void playsTurboPulsesInBothPolaritiesAndBitOrders() throws IOException {
        assertThat(levels(wav(turbo("02"))))
                .isEqualTo("0x44 +6 -6 +6 -6 +4 -4" + " +2 -2".repeat(7) + " +2 -6 0x11025");
        assertThat(levels(wav(turbo("05"))))
                .isEqualTo("0x44 -6 +6 -6 +6" + " -2 +2".repeat(7) + " -4 +4 -2 +6 0x11025");
    }

    @Example
    void refusesDaysOfSound() {
        Tape tape = new Tape("", Collections.nCopies(1000, new TapeBlock.Signal(60_000, new int[0])));

        assertThatThrownBy(() -> new TapeSound(tape)).hasMessageContaining("limit of 4 hours");
    }

    @Property(seed = "3", tries = 300)
    void mutatedTapesArePlayedOrRefused(@ForAll long seed) {
        Random random = new Random(seed);
        byte[] file = Cas.write(turbo("01"));
        file[8 + random.nextInt(file.length - 8)] = (byte) (random.nextBoolean() ? 0 : random.nextInt());

        Mutation.assertHandled(file, damaged -> new TapeSound(Cas.read(damaged, unused -> {})));
    }

    private static Tape turbo(String settings) {
        return Cas.read(HexFormat.of().parseHex(TURBO.replace("%s", settings)), unused -> {});
    }

    private static byte[] wav(Tape tape) throws IOException {
        ByteArrayOutputStream out = new ByteArrayOutputStream();
        new TapeSound(tape).writeTo(out);
        return out.toByteArray();
    }

    /** Each run of one level, as its sign and its number of samples. */
    private static String levels(byte[] wav) {
        ByteBuffer file = ByteBuffer.wrap(wav).order(ByteOrder.LITTLE_ENDIAN);
        assertThat(file.getInt(40)).isEqualTo(wav.length - 44);
        List<String> runs = new ArrayList<>();
        for (int from = 44, to = from; from < wav.length; from = to) {
            short level = file.getShort(from);
            while (to < wav.length && file.getShort(to) == level) {
                to += 2;
            }
            runs.add((level == 0 ? "0x" : level > 0 ? "+" : "-") + (to - from) / 2);
        }
        return String.join(" ", runs);
    }
}
