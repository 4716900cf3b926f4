package dev.a8jit.machine.internal.screen;

import dev.a8jit.media.internal.file.Spool;
import java.awt.image.BufferedImage;
import java.awt.image.IndexColorModel;
import java.io.IOException;
import java.io.UncheckedIOException;
import javax.imageio.IIOImage;
import javax.imageio.ImageIO;
import javax.imageio.ImageTypeSpecifier;
import javax.imageio.ImageWriter;
import javax.imageio.metadata.IIOMetadata;
import javax.imageio.metadata.IIOMetadataNode;
import javax.imageio.stream.ImageOutputStream;
import javax.imageio.stream.MemoryCacheImageOutputStream;

/** A looping GIF, written a picture at a time. */
public final class AnimatedGif {
    private final ImageOutputStream stream;
    private final ImageWriter writer =
            ImageIO.getImageWritersByFormatName("gif").next();
    private final BufferedImage image;
    private boolean begun;

    public AnimatedGif(int width, int height, byte[] palette, Spool file) {
        stream = new MemoryCacheImageOutputStream(file);
        IndexColorModel colours = new IndexColorModel(8, 256, palette, 0, false);
        image = new BufferedImage(width, height, BufferedImage.TYPE_BYTE_INDEXED, colours);
        writer.setOutput(stream);
    }

    public void add(byte[] pixels, int hundredthsOfASecond) {
        image.getRaster().setDataElements(0, 0, image.getWidth(), image.getHeight(), pixels);
        try {
            if (!begun) {
                writer.prepareWriteSequence(null);
            }
            writer.writeToSequence(new IIOImage(image, null, metadata(hundredthsOfASecond)), null);
            stream.flush();
            begun = true;
        } catch (IOException spoolNeverFails) {
            throw new UncheckedIOException(spoolNeverFails);
        }
    }

    /** Ends the file, which must have a picture. */
    public void finish() {
        try (stream) {
            writer.endWriteSequence();
        } catch (IOException spoolNeverFails) {
            throw new UncheckedIOException(spoolNeverFails);
        }
    }

    private IIOMetadata metadata(int delay) throws IOException {
        IIOMetadata metadata = writer.getDefaultImageMetadata(new ImageTypeSpecifier(image), null);
        IIOMetadataNode root = new IIOMetadataNode(metadata.getNativeMetadataFormatName());
        IIOMetadataNode control = child(root, "GraphicControlExtension");
        control.setAttribute("disposalMethod", "none");
        control.setAttribute("userInputFlag", "FALSE");
        control.setAttribute("transparentColorFlag", "FALSE");
        control.setAttribute("transparentColorIndex", "0");
        control.setAttribute("delayTime", String.valueOf(delay));
        if (!begun) {
            IIOMetadataNode loop = child(child(root, "ApplicationExtensions"), "ApplicationExtension");
            loop.setAttribute("applicationID", "NETSCAPE");
            loop.setAttribute("authenticationCode", "2.0");
            loop.setUserObject(new byte[] {1, 0, 0});
        }
        metadata.mergeTree(root.getNodeName(), root);
        return metadata;
    }

    private static IIOMetadataNode child(IIOMetadataNode parent, String name) {
        IIOMetadataNode node = new IIOMetadataNode(name);
        parent.appendChild(node);
        return node;
    }
}
