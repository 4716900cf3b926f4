package dev.a8jit.media.internal.cartridge;

import dev.a8jit.media.MediaException;
import java.util.ArrayList;
import java.util.List;

/**
 * A kind of cartridge that can be emulated.
 *
 * @param number the type's number in CAR headers
 */
public record CartridgeType(int number, Banking banking, int kilobytes) {
    private static final List<CartridgeType> ALL = table();

    /** The types that a raw image of this many bytes could be. */
    public static List<CartridgeType> ofSize(int bytes) {
        List<CartridgeType> candidates = new ArrayList<>();
        for (CartridgeType type : ALL) {
            if (type.bytes() == bytes) {
                candidates.add(type);
            }
        }
        return candidates;
    }

    /** The type with this number in a CAR header. */
    public static CartridgeType ofNumber(int number) {
        for (CartridgeType type : ALL) {
            if (type.number == number) {
                return type;
            }
        }
        throw new MediaException("cartridge type " + number + " (" + unsupportedName(number) + ") is not supported");
    }

    public int bytes() {
        return kilobytes * 1024;
    }

    private static List<CartridgeType> table() {
        List<CartridgeType> types = new ArrayList<>();
        addDoubling(types, Banking.STANDARD, 2, 57, 58, 1, 2);
        addDoubling(types, Banking.XEGS, 32, 12, 13, 14, 23, 24, 25);
        addDoubling(types, Banking.SWITCHABLE_XEGS, 32, 33, 34, 35, 36, 37, 38);
        addDoubling(types, Banking.OSS_034M, 16, 3);
        addDoubling(types, Banking.OSS_043M, 16, 45);
        addDoubling(types, Banking.OSS_ONE_CHIP, 8, 44, 15);
        addDoubling(types, Banking.WILLIAMS, 16, 76, 22, 8);
        addDoubling(types, Banking.EXPRESS, 64, 9);
        addDoubling(types, Banking.DIAMOND, 64, 10);
        addDoubling(types, Banking.SDX, 64, 11, 43);
        addDoubling(types, Banking.ATARIMAX, 128, 41);
        addDoubling(types, Banking.ATARIMAX, 1024, 75);
        addDoubling(types, Banking.ATARIMAX_OLD, 1024, 42);
        addDoubling(types, Banking.MEGACART, 16, 26, 27, 28, 29, 30, 31, 32, 64);
        addDoubling(types, Banking.SIC, 128, 54, 55, 56);
        addDoubling(types, Banking.PHOENIX, 8, 39);
        addDoubling(types, Banking.BLIZZARD, 4, 46);
        addDoubling(types, Banking.BLIZZARD, 16, 40);
        return List.copyOf(types);
    }

    /** Adds a type for each number, each twice the size of the one before. */
    private static void addDoubling(List<CartridgeType> types, Banking banking, int kilobytes, int... numbers) {
        for (int i = 0; i < numbers.length; i++) {
            types.add(new CartridgeType(numbers[i], banking, kilobytes << i));
        }
    }

    private static String unsupportedName(int number) {
        return switch (number) {
            case 4, 6, 7, 16, 19, 20, 71, 72, 73, 74, 159 -> "for the Atari 5200";
            case 5 -> "DB";
            case 17, 48, 49, 68 -> "Atrax";
            case 18 -> "Bounty Bob";
            case 21, 59 -> "right slot";
            case 47 -> "AST";
            case 50, 51 -> "Turbosoft";
            case 52 -> "Ultracart";
            case 53 -> "low bank";
            case 60 -> "Blizzard 32K";
            case 61 -> "MegaMax";
            case 62, 65, 66 -> "The!Cart";
            case 63 -> "Flash MegaCart";
            case 67 -> "XEGS, banks 8-15";
            case 69, 70 -> "aDawliah";
            case 77 -> "MIO diagnostics";
            case 78 -> "Telelink II";
            case 79 -> "Pronto";
            case 80, 160 -> "JRC64";
            case 81 -> "MDDOS";
            case 82 -> "COS32";
            case 83 -> "SIC+";
            case 84, 85 -> "Corina";
            case 86, 87, 88, 89, 90, 91, 92, 93 -> "XE Multicart";
            case 94, 95, 96, 97, 98, 99, 100, 101, 102 -> "Ram-Cart";
            case 103 -> "SiDiCar";
            case 104, 105, 106, 107, 108, 109, 110, 111 -> "J(atari)Cart";
            case 112 -> "DCart";
            default -> "unknown";
        };
    }
}
