package dev.a8jit.internal.jit.translate;

import org.objectweb.asm.Label;
import org.objectweb.asm.Opcodes;

/**
 * A switch for C1, which tries the cases of a real one one by one. It is given comparisons that each halve the weight.
 *
 * @param local picks a label, or the last if it is larger
 * @param weights how likely each label is
 */
@SuppressWarnings("ArrayRecordComponent")
record SearchTree(Code code, int local, Label[] labels, int[] weights) {
    void write() {
        write(0, labels.length);
    }

    private void write(int from, int to) {
        int split = bestSplit(from, to);
        if (split < 0) {
            code.jump(Opcodes.GOTO, labels[from]);
        } else if (isOneCase(from, split)) {
            code.get(local).push(split).jump(Opcodes.IF_ICMPLT, labels[from]);
            write(split, to);
        } else {
            Label upper = isOneCase(split, to) ? labels[split] : new Label();
            code.get(local).push(split).jump(Opcodes.IF_ICMPGE, upper);
            write(from, split);
            if (upper != labels[split]) {
                code.mark(upper);
                write(split, to);
            }
        }
    }

    /** Where the two sides weigh most nearly the same, or -1 if the range is one case. */
    private int bestSplit(int from, int to) {
        int total = 0;
        for (int i = from; i < to; i++) {
            total += weights[i];
        }
        int split = -1;
        int leastImbalance = Integer.MAX_VALUE;
        for (int i = from + 1, below = weights[from]; i < to; below += weights[i++]) {
            if (labels[i] != labels[i - 1] && Math.abs(2 * below - total) < leastImbalance) {
                split = i;
                leastImbalance = Math.abs(2 * below - total);
            }
        }
        return split;
    }

    private boolean isOneCase(int from, int to) {
        int end = from;
        while (end < to && labels[end] == labels[from]) {
            end++;
        }
        return end == to;
    }
}
