package dev.a8jit.machine.internal.video;

import static dev.a8jit.machine.internal.video.Rig.FONT;
import static dev.a8jit.machine.internal.video.Rig.GRACTL;
import static dev.a8jit.machine.internal.video.Rig.HPOSP0;
import static dev.a8jit.machine.internal.video.Rig.NMIEN;
import static dev.a8jit.machine.internal.video.Rig.OBJECTS;
import static dev.a8jit.machine.internal.video.Rig.SCREEN;
import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.internal.jit.Tuning;
import dev.a8jit.machine.VideoStandard;
import java.util.Arrays;
import org.junit.jupiter.api.Test;

class RedrawTest {
    @Test
    void aStillScreenWithDlisIsRedrawnAsItWasDrawn() {
        String source = "jmp *; nmi: lda VCOUNT; sta WSYNC; sta COLBK; sta $D000; sta $D404; rti";
        for (Tuning tuning : Arrays.asList(null, Tuning.EAGER)) {
            Rig drawn = still(new Rig(VideoStandard.NTSC, source, tuning));
            Rig lazy = still(new Rig(VideoStandard.NTSC, source, tuning));
            lazy.board.drawFramesFrom(Long.MAX_VALUE);
            drawn.runTo(3 * 262 + 30);
            lazy.runTo(3 * 262 + 30);
            byte[] picture = lazy.board.picture();
            assertThat(Arrays.mismatch(picture, drawn.board.picture())).isEqualTo(-1);
            // The first DLI is on line 15, and its colour begins with the next line.
            assertThat(picture[336 * (16 - 8)]).isEqualTo((byte) (15 / 2 & 0xFE));
        }
    }

    private static Rig still(Rig rig) {
        rig.show(0x3E, 0x82, 0x14, 0x86, 0x0D, 0xF0, 0x0F, 0x98)
                .poke(NMIEN, 0x80)
                .poke(GRACTL, 3);
        for (int i = 0; i < 0x400; i++) {
            rig.poke(SCREEN + i, i * 7 & 0xFF).poke(FONT + i, i * 13 & 0xFF).poke(OBJECTS + 0x400 + i, i & 0xFF);
        }
        return rig.poke(HPOSP0 + 1, 0x50, 0x70, 0x90);
    }
}
