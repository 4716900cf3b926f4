package dev.a8jit.benchmarks;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;

/** One figure from each round. */
final class Samples {
    private final List<Double> values = new ArrayList<>();

    void add(double value) {
        values.add(value);
        values.sort(null);
    }

    double lowest() {
        return values.get(0);
    }

    double highest() {
        return values.get(values.size() - 1);
    }

    double median() {
        return (values.get((values.size() - 1) / 2) + values.get(values.size() / 2)) / 2;
    }

    /** The median with the lowest and highest. A difference of times that is not positive is all noise. */
    String describe(String format) {
        if (!(lowest() > 0)) {
            return "too short to tell";
        }
        String pattern = format + " (" + format + "-" + format + ")";
        return String.format(Locale.ROOT, pattern, median(), lowest(), highest());
    }
}
