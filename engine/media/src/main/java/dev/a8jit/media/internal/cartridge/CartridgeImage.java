package dev.a8jit.media.internal.cartridge;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Bytes;
import java.nio.ByteBuffer;
import java.util.Arrays;
import java.util.List;
import java.util.StringJoiner;
import java.util.function.Consumer;
import org.jspecify.annotations.Nullable;

/** A cartridge's ROM and its type. Immutable. */
public final class CartridgeImage {
    private static final int HEADER = 16;

    private final CartridgeType type;
    private final byte[] rom;

    private CartridgeImage(CartridgeType type, byte[] rom) {
        this.type = type;
        this.rom = rom;
    }

    public CartridgeType type() {
        return type;
    }

    /** A copy of the ROM. */
    public byte[] rom() {
        return rom.clone();
    }

    public static boolean hasCarSignature(byte[] file) {
        return Bytes.startsWith(file, "CART");
    }

    /** Reads a CAR file, whose header gives the type. */
    public static CartridgeImage readCar(byte[] file, Consumer<String> warnings) {
        if (file.length < HEADER) {
            throw new MediaException("cut short inside the CAR header");
        }
        ByteBuffer header = ByteBuffer.wrap(file);
        CartridgeType type = CartridgeType.ofNumber(header.getInt(4));
        int held = file.length - HEADER;
        if (held < type.bytes()) {
            throw new MediaException("cut short: the cartridge has " + held + " of its " + type.bytes() + " bytes");
        }
        if (held > type.bytes()) {
            warnings.accept("ignoring " + (held - type.bytes()) + " bytes after the ROM");
        }
        byte[] rom = Arrays.copyOfRange(file, HEADER, HEADER + type.bytes());
        int sum = 0;
        for (byte value : rom) {
            sum += value & 0xFF;
        }
        if (sum != header.getInt(8)) {
            warnings.accept("the ROM does not match the checksum in its header");
        }
        return new CartridgeImage(type, rom);
    }

    /** Whether the file has the size of an unbanked cartridge and ends with the vectors that the OS looks for. */
    public static boolean looksRaw(byte[] file) {
        if (file.length != 0x2000 && file.length != 0x4000) {
            return false;
        }
        int initPage = file[file.length - 1] & 0xFF;
        return file[file.length - 4] == 0 && initPage >= 0xC0 - file.length / 256 && initPage < 0xC0;
    }

    /**
     * Reads a bare ROM.
     *
     * @param choice a {@link Banking#label} or a CAR type number; not needed up to 16K, where it is "standard"
     */
    public static CartridgeImage readRaw(byte[] file, @Nullable String choice) {
        List<CartridgeType> candidates = CartridgeType.ofSize(file.length);
        if (candidates.isEmpty()) {
            throw new MediaException("no supported cartridge holds " + file.length + " bytes; it may be cut short");
        }
        StringJoiner labels = new StringJoiner(", ");
        for (CartridgeType type : candidates) {
            boolean chosen = choice == null
                    ? type.banking() == Banking.STANDARD || candidates.size() == 1
                    : choice.equalsIgnoreCase(type.banking().label()) || choice.equals(String.valueOf(type.number()));
            if (chosen) {
                return new CartridgeImage(type, file.clone());
            }
            labels.add(type.banking().label());
        }
        String problem = choice == null ? "does not say how it switches banks" : "cannot be of type " + choice;
        throw new MediaException(
                "a raw " + file.length / 1024 + "K cartridge " + problem + "; choose with --cart-type: " + labels);
    }
}
