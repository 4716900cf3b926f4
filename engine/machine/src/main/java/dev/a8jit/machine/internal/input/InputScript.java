package dev.a8jit.machine.internal.input;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.Board;
import dev.a8jit.machine.internal.pia.Pia;
import dev.a8jit.machine.internal.state.Codec;
import dev.a8jit.machine.internal.state.Derived;
import java.util.ArrayList;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** Input at set times: a line for each event, such as {@code 2.5s stick 0 up left}. Immutable. */
public final class InputScript {
    private static final String VERSION = "FORMAT 1";
    private static final int LAST_PORT = 3;
    private static final int LAST_PADDLE = 7;
    private static final int PADDLE_RANGE = 228;

    public static final InputScript EMPTY = new InputScript("", new ArrayList<>());

    private final String source;

    @Derived
    private final List<Event> events;

    private InputScript(String source, List<Event> events) {
        events.sort(Comparator.comparingLong(Event::frame));
        this.source = source;
        this.events = events;
    }

    /** A script in a snapshot's file is its text. */
    public static Codec<InputScript> codec(VideoStandard video) {
        return new Codec<>() {
            @Override
            public byte[] encode(InputScript script) {
                return Codec.TEXT.encode(script.source);
            }

            @Override
            public InputScript decode(byte[] bytes) {
                return parse(Codec.TEXT.decode(bytes), video);
            }
        };
    }

    /** Reads a script, or throws IllegalArgumentException naming the line and the fault. */
    public static InputScript parse(String script, VideoStandard video) {
        List<Event> events = new ArrayList<>();
        String[] lines = script.split("\n", -1);
        for (int i = 0; i < lines.length; i++) {
            String line = lines[i].replace('\u00A0', ' ').strip();
            if (line.isEmpty() || line.startsWith("#") || line.equalsIgnoreCase(VERSION)) {
                continue;
            }
            try {
                events.add(event(line, video));
            } catch (IllegalArgumentException fault) {
                throw new IllegalArgumentException("line " + (i + 1) + ": " + fault.getMessage(), fault);
            }
        }
        return new InputScript(script, events);
    }

    /** The frame of the event after those that are done, or Long.MAX_VALUE. */
    public long nextFrame(int done) {
        return done == events.size() ? Long.MAX_VALUE : events.get(done).frame();
    }

    public boolean isSameAs(InputScript other) {
        return source.equals(other.source);
    }

    /** Carries out the events that are due, and returns how many are then done. */
    public int frameBegan(long frame, int done, Controls controls, Typist typist) {
        int next = done;
        while (nextFrame(next) <= frame) {
            events.get(next++).action().perform(controls, typist);
        }
        return next;
    }

    private static Event event(String line, VideoStandard video) {
        String[] parts = line.split("\\s+", 3);
        if (parts[0].equalsIgnoreCase("format")) {
            throw new IllegalArgumentException("this version reads only format 1");
        }
        long frame = frame(parts[0].toLowerCase(Locale.ROOT), video);
        String verb = parts.length > 1 ? parts[1].toLowerCase(Locale.ROOT) : "";
        String rest = parts.length > 2 ? parts[2] : "";
        if (verb.equals("type")) {
            List<Stroke> strokes = Keys.parse(rest);
            return new Event(frame, (controls, typist) -> typist.addAtOnce(strokes));
        }
        int comment = rest.indexOf(" #");
        String[] words = (comment < 0 ? rest : rest.substring(0, comment))
                .toUpperCase(Locale.ROOT)
                .split("\\s+", -1);
        return new Event(
                frame,
                action(
                        verb,
                        Arrays.stream(words).filter(word -> !word.isEmpty()).toList()));
    }

    private static Action action(String verb, List<String> words) {
        return switch (verb) {
            case "key" -> key(word(words, 0, "a key, or none"));
            case "console" -> console(words);
            case "stick" -> stick(number(words, 0, "a port", LAST_PORT), words.subList(1, words.size()));
            case "trigger" -> trigger(number(words, 0, "a port", LAST_PORT), word(words, 1, "press or release"));
            case "paddle" ->
                paddle(number(words, 0, "a paddle", LAST_PADDLE), number(words, 1, "a position", PADDLE_RANGE));
            case "reset" -> (controls, typist) -> controls.board().pressReset();
            default ->
                throw new IllegalArgumentException(
                        "'" + verb + "' is not type, key, console, stick, trigger, paddle or reset");
        };
    }

    private static Action key(String name) {
        if (name.equals("NONE")) {
            return (controls, typist) -> controls.keyUp();
        }
        int code = Keys.code(name);
        return (controls, typist) -> controls.keyDown(code);
    }

    private static Action console(List<String> names) {
        int mask = 0;
        for (String name : names) {
            if (Keys.consoleKey(name) == 0 && !name.equals("NONE")) {
                throw new IllegalArgumentException("'" + name + "' is not start, select, option or none");
            }
            mask |= Keys.consoleKey(name);
        }
        int held = mask;
        return (controls, typist) -> controls.setConsoleKeys(held);
    }

    private static Action stick(int port, List<String> names) {
        int mask = 0;
        for (String name : names) {
            mask |= switch (name) {
                case "UP" -> Pia.UP;
                case "DOWN" -> Pia.DOWN;
                case "LEFT" -> Pia.LEFT;
                case "RIGHT" -> Pia.RIGHT;
                case "NONE" -> 0;
                default -> throw new IllegalArgumentException("'" + name + "' is not up, down, left, right or none");
            };
        }
        int directions = mask;
        return (controls, typist) -> controls.board().pia().setStick(port, directions);
    }

    private static Action trigger(int port, String state) {
        if (!state.equals("PRESS") && !state.equals("RELEASE")) {
            throw new IllegalArgumentException("'" + state + "' is not press or release");
        }
        return (controls, typist) -> controls.board().gtia().setTrigger(port, state.equals("PRESS"));
    }

    private static Action paddle(int paddle, int position) {
        return (controls, typist) -> {
            Board board = controls.board();
            board.pokey().setPaddle(paddle, position, board.cycle());
        };
    }

    private static long frame(String time, VideoStandard video) {
        if (time.matches("[0-9]{1,12}")) {
            return Long.parseLong(time);
        }
        if (time.matches("[0-9]{1,9}(\\.[0-9]+)?s")) {
            return video.framesIn(Double.parseDouble(time.substring(0, time.length() - 1)));
        }
        throw new IllegalArgumentException("'" + time + "' is not a time; write a frame, as 120, or seconds, as 2.5s");
    }

    private static String word(List<String> words, int index, String wanted) {
        if (index >= words.size()) {
            throw new IllegalArgumentException("it needs " + wanted);
        }
        return words.get(index);
    }

    private static int number(List<String> words, int index, String wanted, int most) {
        String range = wanted + " from 0 to " + most;
        String word = word(words, index, range);
        if (!word.matches("[0-9]{1,3}") || Integer.parseInt(word) > most) {
            throw new IllegalArgumentException("'" + word + "' is not " + range);
        }
        return Integer.parseInt(word);
    }

    private record Event(long frame, Action action) {}

    @FunctionalInterface
    private interface Action {
        void perform(Controls controls, Typist typist);
    }
}
