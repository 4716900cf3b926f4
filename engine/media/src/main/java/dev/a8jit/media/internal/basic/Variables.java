package dev.a8jit.media.internal.basic;

import java.io.ByteArrayOutputStream;
import java.nio.charset.StandardCharsets;
import java.util.ArrayList;
import java.util.HashSet;
import java.util.List;
import java.util.Set;
import java.util.function.Consumer;

/** The tables of variables' names and values. A string's name ends in $, an array's in (, and bit 7 marks the end. */
final class Variables {
    static final int MAX_COUNT = 128;

    private static final int VALUE_SIZE = 8;
    private static final int LAST_CHARACTER = 0x80;
    private static final int ARRAY = 0x40;
    private static final int STRING = 0x80;

    private Variables() {}

    /** The names in a saved program. Authors spoiled them as a protection, so bad ones are replaced. */
    static List<String> names(byte[] file, Consumer<String> warnings) {
        int values = BasicProgram.offset(file, BasicProgram.VVTP);
        int count = Math.min((BasicProgram.offset(file, BasicProgram.STMTAB) - values) / VALUE_SIZE, 2 * MAX_COUNT);
        List<String> stored = storedNames(file, values);
        Set<String> taken = new HashSet<>(stored);
        Set<String> used = new HashSet<>();
        List<String> names = new ArrayList<>();
        int replaced = 0;
        for (int i = 0; i < count; i++) {
            byte type = file[values + i * VALUE_SIZE];
            String suffix = suffix(type);
            String name = i < stored.size() ? stored.get(i) : "";
            // A label of Turbo-BASIC XL may have the name of a variable.
            if (!isName(name, suffix) || !used.add(name + (type & (STRING | ARRAY)))) {
                replaced++;
                name = "V" + i + suffix;
                while (!taken.add(name)) {
                    name = "V" + name;
                }
            }
            names.add(name);
        }
        if (replaced > 0) {
            warnings.accept("the names of " + replaced + " variables are spoiled, perhaps as a protection;"
                    + " they are listed as V and a number");
        }
        return names;
    }

    static byte[] nameTable(List<String> names) {
        ByteArrayOutputStream table = new ByteArrayOutputStream();
        for (String name : names) {
            byte[] codes = name.getBytes(StandardCharsets.US_ASCII);
            codes[codes.length - 1] |= (byte) LAST_CHARACTER;
            table.writeBytes(codes);
        }
        return table.toByteArray();
    }

    static byte[] valueTable(List<String> names) {
        byte[] table = new byte[names.size() * VALUE_SIZE];
        for (int i = 0; i < names.size(); i++) {
            String name = names.get(i);
            table[i * VALUE_SIZE] = (byte) (name.endsWith("$") ? STRING : name.endsWith("(") ? ARRAY : 0);
            table[i * VALUE_SIZE + 1] = (byte) i;
        }
        return table;
    }

    private static List<String> storedNames(byte[] file, int end) {
        List<String> names = new ArrayList<>();
        StringBuilder name = new StringBuilder();
        for (int i = BasicProgram.offset(file, BasicProgram.VNTP); i < end; i++) {
            name.append((char) (file[i] & 0xFF & ~LAST_CHARACTER));
            if ((file[i] & LAST_CHARACTER) != 0) {
                names.add(name.toString());
                name.setLength(0);
            }
        }
        return names;
    }

    /** Both bits are set for a label of Turbo-BASIC XL. */
    private static String suffix(byte type) {
        return switch (type & (STRING | ARRAY)) {
            case STRING -> "$";
            case ARRAY -> "(";
            default -> "";
        };
    }

    private static boolean isName(String name, String suffix) {
        return name.length() <= 0xFF
                && name.endsWith(suffix)
                && name.substring(0, name.length() - suffix.length()).matches("[A-Z_][A-Z0-9_]*");
    }
}
