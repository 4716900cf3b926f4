package dev.a8jit.distribution;

import static org.assertj.core.api.Assertions.assertThat;
import static org.junit.jupiter.api.DynamicTest.dynamicTest;

import java.io.ByteArrayOutputStream;
import java.io.IOException;
import java.io.OutputStream;
import java.io.PrintStream;
import java.net.URL;
import java.net.URLClassLoader;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import java.util.stream.Collectors;
import java.util.stream.Stream;
import javax.tools.ToolProvider;
import org.junit.jupiter.api.DynamicTest;
import org.junit.jupiter.api.TestFactory;
import org.junit.jupiter.api.io.TempDir;

/** Compiles the manual's Java, and runs what is a series of statements. */
class ManualJavaTest {
    private static final String IMPORTS = Stream.concat(
                    JavaApi.packages().stream(),
                    Stream.of(
                            "dev.a8jit.internal.assembler",
                            "dev.a8jit.internal.firmware",
                            "java.nio.file",
                            "java.time",
                            "java.util",
                            "org.junit.jupiter.api",
                            "org.junit.jupiter.api.extension"))
            .map(name -> "import " + name + ".*;")
            .collect(Collectors.joining());

    /** What the snippets take for granted. */
    private static final String STATEMENTS = """
            public class %s {
                static byte[] program;
                static Machine machine;
                static java.util.function.IntConsumer listener = character -> {};

                public static void run() throws Exception {
                    program = Files.readAllBytes(Path.of("sample.xex"));
                    machine = Machine.builder().insert("sample.xex", program).labels(Path.of("sample.lbl")).build();
                    machine.run(Until.seconds(2));
                    %s
                }
            }
            """;

    @TempDir
    Path classes;

    private record Snippet(Page page, String name, String code) {
        boolean isStatements() {
            return !code.matches("(?sm).*^(@|class |public |module ).*");
        }

        String source() {
            return IMPORTS
                    + (isStatements() ? STATEMENTS.formatted(name, code) : "class %s {%n%s}".formatted(name, code));
        }
    }

    @TestFactory
    Stream<DynamicTest> theManualsJavaWorks() throws IOException {
        List<Snippet> snippets = new ArrayList<>();
        Page.all()
                .forEach(page -> page.blocks("java").forEach(code -> {
                    String name = page.toString().replaceAll("\\W", "_") + snippets.size();
                    snippets.add(new Snippet(page, name, code));
                }));
        assertThat(snippets).hasSizeGreaterThan(5);
        compile(snippets);
        return snippets.stream()
                .filter(Snippet::isStatements)
                .map(snippet -> dynamicTest(snippet.page() + ": " + snippet.name(), () -> run(snippet)));
    }

    private void compile(List<Snippet> snippets) throws IOException {
        List<String> arguments = new ArrayList<>(List.of("-proc:none", "-encoding", "UTF-8", "-d", classes.toString()));
        for (Snippet snippet : snippets) {
            arguments.add(Files.writeString(classes.resolve(snippet.name() + ".java"), snippet.source())
                    .toString());
        }
        ByteArrayOutputStream errors = new ByteArrayOutputStream();
        int status = ToolProvider.getSystemJavaCompiler().run(null, errors, errors, arguments.toArray(String[]::new));
        assertThat(status).as("javac's status after:%n%s", errors).isZero();
    }

    private void run(Snippet snippet) throws Exception {
        Fixtures.emptyWorkingFolder();
        Fixtures.provide("sample.xex", "sample.lbl");
        Fixtures.provide(snippet.code().split("\"", -1));
        PrintStream out = System.out;
        System.setOut(new PrintStream(OutputStream.nullOutputStream()));
        try (URLClassLoader loader =
                new URLClassLoader(new URL[] {classes.toUri().toURL()})) {
            loader.loadClass(snippet.name()).getMethod("run").invoke(null);
        } finally {
            System.setOut(out);
        }
    }
}
