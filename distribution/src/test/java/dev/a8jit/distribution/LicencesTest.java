package dev.a8jit.distribution;

import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.Test;

/** ArchiveIT reads what is written. */
class LicencesTest {
    private static final String TABLE = "asm | BSD-3-Clause | ASM | Its notice\n";
    private static final Path ASM = Path.of("org/ow2/asm/asm/9/asm-9.jar");

    @Test
    void aLibraryWithNoLineFailsTheBuild() {
        assertThatThrownBy(() -> new Licences(TABLE, List.of(ASM, Path.of("org/newcomer/1/newcomer-1.jar"))))
                .hasMessageContainingAll("libraries.txt", "[newcomer]");
    }

    @Test
    void soDoesALineWithNoLibrary() {
        assertThatThrownBy(() -> new Licences(TABLE, List.of())).hasMessageContaining("asm is no longer bundled");
    }
}
