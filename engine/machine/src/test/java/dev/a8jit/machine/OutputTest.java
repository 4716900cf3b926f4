package dev.a8jit.machine;

import static dev.a8jit.machine.Programs.executable;
import static dev.a8jit.machine.Programs.results;
import static org.assertj.core.api.Assertions.assertThat;

import java.awt.Color;
import java.awt.image.BufferedImage;
import java.io.ByteArrayInputStream;
import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.util.ArrayList;
import java.util.List;
import javax.imageio.ImageIO;
import javax.imageio.ImageReader;
import javax.imageio.stream.MemoryCacheImageInputStream;
import javax.sound.sampled.AudioInputStream;
import javax.sound.sampled.AudioSystem;
import org.junit.jupiter.api.Test;
import org.w3c.dom.Element;

class OutputTest {
    @Test
    void editingCodesAreNotPrintedUnlessEscaped() {
        Machine machine = executable("print text\nrts\ntext: .byte $7D, 'A', $7F, 'B'+$80, $FD, 0, $1B, $1C, $1C, EOL")
                .build();
        results(machine, 0);
        assertThat(machine.printedText()).isEqualTo("A\tB♥↑\n");
    }

    @Test
    void screenTextFollowsTheDisplayList() {
        Machine machine = executable("""
                start:  set_word SDLSTL, list
                        set SDMCTL, $21
                        jmp *
                list:   .byte $70, $46
                        .word large
                        .byte $08, $02, $41
                        .word list
                large:  .byte $21, $62, $A3
                        .res 13 + 8, 0
                        .byte 0, $61, $E2, $40
                        .res 27, 0
                        .byte $11, $12
                """).build();
        machine.run(Until.frames(50));
        assertThat(machine.screenText()).isEqualTo("ABC\n ab♥" + " ".repeat(27) + "1\n");
    }

    @Test
    void aScreenshotsIndicesAreGtiaColours() throws IOException {
        Machine machine = executable("set COLOR4, $34\njmp *").build();
        machine.run(Until.frames(50));
        BufferedImage image =
                ImageIO.read(new ByteArrayInputStream(machine.screenshot().toPng()));

        assertThat(image.getType()).isEqualTo(BufferedImage.TYPE_BYTE_INDEXED);
        assertThat(image.getRaster().getDataElements(0, 0, 336, 240, null))
                .isEqualTo(machine.screenshot().colours());
        assertThat(machine.screenshot().colourAt(7, 100)).isEqualTo(0x34);
        assertThat(machine.screenshot().colourAt(8, 100)).isEqualTo(0x94);
        Color border = new Color(image.getRGB(0, 0));
        Color paper = new Color(image.getRGB(100, 100));
        assertThat(border.getRed()).isGreaterThan(2 * Math.max(border.getGreen(), border.getBlue()));
        assertThat(paper.getBlue()).isGreaterThan(paper.getGreen()).isGreaterThan(3 * paper.getRed());
    }

    @Test
    void aRecordedToneHasThePitchThatAudfGives() throws Exception {
        Machine machine = executable("set AUDCTL, 0\nset AUDF1, 71\nset AUDC1, $A8\njmp *")
                .recordSound(true)
                .build();
        machine.run(Until.seconds(2));
        AudioInputStream sound = AudioSystem.getAudioInputStream(new ByteArrayInputStream(machine.recordedSound()));
        byte[] samples = sound.readAllBytes();
        int rate = (int) sound.getFormat().getSampleRate();
        int rises = 0;
        for (int high = samples.length - 2 * rate + 1; high < samples.length; high += 2) {
            rises += samples[high - 2] < 0 && samples[high] >= 0 ? 1 : 0;
        }
        assertThat(rises).isBetween(439, 441); // 1,773,447 / 28 / 72 / 2
    }

