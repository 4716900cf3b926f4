package dev.a8jit.machine.internal.screen;

import dev.a8jit.machine.VideoStandard;

/** The 256 GTIA colours in RGB. The high four bits choose a phase of the colour carrier and the low four a level. */
public final class Palette {
    private static final double SATURATION = 0.17;
    private static final double NTSC_FIRST_PHASE = 160;
    /** NTSC's hues go once round the circle from 1 to 15. */
    private static final double NTSC_STEP = 360.0 / 14;

    private static final double PAL_FIRST_PHASE = 145;
    /** PAL's hues are sixteenths of the circle, with a gap after hue 6 and another after hue 10. */
    private static final double PAL_STEP = 360.0 / 16;

    private Palette() {}

    /** Red, green and blue for each colour in turn. */
    public static byte[] rgb(VideoStandard video) {
        byte[] rgb = new byte[256 * 3];
        for (int hue = 0; hue < 16; hue++) {
            double phase = Math.toRadians(phase(video, hue));
            double u = hue == 0 ? 0 : SATURATION * StrictMath.cos(phase);
            double v = hue == 0 ? 0 : SATURATION * StrictMath.sin(phase);
            for (int colour = hue << 4; colour >> 4 == hue; colour++) {
                double y = (colour & 15) / 15.0;
                rgb[3 * colour] = level(y + 1.140 * v);
                rgb[3 * colour + 1] = level(y - 0.395 * u - 0.581 * v);
                rgb[3 * colour + 2] = level(y + 2.032 * u);
            }
        }
        return rgb;
    }

    private static double phase(VideoStandard video, int hue) {
        if (video == VideoStandard.NTSC) {
            return NTSC_FIRST_PHASE - NTSC_STEP * (hue - 1);
        }
        return PAL_FIRST_PHASE - PAL_STEP * (hue - 1 + (hue > 6 ? 1 : 0) + (hue > 10 ? 1 : 0));
    }

    private static byte level(double value) {
        return (byte) Math.round(255 * Math.max(0, Math.min(1, value)));
    }
}
