package dev.a8jit.batch.internal.convert.verify;

import dev.a8jit.batch.internal.convert.boot.Os;
import dev.a8jit.batch.internal.convert.boot.Player;
import dev.a8jit.machine.Machine;
import dev.a8jit.machine.RunResult;
import dev.a8jit.machine.StopReason;
import dev.a8jit.machine.Until;
import dev.a8jit.media.internal.text.Hex;
import java.util.ArrayList;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import org.jspecify.annotations.Nullable;

/** What a program has in memory when it starts, and what it shows, prints and plays in the seconds after. */
final class Behaviour {
    static final int FRAMES = 500;

    private static final int LOOKS = 10;
    private static final int KEYS_AFTER = 250;
    private static final int JMP = 0x4C;
    private static final int RESET_VECTOR = 0xFFFC;
    private static final int CHANNELS = 4;
    private static final int VOLUME = 0x0F;

    private final BitSet loaded;
    private final byte[] memory;
    private final List<byte[]> pictures = new ArrayList<>();
    private final List<Long> sounds = new ArrayList<>();
    private final int[] soundRegisters = new int[2 * CHANNELS];
    private final String printed;
    private int jamAddress = -1;

    Behaviour(Arrival arrival) {
        Machine machine = arrival.machine();
        loaded = arrival.loaded();
        memory = machine.peek(0, Os.RAM_END);
        for (int i = 0; i < soundRegisters.length; i++) {
            int register = i;
            machine.onWrite(Os.AUDF1 + i, value -> soundRegisters[register] = value);
        }
        if (arrival.exit() != Arrival.NO_EXIT) {
            for (int exit : new int[] {arrival.exit(), Os.WARMSV, Os.COLDSV, machine.peekWord(RESET_VECTOR)}) {
                machine.onReach(exit, () -> halt(machine, exit == arrival.exit() && exit < Os.RAM_END));
            }
        }
        int printedBefore = machine.printedText().length();
        Player.press(machine, KEYS_AFTER);
        for (int look = 0; look < LOOKS; look++) {
            RunResult run = machine.run(Until.frames(FRAMES / LOOKS));
            jamAddress = run.stop() == StopReason.JAM ? run.pc() : jamAddress;
            pictures.add(machine.screenshot().colours());
            sounds.add(audibleChannels());
        }
        String text = machine.printedText();
        printed = text.substring(Math.min(printedBefore, text.length()));
    }

    Optional<String> jam() {
        return jamAddress < 0 ? Optional.empty() : Optional.of("jams at " + Hex.address(jamAddress));
    }

    /**
     * How a result differs from this source.
     *
     * @param control the source under another timing, whose differences the result is allowed too; null to allow none
     */
    Optional<String> difference(Behaviour result, @Nullable Behaviour control) {
        Behaviour other = control == null ? this : control;
        if (result.jamAddress != jamAddress) {
            return result.jam().map(jam -> "the result " + jam).or(() -> Optional.of("only the source jams"));
        }
        BitSet compared = (BitSet) loaded.clone();
        compared.and(result.loaded);
        for (int address = compared.nextSetBit(0); address >= 0; address = compared.nextSetBit(address + 1)) {
            if (result.memory[address] != memory[address] && other.memory[address] == memory[address]) {
                return Optional.of("the result loads " + Hex.octet(result.memory[address] & 0xFF) + " at "
                        + Hex.address(address) + ", and the source " + Hex.octet(memory[address] & 0xFF));
            }
        }
        if (printsOtherText(result, other)) {
            return Optional.of("the result prints other text");
        }
        // A look or two may fall on a change that comes a frame sooner or later.
        int allowedLooks = control == null ? 0 : LOOKS / 5;
        int allowedPixels = 0;
        int pictureFaults = 0;
        int soundFaults = 0;
        for (int i = 0; i < LOOKS; i++) {
            allowedPixels = Math.max(allowedPixels, 2 * pixelsApart(pictures.get(i), other.pictures.get(i)));
        }
        for (int i = 0; i < LOOKS; i++) {
            // The last picture is how the program ends up, and no lag excuses that.
            int weight = i == LOOKS - 1 ? LOOKS : 1;
            pictureFaults += pixelsApart(pictures.get(i), result.pictures.get(i)) > allowedPixels ? weight : 0;
            soundFaults += sounds.get(i).equals(result.sounds.get(i)) ? 0 : 1;
        }
        if (pictureFaults > allowedLooks) {
            return Optional.of("the result shows other pictures");
        }
        return soundFaults > allowedLooks && sounds.equals(other.sounds)
                ? Optional.of("the result plays other sounds")
                : Optional.empty();
    }

    /** Lines that the control run prints otherwise are not compared, nor are any after the two runs part ways. */
    private boolean printsOtherText(Behaviour result, Behaviour control) {
        String[] lines = printed.split("\n", -1);
        String[] controlLines = control.printed.split("\n", -1);
        String[] resultLines = result.printed.split("\n", -1);
        boolean inStep = lines.length == controlLines.length;
        for (int i = 0; i < lines.length - 1; i++) {
            boolean steady = i < controlLines.length && lines[i].equals(controlLines[i]);
            if (!steady && !inStep) {
                return false;
            }
            // A program that never stops printing may be a line behind.
            if (steady && i < resultLines.length - 1 && !lines[i].equals(resultLines[i])) {
                return true;
            }
        }
        return printed.equals(control.printed) && !printed.equals(result.printed);
    }

    /** What follows the end of a program depends on what loaded it, so the machine is held in a loop. */
    private static void halt(Machine machine, boolean inDos) {
        if (!inDos && ((machine.peek(Os.PORTB) & 1) == 0 || machine.registers().pc() < Os.RAM_END)) {
            return; // not the OS, but a program's own code under the ROM
        }
        machine.poke(Os.STACK, new byte[] {JMP, (byte) Os.STACK, (byte) (Os.STACK >> 8)});
        machine.setRegisters(machine.registers().withPc(Os.STACK).withS(0xFF));
    }

    private long audibleChannels() {
        long state = 0;
        for (int channel = 0; channel < CHANNELS; channel++) {
            int control = soundRegisters[2 * channel + 1];
            state = state << 16 | ((control & VOLUME) == 0 ? 0 : soundRegisters[2 * channel] << 8 | control);
        }
        return state;
    }

    private static int pixelsApart(byte[] first, byte[] second) {
        int count = 0;
        for (int i = 0; i < first.length; i++) {
            count += first[i] != second[i] ? 1 : 0;
        }
        return count;
    }
}
