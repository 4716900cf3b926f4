package dev.a8jit.machine;

import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.input.InputScript;
import dev.a8jit.machine.internal.input.Keys;
import dev.a8jit.machine.internal.run.Assembly;
import dev.a8jit.machine.internal.state.StateHash;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.disk.DiskImage;
import java.util.Optional;

/**
 * An Atari computer with its peripherals and media.
 *
 * <pre>{@code
 * Machine machine = Machine.builder().insert(Path.of("hello.xex")).build();
 * RunResult result = machine.run(Until.seconds(5).orText("HELLO"));
 * System.out.print(machine.screenText());
 * }</pre>
 *
 * One thread at a time may use a machine. Machines share nothing but compiled code, so many can run at once.
 */
public final class Machine {
    private final Assembly parts;
    private final Board board;
    private final VideoStandard video;

    Machine(Assembly parts, VideoStandard video) {
        this.parts = parts;
        this.board = parts.guest().board();
        this.video = video;
    }

    public static MachineBuilder builder() {
        return new MachineBuilder();
    }

    /** Runs on from where the machine is. Several short runs leave the same state as one long one. */
    public RunResult run(Until until) {
        long start = System.nanoTime();
        StopReason stop = parts.control().run(until);
        settled();
        StateHash hash = new StateHash();
        board.transfer(hash);
        return new RunResult(
                stop, parts.control().exitStatus(), board, hash.value(), (System.nanoTime() - start) / 1e9);
    }

    /**
     * A second machine in the same state, which runs on by itself. Nothing leads from it to the host: it has no
     * listeners, traces or recordings, and its changes to disks and host folders stay in memory.
     */
    public Machine fork() {
        return new Machine(settled().checkpoint().fork(), video);
    }

    /**
     * Queues keys, such as {@code "RUN{RETURN}"}. They are typed in the runs that follow, as the guest takes them.
     *
     * @throws IllegalArgumentException if there is no such key
     */
    public void type(String keys) {
        settled().typist().add(Keys.parse(keys));
    }

    /**
     * Sets a script of timed input, with lines such as {@code "2.5s stick 0 up"}. Times count from power-on.
     *
     * @throws IllegalArgumentException naming the line at fault
     */
    public void play(String script) {
        settled().control().play(InputScript.parse(script, video));
    }

    /** What the guest has written to E:. Of more than 128K characters, the oldest may be gone. */
    public String printedText() {
        return parts.control().printedText();
    }

    /** The screen's rows of characters, a line each, with inverse video as plain and no trailing spaces. */
    public String screenText() {
        return parts.control().screenText();
    }

    /** The last whole frame. Taking it changes no state. */
    public Screenshot screenshot() {
        return new Screenshot(board.picture().clone(), video);
    }

    /** Why the media have not started, if they have not. */
    public Optional<String> bootProblem() {
        return Optional.ofNullable(parts.startup().problem());
    }

    /** The byte that the CPU would read, without the side effects of reading it. */
    public int peek(int address) {
        return parts.guest().peek(Until.checked(address));
    }

    /** Writes as the CPU would: registers act on it, and ROM ignores it. */
    public void poke(int address, int value) {
        settled().guest().poke(Until.checked(address), value);
    }

    public VideoStandard video() {
        return video;
    }

    /** A copy of the disk in drive 1 to 8, with the guest's changes. */
    public DiskImage disk(int drive) {
        return parts.peripherals().disk(drive).copy();
    }

    /**
     * Replaces the image file of each disk that the guest has changed. A crash leaves the old image or the new one.
     *
     * @throws MediaException if a file cannot be written
     */
    public void saveDisks() {
        parts.peripherals().saveDisks();
    }

    /** What the guest has recorded, as a CAS file. Needs {@link MachineBuilder#recordTape}. */
    public byte[] recordedTape() {
        return parts.peripherals().recordedTape();
    }

    /** The sound since power-on, up to 20 minutes, as a WAV file. Needs {@link MachineBuilder#recordSound}. */
    public byte[] recordedSound() {
        if (parts.sound() == null) {
            throw new IllegalStateException("the machine was built without recordSound");
        }
        return parts.sound().toWav();
    }

    /** Ends the recording and returns it, up to 10 minutes, as a GIF file. Needs {@link MachineBuilder#recordVideo}. */
    public byte[] recordedVideo() {
        if (parts.film() == null) {
            throw new IllegalStateException("the machine was built without recordVideo");
        }
        return parts.film().toGif().clone();
    }

    /**
     * Hands over output that the guest has left unfinished: open files in host folders, and a printer's last line.
     *
     * @throws MediaException if a file cannot be written
     */
    public void flush() {
        parts.peripherals().flush();
        if (!parts.cio().flush()) {
            throw new MediaException("a file that the guest left open could not be saved in the host folder");
        }
    }

    /** Every call that changes or captures the machine gets its parts here. */
    private Assembly settled() {
        board.settle();
        return parts;
    }
}