    @Test
    void aSecondPokeyIsTheRightChannel() throws Exception {
        Machine machine = executable("set SKCTL+16, 3\nset AUDF1+16, 71\nset AUDC1+16, $A8\njmp *")
                .secondPokey(true)
                .recordSound(true)
                .build();
        machine.run(Until.seconds(2));
        AudioInputStream sound = AudioSystem.getAudioInputStream(new ByteArrayInputStream(machine.recordedSound()));
        byte[] samples = sound.readAllBytes();
        int[] loudest = new int[sound.getFormat().getChannels()];
        for (int high = samples.length - 3999; high < samples.length; high += 2) {
            loudest[high / 2 % 2] = Math.max(loudest[high / 2 % 2], samples[high]);
        }
        assertThat(loudest[0]).isZero();
        assertThat(loudest[1]).isPositive();
    }

    @Test
    void aRecordingHasAPictureForEachChangeAndTrueTime() throws IOException {
        Machine machine = executable("loop: lda RTCLOK+2\nand #$F0\nsta COLOR4\njmp loop")
                .recordVideo(true)
                .build();
        machine.run(Until.frames(100));
        ImageReader gif = ImageIO.getImageReadersByFormatName("gif").next();
        gif.setInput(new MemoryCacheImageInputStream(new ByteArrayInputStream(machine.recordedVideo())));
        int pictures = gif.getNumImages(true);
        int hundredths = 0;
        for (int i = 0; i < pictures; i++) {
            Element root = (Element) gif.getImageMetadata(i).getAsTree("javax_imageio_gif_image_1.0");
            Element control = (Element)
                    root.getElementsByTagName("GraphicControlExtension").item(0);
            hundredths += Integer.parseInt(control.getAttribute("delayTime"));
        }
        BufferedImage last = gif.read(pictures - 1);
        BufferedImage screenshot =
                ImageIO.read(new ByteArrayInputStream(machine.screenshot().toPng()));

        assertThat(pictures).isBetween(6, 15);
        assertThat(hundredths).isBetween(200, 202);
        assertThat(last.getRGB(0, 0, 336, 240, null, 0, 336))
                .isEqualTo(screenshot.getRGB(0, 0, 336, 240, null, 0, 336));
    }

    @Test
    void aRecordingFromALateSnapshotStillGetsItsTenMinutes() {
        Machine machine = executable("jmp *").build();
        machine.run(Until.seconds(601));
        List<String> warnings = new ArrayList<>();
        machine.snapshot()
                .builder()
                .recordVideo(true)
                .onWarning(warnings::add)
                .build()
                .run(Until.frames(3));
        assertThat(warnings).isEmpty();
    }

    @Test
    void aTapeRunsOutWhileItCanStillBeLoaded() {
        List<String> warnings = new ArrayList<>();
        Machine machine = executable("again: sio $60, 0, 'W', $80, $3000, 131, 0\njmp again")
                .recordTape(true)
                .onWarning(warnings::add)
                .build();
        machine.run(Until.frames(250));
        byte[] tape = machine.recordedTape();
        assertThat(warnings).singleElement().asString().contains("the tape is full");
        assertThat(Machine.builder().insert("a.cas", tape).build().tapeSeconds())
                .isNegative();
        assertThat(tape.length).isGreaterThan(300_000);
        Machine fork = machine.fork();
        fork.run(Until.frames(5));
        assertThat(fork.recordedTape()).isEqualTo(tape);
    }

    @Test
    void printersAndSerialPortsReachTheHost() {
        List<String> paper = new ArrayList<>();
        ByteArrayOutputStream sent = new ByteArrayOutputStream();
        Machine machine = executable("""
                        cio 1, 3, printer, 0, 8
                        cio 1, 9, text, 255
                        cio 1, 12, 0, 0
                        cio 1, 3, port, 0, 8
                        cio 1, 9, text, 255
                        cio 1, 12, 0, 0
                        rts
                printer: .byte "P:", EOL
                port:   .byte "R2:", EOL
                text:   .byte "Hello", EOL
                """)
                .printer(paper::add)
                .serialPort(2, new ByteArrayInputStream(new byte[0]), sent)
                .build();
        results(machine, 0);
        assertThat(paper).containsExactly("Hello");
        assertThat(sent).hasToString("Hello\r");
    }
}
