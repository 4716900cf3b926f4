package dev.a8jit.internal.firmware;

/** The 6502 code that conversions put on disks and tapes and in executables. Each call returns a new array. */
public final class Loaders {
    /** Where the images that can be moved were assembled; each has a twin that was assembled a page higher. */
    private static final int ORIGIN = 0x2000;

    private Loaders() {}

    /** Three boot sectors for this address, which load an executable from the sectors after them. */
    public static byte[] disk(int address) {
        return moved("disk", address);
    }

    /** A boot file of three records for this address, which loads the executable that follows it on the tape. */
    public static byte[] tape(int address) {
        return moved("tape", address);
    }

    /** The routine that starts a program captured from a tape, for this address. */
    public static byte[] resume(int address) {
        return moved("resume", address);
    }

    /** The two routines, for $3F00, that fill the RAM under the OS by way of $4000-$7FFF. */
    public static byte[] upperRam() {
        return Firmware.read("loader-upper-ram.bin");
    }

    /** The routine, for $0600, that types the text after it into BASIC. The text must end in a zero. */
    public static byte[] basicStarter() {
        return Firmware.read("loader-basic-starter.bin");
    }

    /** The twins differ in just the high bytes of the code's own addresses. */
    private static byte[] moved(String name, int address) {
        byte[] code = Firmware.read("loader-" + name + "-20.bin");
        byte[] twin = Firmware.read("loader-" + name + "-21.bin");
        for (int high = 1; high < code.length; high++) {
            if (code[high] != twin[high]) {
                int word = ((code[high - 1] & 0xFF) | (code[high] & 0xFF) << 8) - ORIGIN + address;
                code[high - 1] = (byte) word;
                code[high] = (byte) (word >> 8);
            }
        }
        return code;
    }
}
