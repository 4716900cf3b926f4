package dev.a8jit.machine.internal.sio;

import dev.a8jit.machine.internal.state.Derived;
import dev.a8jit.machine.internal.state.State;
import java.util.Arrays;

/**
 * The future of a line that rests high, as a queue of edges. Asking about a cycle forgets the edges up to it, so the
 * cycles asked about must not go backwards.
 */
public final class Waveform {
    /** The cycle of something that will not happen. */
    public static final long NEVER = Long.MAX_VALUE;

    public static final int BITS_PER_BYTE = 10;

    /** Falling edges are at even indexes, rising edges at odd ones. */
    private long[] edges = new long[0];

    private int head;
    private int tail;

    /** The edge at the head, or an earlier cycle. */
    @Derived
    private long unchangedUntil = Long.MIN_VALUE;

    /** Pulls the line low from one cycle to another, at or after the end of what is queued. */
    public void addLow(long from, long to) {
        if (to <= from) {
            return;
        }
        if (tail > head && edges[tail - 1] >= from) {
            edges[tail - 1] = Math.max(to, edges[tail - 1]);
            return;
        }
        if (tail == edges.length) {
            makeRoom();
        }
        unchangedUntil = Math.min(unchangedUntil, from);
        edges[tail++] = from;
        edges[tail++] = to;
    }

    /** Queues a start bit, eight data bits and a stop bit, and returns the cycle at which the stop bit ends. */
    public long addByte(long start, int value, double cyclesPerBit) {
        int lowBits = (~value & 0xFF) << 1 | 1;
        while (lowBits != 0) {
            int first = Integer.numberOfTrailingZeros(lowBits);
            int end = first + Integer.numberOfTrailingZeros(~(lowBits >> first));
            addLow(start + (long) (first * cyclesPerBit), start + (long) (end * cyclesPerBit));
            lowBits &= -1 << end;
        }
        return start + (long) (BITS_PER_BYTE * cyclesPerBit);
    }

    /** Lets go of the line now. */
    public void clear() {
        head = 0;
        tail = 0;
    }

    public boolean levelAt(long cycle) {
        forgetUpTo(cycle);
        return (head & 1) == 0;
    }

    /** The levels at a number of evenly spaced cycles, the first in bit 0. */
    public int levelsFrom(long first, int spacing, int count) {
        long last = first + (long) (count - 1) * spacing;
        long[] queue = edges;
        int at = head;
        int levels = (at & 1) - 1;
        // Each edge flips the samples from its own cycle on, so that no branch depends on a bit.
        for (int end = tail; at < end && queue[at] <= last; at++) {
            int distance = (int) Math.max(0, queue[at] - first);
            levels ^= -1 << ((distance + spacing - 1) / spacing);
        }
        moveHead(at);
        return levels & ((1 << count) - 1);
    }

    /** The first edge after {@code cycle}, or {@link #NEVER}. */
    public long nextChange(long cycle) {
        forgetUpTo(cycle);
        return head < tail ? edges[head] : NEVER;
    }

    /** The first falling edge after {@code cycle}, or {@link #NEVER}. */
    public long nextFall(long cycle) {
        forgetUpTo(cycle);
        int fall = head + 1 & ~1;
        return fall < tail ? edges[fall] : NEVER;
    }

    public void transfer(State state, long cycle) {
        forgetUpTo(cycle);
        int count = state.count(tail - head);
        if (state.isLoading()) {
            // An odd number of edges to come means that the line is low now.
            head = count & 1;
            tail = head + count;
            edges = new long[tail];
            unchangedUntil = Long.MIN_VALUE;
        }
        for (int i = head; i < tail; i++) {
            edges[i] = state.value(edges[i]);
        }
    }

    private void forgetUpTo(long cycle) {
        if (cycle >= unchangedUntil) {
            passEdges(cycle);
        }
    }

    private void passEdges(long cycle) {
        int at = head;
        while (at < tail && edges[at] <= cycle) {
            at++;
        }
        moveHead(at);
    }

    private void moveHead(int index) {
        head = index;
        unchangedUntil = index < tail ? edges[index] : NEVER;
    }

    private void makeRoom() {
        int forgotten = head & ~1;
        if (forgotten <= tail / 2) {
            edges = Arrays.copyOf(edges, Math.max(256, 2 * tail));
        }
        System.arraycopy(edges, forgotten, edges, 0, tail - forgotten);
        head -= forgotten;
        tail -= forgotten;
    }
}
