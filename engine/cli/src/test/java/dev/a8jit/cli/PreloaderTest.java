package dev.a8jit.cli;

import static org.assertj.core.api.Assertions.assertThat;

import org.junit.jupiter.api.Test;

class PreloaderTest {
    @Test
    void everyClassThatItNamesExists() throws ClassNotFoundException {
        for (String name : Preloader.CLASSES) {
            assertThat(Class.forName(name).getName()).isEqualTo(name);
        }
    }
}
