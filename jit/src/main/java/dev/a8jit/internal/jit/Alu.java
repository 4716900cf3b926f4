package dev.a8jit.internal.jit;

import dev.a8jit.internal.jit.isa.Flag;

/**
 * The awkward arithmetic, for both engines. Sums come back packed: A in bits 0-7, {@code overflow} in bits 8-15, {@code
 * nz} in bits 16-24 and carry in bit 31.
 */
final class Alu {
    /** By {@code nz}. With it, {@link #status} is short enough for HotSpot's quick compiler to inline. */
    private static final byte[] NEGATIVE_AND_ZERO = new byte[0x200];

    static {
        for (int nz = 0; nz < NEGATIVE_AND_ZERO.length; nz++) {
            int zero = (nz & 0xFF) == 0 ? Flag.ZERO : 0;
            NEGATIVE_AND_ZERO[nz] =
                    (byte) (((nz & Flag.NZ_NEGATIVE) != 0 ? Flag.NEGATIVE : 0) | zero | Flag.ALWAYS_SET);
        }
    }

    private Alu() {}

    /** On the NMOS part, Z comes from the binary sum, and N and V from the sum before its high digit is corrected. */
    static int addDecimal(int a, int operand, int carry) {
        int low = (a & 0x0F) + (operand & 0x0F) + carry;
        if (low > 9) {
            low = ((low + 6) & 0x0F) + 0x10;
        }
        int sum = (a & 0xF0) + (operand & 0xF0) + low;
        int overflow = (a ^ sum) & (operand ^ sum);
        int nz = (sum & 0x80) << 1 | (((a + operand + carry) & 0xFF) == 0 ? 0 : 1);
        if (sum >= 0xA0) {
            sum += 0x60;
        }
        return pack(sum, nz, overflow, sum > 0xFF ? 1 : 0);
    }

    /** Every flag comes from the binary difference. */
    static int subtractDecimal(int a, int operand, int carry) {
        int binary = a - operand - 1 + carry;
        int low = (a & 0x0F) - (operand & 0x0F) - 1 + carry;
        if (low < 0) {
            low = ((low - 6) & 0x0F) - 0x10;
        }
        int difference = (a & 0xF0) - (operand & 0xF0) + low;
        if (difference < 0) {
            difference -= 0x60;
        }
        return pack(difference, binary & 0xFF, (a ^ operand) & (a ^ binary), ~binary >>> 31);
    }

    /** ARR: AND, then ROR through the adder, which sets V and C and corrects digits in decimal mode. */
    static int andRotate(int a, int operand, int carry, int modes) {
        int masked = a & operand;
        int rotated = masked >> 1 | carry << 7;
        int overflow = (masked ^ rotated) << 1;
        if ((modes & Flag.DECIMAL) == 0) {
            return pack(rotated, rotated, overflow, masked >> 7);
        }
        int result = rotated;
        if ((masked & 0x0F) + (masked & 0x01) > 5) {
            result = (result & 0xF0) | ((result + 6) & 0x0F);
        }
        boolean carries = (masked & 0xF0) + (masked & 0x10) > 0x50;
        return pack(carries ? result + 0x60 : result, rotated, overflow, carries ? 1 : 0);
    }

    /** What SHA, SHS, SHX and SHY store: the register meets the base address's high byte, plus one, on the bus. */
    static int maskedByHighByte(int register, int base) {
        return register & ((base >> 8) + 1) & 0xFF;
    }

    /** Where they store it: when the index carries, the value also replaces the high byte of the address. */
    static int corruptedAddress(int base, int address, int value) {
        return (base ^ address) > 0xFF ? value << 8 | (address & 0xFF) : address;
    }

    /** P, from the flags as the engines keep them. */
    static int status(int nz, int carry, int overflow, int modes) {
        return (NEGATIVE_AND_ZERO[nz] & 0xFF) | (overflow & 0x80) >> 1 | modes | carry;
    }

    static int nzOf(int status) {
        return (status & Flag.NEGATIVE) << 1 | (~status & Flag.ZERO);
    }

    private static int pack(int a, int nz, int overflow, int carry) {
        return carry << 31 | nz << 16 | (overflow & 0xFF) << 8 | (a & 0xFF);
    }
}
