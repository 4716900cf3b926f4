package dev.a8jit.internal.jit.translate;

/** What the planner may know of one machine at one moment. */
public interface CodeView {
    /** The byte at an address, or -1 if a device is there. */
    int byteAt(int address);

    boolean isRom(int address);

    /** Whether the guest keeps changing this byte, so that it must be read at run time. */
    boolean isVolatile(int address);

    /** Whether control must go back to the dispatcher before the instruction here. */
    boolean isBarrier(int address);

    /** The instructions in the installed region that can be entered here, or zero if there is none. */
    int regionSizeAt(int address);

    /** How often a block has started here. */
    int heatAt(int address);

    /** Whether the instruction here has met a device, or a cell with flags, often enough to need a call for that. */
    boolean meetsFlags(int address);

    /** Whether it has done so often enough to make a region without that call worthless. */
    boolean keepsMeetingFlags(int address);

    /** A bit for each window that belongs to devices. */
    int deviceWindows();

    /** What a region that starts here should be written for. */
    Target targetFor(int address);

    /** Whether the D flag is set. */
    boolean isDecimal();

    /** Whether cells of zero page and the stack can have flags. */
    boolean lowPagesGuarded();
}
