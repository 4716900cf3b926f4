package dev.a8jit.machine.internal.evidence;

import dev.a8jit.machine.Activity;
import dev.a8jit.machine.Symptom;
import dev.a8jit.machine.internal.assembly.Assembly;
import dev.a8jit.machine.internal.device.DiskDrive;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.media.internal.text.Hex;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;

/**
 * Weighs the evidence on a run that has no certain fault. Forks look ahead only where what is known leaves a question.
 */
@Derived
public final class Doubts {
    /** What happened within this many frames of the end is still going on. */
    private static final int RECENT_FRAMES = 128;

    private static final int AT_ONCE_FRAMES = 100;

    /** Odd, so that the looks fall on different steps of an animation. */
    private static final int FRAMES_BETWEEN_LOOKS = 37;

    private static final int LOOKS_FOR_A_CHANGE = 4;
    private static final int LOOKS_FOR_A_PICTURE = 7;
    private static final int LAST_LINES = 2;
    private static final int LINES_OF_A_MESSAGE = 6;
    private static final int FAILURES_OF_A_RETRY = 3;
    private static final int PACTL = 0xD302;
    private static final int MOTOR_BITS = 0x38;
    private static final int MOTOR_ON = 0x30;

    private final Assembly machine;
    private final Assembly shown;
    private final Witness witness;
    private final Outlook outlook;
    private final byte[] picture;
    private final long frame;
    private final boolean ended;
    private final List<Symptom> found = new ArrayList<>();

    /** {@code shown} is the machine whose screen counts as this one's. */
    public Doubts(Assembly machine, Assembly shown, byte[] picture, Witness witness, Outlook outlook) {
        this.machine = machine;
        this.shown = shown;
        this.picture = picture;
        this.witness = witness;
        this.outlook = outlook;
        frame = machine.guest().board().frame();
        ended = machine.ending().hasEnded();
    }

    /** Those that any machine notes. */
    public static List<Symptom> withoutWitness(Assembly machine) {
        List<Symptom> noted = new ArrayList<>();
        machine.crashes().doubt().ifPresent(noted::add);
        machine.romUse().doubt().ifPresent(noted::add);
        return noted;
    }

    public List<Symptom> list() {
        witness.closeRequest();
        found.addAll(withoutWitness(machine));
        boolean plays = isRecent(witness.lastHeard());

        if (!plays || Looks.isSparse(picture)) {
            readItsWords();
        }
        boolean inMemoPad = !ended && outlook.activity().contains(Activity.MEMO_PAD);
        boolean restarted = witness.restarts() > (ended ? 0 : 1);
        if (!plays && !inMemoPad && !restarted) {
            lookAtDevices();
        }
        if (restarted) {
            doubt(
                    "restarts the computer",
                    "it has restarted the computer" + (ended ? "" : " " + witness.restarts() + " times"));
        } else if (ended) {
            judgeTheEnd();
        } else if (inMemoPad) {
            doubt("leaves for the memo pad", "it has left for the OS's memo pad");
        } else if (machine.console().isAtBasicPrompt() && !choseBasic()) {
            doubt("leaves for BASIC's prompt", "it has left for BASIC's prompt, with no program");
        } else if (Looks.isEmpty(picture) && !(plays && witness.playedATune())) {
            judgeAnEmptyScreen();
        } else if (!plays && found.isEmpty() && outlook.activity().isEmpty()) {
            judgeADeafProgram();
        }
        return found;
    }

    /** A DOS disk that switches BASIC on by itself has come where it meant to. */
    private boolean choseBasic() {
        return witness.restarts() == 0 && machine.executables().isEmpty() && !machine.startsWithBasic();
    }

    /** A full screen may hold any word, in a menu or a manual, so only its last lines count. */
    private void readItsWords() {
        List<String> onScreen = filledLines(shown.control().screenText());
        String printed = machine.control().printedText();
        List<String> said = filledLines(printed.substring(Math.max(0, printed.length() - 2000)));
        boolean isMessage = onScreen.size() <= LINES_OF_A_MESSAGE;
        boolean atPrompt = !said.isEmpty()
                && !onScreen.isEmpty()
                && last(said, 1).get(0).endsWith(last(onScreen, 1).get(0));
        List<String> lines = new ArrayList<>();
        if (ended || atPrompt || onScreen.isEmpty()) {
            // These have not been broken at the screen's edge.
            lines.addAll(last(said, ended ? LINES_OF_A_MESSAGE : LAST_LINES));
        }
        if (ended || !atPrompt) {
            lines.addAll(isMessage ? onScreen : last(onScreen, 1));
        }
        Symptom complaint = Complaints.among(lines);
        if (complaint != null) {
            found.add(complaint);
        }
    }

    private void lookAtDevices() {
        int device = witness.lastDevice();
        boolean asking = !ended && isRecent(witness.lastRequest());
        int failures = witness.failuresInARow();
        boolean motorOn = !ended && (machine.guest().peek(PACTL) & MOTOR_BITS) == MOTOR_ON;
        if (motorOn
                && !machine.startup().hasTape()
                && (Looks.isSparse(picture) || outlook.activity().isEmpty())) {
            doubt("waits for a tape", "it has started the recorder, which holds no tape");
        } else if (failures > 0 && (asking || stalledBy(device, failures))) {
            doubt(
                    "gets no answer from a device",
                    "it is stuck on " + nameOf(device) + ": its last request ended with status "
                            + witness.lastStatus());
        } else if ((asking || (motorOn && machine.startup().hasTape())) && !readsInput()) {
            doubt(
                    "is still loading",
                    "it is still loading from " + (asking ? nameOf(device) : "the tape") + "; give it more time");
        }
    }

