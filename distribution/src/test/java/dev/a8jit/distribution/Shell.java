package dev.a8jit.distribution;

import static org.assertj.core.api.Assertions.assertThat;

import dev.a8jit.cli.InProcess.Outcome;
import java.io.File;
import java.io.IOException;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.Map;
import java.util.concurrent.TimeUnit;

/** A user with a home folder and a Java, and nothing else in the environment. */
record Shell(Path home) {
    /** {@code -Da8jit.java=FOLDER} tries the archive on another Java than the build's. */
    private static final String JAVA = System.getProperty("a8jit.java", System.getProperty("java.home"));

    /** Runs a script in the home folder, as far as its first failure. */
    Outcome run(String script) throws IOException, InterruptedException {
        Path out = Files.createTempFile(home.getParent(), "out", "");
        Path err = Files.createTempFile(home.getParent(), "err", "");
        ProcessBuilder builder = new ProcessBuilder("bash", "-ec", script)
                .directory(home.toFile())
                .redirectInput(new File("/dev/null"))
                .redirectOutput(out.toFile())
                .redirectError(err.toFile());
        Map<String, String> environment = builder.environment();
        environment.clear();
        environment.put("HOME", home.toString());
        environment.put("JAVA_HOME", JAVA);
        environment.put("PATH", home + "/.local/bin:" + System.getenv("PATH"));
        Process process = builder.start();
        try {
            assertThat(process.waitFor(3, TimeUnit.MINUTES)).as(script).isTrue();
            return new Outcome(process.exitValue(), Files.readString(out), Files.readString(err));
        } finally {
            process.descendants().forEach(ProcessHandle::destroyForcibly);
            process.destroyForcibly();
        }
    }

    /** Standard output, of a script that must succeed with nothing but a batch's progress on standard error. */
    String quietly(String script) throws IOException, InterruptedException {
        Outcome outcome = run(script);
        String out = outcome.succeeded();
        assertThat(outcome.err().lines()).allMatch(line -> line.matches("(a8jit: )?\\d+( of |/)\\d+\\b.*"));
        return out;
    }
}
