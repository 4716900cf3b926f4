package dev.a8jit.machine.internal.pokey;

import static dev.a8jit.machine.VideoStandard.CYCLES_PER_LINE;
import static dev.a8jit.machine.internal.sio.Waveform.NEVER;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;

/** The keyboard scan, which looks at one of 64 keys per line. Only the looks that change something are steps. */
final class Keyboard {
    static final int KEY_PRESSED = 1;
    static final int BREAK_PRESSED = 2;

    private static final int CONTROL_POSITION = 0x00;
    private static final int SHIFT_POSITION = 0x10;
    private static final int BREAK_POSITION = 0x30;
    private static final long CONTROL = 1L << CONTROL_POSITION;
    private static final long SHIFT = 1L << SHIFT_POSITION;
    private static final long BREAK = 1L << BREAK_POSITION;

    private enum Scan {
        UP,
        GOING_DOWN,
        DOWN,
        GOING_UP
    }

    /** A bit for each scan code that the matrix connects. */
    private long keys;
    /** Control, Shift and Break, each at the bit of the scan code that it is read with. */
    private long modifiers;

    private long latchedModifiers;
    private boolean debounce;
    /** The cycle on which the scan first looked at code 0. */
    private long origin = NEVER;

    private Scan scan = Scan.UP;
    private int candidate;
    private int kbcode = 0xFF;

    @Derived
    private long nextStep = NEVER;

    int kbcode() {
        return kbcode;
    }

    boolean keyDown() {
        return scan == Scan.DOWN || scan == Scan.GOING_UP;
    }

    boolean shiftDown() {
        return (latchedModifiers & SHIFT) != 0;
    }

    long nextStep() {
        return nextStep;
    }

    void setKeys(int scanCode, boolean shift, boolean control, long cycle) {
        keys = scanCode < 0 ? 0 : 1L << scanCode;
        if (shift && control) {
            // Together they join their two rows of the matrix, so a key in either has a phantom in the other.
            keys |= (keys & 0xFF) << SHIFT_POSITION | (keys >> SHIFT_POSITION & 0xFF);
        }
        modifiers = (modifiers & BREAK) | (shift ? SHIFT : 0) | (control ? CONTROL : 0);
        plan(cycle);
    }

    void setBreak(boolean down, long cycle) {
        modifiers = down ? modifiers | BREAK : modifiers & ~BREAK;
        plan(cycle);
    }

    void setMode(boolean scanning, boolean newDebounce, long nextTick, long cycle) {
        debounce = newDebounce;
        if (!scanning) {
            origin = NEVER;
            scan = Scan.UP;
        } else if (origin == NEVER) {
            origin = nextTick;
        }
        plan(cycle);
    }

    /** Makes the look that is due on this cycle, and returns what was newly pressed. */
    int step(long cycle) {
        int code = (int) ((cycle - origin) / CYCLES_PER_LINE) & 63;
        long bit = 1L << code;
        int pressed = (modifiers & ~latchedModifiers & bit) == BREAK ? BREAK_PRESSED : 0;
        latchedModifiers = (latchedModifiers & ~bit) | (modifiers & bit);
        Scan previous = scan;
        scan = following((keys & bit) != 0, !debounce || code == candidate);
        if (previous == Scan.UP && scan == Scan.GOING_DOWN) {
            candidate = code;
        } else if (previous == Scan.GOING_DOWN && scan == Scan.DOWN) {
            kbcode = code | (shiftDown() ? 0x40 : 0) | ((latchedModifiers & CONTROL) != 0 ? 0x80 : 0);
            pressed |= KEY_PRESSED;
        }
        plan(cycle);
        return pressed;
    }

    void transfer(State state, long cycle) {
        keys = state.value(keys);
        modifiers = state.value(modifiers);
        latchedModifiers = state.value(latchedModifiers);
        origin = state.value(origin);
        candidate = state.joined(candidate, 8);
        kbcode = state.value(kbcode);
        boolean down = state.value(keyDown());
        boolean changing = state.value(scan == Scan.GOING_DOWN || scan == Scan.GOING_UP);
        scan = down ? (changing ? Scan.GOING_UP : Scan.DOWN) : (changing ? Scan.GOING_DOWN : Scan.UP);
        if (state.isWhole()) {
            debounce = state.value(debounce);
        }
        if (state.isLoading()) {
            plan(cycle);
        }
    }

    private Scan following(boolean down, boolean isCandidate) {
        if (scan == Scan.UP) {
            return down ? Scan.GOING_DOWN : Scan.UP;
        }
        if (!isCandidate) {
            return scan == Scan.GOING_DOWN && down ? Scan.UP : scan;
        }
        if (down) {
            return Scan.DOWN;
        }
        return scan == Scan.DOWN ? Scan.GOING_UP : Scan.UP;
    }

    private void plan(long cycle) {
        long codes = codesThatMatter() | (modifiers ^ latchedModifiers);
        if (origin == NEVER || codes == 0) {
            nextStep = NEVER;
            return;
        }
        long look = cycle < origin ? 0 : (cycle - origin) / CYCLES_PER_LINE + 1;
        look += Long.numberOfTrailingZeros(Long.rotateRight(codes, (int) look & 63));
        nextStep = origin + look * CYCLES_PER_LINE;
    }

    private long codesThatMatter() {
        long compared = debounce ? 1L << candidate : -1L;
        if (scan == Scan.UP) {
            return keys;
        }
        return scan == Scan.DOWN ? compared & ~keys : compared | keys;
    }
}
