package dev.a8jit.machine.internal.gtia;

import dev.a8jit.machine.internal.antic.Playfield;
import dev.a8jit.machine.internal.antic.RowPainter;
import dev.a8jit.machine.internal.state.Derived;

/** Makes the pixels of a picture, two to a colour clock. It changes nothing else. */
@Derived
final class Painter {
    private static final int LEFT = 0x2C;
    private static final int RIGHT = LEFT + Gtia.PICTURE_WIDTH / 2;

    /** A power of two. */
    private static final int REMEMBERED_COLOURS = 64;

    private final byte[] registers;
    private final Playfield playfield;
    private final byte[] cover = new byte[Gtia.CLOCKS_PER_LINE];
    private final RowPainter bare;

    /** What the priority logic has given in the present stretch: the stretch, what went in, and the colour. */
    private final long[] remembered = new long[REMEMBERED_COLOURS];

    private long stretch;
    private byte[] picture = {};

    Painter(byte[] registers, Playfield playfield) {
        this.registers = registers;
        this.playfield = playfield;
        bare = playfield.newRowPainter();
    }

    byte[] swapCanvas(byte[] next) {
        byte[] drawn = picture;
        picture = next;
        return drawn;
    }

    /** Paints as much of a range of colour clocks as lies in the picture. */
    void paint(Spans spans, Decoding decoding, int row, int start, int end) {
        int from = Math.max(start, LEFT);
        int to = Math.min(end, RIGHT);
        if (row < 0 || row >= Gtia.PICTURE_HEIGHT || from >= to) {
            return;
        }
        if (picture.length == 0) {
            // Not before, since a run ends at the top of a frame that is to be drawn.
            picture = new byte[Gtia.PICTURE_WIDTH * Gtia.PICTURE_HEIGHT];
        }
        int origin = row * Gtia.PICTURE_WIDTH - 2 * LEFT;
        stretch += 1L << Integer.SIZE;
        spans.markOn(cover);
        if (playfield.isRegular() && decoding == (playfield.isHires() ? Decoding.HIRES : Decoding.LORES)) {
            byte[] pixels = bare.paint(from, to, bareColours(decoding == Decoding.HIRES));
            System.arraycopy(pixels, 2 * from, picture, origin + 2 * from, 2 * (to - from));
            for (int i = 0; i < spans.count; i++) {
                paintClocks(decoding, origin, Math.max(from, spans.starts[i]), Math.min(to, spans.endOf(i)));
            }
        } else {
            paintClocks(decoding, origin, from, to);
        }
        spans.unmark(cover);
    }

    /** {@code origin} is where in the picture the line's first colour clock would be. */
    private void paintClocks(Decoding decoding, int origin, int from, int to) {
        if (from >= to) {
            return;
        }
        byte[] signals = playfield.signals(from - Decoding.REACH_BACK, to + Decoding.REACH_AHEAD);
        boolean hires = decoding == Decoding.HIRES;
        boolean bySignal = hires || decoding == Decoding.LORES;
        int luminance = registers[Gtia.COLPF1] & 0x0E;
        for (int clock = from, at = origin + 2 * from; clock < to; clock++, at += 2) {
            int signal = signals[clock];
            // All that the colour depends on.
            int inputs = (bySignal ? signal : decoding.pixelAndMuting(signals, clock)) | (cover[clock] & 0xFF) << 5;
            int place = (inputs ^ (inputs >> 4) ^ (inputs >> 8)) & (REMEMBERED_COLOURS - 1);
            long entry = remembered[place];
            if ((entry & ~0xFFL) != (stretch | (inputs << Byte.SIZE))) {
                entry = stretch | (inputs << Byte.SIZE) | colourAt(decoding, signals, clock);
                remembered[place] = entry;
            }
            int colour = (int) entry;
            int lit = hires ? (colour & 0xF0) | luminance : colour;
            picture[at] = (byte) ((signal & 2) != 0 ? lit : colour);
            picture[at + 1] = (byte) ((signal & 1) != 0 ? lit : colour);
        }
    }

    private int colourAt(Decoding decoding, byte[] signals, int clock) {
        boolean fifthPlayer = (registers[Gtia.PRIOR] & Colours.FIFTH_PLAYER) != 0;
        int missiles = cover[clock] >> Objects.FIRST_MISSILE & 0x0F;
        int players = (cover[clock] & 0x0F) | (fifthPlayer ? 0 : missiles);
        int playfields = decoding.playfield(signals, clock) | (fifthPlayer && missiles != 0 ? 8 : 0);
        return colour(decoding, decoding.pixel(signals, clock), players, playfields);
    }

    /** The palette of {@link RowPainter#paint}. */
    private long bareColours(boolean hires) {
        int first = registers[Gtia.COLPF1 - 1] & 0xFE;
        int second = registers[Gtia.COLPF1] & 0xFE;
        int third = registers[Gtia.COLPF1 + 1] & 0xFE;
        long fourth = registers[Gtia.COLPF1 + 2] & 0xFE;
        long fields = hires
                ? third | ((third & 0xF0) | (second & 0x0F)) << 8
                : first | second << 8 | third << 16 | fourth << 24;
        return fields << Byte.SIZE | (registers[Gtia.COLBK] & 0xFE);
    }

    private int colour(Decoding decoding, int pixel, int players, int playfields) {
        if (decoding == Decoding.REGISTERS && pixel < 4) {
            return Colours.of(registers, players | 1 << pixel, playfields);
        }
        int colour = Colours.of(registers, players, playfields);
        if (players == 0 && decoding == Decoding.LUMINANCES) {
            return colour | pixel;
        }
        if (players == 0 && decoding == Decoding.HUES) {
            return pixel == 0 ? colour & 0xF0 : colour | pixel << 4;
        }
        return colour;
    }
}
