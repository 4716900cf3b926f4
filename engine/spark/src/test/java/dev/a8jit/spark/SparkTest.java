package dev.a8jit.spark;

import static org.assertj.core.api.Assertions.assertThat;

import com.fasterxml.jackson.databind.ObjectMapper;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.HexFormat;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.TreeMap;
import java.util.concurrent.TimeUnit;
import java.util.stream.Stream;
import org.junit.jupiter.api.BeforeEach;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

/** Compares Spark's output folders with those of the plain command. */
class SparkTest {
    private static final String SCRIPT = Path.of("run").toAbsolutePath().toString();
    private static final Path EXAMPLES =
            Path.of("../../roms/examples").toAbsolutePath().normalize();
    private static final List<String> PLAIN = List.of(
            Path.of(System.getProperty("java.home"), "bin", "java").toString(),
            "-jar",
            Path.of("../cli/target/a8jit.jar").toAbsolutePath().toString());

    @TempDir
    Path folder;

    private final Set<Long> executors = new HashSet<>();

    @BeforeEach
    void fillFolder() throws IOException {
        Path media = Files.createDirectory(folder.resolve("media"));
        Files.copy(EXAMPLES.resolve("target/programs/hello.xex"), media.resolve("hello <&> 'there'.xex"));
        Files.copy(EXAMPLES.resolve("target/programs/sunset.xex"), media.resolve("sunset.xex"));
        Files.write(media.resolve("jam.xex"), HexFormat.of().parseHex("FFFF0040004002"));
        Files.write(media.resolve("empty.atr"), new byte[0]);
        Files.writeString(folder.resolve("sweep.toml"), """
                [[test]]
                name = "sweep"
                each = "media"
                matrix = { machine = ["xl", 800], video = ["pal", "ntsc"] }
                expect = { printed = "PAL", screenshot = "none.png" }
                [[test]]
                name = "lost"
                media = "lost.atr"
                """);
    }

    @Test
    void executorsInOtherProcessesTestAsOneProcessDoes() throws Exception {
        List<String> command = List.of("test", "sweep.toml", EXAMPLES + "/suite.toml", "--frames", "100");
        Map<String, String> plain = run(PLAIN, command, "plain");
        assertThat(plain.get("report.json")).contains("\"passed\"", "jammed at $4000", "lost.atr: no such file");

        assertThat(run(List.of(SCRIPT, "--master", "local-cluster[2,1,1024]"), command, "spark"))
                .isEqualTo(plain);
        assertThat(executors).hasSize(2);
    }

    @Test
    void localModeConvertsAsThePlainCommandDoes() throws Exception {
        List<String> command = List.of("convert", "media", "--to", "atr");
        Map<String, String> plain = run(PLAIN, command, "plain");
        assertThat(plain).containsKey("sunset.atr");

        assertThat(run(List.of(SCRIPT), command, "spark")).isEqualTo(plain);
        assertThat(executors).isEmpty();
    }

    /** Returns the output folder's files, but for those that hold times. */
    private Map<String, String> run(List<String> program, List<String> command, String name) throws Exception {
        List<String> words = new ArrayList<>(program);
        words.addAll(command);
        words.addAll(List.of("--out", "out"));
        Path log = folder.resolve(name + ".log");
        Process process = new ProcessBuilder(words)
                .directory(folder.toFile())
                .redirectErrorStream(true)
                .redirectOutput(log.toFile())
                .start();
        try {
            for (int turn = 0; turn < 3000 && !process.waitFor(200, TimeUnit.MILLISECONDS); turn++) {
                process.children()
                        .filter(child -> child.info().command().orElse("").endsWith("java"))
                        .forEach(child -> executors.add(child.pid()));
            }
            assertThat(process.exitValue()).as(Files.readString(log)).isEqualTo(1);
        } finally {
            process.destroy();
        }
        return contents(Files.move(folder.resolve("out"), folder.resolve(name)));
    }

    private static Map<String, String> contents(Path out) throws IOException {
        Map<String, String> contents = new TreeMap<>();
        try (Stream<Path> files = Files.walk(out)) {
            for (Path file : files.filter(Files::isRegularFile).toList()) {
                contents.put(out.relativize(file).toString(), HexFormat.of().formatHex(Files.readAllBytes(file)));
            }
        }
        contents.keySet().removeAll(List.of("index.html", "junit.xml", ".a8jit-journal"));
        ObjectNode report = (ObjectNode)
                new ObjectMapper().readTree(out.resolve("report.json").toFile());
        report.remove("wall_seconds");
        report.get("items").forEach(item -> ((ObjectNode) item).remove(List.of("wall_seconds", "cpu_cycles")));
        contents.put("report.json", report.toPrettyString());
        return contents;
    }
}
