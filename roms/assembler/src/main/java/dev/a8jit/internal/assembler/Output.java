package dev.a8jit.internal.assembler;

import java.util.ArrayList;
import java.util.List;
import java.util.function.IntSupplier;

/** The bytes made so far. They are worked out at the end, when every symbol is known. */
final class Output {
    private static final int ADDRESS_SPACE = 0x10000;

    private record Run(int origin, List<IntSupplier> bytes) {}

    private final List<Run> runs = new ArrayList<>();
    private Run current = new Run(0, new ArrayList<>());

    Output() {
        runs.add(current);
    }

    int address() {
        return current.origin() + current.bytes().size();
    }

    void moveTo(int origin, Location location) {
        current = new Run(inRange(origin, 0, ADDRESS_SPACE - 1, "the address", location), new ArrayList<>());
        runs.add(current);
    }

    void addByte(Expression value, Location location) {
        add(() -> inRange(value.value(), 0, 0xFF, "the byte", location), location);
    }

    void addByte(int value, Location location) {
        addByte(new Expression.Constant(value), location);
    }

    void addWord(Expression value, Location location) {
        add(() -> inRange(value.value(), 0, 0xFFFF, "the word", location), location);
        add(() -> value.value() >> 8, location);
    }

    void addBranchOffset(Expression target, Location location) {
        int next = address() + 1;
        add(() -> inRange(target.value() - next, -128, 127, "the branch distance", location), location);
    }

    List<Segment> resolve() {
        List<Segment> segments = new ArrayList<>();
        for (Run run : runs) {
            byte[] bytes = new byte[run.bytes().size()];
            for (int i = 0; i < bytes.length; i++) {
                bytes[i] = (byte) run.bytes().get(i).getAsInt();
            }
            if (bytes.length > 0) {
                segments.add(new Segment(run.origin(), bytes));
            }
        }
        return segments;
    }

    static int inRange(int value, int least, int most, String what, Location location) {
        if (value < least || value > most) {
            throw location.error(what + " " + value + " is outside " + least + " to " + most);
        }
        return value;
    }

    private void add(IntSupplier value, Location location) {
        if (address() == ADDRESS_SPACE) {
            throw location.error("the program runs past $FFFF");
        }
        current.bytes().add(value);
    }
}
