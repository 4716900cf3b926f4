package dev.a8jit.machine.internal.antic;

import dev.a8jit.machine.internal.state.Derived;
import java.util.Arrays;

/**
 * Paints a regular line where no object and no GTIA mode is, which is most of most pictures. It goes a byte at a time
 * and passes over zeros. A test holds it equal to {@link Playfield#signals}.
 */
@Derived
public final class RowPainter {
    /** A fill starts with this many bytes, and then copies itself. HotSpot's quick compiler has no faster way. */
    private static final int FILL_SEED = 12;

    private final Fetcher fetcher;

    /** Two pixels for each colour clock. */
    private final byte[] row = new byte[2 * (0x100 + 16)];

    RowPainter(Fetcher fetcher) {
        this.fetcher = fetcher;
    }

    /**
     * Returns the line's pixels, good for a range of colour clocks and until the next call.
     *
     * @param palette a byte each, from the lowest: the background, and then the four playfields or, in hi-res, the dark
     *     pixels and the lit ones
     */
    public byte[] paint(int from, int to, long palette) {
        Line line = fetcher.line;
        int count = line.pattern.ticks.length;
        int left = to;
        int right = to;
        if (count > 0) {
            int width = line.timeline.widthAt(Timeline.FIRST_SHOWN_CYCLE);
            int first = Playfield.firstClock(line);
            int clockBits = Playfield.clockBits(line.mode());
            left = Math.min(to, Math.max(Math.max(from, first), Playfield.LEFT_EDGE[width]));
            right = Math.max(left, Math.min(Math.min(to, first + (count << clockBits)), Playfield.RIGHT_EDGE[width]));
            if (left < right) {
                fill(left, right, (byte) (DisplayMode.isHires(line.mode()) ? palette >> Byte.SIZE : palette));
                paintBytes((left - first) >> clockBits, ((right - 1 - first) >> clockBits) + 1, first, palette);
            }
        }
        fill(from, left, (byte) palette);
        fill(right, to, (byte) palette);
        return row;
    }

    private void paintBytes(int firstIndex, int endIndex, int firstClock, long palette) {
        int mode = fetcher.line.mode();
        int pixelBits = Playfield.clockBits(mode) + 1;
        int[] bytes = fetcher.namesAndData(firstIndex, endIndex);
        for (int i = firstIndex; i < endIndex; i++) {
            if ((bytes[i] & 0xFF) != 0) {
                paintByte(mode, bytes[i], 2 * firstClock + (i << pixelBits), pixelBits, palette);
            }
        }
    }

    private void paintByte(int mode, int nameAndData, int at, int pixelBits, long palette) {
        int data = nameAndData & 0xFF;
        if (DisplayMode.isHires(mode)) {
            paintBits(data, at, (int) (palette >> Byte.SIZE));
        } else if (mode >= 0xD || mode == 4 || mode == 5) {
            boolean fifthColour = mode < 0xD && nameAndData >= 0x8000;
            paintPairs(
                    data, at, fifthColour ? ((int) palette & 0xFFFFFF) | (int) (palette >> 32) << 24 : (int) palette);
        } else if (mode == 0x8 || mode == 0xA) {
            paintWide(data, 2, at, 1 << (pixelBits - 2), palette);
        } else {
            int playfield = mode < 8 ? nameAndData >> 14 : 0;
            paintWide(data, 1, at, 1 << (pixelBits - 3), palette >> (Byte.SIZE * playfield));
        }
    }

    private void paintBits(int data, int at, int colours) {
        byte[] pixels = row;
        pixels[at] = (byte) (colours >> ((data >> 4) & 8));
        pixels[at + 1] = (byte) (colours >> ((data >> 3) & 8));
        pixels[at + 2] = (byte) (colours >> ((data >> 2) & 8));
        pixels[at + 3] = (byte) (colours >> ((data >> 1) & 8));
        pixels[at + 4] = (byte) (colours >> (data & 8));
        pixels[at + 5] = (byte) (colours >> ((data << 1) & 8));
        pixels[at + 6] = (byte) (colours >> ((data << 2) & 8));
        pixels[at + 7] = (byte) (colours >> ((data << 3) & 8));
    }

    private void paintPairs(int data, int at, int colours) {
        byte[] pixels = row;
        for (int pixel = at + 6, left = data << 3; pixel >= at; pixel -= 2, left >>= 2) {
            byte colour = (byte) (colours >> (left & 0x18));
            pixels[pixel] = colour;
            pixels[pixel + 1] = colour;
        }
    }

    /** Each group of {@code bits} that is not zero picks the colour of {@code width} pixels. */
    private void paintWide(int data, int bits, int at, int width, long colours) {
        for (int left = data, start = at; left != 0; left = (left << bits) & 0xFF, start += width) {
            int value = left >> (Byte.SIZE - bits);
            for (int pixel = start; value != 0 && pixel < start + width; pixel++) {
                row[pixel] = (byte) (colours >> (Byte.SIZE * value));
            }
        }
    }

    private void fill(int from, int to, byte colour) {
        int start = 2 * from;
        int length = 2 * (to - from);
        Arrays.fill(row, start, start + Math.min(length, FILL_SEED), colour);
        for (int done = FILL_SEED; done < length; done *= 2) {
            System.arraycopy(row, start, row, start + done, Math.min(done, length - done));
        }
    }
}
