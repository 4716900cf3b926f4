package dev.a8jit.distribution;

import java.nio.file.Files;
import java.nio.file.Path;
import java.util.List;
import java.util.Locale;
import java.util.regex.Pattern;
import java.util.stream.Stream;

/** A Markdown page of the manual. */
record Page(Path file) {
    private static final Pattern BLOCK = Pattern.compile("(?ms)^ *```(\\w*)\\n(.*?)^ *```");
    private static final Pattern SPAN = Pattern.compile("`([^`\\n]+)`");
    private static final Pattern LINK = Pattern.compile("\\]\\(([^):]+)\\)");
    private static final Pattern HEADING = Pattern.compile("(?m)^#+ (.*)");

    /** The README of the archive, whose links are for that place. */
    static final Page OF_ARCHIVE = at("distribution/src/main/README.md");

    static Page at(String path) {
        return new Page(Checkout.ROOT.resolve(path));
    }

    static Stream<Page> all() {
        return Stream.of(
                        Stream.of(at("README.md"), at("roms/examples/README.md"), OF_ARCHIVE),
                        under(Checkout.ROOT.resolve("docs")),
                        under(Checkout.ROOT.resolve("perf-reports")))
                .flatMap(pages -> pages);
    }

    static Stream<Page> under(Path folder) {
        return Checkout.tree(folder).stream()
                .filter(path -> path.toString().endsWith(".md"))
                .map(Page::new);
    }

    String text() {
        return Checkout.read(file);
    }

    List<String> blocks(String language) {
        return BLOCK.matcher(text())
                .results()
                .filter(block -> block.group(1).equals(language))
                .map(block -> block.group(2))
                .toList();
    }

    /** The code within sentences and tables. */
    List<String> spans() {
        return found(SPAN);
    }

    /** The links to a file or a heading that is not there. */
    List<String> brokenLinks() {
        return found(LINK).stream().filter(link -> !leadsSomewhere(link)).toList();
    }

    private boolean leadsSomewhere(String link) {
        String[] parts = link.split("#", 2);
        Path target = parts[0].isEmpty() ? file : file.resolveSibling(parts[0]);
        return Files.exists(target)
                && (parts.length == 1 || new Page(target).anchors().contains(parts[1]));
    }

    private List<String> anchors() {
        return found(HEADING).stream()
                .map(heading -> heading.toLowerCase(Locale.ROOT)
                        .replaceAll("[^\\w -]", "")
                        .replace(' ', '-'))
                .toList();
    }

    private List<String> found(Pattern pattern) {
        String prose = BLOCK.matcher(text()).replaceAll("");
        return pattern.matcher(prose).results().map(match -> match.group(1)).toList();
    }

    @Override
    public String toString() {
        return Checkout.ROOT.relativize(file).toString();
    }
}
