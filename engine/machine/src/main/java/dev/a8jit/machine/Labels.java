package dev.a8jit.machine;

import dev.a8jit.machine.internal.labels.LabelFile;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.internal.file.Failures;
import dev.a8jit.media.internal.file.HostFiles;
import dev.a8jit.media.internal.text.Hex;
import dev.a8jit.media.internal.text.Spelling;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.HashMap;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.OptionalInt;
import java.util.Set;
import org.jspecify.annotations.Nullable;

/** Names for addresses, from ld65 ({@code -Ln} or {@code --dbgfile}) or MADS ({@code -t}). Immutable. */
public final class Labels {
    public static final Labels NONE = new Labels(Map.of());

    /** An address further than this past a label is unlikely to belong to it. */
    private static final int REACH = 0xFF;

    private static final int SHOWN_ADDRESSES = 8;

    /** A name that is local to a module may stand for several addresses. */
    private final Map<String, List<Integer>> addresses;

    /** Made when a name is first not found as it was written. */
    private volatile @Nullable Map<String, List<Integer>> byLowerCase;

    private Labels(Map<String, List<Integer>> addresses) {
        this.addresses = addresses;
    }

    /**
     * Reads a file in any of the formats.
     *
     * @throws MediaException naming the file, and the line at fault
     */
    public static Labels read(Path file) {
        byte[] content = HostFiles.read(file, LabelFile.MAX_BYTES, LabelFile.TOO_LARGE);
        try {
            return new Labels(LabelFile.parse(content));
        } catch (MediaException fault) {
            throw Failures.inFile(fault, file.toString());
        }
    }

    /** Labels that a program has worked out itself. Each address is from 0 to $FFFF. */
    public static Labels of(Map<String, Integer> labels) {
        Map<String, List<Integer>> addresses = new LinkedHashMap<>();
        labels.forEach((name, address) -> LabelFile.add(addresses, name, Addresses.checked(address)));
        return new Labels(addresses);
    }

    /** These labels and others, which win where a name is in both. */
    public Labels and(Labels others) {
        Map<String, List<Integer>> all = new LinkedHashMap<>(addresses);
        all.putAll(others.addresses);
        return new Labels(all);
    }

    public Set<String> names() {
        return Collections.unmodifiableSet(addresses.keySet());
    }

    /**
     * The address of a name. Failing an exact match, it tries cc65's underscore in front, and then any case.
     *
     * @throws IllegalArgumentException if the name stands for several addresses
     */
    public OptionalInt find(String name) {
        List<Integer> found = lookUp(name);
        if (found != null && found.size() > 1) {
            List<String> places = new ArrayList<>();
            found.stream().limit(SHOWN_ADDRESSES).forEach(address -> places.add(Hex.address(address)));
            throw new IllegalArgumentException("the label '" + name + "' has several addresses: "
                    + String.join(", ", places) + (found.size() > SHOWN_ADDRESSES ? " and more" : ""));
        }
        return found == null ? OptionalInt.empty() : OptionalInt.of(found.get(0));
    }

    /**
     * The value of a label, a number ({@code $2000}, {@code 0x2000} or {@code 8192}), or a sum such as {@code score+1}.
     *
     * @throws IllegalArgumentException saying why there is none, with the nearest label to an unknown one
     */
    public int address(String expression) {
        int sum = 0;
        int start = 0;
        for (int end = 0; end <= expression.length(); end++) {
            if (end == expression.length() || expression.charAt(end) == '+' || expression.charAt(end) == '-') {
                int term = term(expression.substring(start, end).strip(), expression);
                sum += start > 0 && expression.charAt(start - 1) == '-' ? -term : term;
                start = end + 1;
            }
        }
        return Addresses.checked(sum);
    }

    /** An address with the label at or shortly before it, if there is one: {@code $2003 (main+3)}. */
    public String describe(int address) {
        String best = null;
        int distance = REACH + 1;
        for (Map.Entry<String, List<Integer>> label : addresses.entrySet()) {
            for (int value : label.getValue()) {
                if (value <= address && address - value < distance && !LabelFile.isGenerated(label.getKey())) {
                    best = label.getKey();
                    distance = address - value;
                }
            }
        }
        return Hex.address(address) + (best == null ? "" : " (" + best + (distance == 0 ? "" : "+" + distance) + ")");
    }

    private @Nullable List<Integer> lookUp(String name) {
        List<Integer> found = addresses.get(name);
        if (found == null) {
            found = addresses.get("_" + name);
        }
        return found != null ? found : inAnyCase(name);
    }

    private @Nullable List<Integer> inAnyCase(String name) {
        Map<String, List<Integer>> index = byLowerCase;
        if (index == null) {
            Map<String, List<Integer>> made = new HashMap<>();
            addresses.forEach((known, values) ->
                    values.forEach(value -> LabelFile.add(made, known.toLowerCase(Locale.ROOT), value)));
            index = made;
            byLowerCase = made;
        }
        return index.get(name.toLowerCase(Locale.ROOT));
    }

    private int term(String text, String expression) {
        if (!text.isEmpty() && text.charAt(0) != '$' && !Character.isDigit(text.charAt(0))) {
            return find(text).orElseThrow(() -> unknown(text));
        }
        int prefix = text.startsWith("$") ? 1 : text.startsWith("0x") || text.startsWith("0X") ? 2 : 0;
        try {
            return Addresses.checked(Integer.parseInt(text.substring(prefix), prefix == 0 ? 10 : 16));
        } catch (NumberFormatException notANumber) {
            throw new IllegalArgumentException(
                    "'" + expression + "' is not an address, such as $2000, 8192, main or score+1", notANumber);
        }
    }

    private IllegalArgumentException unknown(String name) {
        String nearest = Spelling.nearest(name, addresses.keySet());
        String hint = addresses.isEmpty()
                ? "; no label file was given"
                : nearest == null ? "" : "; did you mean '" + nearest + "'?";
        return new IllegalArgumentException("there is no label '" + name + "'" + hint);
    }
}
