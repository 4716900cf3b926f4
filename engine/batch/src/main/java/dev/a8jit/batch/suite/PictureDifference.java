package dev.a8jit.batch.suite;

import static dev.a8jit.machine.Screenshot.HEIGHT;
import static dev.a8jit.machine.Screenshot.WIDTH;

import dev.a8jit.machine.Screenshot;
import dev.a8jit.media.MediaException;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.UncheckedIOException;
import java.util.Arrays;
import java.util.BitSet;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.ImageInputStream;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/**
 * The pixels in which a frame differs from a reference PNG. They are compared as GTIA colours, so one reference can
 * serve PAL and NTSC; or as RGB, if an optimiser or an editor has rewritten the reference's palette.
 */
final class PictureDifference {
    private static final int MARK = 0xFF2060;

    private final Screenshot frame;
    private final BitSet pixels;

    /** @throws MediaException if the reference is no PNG of a frame's size */
    PictureDifference(byte[] reference, Screenshot frame) {
        this.frame = frame;
        byte[] png = frame.toPng();
        // Most references are as they were made, and ImageIO takes longer to load than a test does to run.
        pixels = Arrays.equals(reference, png) ? new BitSet() : differences(decode(reference), decode(png));
    }

    private BitSet differences(BufferedImage expected, BufferedImage actual) {
        BitSet byIndex = new BitSet();
        BitSet byRgb = new BitSet();
        boolean indexed = expected.getColorModel() instanceof IndexColorModel palette && palette.getMapSize() == 256;
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                byIndex.set(y * WIDTH + x, !indexed || expected.getRaster().getSample(x, y, 0) != frame.colourAt(x, y));
                byRgb.set(y * WIDTH + x, rgb(expected, x, y) != rgb(actual, x, y));
            }
        }
        return byIndex.cardinality() < byRgb.cardinality() ? byIndex : byRgb;
    }

    boolean isEmpty() {
        return pixels.isEmpty();
    }

    /** The frame in dim grey, with the differences in red. */
    byte[] toPng() {
        BufferedImage picture = new BufferedImage(WIDTH, HEIGHT, BufferedImage.TYPE_INT_RGB);
        for (int y = 0; y < HEIGHT; y++) {
            for (int x = 0; x < WIDTH; x++) {
                int grey = 0x101010 + 0x060606 * (frame.colourAt(x, y) & 15);
                picture.setRGB(x, y, pixels.get(y * WIDTH + x) ? MARK : grey);
            }
        }
        ByteArrayOutputStream png = new ByteArrayOutputStream();
        try (ImageOutputStream out = new MemoryCacheImageOutputStream(png)) {
            ImageIO.write(picture, "png", out);
        } catch (IOException impossibleInMemory) {
            throw new UncheckedIOException(impossibleInMemory);
        }
        return png.toByteArray();
    }

    /** Such as "12 pixels, the first at x 8, y 24". */
    @Override
    public String toString() {
        int first = pixels.nextSetBit(0);
        int count = pixels.cardinality();
        return count + (count == 1 ? " pixel," : " pixels, the first") + " at x " + first % WIDTH + ", y "
                + first / WIDTH;
    }

    /** For a grey PNG, getRGB would apply a gamma that the file does not have. */
    private static int rgb(BufferedImage image, int x, int y) {
        boolean grey = image.getType() == BufferedImage.TYPE_BYTE_GRAY;
        return grey ? image.getRaster().getSample(x, y, 0) * 0x010101 : image.getRGB(x, y) & 0xFFFFFF;
    }

    private static BufferedImage decode(byte[] png) {
        ImageReader reader = ImageIO.getImageReadersByFormatName("png").next();
        try (ImageInputStream in = new MemoryCacheImageInputStream(new ByteArrayInputStream(png))) {
            reader.setInput(in, true, true);
            if (reader.getWidth(0) != WIDTH || reader.getHeight(0) != HEIGHT) {
                throw new MediaException(
                        reader.getWidth(0) + " x " + reader.getHeight(0) + " pixels, not " + WIDTH + " x " + HEIGHT);
            }
            return reader.read(0);
        } catch (IOException | IndexOutOfBoundsException | IllegalArgumentException damaged) {
            throw new MediaException("not a PNG that can be read", damaged);
        } finally {
            reader.dispose();
        }
    }
}
