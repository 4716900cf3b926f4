package dev.a8jit.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.cli.InProcess.Outcome;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.spi.ToolProvider;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.EnabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.junit.jupiter.params.provider.ValueSource;

/** What bin/a8jit asks of Java, seen by a stand-in that prints its arguments. */
@DisabledOnOs(OS.WINDOWS)
class LauncherTest {
    private static final String SHARED_ARCHIVE = "-XX:SharedArchiveFile=";
    private static final String JAVA = """
            #!/bin/sh
            if [ "$1" = -fullversion ]; then
                echo "openjdk full version \\"${VERSION:-17.0.1+12}\\"" >&2
                exit
            fi
            for word; do
                case $word in
                    -Xshare:dump) dumping=1 ;;
                    -XX:SharedArchiveFile=*)
                        [ -n "${dumping:-}" ] || continue
                        echo rehearsal >>rehearsals
                        echo classes >"${word#*=}"
                        exit "${REHEARSAL_STATUS:-0}"
                        ;;
                    --dry-run) echo trial >>trials ;;
                esac
            done
            printf '%s\\n' "LC_ALL=${LC_ALL:-}" "$@"
            """;

    private Shell shell;

    @BeforeEach
    void install(@TempDir Path folder) throws Exception {
        shell = new Shell(Files.createDirectory(folder.resolve("a home")));
        Files.writeString(shell.home().resolve("java"), JAVA);
        Fixtures.copy(Checkout.ROOT.resolve("distribution/src/main/bin"), shell.home() + "/app/bin");
        Fixtures.copy(Checkout.ROOT.resolve("distribution/src/main/lib"), shell.home() + "/app/lib");
        shell.quietly("""
                mkdir -p jre/bin && chmod +x java app/bin/a8jit && mv java jre/bin
                echo old >app/lib/a8jit.jar && touch rehearsals
                """);
    }

    @Test
    void argumentsArriveAsTheyWere() throws Exception {
        assertThat(argumentsOf("A8JIT_JAVA_OPTS='-Da=* -Db' app/bin/a8jit run 'a b' '' '*' @file '$x'"))
                .contains("-Da=*", "-Db")
                .endsWith("dev.a8jit.cli.Main", "run", "a b", "", "*", "@file", "$x");
    }

    @ParameterizedTest
    @CsvSource({
        "run, quick",
        "run --frames 99999, quick",
        "run --frames 100000, optimising",
        "run --seconds=1999.5, quick",
        "run --seconds=2000, optimising"
    })
    void theLimitChoosesTheCompiler(String words, String compiler) throws Exception {
        assertThat(argumentsOf("app/bin/a8jit " + words)).anyMatch(word -> word.endsWith("/" + compiler + ".args"));
    }

    @ParameterizedTest
    @ValueSource(strings = {"1.8.0_392-b08", "9+181", "11.0.2+9", "16"})
    void anOldJavaGetsOneClearLine(String version) throws Exception {
        Outcome outcome = shell.run("JAVA_HOME=jre VERSION=" + version + " app/bin/a8jit --help");
        assertThat(outcome.status()).isEqualTo(2);
        assertThat(outcome.err()).hasLineCount(1).contains("Java 17 or later is needed", " is " + version + ";");
    }

    @Test
    void oneArchiveServesEveryWayOfNamingTheLauncher() throws Exception {
        String archive = archiveOf("app/bin/a8jit");
        assertThat(Path.of(archive))
                .startsWith(shell.home().resolve(".cache/a8jit"))
                .hasContent("classes");
        assertThat(archiveOf("ln -s app/bin folder; folder/a8jit")).isEqualTo(archive);
        assertThat(archiveOf("ln -s folder/a8jit link; ln -s link chain; sh chain"))
                .isEqualTo(archive);
        assertThat(shell.home().resolve("rehearsals")).hasContent("rehearsal");
    }

    /** The new jar has the old one's size and date, which is all that the JVM itself would compare. */
    @Test
    void anUpgradeOrAMoveGetsANewArchive() throws Exception {
        assertThat(List.of(
                        archiveOf("app/bin/a8jit"),
                        archiveOf("cd app/lib; echo new >new; touch -r *.jar new; mv new *.jar; cd; app/bin/a8jit"),
                        archiveOf("mv app moved; moved/bin/a8jit"),
                        archiveOf("echo >>jre/bin/java; moved/bin/a8jit")))
                .doesNotContain("")
                .doesNotHaveDuplicates();
    }

