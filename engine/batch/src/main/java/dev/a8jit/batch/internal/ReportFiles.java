package dev.a8jit.batch.internal;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Set;

/** The names in a batch's output folder. */
public final class ReportFiles {
    public static final String JSON = "report.json";
    public static final String JUNIT = "junit.xml";
    public static final String HTML = "index.html";
    public static final String SCREENSHOTS = "screenshots";
    public static final String JOURNAL = ".a8jit-journal";
    public static final String PICTURE_SUFFIX = ".frame.png";
    public static final List<String> REPORTS = List.of(HTML, JUNIT, JSON);

    /** The names that a task's own outputs must keep clear of. */
    public static final Set<String> RESERVED_NAMES = Set.of(JSON, JUNIT, HTML, SCREENSHOTS, JOURNAL);

    private ReportFiles() {}

    /** Whether a batch, finished or not, has written here. Its files may then be replaced without force. */
    public static boolean isFromEarlierRun(Path folder) {
        if (Files.isRegularFile(folder.resolve(JOURNAL))) {
            return true;
        }
        if (!Files.isRegularFile(folder.resolve(JSON))) {
            return false;
        }
        try (InputStream in = Files.newInputStream(folder.resolve(JSON))) {
            String start = new String(in.readNBytes(64), UTF_8);
            return start.contains("\"format\": ") && start.contains("\"items\": [");
        } catch (IOException unreadable) {
            return false;
        }
    }

    /** Searches pass these over, so that one shard's output does not renumber the inputs of the next. */
    static boolean isReportFile(Path file) {
        String name = String.valueOf(file.getFileName());
        return REPORTS.contains(name) || name.endsWith(PICTURE_SUFFIX);
    }

    public static Path page(Path folder) {
        return folder.resolve(HTML);
    }

    /** Letters, digits, hyphens and inner dots, with an underscore for all else. */
    public static String safeName(String name) {
        char[] letters = name.toCharArray();
        for (int i = 0; i < letters.length; i++) {
            boolean plain = letters[i] < 0x80 && Character.isLetterOrDigit(letters[i]);
            letters[i] = plain || (i > 0 && (letters[i] == '-' || letters[i] == '.')) ? letters[i] : '_';
        }
        return new String(letters);
    }
}
