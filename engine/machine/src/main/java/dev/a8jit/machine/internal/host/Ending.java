package dev.a8jit.machine.internal.host;

import dev.a8jit.internal.jit.Cpu;
import dev.a8jit.internal.jit.Trap;
import dev.a8jit.machine.Symptom;
import dev.a8jit.machine.internal.evidence.Faults;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import dev.a8jit.media.internal.executable.Segment;
import java.util.List;
import java.util.OptionalInt;
import java.util.function.IntUnaryOperator;

/** Whether the program has ended, and with what status if its language has one. */
public final class Ending {
    private static final int NONE = Runtimes.NONE;
    private static final int GAVE_UP = 1;
    private static final int DEVICES = 0xD000;

    private final Guest guest;
    private final Faults faults;
    private final Trap exitTrap = this::exiting;
    private final Trap returnTrap = cpu -> returned();

    @Derived
    private Runnable beforeMain = () -> {};

    @Derived
    private Runnable listener = () -> {};

    private int exitAddress = NONE;
    private int returnAddress = NONE;
    private int haltAddress = NONE;
    private int status = NONE;
    private boolean ended;
    private boolean cutShort;

    public Ending(Guest guest, Faults faults) {
        this.faults = faults;
        this.guest = guest;
        guest.trapOsRoutine(guest.routineBehind(Os.BLKBDV), cpu -> noteIfInMain());
        // However a cc65 program was packed or loaded, it clears SHFLOK just before it calls main.
        guest.board().watchWrites(Os.SHFLOK, value -> {
            if (value == 0 && !guest.isPoking()) {
                guest.board().afterInstruction(this::lookForMain);
            }
        });
    }

    /** The task is run when a C program has set up its variables. */
    public void beforeMain(Runnable task) {
        beforeMain = task;
    }

    public void listen(Runnable onEnd) {
        listener = onEnd;
    }

    public boolean hasEnded() {
        return ended;
    }

    /** Whether a C program has begun, and its main has not returned. */
    public boolean isInMain() {
        return exitAddress != NONE;
    }

    /** Whether an executable left before all of it was loaded. */
    public boolean wasCutShort() {
        return cutShort;
    }

    /** Of several programs, the first status that is not 0. */
    public OptionalInt status() {
        return status == NONE ? OptionalInt.empty() : OptionalInt.of(status);
    }

    public void end() {
        ended = true;
        listener.run();
    }

    /** An executable is about to be run from this address. */
    void executableStarts(int address) {
        watchHalts(Runtimes.madPascalHalt(guest::peek, address));
    }

    /** An executable has returned to its loader, or has left through DOSVEC with these segments still to load. */
    void executableEnded(boolean returned, List<Segment> unloaded) {
        Cpu cpu = guest.cpu();
        cutShort |= !unloaded.isEmpty();
        if (!unloaded.isEmpty() && unloaded.stream().anyMatch(Ending::holdsCc65Start)) {
            // Its library has found too little memory.
            note(GAVE_UP);
        } else if (isInMain()) {
            noteIfInMain();
        } else if (Runtimes.isLlvmMos(guest::peek)) {
            // Its older libraries return, and keep only the low byte.
            note(returned ? cpu.a() : intStatus(cpu));
        } else if (haltAddress != NONE) {
            note(0);
        }
        haltAddress = NONE;
        watchExit(NONE);
    }

    public void transfer(State state) {
        if (!state.hasFormat(2)) {
            watchExit(Runtimes.cc65ExitIn(guest::peek, 0, DEVICES));
            return;
        }
        status = state.value(status);
        ended = state.value(ended);
        cutShort = state.value(cutShort);
        haltAddress = state.value(haltAddress);
        if (state.isLoading()) {
            watchHalts(haltAddress);
        }
        exitAddress = moved(exitTrap, exitAddress, state.value(exitAddress));
        returnAddress = moved(returnTrap, returnAddress, state.value(returnAddress));
    }

    private static boolean holdsCc65Start(Segment segment) {
        IntUnaryOperator memory = at -> at >= segment.start() && at <= segment.end() ? segment.byteAt(at) & 0xFF : 0;
        return Runtimes.cc65ExitIn(memory, segment.start(), segment.end()) != NONE;
    }

    private void watchHalts(int halt) {
        haltAddress = halt;
        for (int jump : halt == NONE ? List.<Integer>of() : Runtimes.madPascalHaltCalls(guest::peek, halt)) {
            guest.cpu().addTrap(jump, cpu -> {
                if (haltAddress == halt && guest.word(jump + 1) == halt) {
                    note(cpu.a());
                }
            });
        }
    }

    /** Call when the program has left. */
    private void noteIfInMain() {
        if (isInMain()) {
            faults.note(
                    Symptom.CRASH, "it left in frame " + guest.board().frame() + ", and neither by exit nor from main");
        }
    }

    private void lookForMain() {
        int exit = Runtimes.cc65Exit(guest::peek, guest.cpu().pc());
        if (exit != NONE) {
            ended = false;
            watchExit(exit);
            beforeMain.run();
        }
    }

    private void exiting(Cpu cpu) {

        if (!exitIsAt(cpu.pc())) {
            return;
        }
        note(intStatus(cpu));
        watchExit(NONE);
        int caller = guest.returnAddressAt(guest.peek(guest.word(cpu.pc() + 1)));
        returnAddress = moved(returnTrap, returnAddress, caller == HostEntry.PROGRAM_RETURNED ? NONE : caller);
    }

    /** Other code may have been loaded or banked in there since. */
    private boolean exitIsAt(int address) {
        return Runtimes.cc65ExitIn(guest::peek, address - 8, address + 8) == address;
    }

    private void returned() {
        returnAddress = moved(returnTrap, returnAddress, NONE);
        end();
    }

    /** A status is one byte, but 256 failures must not read as none. */
    private static int intStatus(Cpu cpu) {
        return cpu.a() == 0 && cpu.x() != 0 ? 0xFF : cpu.a();
    }

    private void note(int newStatus) {
        status = status > 0 ? status : newStatus;
    }

    private void watchExit(int address) {
        exitAddress = moved(exitTrap, exitAddress, address);
    }

    private int moved(Trap trap, int from, int to) {
        if (from != to && from != NONE) {
            guest.cpu().removeTrap(from, trap);
        }
        if (from != to && to != NONE) {
            guest.cpu().addTrap(to, trap);
        }
        return to;
    }
}
