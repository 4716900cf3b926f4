package dev.a8jit.machine.internal.cartridge;

import dev.a8jit.machine.internal.memory.Cartridge;
import dev.a8jit.machine.internal.memory.StandardCartridge;
import dev.a8jit.media.internal.cartridge.CartridgeImage;
import java.util.Arrays;

/** Makes the hardware for a cartridge image. */
public final class Cartridges {
    private static final int WINDOW = BankedCartridge.WINDOW;

    private Cartridges() {}

    public static Cartridge of(CartridgeImage image) {
        byte[] rom = image.rom();
        return switch (image.type().banking()) {
            case STANDARD -> new StandardCartridge(atTopOfWindow(rom));
            case XEGS -> new XegsCartridge(rom, false);
            case SWITCHABLE_XEGS -> new XegsCartridge(rom, true);
            case OSS_034M -> OssCartridge.twoChips(rom, 1, 2);
            case OSS_043M -> OssCartridge.twoChips(rom, 2, 1);
            case OSS_ONE_CHIP -> OssCartridge.oneChip(rom);
            case WILLIAMS -> AddressedCartridge.williams(rom);
            case EXPRESS -> AddressedCartridge.countingDown(rom, 0x70);
            case DIAMOND -> AddressedCartridge.countingDown(rom, 0xD0);
            case SDX -> AddressedCartridge.countingDown(rom, 0xE0);
            case ATARIMAX -> AddressedCartridge.atarimax(rom, 0);
            case ATARIMAX_OLD -> AddressedCartridge.atarimax(rom, rom.length / WINDOW - 1);
            case MEGACART -> new MegaCartridge(rom);
            case SIC -> new SicCartridge(rom);
            case PHOENIX, BLIZZARD -> new VanishingCartridge(rom);
        };
    }

    /** A ROM of 2K or 4K ends at $BFFF, and the rest of the window reads $FF. */
    private static byte[] atTopOfWindow(byte[] rom) {
        byte[] window = new byte[Math.max(rom.length, WINDOW)];
        Arrays.fill(window, (byte) 0xFF);
        System.arraycopy(rom, 0, window, window.length - rom.length, rom.length);
        return window;
    }
}
