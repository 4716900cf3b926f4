package dev.a8jit.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.assertj.core.api.Assertions.assertThatThrownBy;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.jspecify.annotations.Nullable;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;

/** Shows that the check tells breaks from additions. Each interface below is a later version of the first. */
class BaselineTest {
    interface Released {
        int LIMIT = 1;

        List<String> names(int count);
    }

    interface MethodRemoved {
        int LIMIT = 1;
    }

    interface ParameterWidened {
        int LIMIT = 1;

        List<String> names(long count);
    }

    interface TypeArgumentChanged {
        int LIMIT = 1;

        List<Object> names(int count);
    }

    interface MayReturnNull {
        int LIMIT = 1;

        @Nullable
        List<String> names(int count);
    }

    interface ExceptionAdded {
        int LIMIT = 1;

        List<String> names(int count) throws IOException;
    }

    interface ConstantChanged {
        int LIMIT = 2;

        List<String> names(int count);
    }

    interface AbstractMethodAdded {
        int LIMIT = 1;

        List<String> names(int count);

        void more();
    }

    interface AbstractMethodInherited extends Runnable {
        int LIMIT = 1;

        List<String> names(int count);
    }

    sealed interface Sealed {
        int LIMIT = 1;

        List<String> names(int count);
    }

    non-sealed interface Permitted extends Sealed {}

    interface DefaultMethodAdded {
        int LIMIT = 1;

        List<String> names(int count);

        default void more() {}
    }

    interface GivenADefault {
        int LIMIT = 1;

        default List<String> names(int count) {
            return List.of();
        }
    }

    private Baseline baseline;

    @BeforeEach
    void release(@TempDir Path folder) throws IOException {
        baseline = new Baseline(Files.createFile(folder.resolve("java.txt")));
        baseline.check(factsOf(Released.class), true);
    }

    @ParameterizedTest
    @ValueSource(
            classes = {
                MethodRemoved.class,
                ParameterWidened.class,
                TypeArgumentChanged.class,
                MayReturnNull.class,
                ExceptionAdded.class,
                ConstantChanged.class,
                AbstractMethodAdded.class,
                AbstractMethodInherited.class,
                Sealed.class
            })
    void aBreakFailsAndCannotBeRecorded(Class<?> later) {
        String promised = Checkout.read(baseline.file());
        assertThatThrownBy(() -> baseline.check(factsOf(later), false)).hasMessageContaining("These changes break");
        assertThatThrownBy(() -> baseline.check(factsOf(later), true)).hasMessageContaining("These changes break");
        assertThat(baseline.file()).hasContent(promised);
    }

    @ParameterizedTest
    @ValueSource(classes = {DefaultMethodAdded.class, GivenADefault.class})
    void aCompatibleChangeFailsUntilItIsRecorded(Class<?> later) throws IOException {
        assertThatThrownBy(() -> baseline.check(factsOf(later), false)).hasMessageContaining("record them");
        baseline.check(factsOf(later), true);
        baseline.check(factsOf(later), false);
        assertThatThrownBy(() -> baseline.check(factsOf(Released.class), false)).hasMessageContaining("break");
    }

    private static List<String> factsOf(Class<?> version) {
        return JavaApi.facts(version)
                .map(fact -> fact.replace(version.getName(), "Api"))
                .toList();
    }
}
