package dev.a8jit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

/** What someone who has not read the manual tries first. */
class HelpTest extends Commands {
    @Test
    void helpIsAlsoAWord() {
        assertThat(a8jit("help")).isEqualTo(a8jit("--help"));
        assertThat(a8jit("help", "run").out()).startsWith("Usage: a8jit run ");
        assertThat(a8jit("help", "disk", "ls").out()).startsWith("Usage: a8jit disk ls ");
    }

    @Test
    void aMissingCommandIsAskedFor() {
        assertThat(a8jit().status()).isEqualTo(2);
        assertThat(a8jit().err()).startsWith("a8jit: give a command: run, test, convert, ");
        assertThat(a8jit("disk").err()).contains("give a command: ", "ls", "see a8jit disk --help");
    }

    @Test
    void anUnknownCommandIsNamed() {
        assertThat(a8jit("runn", "game.xex").err()).contains("there is no command 'runn'; did you mean run?");
        assertThat(a8jit("--nonsense").err()).contains("there is no flag '--nonsense'");
    }
}
