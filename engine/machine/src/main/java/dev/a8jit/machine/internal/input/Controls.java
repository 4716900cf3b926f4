package dev.a8jit.machine.internal.input;

import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.state.State;

/** The keys, which the start-up, the typist and the user can all press. */
public final class Controls {
    private static final int SCAN_CODE = 0x3F;

    private final Board board;
    private int bootKeys;
    private int userKeys;

    public Controls(Board board) {
        this.board = board;
    }

    /** The console keys held to steer the boot. */
    public void holdForBoot(int mask) {
        bootKeys = mask;
        board.gtia().setConsoleKeys(bootKeys | userKeys);
    }

    public void setConsoleKeys(int mask) {
        userKeys = mask;
        board.gtia().setConsoleKeys(bootKeys | userKeys);
    }

    public void keyDown(int code) {
        board.pokey()
                .keyDown(code & SCAN_CODE, (code & Stroke.SHIFT) != 0, (code & Stroke.CONTROL) != 0, board.cycle());
    }

    public void keyUp() {
        board.pokey().keyUp(board.cycle());
    }

    public void transfer(State state) {
        bootKeys = state.value(bootKeys);
        userKeys = state.value(userKeys);
    }

    Board board() {
        return board;
    }
}
