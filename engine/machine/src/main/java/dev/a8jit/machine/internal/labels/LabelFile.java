package dev.a8jit.machine.internal.labels;

import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.text.HostText;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.Iterator;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import java.util.regex.Matcher;
import java.util.regex.Pattern;

/** Reads the three formats, which can be told apart line by line. Constants beyond 16 bits are left out. */
public final class LabelFile {
    public static final int MAX_BYTES = 8 << 20;
    public static final String TOO_LARGE = "larger than a label file's limit of " + (MAX_BYTES >> 20) + " MiB";

    private static final int MAX_NAMES = 100_000;

    /** A name with more is of no use as an address, and looking through them all would take ever longer. */
    private static final int MAX_ADDRESSES_OF_A_NAME = 256;

    private LabelFile() {}

    /** The addresses of each name. */
    public static Map<String, List<Integer>> parse(byte[] content) {
        String text = HostText.decodeOrNull(content);
        if (text == null) {
            // File names in a debug file are in the encoding of the host that wrote it.
            text = HostText.withLineFeeds(new String(content, StandardCharsets.ISO_8859_1));
        }
        Map<String, List<Integer>> labels = new LinkedHashMap<>();
        boolean debugFile = false;
        Iterator<String> lines = text.lines().iterator();
        for (int number = 1; lines.hasNext(); number++) {
            String line = lines.next().replace('\u00A0', ' ').strip();
            if (line.isEmpty()) {
                continue;
            }
            debugFile |= Forms.DEBUG_VERSION.matcher(line).lookingAt();
            boolean understood = debugFile
                    ? read(Forms.DEBUG_SYMBOL, line, labels) || !line.startsWith("sym") || line.contains("type=imp")
                    : read(Forms.VICE, line, labels)
                            || read(Forms.MADS, line, labels)
                            || Forms.REMARK.matcher(line).matches();
            if (!understood) {
                throw new MediaException(
                        "line " + number + ": not a label as ld65 -Ln, ld65 --dbgfile or mads -t writes it");
            }
            if (labels.size() > MAX_NAMES) {
                throw new MediaException("line " + number + ": a label file may have up to " + MAX_NAMES + " names");
            }
        }
        if (labels.isEmpty()) {
            throw new MediaException("it holds no labels");
        }
        return labels;
    }

    public static void add(Map<String, List<Integer>> labels, String name, int address) {
        List<Integer> addresses = labels.computeIfAbsent(name, unused -> new ArrayList<>(1));
        if (addresses.size() < MAX_ADDRESSES_OF_A_NAME && !addresses.contains(address)) {
            addresses.add(address);
        }
    }

    /** Whether a tool made the name up, so that it tells a reader nothing. */
    public static boolean isGenerated(String name) {
        return Forms.GENERATED.matcher(name).matches();
    }

    private static boolean read(Pattern form, String line, Map<String, List<Integer>> labels) {
        Matcher match = form.matcher(line);
        if (!match.matches()) {
            return false;
        }
        long value = Long.parseUnsignedLong(match.group("value"), 16);
        if (value >>> Short.SIZE == 0) {
            add(labels, match.group("name"), (int) value);
        }
        return true;
    }

    /** Apart, so that a machine without labels compiles no pattern. */
    private static final class Forms {
        private static final String VALUE = "(?<value>\\p{XDigit}{1,16})";

        static final Pattern VICE = Pattern.compile("al\\s+(?:C:)?" + VALUE + "\\s+\\.?(?<name>\\S+)");

        /** A bank, a value and a name. */
        static final Pattern MADS = Pattern.compile("\\p{XDigit}{2,4}\\s+" + VALUE + "\\s+(?<name>\\S+)");

        static final Pattern REMARK = Pattern.compile("(?i)(?:mads\\b|mad-assembler|xasm\\b|label table|[;#]).*");
        static final Pattern DEBUG_VERSION = Pattern.compile("version\\s+major=");
        static final Pattern DEBUG_SYMBOL =
                Pattern.compile("sym\\s+id=\\d+,name=\"(?<name>[^\"]+)\".*,val=0x" + VALUE + "(?:,.*)?");
        static final Pattern GENERATED = Pattern.compile("__.*__|[LMS]\\p{XDigit}{4}|@.*|LOCAL-MACRO.*");
    }
}
