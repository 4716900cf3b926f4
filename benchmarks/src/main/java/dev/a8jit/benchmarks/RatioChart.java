package dev.a8jit.benchmarks;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Locale;

/** An SVG chart of speed ratios on a logarithmic scale: a bar from 1 to each median, and a line over its range. */
final class RatioChart {
    private static final int NAMES_WIDTH = 270;
    private static final int OCTAVE_WIDTH = 56;
    private static final int LOWEST_OCTAVE = -2;
    private static final int HIGHEST_OCTAVE = 6;
    private static final int ROW_HEIGHT = 16;
    private static final int TOP = 48;

    private record Row(String name, Samples ratio) {}

    private final List<Row> rows = new ArrayList<>();

    void add(String name, Samples ratio) {
        if (ratio.lowest() > 0) {
            rows.add(new Row(name, ratio));
        }
    }

    String toSvg(String title) {
        int width = (int) x(1 << HIGHEST_OCTAVE) + 30;
        int bottom = TOP + ROW_HEIGHT * rows.size();
        StringBuilder svg = new StringBuilder();
        tag(svg, "svg xmlns='http://www.w3.org/2000/svg' width='%d' height='%d'", width, bottom + 8);
        tag(svg, "g font-family='sans-serif' font-size='12'");
        tag(svg, "rect width='100%%' height='100%%' fill='white'/");
        tag(svg, "text x='8' y='18' font-weight='bold'>%s</text", escaped(title));
        for (int octave = LOWEST_OCTAVE; octave <= HIGHEST_OCTAVE; octave++) {
            double x = x(Math.pow(2, octave));
            String label = octave < 0 ? "1/" + (1 << -octave) : (1 << octave) + "x";
            tag(svg, "path d='M%.0f %dV%d' stroke='%s'/", x, TOP - 4, bottom, octave == 0 ? "black" : "#ddd");
            tag(svg, "text x='%.0f' y='%d' text-anchor='middle'>%s</text", x, TOP - 8, label);
        }
        rows.sort(Comparator.comparingDouble(row -> -row.ratio.median()));
        int y = TOP + ROW_HEIGHT / 2;
        for (Row row : rows) {
            Samples ratio = row.ratio;
            String colour = ratio.median() < 1 ? "#d9822b" : "#4a86c5";
            tag(svg, "text x='%d' y='%d' text-anchor='end'>%s</text", NAMES_WIDTH - 16, y + 4, escaped(row.name));
            tag(svg, "path d='M%.1f %dH%.1f' stroke='%s' stroke-width='11'/", x(1), y, x(ratio.median()), colour);
            tag(svg, "path d='M%.1f %dH%.1f' stroke='black'/", x(ratio.lowest()), y, x(ratio.highest()));
            y += ROW_HEIGHT;
        }
        return svg.append("</g></svg>\n").toString();
    }

    private static double x(double ratio) {
        double octave = Math.max(LOWEST_OCTAVE, Math.min(HIGHEST_OCTAVE, Math.log(ratio) / Math.log(2)));
        return NAMES_WIDTH + OCTAVE_WIDTH * (octave - LOWEST_OCTAVE);
    }

    @SuppressWarnings("AnnotateFormatMethod")
    private static void tag(StringBuilder svg, String format, Object... values) {
        svg.append('<').append(String.format(Locale.ROOT, format, values)).append(">\n");
    }

    private static String escaped(String text) {
        return text.replace("&", "&amp;").replace("<", "&lt;").replaceAll("\\p{Cntrl}", "?");
    }
}