    /** Many programs look for a second drive or a printer, and do without. */
    private boolean stalledBy(int device, int failures) {
        boolean optional = isDrive(device) || (device & 0xF0) == 0x40;
        if (optional && failures < FAILURES_OF_A_RETRY) {
            return device == DiskDrive.FIRST_ID && (ended || outlook.activity().isEmpty()) && Looks.isSparse(picture);
        }
        return ended || Looks.isSparse(picture) || outlook.activity().isEmpty();
    }

    /** A loader that looks for a key to skip it is still a loader. */
    private boolean readsInput() {
        return outlook.activity().contains(Activity.WAITS_FOR_KEY)
                || (!outlook.activity().isEmpty() && !Looks.isSparse(picture));
    }

    private void judgeTheEnd() {
        if (machine.ending().status().isPresent() || !found.isEmpty()) {
            return;
        }
        boolean showed = !Looks.isEmpty(picture) || !witness.sights().isEmpty() || witness.lastHeard() >= 0;
        if (machine.console().isAtBasicPrompt()) {
            judgeBasic();
        } else if (!showed) {
            doubt(
                    "ends and shows nothing",
                    "it ended" + (frame < AT_ONCE_FRAMES ? " at once" : "") + ", and showed nothing");
        } else if (machine.ending().wasCutShort()) {
            doubt("gives up while it is loaded", "it ended before all of it was loaded");
        } else {
            lookForStrayBreak();
        }
    }

    private void judgeBasic() {
        String printed = machine.control().printedText();
        boolean onlyPrompts = filledLines(printed).stream().allMatch(line -> line.equalsIgnoreCase("READY"));
        if (printed.contains(" ERROR-")) {
            doubt("has lines that BASIC refused", "BASIC found a syntax error in a line that was not run");
        } else if (onlyPrompts && Looks.isSparse(picture) && witness.sights().size() <= 1 && witness.lastHeard() < 0) {
            doubt("ends and shows nothing", "it shows nothing but BASIC's prompt");
        }
    }

    /** Demos and games go dark between their parts. */
    private void judgeAnEmptyScreen() {
        if (outlook.shows(later -> !Looks.isEmpty(later), LOOKS_FOR_A_PICTURE, FRAMES_BETWEEN_LOOKS)) {
            return;
        }
        if (witness.sights().isEmpty()) {
            doubt(
                    "shows nothing",
                    witness.lastHeard() < 0
                            ? "it has shown nothing, and made no sound"
                            : "it has made a noise, but has shown nothing");
        } else {
            doubt("goes blank", "its screen has gone blank, and stays so");
        }
    }

    /** It reads no input and makes no sound. That is all right for a picture or an animation. */
    private void judgeADeafProgram() {
        boolean isPicture = !Looks.isSparse(picture)
                && shown.control().showsAWholeScreen()
                && !machine.ending().isInMain();
        if (isPicture
                || outlook.shows(later -> !Arrays.equals(later, picture), LOOKS_FOR_A_CHANGE, FRAMES_BETWEEN_LOOKS)) {
            lookForStrayBreak();
        } else if (!outlook.reactsToInput(picture)) {
            doubt(
                    "stands still",
                    (machine.ending().isInMain() ? "its main has not returned, and it" : "it")
                            + " stands still: its picture does not change, it makes no sound, and it ignores input");
        }
    }

    private void lookForStrayBreak() {
        int address = machine.crashes().firstStray();
        if (address >= 0 && found.isEmpty()) {
            doubt(CrashWatch.STRAY_BREAK, "it ran a BRK at " + Hex.address(address) + " with no handler for it");
        }
    }

    private boolean isRecent(long then) {
        return then >= 0 && frame - then <= Math.min(RECENT_FRAMES, Math.max(frame / 4, Witness.FRAMES_BETWEEN_LOOKS));
    }

    private void doubt(String cause, String description) {
        found.add(new Symptom(cause, description));
    }

    private static boolean isDrive(int device) {
        return device >= DiskDrive.FIRST_ID && device < DiskDrive.FIRST_ID + DiskDrive.UNITS;
    }

    private static String nameOf(int device) {
        if (isDrive(device)) {
            return "D" + (device - DiskDrive.FIRST_ID + 1) + ":";
        }
        return switch (device >> 4) {
            case 4 -> "the printer";
            case 5 -> "the 850 interface";
            case 6 -> "the tape";
            default -> "device " + Hex.octet(device);
        };
    }

    private static List<String> filledLines(String text) {
        List<String> lines = new ArrayList<>();
        for (String line : text.split("\n", -1)) {
            // A row of a frame or a rule says nothing.
            if (hasLetterOrDigit(line)) {
                lines.add(line.strip());
            }
        }
        return lines;
    }

    private static boolean hasLetterOrDigit(String line) {
        for (int i = 0; i < line.length(); i++) {
            if (Character.isLetterOrDigit(line.charAt(i))) {
                return true;
            }
        }
        return false;
    }

    private static List<String> last(List<String> lines, int count) {
        return lines.subList(Math.max(0, lines.size() - count), lines.size());
    }
}
