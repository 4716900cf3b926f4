package dev.a8jit.batch.internal.convert.boot;

import dev.a8jit.machine.Machine;
import dev.a8jit.machine.MachineBuilder;
import dev.a8jit.machine.Registers;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Bytes;
import dev.a8jit.media.internal.tape.Cas;
import dev.a8jit.media.internal.tape.Records;
import dev.a8jit.media.internal.tape.Tape;
import java.util.Arrays;
import java.util.function.Supplier;

/**
 * The moment at which a boot tape has loaded: the boot code's first instruction, or, if that code reads more, its first
 * instruction after the last read. One run finds the moment, and a second is then stopped there.
 */
public final class Handover {
    /** The leader that the player may add, and the waits of an OS. */
    private static final int SPARE_SECONDS = 40;

    private final TapeSurvey survey;
    private final Machine machine;
    private final BootState boot;
    private final ChipLog chips;

    /**
     * Runs the tape to the moment.
     *
     * @throws MediaException if the tape does not boot, or starts no program
     */
    public Handover(Tape tape, Supplier<MachineBuilder> machines) {
        byte[] bootFile = tape.firstFile();
        machine = boot(tape, machines.get());
        Stepper stepper = new Stepper(machine);
        int length = (((bootFile[1] - 1) & 0xFF) + 1) * Records.PAYLOAD_LENGTH;
        boot = new BootState(machine, Bytes.word(bootFile, 2), length, stepper.rom());
        chips = new ChipLog(machine);
        survey = new TapeSurvey(boot(tape, machines.get().drawLastFrame(false)), tape);
        survey.run();
        if (survey.multiStage) {
            stepper.runTo(survey.loadedAt);
            if (!stepper.runToProgram()) {
                throw new MediaException("its loader reads the tape and then starts no program");
            }
        }
        boot.follow();
    }

    /** The machine, stopped at the moment. */
    public Machine machine() {
        return machine;
    }

    /** Where the OS goes when the boot code has returned and no program has claimed DOSVEC. */
    public int defaultDosvec() {
        return Bytes.word(boot.memory(), Os.DOSVEC);
    }

    public boolean isMultiStage() {
        return survey.multiStage;
    }

    /** The index of the last block that loading takes. */
    public int lastBlock() {
        return survey.lastBlock;
    }

    /** Whether the program reads more records after it has started. */
    public boolean goesBackToTape() {
        return survey.goesBack;
    }

    /** Whether it tries to read a record that is not there. */
    public boolean wantsMore() {
        return survey.wantsMore;
    }

    /** The longest time for which the tape stood still in the course of loading. */
    public double longestPauseSeconds() {
        return survey.longestPause;
    }

    Registers registers() {
        return machine.registers();
    }

    BootState boot() {
        return boot;
    }

    ChipLog chips() {
        return chips;
    }

    /** A machine at the boot code's first instruction. */
    private static Machine boot(Tape tape, MachineBuilder builder) {
        Machine booting = builder.insert("the tape", Cas.write(tape)).build();
        Until entry =
                Until.seconds(tape.seconds() + SPARE_SECONDS).orPc(Os.bootEntry(Arrays.copyOf(tape.firstFile(), 4)));
        if (tape.firstFile().length < 6 || booting.run(entry).stop() != StopReason.PC) {
            throw new MediaException(
                    "it does not boot: " + booting.bootProblem().orElse("the CPU jams"));
        }
        return booting;
    }
}