    @Test
    void aJavaThatCannotMakeAnArchiveIsAskedOnce() throws Exception {
        assertThat(archiveOf("REHEARSAL_STATUS=1 app/bin/a8jit")).isEmpty();
        assertThat(archiveOf("app/bin/a8jit")).isEmpty();
        assertThat(shell.home().resolve("rehearsals")).hasContent("rehearsal");
    }

    @ParameterizedTest
    @ValueSource(
            strings = {
                "unset HOME;",
                "HOME=$PWD/missing",
                "chmod 1777 .;",
                "mkdir -m 1777 shared; XDG_CACHE_HOME=$PWD/shared",
                "A8JIT_NO_CACHE=1"
            })
    void withNoPrivateFolderNothingIsKept(String setting) throws Exception {
        assertThat(archiveOf(setting + " app/bin/a8jit")).isEmpty();
        assertThat(Checkout.tree(shell.home())).noneMatch(path -> path.endsWith("classes"));
    }

    @Test
    void aShimThatStartsAnotherJavaGetsANewArchive() throws Exception {
        String first = archiveOf("VERSION=17.0.1 app/bin/a8jit");
        assertThat(archiveOf("VERSION=21.0.2 app/bin/a8jit")).isNotEmpty().isNotEqualTo(first);
        assertThat(archiveOf("VERSION=17.0.1 app/bin/a8jit")).isEqualTo(first);
        assertThat(shell.run("JAVA_HOME=jre VERSION=11.0.2 app/bin/a8jit").status())
                .isEqualTo(2);
    }

    @Test
    void javaIsTriedOnlyWhenItsFlagsOrItsMemoryHaveChanged() throws Exception {
        argumentsOf("""
                app/bin/a8jit; app/bin/a8jit
                export JAVA_TOOL_OPTIONS=-Da; app/bin/a8jit; app/bin/a8jit
                ulimit -v 9000000; app/bin/a8jit; app/bin/a8jit
                """);
        assertThat(Files.readAllLines(shell.home().resolve("trials"))).hasSize(3);
    }

    @ParameterizedTest
    @EnabledOnOs(OS.LINUX)
    @ValueSource(strings = {"LANG=xx_XX.UTF-8", "LANG=xx_XX", "LC_ALL=xx_XX.ISO-8859-2", "LANG=C.UTF-8 LC_TIME=xx_XX"})
    void aLocaleThatIsNotInstalledIsReplaced(String setting) throws Exception {
        assertThat(argumentsOf("env " + setting + " app/bin/a8jit 2>/dev/null")).contains("LC_ALL=C.UTF-8");
    }

    /** The real Java, with a jar whose Main only prints its collector. */
    @Test
    void theUsersCollectorIsTakenAndAJavaThatCannotStartIsNoFailedTest() throws Exception {
        Path source = Files.writeString(shell.home().resolve("Main.java"), """
                package dev.a8jit.cli;
                public class Main {
                    public static void main(String[] args) {
                        System.out.print(java.lang.management.ManagementFactory.getGarbageCollectorMXBeans()
                                .get(0).getName());
                    }
                }
                """);
        Path classes = shell.home().resolve("classes");
        tool("javac", "-d", classes.toString(), source.toString());
        tool("jar", "cf", shell.home() + "/app/lib/a8jit.jar", "-C", classes.toString(), ".");

        // The second run goes by what the first has noted.
        assertThat(shell.run("export JAVA_TOOL_OPTIONS=-XX:+UseG1GC; app/bin/a8jit; app/bin/a8jit")
                        .succeeded())
                .matches("G1 .*G1 .*");
        for (String setting : List.of("A8JIT_JAVA_OPTS=-XX:+NoSuchFlag", "echo >app/lib/a8jit.jar;")) {
            Outcome outcome = shell.run(setting + " app/bin/a8jit");
            assertThat(outcome.status()).isEqualTo(2);
            assertThat(outcome.out()).isEmpty();
            assertThat(outcome.err()).contains("cannot start");
        }
    }

    private static void tool(String name, String... args) {
        assertThat(ToolProvider.findFirst(name).orElseThrow().run(System.out, System.err, args))
                .isZero();
    }

    private String archiveOf(String script) throws Exception {
        return argumentsOf(script).stream()
                .filter(word -> word.startsWith(SHARED_ARCHIVE))
                .map(word -> word.substring(SHARED_ARCHIVE.length()))
                .findFirst()
                .orElse("");
    }

    private List<String> argumentsOf(String script) throws Exception {
        List<String> words =
                shell.quietly("JAVA_HOME=$PWD/jre; " + script).lines().toList();
        assertThat(words).contains("dev.a8jit.cli.Main");
        return words;
    }
}
