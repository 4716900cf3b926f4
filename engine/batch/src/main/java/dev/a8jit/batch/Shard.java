package dev.a8jit.batch;

/** A part of a batch: of every {@code count} tasks, the one at {@code index}, counting from 1. */
public record Shard(int index, int count) {
    /** All the tasks. */
    public static final Shard WHOLE = new Shard(1, 1);

    /** Throws IllegalArgumentException unless the index is from 1 to the count. */
    public Shard {
        if (index < 1 || index > count) {
            throw new IllegalArgumentException("there is no shard " + index + "/" + count);
        }
    }

    /**
     * Reads a form such as "2/4".
     *
     * @throws IllegalArgumentException if it is not one
     */
    public static Shard parse(String text) {
        int slash = text.indexOf('/');
        int index = Integer.parseInt(text.substring(0, Math.max(slash, 0)).strip());
        int count = Integer.parseInt(text.substring(slash + 1).strip());

        return new Shard(index, count);
    }

    @Override
    public String toString() {
        return index + "/" + count;
    }
}
