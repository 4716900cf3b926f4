package dev.a8jit.machine;

import dev.a8jit.media.internal.text.Hex;

/** Checks the addresses that callers give. */
final class Addresses {
    private Addresses() {}

    static int checked(int address) {
        if (address < 0 || address > 0xFFFF) {
            throw new IllegalArgumentException(address + " is not an address from 0 to $FFFF");
        }
        return address;
    }

    static void requireRange(int address, int length) {
        if (length < 0 || length > 0x10000 - checked(address)) {
            throw new IllegalArgumentException(length + " bytes from " + Hex.address(address) + " are not in memory");
        }
    }
}
