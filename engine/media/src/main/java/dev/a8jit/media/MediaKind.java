package dev.a8jit.media;

import dev.a8jit.media.disk.Atr;
import dev.a8jit.media.disk.Dcm;
import dev.a8jit.media.disk.Xfd;
import dev.a8jit.media.internal.audio.Recording;
import dev.a8jit.media.internal.basic.BasicProgram;
import dev.a8jit.media.internal.basic.Listing;
import dev.a8jit.media.internal.cartridge.CartridgeImage;
import dev.a8jit.media.internal.cartridge.CartridgeType;
import dev.a8jit.media.internal.executable.Executable;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import org.jspecify.annotations.Nullable;

/** The file formats that can be told apart. */
public enum MediaKind {
    ATR,
    XFD,
    ATX,
    DCM,
    XEX,
    CAR,
    /** A cartridge's ROM with no header. */
    ROM,
    /** A tape: a CAS file, or a recording, which is decoded when it is opened. */
    CAS,
    /** A tokenised BASIC program. */
    BAS,
    /** A BASIC listing. */
    LST,
    /** Any other text. It can be converted but not run, so {@link #detect} never gives it. */
    TXT;

    /** The kind in words, such as "an ATR disk". */
    public String description() {
        return switch (this) {
            case ATR, XFD, ATX -> "an " + this + " disk";
            case DCM -> "a DCM disk";
            case XEX -> "an executable";
            case CAR, ROM -> "a cartridge";
            case CAS -> "a tape";
            case BAS -> "a saved BASIC program";
            case LST -> "a BASIC listing";
            case TXT -> "text that is no BASIC listing";
        };
    }

    public boolean isDisk() {
        return this == ATR || this == XFD || this == ATX || this == DCM;
    }

    /** The kind of a file, from its content and then its name; null if neither tells. */
    public static @Nullable MediaKind detect(String name, byte[] content) {
        MediaKind signed = bySignature(content);
        if (signed != null) {
            return signed;
        }
        String extension = extension(name);
        MediaKind named = byExtension(extension);
        // Files without a header can begin with any bytes, so a name that fits the length outweighs a weak sign.
        boolean nameFits = (named == XFD && Xfd.isStandardLength(content.length))
                || (named == ROM && !CartridgeType.ofSize(content.length).isEmpty());
        if (Executable.hasSignature(content) && (!nameFits || isWholeExecutable(content))) {
            return XEX;
        }
        if (nameFits) {
            return named;
        }
        if (Dcm.hasSignature(content)) {
            return DCM;
        }
        if (Xfd.isStandardLength(content.length)) {
            return XFD;
        }
        if (BasicProgram.hasHeader(content) && named != XFD) {
            return BAS;
        }
        if (CartridgeImage.looksRaw(content)) {
            return ROM;
        }
        if ((named == BAS || extension.equals("lst")) && Listing.looksLikeOne(content)) {
            return LST;
        }
        return named;
    }

    /** A name's extension in lower case, without the dot; empty if it has none. */
    public static String extension(String name) {
        int dot = name.lastIndexOf('.');
        return dot <= name.lastIndexOf('/') ? "" : name.substring(dot + 1).toLowerCase(Locale.ROOT);
    }

    private static @Nullable MediaKind bySignature(byte[] content) {
        if (Atr.hasSignature(content)) {
            return ATR;
        }
        if (CartridgeImage.hasCarSignature(content)) {
            return CAR;
        }
        if (startsWith(content, "FUJI") || Recording.hasSignature(content)) {
            return CAS;
        }
        return startsWith(content, "AT8X") ? ATX : null;
    }

    private static @Nullable MediaKind byExtension(String extension) {
        return switch (extension) {
            case "atr" -> ATR;
            case "xfd" -> XFD;
            case "atx" -> ATX;
            case "dcm" -> DCM;
            case "xex", "obx", "com", "exe" -> XEX;
            case "car", "rom", "bin" -> ROM;
            case "cas", "wav", "flac" -> CAS;
            case "bas" -> BAS;
            default -> null;
        };
    }

    private static boolean isWholeExecutable(byte[] content) {
        List<String> warnings = new ArrayList<>();
        try {
            Executable.read(content, warnings::add);
            return warnings.isEmpty();
        } catch (MediaException damaged) {
            return false;
        }
    }

    static boolean startsWith(byte[] content, String signature) {
        for (int i = 0; i < signature.length(); i++) {
            if (i >= content.length || content[i] != (byte) signature.charAt(i)) {
                return false;
            }
        }
        return true;
    }
}
