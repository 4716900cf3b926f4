package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.internal.pokey.Bench.VIDEO;
import static dev.a8jit.machine.internal.pokey.Registers.ALLPOT;
import static dev.a8jit.machine.internal.pokey.Registers.AUDCTL;
import static dev.a8jit.machine.internal.pokey.Registers.AUDF1;
import static dev.a8jit.machine.internal.pokey.Registers.IRQEN;
import static dev.a8jit.machine.internal.pokey.Registers.IRQST;
import static dev.a8jit.machine.internal.pokey.Registers.KBCODE;
import static dev.a8jit.machine.internal.pokey.Registers.POT0;
import static dev.a8jit.machine.internal.pokey.Registers.POTGO;
import static dev.a8jit.machine.internal.pokey.Registers.RANDOM;
import static dev.a8jit.machine.internal.pokey.Registers.SERIN;
import static dev.a8jit.machine.internal.pokey.Registers.SEROUT;
import static dev.a8jit.machine.internal.pokey.Registers.SKCTL;
import static dev.a8jit.machine.internal.pokey.Registers.SKRES;
import static dev.a8jit.machine.internal.pokey.Registers.SKSTAT;
import static dev.a8jit.machine.internal.pokey.Registers.STIMER;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.machine.internal.device.TapePlayer;
import dev.a8jit.media.internal.tape.Tape;
import dev.a8jit.media.internal.tape.TapeBlock;
import java.util.List;
import java.util.Random;
import net.jqwik.api.ForAll;
import net.jqwik.api.Property;

/** Random programs, run by a chip that is left alone and by one that is looked at on every cycle. */
class LazinessTest {
    private static final int[] WATCHED = {IRQST, SKSTAT, SERIN, KBCODE, ALLPOT, POT0, RANDOM};
    private static final int[] SKCTL_MODES = {0, 3, 3, 2, 7, 0x0B, 0x8B, 0x13, 0x23, 0x2B, 0x33, 0x63, 0x6B, 0x73};

    @Property(seed = "1", tries = 60)
    void stateAndPromisesDoNotDependOnCatchingUp(@ForAll long seed) {
        Random random = new Random(seed * 0x9E3779B97F4A7C15L);
        byte[] noise = new byte[300];
        random.nextBytes(noise);
        Tape tape = new Tape("", List.of(new TapeBlock.Data(1, 10_000 + random.nextInt(50_000), noise)));
        Bench lazy = bench(tape);
        Bench eager = bench(tape);
        eager.pokey.playOn(new SoundTrack(VIDEO, 8000, 0), eager.now);
        for (int i = 0; i < 120; i++) {
            long action = random.nextLong();
            act(lazy, new Random(action));
            act(eager, new Random(action));
            long until = lazy.now + (random.nextInt(4) == 0 ? random.nextInt(4000) : random.nextInt(30));
            watch(eager, until);
            lazy.now = until;
            if (i % 10 == 9) {
                assertThat(lazy.state()).as("after action %d", i).isEqualTo(eager.state());
            }
        }
    }

    private static Bench bench(Tape tape) {
        Bench bench = new Bench();
        bench.bus.plugIn(new TapePlayer(tape, bench.bus, 0), 0);
        bench.setMotor(true);
        return bench;
    }

    private static void act(Bench bench, Random random) {
        int value = random.nextInt(256);
        switch (random.nextInt(14)) {
            case 0, 1, 2, 3 -> bench.write(AUDF1 + 2 * random.nextInt(4), value >> random.nextInt(10));
            case 4, 5 -> bench.write(AUDCTL, value);
            case 6, 7 -> bench.write(IRQEN, value & random.nextInt(256));
            case 8 -> bench.write(SKCTL, SKCTL_MODES[value % SKCTL_MODES.length]);
            case 9 -> bench.write(SEROUT, value);
            case 10 -> bench.write(random.nextBoolean() ? STIMER : random.nextBoolean() ? POTGO : SKRES, 0);
            case 11 -> bench.setMotor(value > 60);
            case 12 -> bench.pokey.setPaddle(0, value >> 3, bench.now);
            default -> bench.pokey.keyDown(value % 65 - 1, random.nextBoolean(), random.nextBoolean(), bench.now);
        }
    }

    /** Checks on each cycle that nothing changes before nextEvent and stableUntil said that it might. */
    private static void watch(Bench bench, long until) {
        Pokey pokey = bench.pokey;
        int[] values = new int[WATCHED.length];
        long[] stable = new long[WATCHED.length];
        long event = pokey.nextEvent();
        long irqSince = pokey.irqSince();
        for (long cycle = bench.now; cycle <= until; cycle++) {
            pokey.catchUp(cycle);
            if (pokey.nextEvent() <= cycle || (cycle < event && pokey.irqSince() != irqSince)) {
                throw new AssertionError("nextEvent was wrong at cycle " + cycle);
            }
            if (cycle >= event) {
                event = pokey.nextEvent();
                irqSince = pokey.irqSince();
            }
            for (int i = 0; i < WATCHED.length; i++) {
                int value = pokey.read(WATCHED[i], cycle);
                if (cycle >= stable[i]) {
                    values[i] = value;
                    stable[i] = pokey.stableUntil(WATCHED[i], cycle);
                } else if (value != values[i]) {
                    throw new AssertionError(Integer.toHexString(WATCHED[i]) + " changed early, at cycle " + cycle);
                }
            }
        }
        bench.now = until;
    }
}
