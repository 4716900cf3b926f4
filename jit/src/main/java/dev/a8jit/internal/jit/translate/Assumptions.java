package dev.a8jit.internal.jit.translate;

/**
 * What a region's code takes for granted, beside its own bytes.
 *
 * @param deviceWindows a bit for each window that belongs to devices
 * @param lowPagesGuarded whether cells of zero page and the stack can have flags
 * @param binaryOnly whether the D flag is checked just once, on entry, instead of at each addition
 */
record Assumptions(int deviceWindows, boolean lowPagesGuarded, boolean binaryOnly) {
    boolean holdFor(CodeView view) {
        return deviceWindows == view.deviceWindows()
                && lowPagesGuarded == view.lowPagesGuarded()
                && !(binaryOnly && view.isDecimal());
    }
}
