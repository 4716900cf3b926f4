package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.antic.Playfield;

/** The ways in which GTIA reads ANTIC's signals. */
enum Decoding {
    LORES,
    HIRES,
    /** GRAPHICS 9. */
    LUMINANCES,
    /** GRAPHICS 10. */
    REGISTERS,
    /** GRAPHICS 11. */
    HUES;

    /** How far before a colour clock, and how far after it, a pixel's signals can lie. */
    static final int REACH_BACK = 2;

    static final int REACH_AHEAD = 1;

    static Decoding of(int prior, boolean hires) {
        return switch (prior >> 6 & 3) {
            case 0 -> hires ? HIRES : LORES;
            case 1 -> LUMINANCES;
            case 2 -> REGISTERS;
            default -> HUES;
        };
    }

    boolean collides() {
        return this != LUMINANCES && this != HUES;
    }

    /** A bit for the playfield that an object collides with at a colour clock. */
    int collidingPlayfield(byte[] signals, int clock) {
        if (this == HIRES) {
            return (signals[clock] & 3) != 0 ? 4 : 0;
        }
        return playfield(signals, clock);
    }

    /** A bit for the playfield that the priority logic sees at a colour clock. */
    int playfield(byte[] signals, int clock) {
        int signal = signals[clock];
        return switch (this) {
            case LORES -> signal >> 2 << (signal & 3);
            case HIRES -> signal & Playfield.LIT;
            case REGISTERS -> {
                int pixel = pixel(signals, clock);
                // Background as the second half of a pixel mutes it.
                yield (pixel & 4) != 0 && signals[(clock - 1) | 1] != 0 ? 1 << (pixel & 3) : 0;
            }
            default -> 0;
        };
    }

    /** In a GTIA mode, the pixel, and above it a bit that is clear if background as its second half mutes it. */
    int pixelAndMuting(byte[] signals, int clock) {
        int first = (this == REGISTERS ? clock - 1 : clock) & ~1;
        int second = signals[first + 1];
        return (second & Playfield.LIT) << 2 | (signals[first] & 3) << 2 | (second & 3);
    }

    /** The four-bit pixel of a GTIA mode. Those of GRAPHICS 10 come a colour clock late. */
    int pixel(byte[] signals, int clock) {
        return pixelAndMuting(signals, clock) & 0x0F;
    }
}
