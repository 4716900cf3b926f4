package dev.a8jit.machine.internal.input;

import dev.a8jit.machine.VideoStandard;
import dev.a8jit.machine.internal.state.Codec;
import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.media.internal.text.MediaLine;
import java.util.ArrayList;
import java.util.List;
import java.util.Map;

/** Input at set times: a line for each event, such as {@code 2.5s stick 0 up left}. Immutable. */
public final class InputScript {

    public static final InputScript EMPTY = new InputScript("", new ArrayList<>(), Map.of());

    private final String source;

    @Derived
    private final List<Event> events;

    @Derived
    private final Map<Integer, MediaLine> media;

    InputScript(String source, List<Event> events, Map<Integer, MediaLine> media) {
        events.sort((one, other) -> Long.compare(one.frame(), other.frame()));
        this.source = source;
        this.events = events;
        this.media = media;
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
        return ScriptParser.parse(script, video);
    }

    /** As {@link #parse}, for lines that have no times and change no media. */
    public static InputScript untimed(String lines, VideoStandard video) {
        InputScript script = parse(lines.replaceAll("(?m)^(?=[ \\t]*[^\\s#])", "0 "), video);
        if (!script.media.isEmpty()) {
            throw new IllegalArgumentException("only a timed script can put in a disk or a tape");
        }
        return script;
    }

    /** The disks and tapes that it needs, each by the number of the line that first names it. */
    public Map<Integer, MediaLine> media() {
        return media;
    }

    /** The frame of the event after those that are done, or Long.MAX_VALUE. */
    public long nextFrame(int done) {
        return done == events.size() ? Long.MAX_VALUE : events.get(done).frame();
    }

    public boolean isSameAs(InputScript other) {
        return source.equals(other.source);
    }

    /** How many events come before a frame. */
    public int countBefore(long frame) {
        int count = 0;
        while (nextFrame(count) < frame) {
            count++;
        }
        return count;
    }

    /**
     * The first frame at which a machine can tell the two scripts apart, or Long.MAX_VALUE. It can tell whether more is
     * to come, since BASIC's prompt is then no end.
     */
    public long firstDifference(InputScript other) {
        for (int i = 0; i < events.size() && i < other.events.size(); i++) {
            if (!describe(i).equals(other.describe(i))) {
                return Math.min(nextFrame(i), other.nextFrame(i));
            }
        }
        return events.isEmpty() == other.events.isEmpty() ? Long.MAX_VALUE : 0;
    }

    /** Equal for two scripts that do not differ up to and including a frame. */
    public List<String> through(long frame) {
        List<String> described = new ArrayList<>(List.of(String.valueOf(events.isEmpty())));
        for (int i = 0; nextFrame(i) <= frame; i++) {
            described.add(describe(i));
        }
        return described;
    }

    /** Carries out the events that are due, and returns how many are then done. */
    public int frameBegan(long frame, int done, Controls controls, Typist typist, MediaSlots slots) {
        int next = done;
        while (nextFrame(next) <= frame) {
            events.get(next++).action().perform(controls, typist, slots);
        }
        return next;
    }

    private String describe(int index) {
        return nextFrame(index) + " " + events.get(index).words() + (index + 1 == events.size() ? "" : "\n");
    }

    /** @param words the line without its time */
    record Event(long frame, String words, Action action) {}

    @FunctionalInterface
    interface Action {
        void perform(Controls controls, Typist typist, MediaSlots slots);
    }
}
