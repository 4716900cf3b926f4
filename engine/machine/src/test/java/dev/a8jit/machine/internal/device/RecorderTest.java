package dev.a8jit.machine.internal.device;

import static dev.a8jit.machine.internal.pokey.Bench.SECOND;
import static dev.a8jit.machine.internal.pokey.Bench.VIDEO;
import static dev.a8jit.machine.internal.pokey.Bench.bytes;
import static dev.a8jit.machine.internal.pokey.Registers.SKCTL;
import static dev.a8jit.machine.internal.pokey.Registers.SKSTAT;
import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.within;

import dev.a8jit.machine.internal.pokey.Bench;
import dev.a8jit.machine.internal.sio.Checksum;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.ArrayList;
import java.util.List;
import java.util.Random;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;

class RecorderTest {
    private static final byte[] RECORD = Checksum.appendTo(bytes(0x55, 0x55, 1, 2, 3));

    private final Bench bench = new Bench();

    private TapePlayer play(TapeBlock... blocks) {
        TapePlayer player = new TapePlayer(new Tape("", List.of(blocks)), bench.bus, 0);
        bench.bus.plugIn(player, bench.now);
        bench.write(SKCTL, 0x13);
        bench.setMotor(true);
        return player;
    }

    private void setBaud(int baud) {
        bench.setDivisor(SECOND / baud / 2 - 7);
    }

    @Test
    void recordsOfAnyLengthPlayAtTheirOwnSpeeds() {
        int[] speeds = {600, 800, 990, 1150, 1400};
        int[] lengths = {132, 27, 257, 1019, 957};
        TapeBlock.Data[] records = new TapeBlock.Data[speeds.length];
        for (int i = 0; i < records.length; i++) {
            byte[] data = new byte[lengths[i]];
            new Random(i).nextBytes(data);
            records[i] = new TapeBlock.Data(250, speeds[i], data);
        }
        TapePlayer player = play(records);
        long start = bench.now;
        for (TapeBlock.Data record : records) {
            setBaud(record.baud());
            assertThat(bench.receive(record.bytes().length, SECOND)).isEqualTo(record.bytes());
        }
        assertThat(bench.now - start).isCloseTo(player.length(), within(SECOND / 1000L));
        assertThat(bench.read(SKSTAT)).isEqualTo(0xFF);
    }

    @Test
    void adjacentSignalsWithNoGapPlayAsOne() {
        play(new TapeBlock.Signal(1, new int[] {10, 20, 7}), new TapeBlock.Signal(0, new int[] {23, 10, 10}));
        long start = bench.now;
        List<Long> edges = new ArrayList<>();
        for (int level = 0; bench.await(SKSTAT, 0x10, level, SECOND / 50) > 0; level ^= 0x10) {
            edges.add(Math.round((bench.now - start) * 1000.0 / SECOND));
        }
        assertThat(edges).containsExactly(1L, 2L, 4L, 7L, 8L, 9L);
    }

    @Test
    void theTapeMovesOnlyWhileTheMotorRuns() {
        setBaud(600);
        play(new TapeBlock.Data(1000, 600, RECORD));
        bench.now += SECOND / 2;
        bench.setMotor(false);
        assertThat(bench.receive(1, 5L * SECOND)).isEmpty();
        bench.setMotor(true);
        long restarted = bench.now;
        assertThat(bench.await(SKSTAT, 0x10, 0, SECOND) - restarted).isCloseTo(SECOND / 2, within(8L));
    }

    @ParameterizedTest
    @CsvSource({"500, 15", "20000, 20"})
    void aTrimmedLeaderIsMadeLongEnough(int gap, int seconds) {
        Tape tape = new Tape("", List.of(new TapeBlock.Data(gap, 600, RECORD)));
        bench.bus.plugIn(new TapePlayer(tape, bench.bus), bench.now);
        bench.setMotor(true);
        assertThat(bench.pokey.stableUntil(SKSTAT, bench.now) - bench.now).isEqualTo((long) seconds * SECOND);
    }

    @Test
    void onlySoundRecordsOfTheExpectedLengthAreReadAtOnce() {
        byte[] damaged = bytes(0x55, 0x55, 1, 2, 3, 0);
        setBaud(600);
        TapePlayer player = play(new TapeBlock.Data(9000, 600, RECORD), new TapeBlock.Data(250, 600, damaged));
        assertThat(player.readRecord(4, bench.now)).isNull();
        assertThat(player.readRecord(5, bench.now)).containsExactly(0x55, 0x55, 1, 2, 3);
        assertThat(player.readRecord(5, bench.now)).isNull();
        assertThat(bench.receive(10, SECOND / 3)).isEqualTo(damaged);
    }

    @Test
    void twoToneBytesAreRecordedWithTheirGapsAndSpeeds() {
        TapeRecorder recorder = new TapeRecorder(VIDEO);
        bench.bus.plugIn(recorder, bench.now);
        setBaud(600);
        bench.send(0x2B, bytes(0xEE));
        bench.setMotor(true);
        bench.now += 2L * SECOND;
        bench.send(0x2B, RECORD);
        bench.send(0x23, bytes(0xEE));
        bench.now += SECOND / 2;
        setBaud(900);
        bench.send(0x2B, bytes(7));
        recorder.writeRecord(bytes(0x55, 0x55, 1, 2, 3), true, bench.now);

        List<TapeBlock.Data> blocks = recorder.tape().blocks().stream()
                .map(TapeBlock.Data.class::cast)
                .toList();
        assertThat(blocks).extracting(TapeBlock.Data::bytes).containsExactly(RECORD, bytes(7), RECORD);
        assertThat(blocks).extracting(TapeBlock.Data::baud).containsExactly(600, 900, 600);
        assertThat(blocks).extracting(block -> block.gapMilliseconds() / 50).containsExactly(40, 10, 5);
    }
}
