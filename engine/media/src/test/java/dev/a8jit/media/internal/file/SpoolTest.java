package dev.a8jit.media.internal.file;

import static org.assertj.core.api.Assertions.assertThat;

import java.io.IOException;
import java.util.Arrays;
import java.util.Random;
import org.junit.jupiter.api.Test;

class SpoolTest {
    @Test
    void whatWentToTheDiskComesBackInOrderAndCanBeAddedTo() throws IOException {
        byte[] content = new byte[3_000_000];
        new Random(1).nextBytes(content);
        Spool spool = new Spool();
        for (int offset = 0; offset < content.length; offset += 300_000) {
            spool.write(content, offset, 300_000);
            assertThat(Arrays.mismatch(spool.content().readAllBytes(), Arrays.copyOf(content, offset + 300_000)))
                    .isEqualTo(-1);
        }
        assertThat(spool.isCut()).isFalse();
    }
}
