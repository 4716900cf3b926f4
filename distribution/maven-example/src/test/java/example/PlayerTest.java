package example;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import dev.a8jit.batch.Status;
import dev.a8jit.batch.Summary;
import dev.a8jit.machine.Machine;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.List;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.api.io.TempDir;

class PlayerTest {
    @Test
    void playsAProgram() {
        List<String> serialLog = new ArrayList<>();
        Machine machine = Player.play(Path.of("examples/programs/euler.xex"), serialLog::add);
        assertTrue(machine.printedText().contains("718281828459045"));
        assertFalse(serialLog.isEmpty());
    }

    @Test
    void runsASuite(@TempDir Path reports) {
        Summary summary = Player.test(Path.of("examples/suite.toml"), reports);
        assertEquals(11, summary.count(Status.PASSED));
        assertTrue(Files.exists(reports.resolve("index.html")));
    }
}
