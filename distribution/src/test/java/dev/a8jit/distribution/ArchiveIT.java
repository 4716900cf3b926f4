package dev.a8jit.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.Assumptions.assumeTrue;

import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import org.junit.jupiter.api.BeforeAll;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.condition.DisabledOnOs;
import org.junit.jupiter.api.condition.OS;
import org.junit.jupiter.api.io.TempDir;

/** Installs the archive as the manual says, under a path with a space and behind a link, and uses it. */
@DisabledOnOs(OS.WINDOWS)
class ArchiveIT {
    private static final String NAME = "a8jit-" + Checkout.VERSION;
    private static final String ROOT = "~/.local/opt/" + NAME;
    private static final String HELLO = ROOT + "/examples/programs/hello.xex";
    private static final String GREETING = "Hello from the Atari!\nThis is a PAL machine.\n";
    private static final String GREEN = "11 passed, 0 failed, 0 errors, 0 skipped";
    private static final List<String> INSTALLING =
            Page.at("docs/guide/install.md").blocks("sh");

    private static Shell shell;
    private static Path root;
    private static String firstOutput;

    @BeforeAll
    static void install(@TempDir Path folder) throws Exception {
        shell = new Shell(Files.createDirectory(folder.resolve("a home")));
        root = shell.home().resolve(".local/opt/" + NAME);
        Files.copy(
                Checkout.ROOT.resolve("target/" + NAME + ".tar.gz"),
                shell.home().resolve(NAME + ".tar.gz"));
        firstOutput = shell.quietly(String.join("\n", INSTALLING));
    }

    @Test
    void theExamplesPassTheirSuite() {
        assertThat(firstOutput).contains(GREEN);
        assertThat(shell.home().resolve("out/index.html")).isNotEmptyFile();
    }

    @Test
    void itsReadmesCommandsWork() throws Exception {
        String commands = String.join("\n", Page.OF_ARCHIVE.blocks("sh"));
        assertThat(shell.quietly("cd " + ROOT + "\n" + commands)).contains(GREEN, "Usage: a8jit");
        assertThat(root.resolve("sunset.png")).isNotEmptyFile();
    }

    @Test
    void bothCompilersFlagsAreTakenAndUseTheClassDataArchive() throws Exception {
        for (String compiler : List.of("quick", "optimising")) {
            String settings = "A8JIT_COMPILER=" + compiler + " A8JIT_JAVA_OPTS='-Xshare:on -Xlog:cds:file=cds.log'";
            assertThat(shell.quietly(settings + " a8jit run " + HELLO)).isEqualTo(GREETING);
            assertThat(Files.readString(shell.home().resolve("cds.log"))).contains("a8jit/classes");
        }
    }

    @Test
    void itConvertsTracesAndMakesDisksThroughARelativeLinkWithNoHome() throws Exception {
        String out = shell.quietly("""
                mkdir links
                ln -s ../.local/opt/%s/bin/a8jit links/link
                cp %s $'h\\xC3\\xA9 llo.xex'
                unset HOME
                links/link convert h*llo.xex -o tape.cas --verify
                links/link disk new work.atr --dos
                links/link run work.atr --frames 20 --trace cio,sio,jit --audio a.wav --record a.gif 2>trace.log
                links/link --version
                """.formatted(NAME, HELLO));
        assertThat(out).contains("tape.cas").endsWith("a8jit " + Checkout.VERSION + "\n");
        assertThat(shell.home().resolve("trace.log"))
                .content()
                .contains("SIO frame D1: READ")
                .doesNotContainIgnoringCase("warning");
    }

    @Test
    void itMakesAProfilesPage() throws Exception {
        shell.quietly("a8jit run " + HELLO + " --profile profile.html");
        assertThat(shell.home().resolve("profile.html")).content().contains("Flame graph", ">[DMA]<");
    }

    @Test
    void itsPythonExamplePasses() throws Exception {
        assumeTrue(shell.run("/usr/bin/python3 -c 'import pytest'").status() == 0, "pytest is not installed");
        assertThat(shell.quietly("/usr/bin/python3 -B -m pytest -p no:cacheprovider " + ROOT + "/examples/python"))
                .contains(" 6 passed");
    }

    @Test
    void bashCompletes() throws Exception {
        String out = shell.run(INSTALLING.get(1) + """
                        set +e
                        try() {
                            COMP_WORDS=("$@") COMP_CWORD=$(($# - 1)) COMP_LINE="$*" COMPREPLY=()
                            $(complete -p a8jit | sed 's/.*-F \\([^ ]*\\).*/\\1/')
                            echo "${COMPREPLY[@]}"
                        }
                        try a8jit conv
                        try a8jit run --until-t
                        try a8jit test --video n
                        try a8jit disk new --density e
                        try a8jit run a8jit-
                        """).succeeded();
        assertThat(out.lines()).containsExactly("convert", "--until-text", "ntsc", "enhanced", NAME + ".tar.gz");
    }

    @Test
    void zshCompletes() throws Exception {
        assumeTrue(shell.run("command -v zsh").status() == 0, "zsh is not installed");
        Files.writeString(shell.home().resolve(".zshrc"), INSTALLING.get(1) + "a8jit() { echo \"<$*>\"; exit; }\n");
        Files.writeString(shell.home().resolve("type.zsh"), """
                zmodload zsh/zpty
                zpty terminal zsh -i
                zpty -w terminal $'a8jit conv\\t--mach\\t8\\ta8jit-\\t'
                zpty -r terminal
                """);
        assertThat(shell.run("zsh type.zsh").out()).contains("<convert --machine 800 " + NAME + ".tar.gz>");
    }

    @Test
    void theWindowsLauncherHasWindowsLineEnds() throws IOException {
        assertThat(Files.readString(root.resolve("bin/a8jit.cmd")))
                .startsWith("@echo off\r\n")
                .doesNotContainPattern("[^\r]\n|\r\r");
    }

    @Test
    void itsPagesLinksLeadSomewhere() {
        assertThat(Page.under(root))
                .hasSizeGreaterThan(20)
                .allSatisfy(page -> assertThat(page.brokenLinks()).isEmpty());
    }

    @Test
    void eachLibraryHasItsTermsAndNotices() {
        Path licences = root.resolve("licenses");
        assertThat(licences.resolve("picocli/LICENSE"))
                .content()
                .contains("Remko Popma", "Version 2.0, January 2004", "END OF TERMS AND CONDITIONS");
        assertThat(licences.resolve("tomlj/antlr4/LICENSE"))
                .content()
                .contains("The ANTLR Project", "Redistributions in binary form", "SUCH DAMAGE")
                .doesNotContain("INRIA");
        assertThat(licences.resolve("jackson-core/NOTICE")).isNotEmptyFile();
        assertThat(root.resolve("LICENSE")).hasSameBinaryContentAs(Checkout.ROOT.resolve("LICENSE"));
    }
}
