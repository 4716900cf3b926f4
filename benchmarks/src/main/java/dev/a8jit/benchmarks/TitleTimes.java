package dev.a8jit.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import java.util.concurrent.ConcurrentHashMap;

/** The best time of each title on one side of a comparison. Thread-safe. */
final class TitleTimes {
    private static final int MOST_NAMED = 5;

    private final Map<String, Double> seconds = new ConcurrentHashMap<>();

    void add(String title, double time) {
        seconds.merge(title, time, Math::min);
    }

    /** How many titles are slower here than on another side, and the ratios of those that come off worst. */
    String beside(TitleTimes other) {
        List<String> titles = new ArrayList<>(seconds.keySet());
        titles.retainAll(other.seconds.keySet());
        titles.sort(Comparator.comparingDouble(title -> ratio(title, other)));
        long slower = titles.stream().filter(title -> ratio(title, other) < 1).count();
        List<String> worst = titles.stream()
                .limit(MOST_NAMED)
                .map(title -> String.format(Locale.ROOT, "%s %.2f", title, ratio(title, other)))
                .toList();
        return slower + " of " + titles.size() + " titles are slower in a8jit. The lowest ratios: "
                + String.join(", ", worst);
    }

    private double ratio(String title, TitleTimes other) {
        return other.seconds.getOrDefault(title, 0.0) / seconds.getOrDefault(title, 0.0);
    }
}
