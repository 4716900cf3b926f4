package dev.a8jit.machine;

import dev.a8jit.machine.internal.screen.IndexedPng;
import dev.a8jit.machine.internal.screen.Palette;
import java.util.Objects;

/** A frame's picture: colour clocks $2C to $D3 of lines 8 to 247, at two pixels a colour clock. Immutable. */
public final class Screenshot {
    public static final int WIDTH = 336;
    public static final int HEIGHT = 240;

    private final byte[] colours;
    private final VideoStandard video;

    Screenshot(byte[] colours, VideoStandard video) {
        this.colours = colours;
        this.video = video;
    }

    /** The GTIA colour of a pixel: its hue times 16, plus its luminance. */
    public int colourAt(int x, int y) {
        return colours[Objects.checkIndex(y, HEIGHT) * WIDTH + Objects.checkIndex(x, WIDTH)] & 0xFF;
    }

    /** The GTIA colours, row by row. */
    public byte[] colours() {
        return colours.clone();
    }

    /** An 8-bit indexed PNG file, whose indices are the GTIA colours. */
    public byte[] toPng() {
        return IndexedPng.encode(colours, WIDTH, Palette.rgb(video));
    }
}
