package dev.a8jit.machine.internal.input;

import static dev.a8jit.machine.internal.input.Stroke.CONTROL;
import static dev.a8jit.machine.internal.input.Stroke.SHIFT;

import dev.a8jit.machine.internal.input.Stroke.Kind;
import dev.a8jit.media.internal.text.Atascii;
import dev.a8jit.media.internal.text.HostText;
import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** Turns text such as {@code RUN{RETURN}} into strokes. */
public final class Keys {
    public static final int RETURN = 0x0C;
    static final int CAPS = 0x3C;

    public static final int START = 1;
    public static final int SELECT = 2;
    public static final int OPTION = 4;

    /** In one text or one script; nearly three hours of typing. */
    private static final int MAX_STROKES = 100_000;

    /** The keyboard matrix in the order of its scan codes. A tilde is a key with no character. */
    private static final String PLAIN = "LJ;~~K+*O~PU\nI-=V~C~~BXZ4~36~521, .N~M/~R~EY\tTWQ9~07~8<>FHD~~GSA";

    private static final String SHIFTED = "~~:~~~\\^~~~~~~_|~~~~~~~~$~#&~%\"![~]~~~?~~~~~~~~~(~)'~@~~~~~~~~~~";

    private Keys() {}

    /** The strokes of a text. IllegalArgumentException names what cannot be typed. */
    public static List<Stroke> parse(String text) {
        String keys = HostText.withLineFeeds(text);
        List<Stroke> strokes = new ArrayList<>();
        for (int i = 0; i < keys.length(); i++) {
            requireFewEnough(strokes.size() + 1);
            if (keys.charAt(i) == '{') {
                int end = keys.indexOf('}', i);
                if (end < 0) {
                    throw new IllegalArgumentException("'" + keys.substring(i) + "' has no closing brace");
                }
                strokes.add(named(keys.substring(i + 1, end).strip().toUpperCase(Locale.ROOT)));
                i = end;
            } else {
                strokes.add(character(keys.codePointAt(i)));
            }
        }
        return strokes;
    }

    static void requireFewEnough(int strokes) {
        if (strokes > MAX_STROKES) {
            throw new IllegalArgumentException("up to " + MAX_STROKES + " keys can be typed");
        }
    }

    /** The mask of a console key, or 0 if the name is not one. */
    static int consoleKey(String name) {
        return switch (name) {
            case "START" -> START;
            case "SELECT" -> SELECT;
            case "OPTION" -> OPTION;
            default -> 0;
        };
    }

    /** The code of a key such as {@code A}, {@code RETURN} or {@code CTRL-C}, given in upper case. */
    static int code(String name) {
        int separator = Math.max(name.lastIndexOf('-', name.length() - 2), name.lastIndexOf('+', name.length() - 2));
        if (separator <= 0) {
            return name.length() == 1 ? codeOfCharacter(name.charAt(0)) : codeOfName(name);
        }
        int code = code(name.substring(separator + 1));
        for (String modifier : name.substring(0, separator).replace('+', '-').split("-", -1)) {
            code |= switch (modifier) {
                case "SHIFT" -> SHIFT;
                case "CTRL", "CONTROL" -> CONTROL;
                default -> throw unknown(name);
            };
        }
        return code;
    }

    private static Stroke character(int character) {
        if (character >= 'a' && character <= 'z') {
            return new Stroke(Kind.LOWER_CASE_LETTER, PLAIN.indexOf(character - 'a' + 'A'));
        }
        boolean letter = character >= 'A' && character <= 'Z';
        return new Stroke(letter ? Kind.UPPER_CASE_LETTER : Kind.KEY, codeOfCharacter(character));
    }

    private static Stroke named(String name) {
        if (consoleKey(name) != 0) {
            return new Stroke(Kind.CONSOLE, consoleKey(name));
        }
        if (name.startsWith("WAIT")) {
            String frames = name.substring("WAIT".length()).strip();
            if (!frames.matches("[0-9]{1,9}")) {
                throw new IllegalArgumentException("{" + name + "} needs a number of frames, as in {WAIT 50}");
            }
            return new Stroke(Kind.WAIT, Integer.parseInt(frames));
        }
        return switch (name) {
            case "BREAK" -> new Stroke(Kind.BREAK, 0);
            case "RESET" -> new Stroke(Kind.RESET, 0);
            default -> new Stroke(Kind.KEY, code(name));
        };
    }

    private static int codeOfCharacter(int character) {
        int atascii = Atascii.fromUnicode(character);
        if (atascii < 0) {
            throw new IllegalArgumentException("the keyboard has no '" + Character.toString(character) + "'");
        }
        if (PLAIN.indexOf(character) >= 0) {
            return PLAIN.indexOf(character);
        }
        if (SHIFTED.indexOf(character) >= 0) {
            return SHIFTED.indexOf(character) | SHIFT;
        }
        return switch (atascii) {
            case 0x00 -> code("CTRL-,");
            case 0x1B -> code("ESC");
            case 0x1C -> code("UP");
            case 0x1D -> code("DOWN");
            case 0x1E -> code("LEFT");
            case 0x1F -> code("RIGHT");
            case 0x60 -> code("CTRL-.");
            case 0x7B -> code("CTRL-;");
            case 0x7D -> code("CLEAR");
            case 0x7E -> code("BACKSPACE");
            case 0x7F -> code("TAB");
            default -> PLAIN.indexOf('A' - 1 + atascii) | CONTROL;
        };
    }

    private static int codeOfName(String name) {
        return switch (name) {
            case "RETURN", "ENTER" -> RETURN;
            case "SPACE" -> 0x21;
            case "ESC", "ESCAPE" -> 0x1C;
            case "TAB" -> 0x2C;
            case "BACKSPACE" -> 0x34;
            case "CAPS" -> CAPS;
            case "INVERSE" -> 0x27;
            case "HELP" -> 0x11;
            case "F1" -> 0x03;
            case "F2" -> 0x04;
            case "F3" -> 0x13;
            case "F4" -> 0x14;
            case "UP" -> code("CTRL--");
            case "DOWN" -> code("CTRL-=");
            case "LEFT" -> code("CTRL-+");
            case "RIGHT" -> code("CTRL-*");
            case "CLEAR" -> code("SHIFT-<");
            case "INSERT" -> code("CTRL->");
            case "DELETE" -> code("CTRL-BACKSPACE");
            default -> throw unknown(name);
        };
    }

    private static IllegalArgumentException unknown(String name) {
        return new IllegalArgumentException(
                "there is no key {" + name + "}; names are like {RETURN}, {ESC}, {START}, {CTRL-C} and {SHIFT-TAB}");
    }
}
