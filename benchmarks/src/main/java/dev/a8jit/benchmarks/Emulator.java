package dev.a8jit.benchmarks;

import java.io.IOException;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;

/** A shell command that runs {file} for {frames} frames. */
record Emulator(String command) {
    /** The seconds that the whole process takes. */
    double time(Path file, long frames, Path json) throws IOException, InterruptedException {
        // The shell gets the values as arguments, so that no file name can be taken for a command.
        String script = command.replace("{file}", "\"$1\"")
                .replace("{frames}", "\"$2\"")
                .replace("{json}", "\"$3\"");
        return timeScript(script, List.of(file.toString(), String.valueOf(frames), json.toString()));
    }

    static double timeScript(String script, List<String> arguments) throws IOException, InterruptedException {
        List<String> words = new ArrayList<>(List.of("sh", "-c", script, "sh"));
        words.addAll(arguments);
        ProcessBuilder process = new ProcessBuilder(words)
                .redirectOutput(ProcessBuilder.Redirect.DISCARD)
                .redirectError(ProcessBuilder.Redirect.INHERIT);
        long start = System.nanoTime();
        Process running = process.start();
        running.getOutputStream().close();
        int status = running.waitFor();
        if (status != 0) {
            throw new IOException("'" + script + "' ended with status " + status);
        }
        return (System.nanoTime() - start) / 1e9;
    }
}
