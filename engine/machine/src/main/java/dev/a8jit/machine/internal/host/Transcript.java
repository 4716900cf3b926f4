package dev.a8jit.machine.internal.host;

import dev.a8jit.machine.internal.state.Codec;
import dev.a8jit.machine.internal.state.State;
import org.jspecify.annotations.Nullable;

/** A guest's output. When it is full, the older half is forgotten. */
public final class Transcript {
    private final int capacity;
    private final StringBuilder text = new StringBuilder();

    /** The text as snapshots share it, until it changes. */
    private @Nullable String copy;

    public Transcript(int capacity) {
        this.capacity = capacity;
    }

    public void append(char character) {
        if (text.length() >= capacity) {
            text.delete(0, capacity / 2);
        }
        text.append(character);
        copy = null;
    }

    public boolean endsWith(String wanted) {
        int start = text.length() - wanted.length();
        return start >= 0 && text.indexOf(wanted, start) == start;
    }

    @Override
    public String toString() {
        if (copy == null) {
            copy = text.toString();
        }
        return copy;
    }

    public void transfer(State state) {
        copy = state.shared(toString(), Codec.TEXT);
        if (state.isLoading()) {
            text.append(copy);
        }
    }
}
