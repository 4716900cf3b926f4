package dev.a8jit.machine;

import dev.a8jit.internal.jit.isa.Flag;
import dev.a8jit.media.internal.text.Hex;

/**
 * The 6502's registers.
 *
 * @param p the status; bit 5 and B are not stored in a 6502, and always read as 1 and 0
 */
public record Registers(int a, int x, int y, int s, int p, int pc) {

    /** Throws IllegalArgumentException if a value does not fit its register. */
    public Registers {
        requireByte(a, "A");
        requireByte(x, "X");
        requireByte(y, "Y");
        requireByte(s, "S");
        requireByte(p, "P");
        Addresses.checked(pc);
    }

    public Registers withA(int value) {
        return new Registers(value, x, y, s, p, pc);
    }

    public Registers withX(int value) {
        return new Registers(a, value, y, s, p, pc);
    }

    public Registers withY(int value) {
        return new Registers(a, x, value, s, p, pc);
    }

    public Registers withS(int value) {
        return new Registers(a, x, y, value, p, pc);
    }

    public Registers withP(int value) {
        return new Registers(a, x, y, s, value, pc);
    }

    public Registers withPc(int address) {
        return new Registers(a, x, y, s, p, address);
    }

    /** A word with its low byte in A and its high byte in X, as cc65 returns an {@code int}. */
    public int ax() {
        return x << 8 | a;
    }

    public boolean carry() {
        return (p & Flag.CARRY) != 0;
    }

    public boolean zero() {
        return (p & Flag.ZERO) != 0;
    }

    public boolean negative() {
        return (p & Flag.NEGATIVE) != 0;
    }

    public boolean overflow() {
        return (p & Flag.OVERFLOW) != 0;
    }

    /** Such as {@code A=$01 X=$00 Y=$00 S=$FF P=nv--dIzC PC=$2000}, with a capital for each flag that is set. */
    @Override
    public String toString() {
        StringBuilder flags = new StringBuilder();
        for (int i = 0; i < Byte.SIZE; i++) {
            flags.append(((p << i & 0x80) != 0 ? "NV--DIZC" : "nv--dizc").charAt(i));
        }
        return "A=" + Hex.octet(a) + " X=" + Hex.octet(x) + " Y=" + Hex.octet(y) + " S=" + Hex.octet(s) + " P=" + flags
                + " PC=" + Hex.address(pc);
    }

    private static void requireByte(int value, String register) {
        if (value < 0 || value > 0xFF) {
            throw new IllegalArgumentException(register + " holds 0 to 255, not " + value);
        }
    }
}
