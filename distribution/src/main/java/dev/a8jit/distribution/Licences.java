package dev.a8jit.distribution;

import static java.nio.charset.StandardCharsets.UTF_8;

import java.io.IOException;
import java.io.InputStream;
import java.nio.file.Files;
import java.nio.file.Path;
import java.util.ArrayList;
import java.util.Collections;
import java.util.List;
import java.util.Map;
import java.util.Objects;
import java.util.Set;
import java.util.TreeMap;
import java.util.TreeSet;
import java.util.regex.Pattern;
import java.util.zip.ZipEntry;
import java.util.zip.ZipFile;

/**
 * Gives each bundled library a folder with the licence and notice files from its jar. Where the jar has no licence,
 * the folder gets the library's own copyright notice above the standard terms, which are taken from another jar.
 */
final class Licences {
    private static final String LICENSE = "LICENSE";
    private static final Pattern LEGAL_FILE = Pattern.compile("(?i)(?!.*(\\.class|/)$).*(licen[cs]e|notice|copying).*");

    private static final Map<String, Terms> STANDARD_TERMS = Map.of(
            "Apache-2.0", new Terms("jackson-core", LICENSE, "Apache License"),
            "BSD-3-Clause", new Terms("byte-buddy", "licenses/ASM", "Redistribution and use"));

    private final List<Library> libraries = new ArrayList<>();
    private final Map<String, Path> jars = new TreeMap<>();

    /** Where a licence's text is: in a file of an artifact, from the line with some words on. */
    private record Terms(String artifact, String file, String firstWords) {}

    private record Library(String path, String licence, String name, String credit) {
        String artifact() {
            return path.replaceFirst("/.*", "");
        }

        boolean isInsideAnother() {
            return path.contains("/");
        }
    }

    /** Takes the text of libraries.txt, and jars that lie in a Maven repository. */
    Licences(String table, List<Path> bundled) {
        table.lines().filter(line -> !line.isBlank() && !line.startsWith("#")).forEach(line -> {
            String[] cells = line.split(" *\\| *", -1);
            libraries.add(new Library(cells[0], cells[1], cells[2], cells[3]));
        });
        bundled.forEach(jar -> jars.put(jar.getName(jar.getNameCount() - 3).toString(), jar));
        Set<String> unlisted = new TreeSet<>(jars.keySet());
        for (Library library : libraries) {
            unlisted.remove(library.path());
            require(jars.containsKey(library.artifact()), library.path() + " is no longer bundled; remove its line");
        }
        require(unlisted.isEmpty(), "add a line with the licence of each of " + unlisted);
    }

    void write(Path folder) throws IOException {
        StringBuilder index = new StringBuilder("""
                # Third-party licences

                These libraries are in `lib/a8jit.jar`. Each has a folder here, with its licence and notices.

                | Library | Version | Licence |
                |---|---|---|
                """);
        for (Library library : libraries) {
            Map<String, byte[]> files = library.isInsideAnother() ? new TreeMap<>() : legalFiles(library.artifact());
            if (!files.containsKey(LICENSE)) {
                String text = library.name() + "\n" + library.credit() + "\n\n" + standardTerms(library.licence());
                files.put(LICENSE, text.getBytes(UTF_8));
            }
            for (Map.Entry<String, byte[]> file : files.entrySet()) {
                Path target = folder.resolve(library.path()).resolve(file.getKey());
                Files.createDirectories(target.getParent());
                Files.write(target, file.getValue());
            }
            Path jar = jarOf(library.artifact());
            String version = (library.isInsideAnother() ? "As in " + library.artifact() + " " : "")
                    + jar.getName(jar.getNameCount() - 2);
            index.append("| %s | %s | [%s](%s/%s) |\n"
                    .formatted(library.name(), version, library.licence(), library.path(), LICENSE));
        }
        Files.writeString(folder.resolve("README.md"), index);
    }

    private String standardTerms(String licence) throws IOException {
        Terms terms = STANDARD_TERMS.get(licence);
        if (terms == null) {
            throw new IllegalStateException("Licences.java does not know where to find the terms of " + licence);
        }
        String text = new String(legalFiles(terms.artifact()).getOrDefault(terms.file(), new byte[0]), UTF_8);
        int start = text.indexOf(terms.firstWords());
        if (start < 0) {
            throw new IllegalStateException(terms + " no longer has the terms of " + licence);
        }
        return text.substring(text.lastIndexOf('\n', start) + 1);
    }

    /** By their names within META-INF. */
    private Map<String, byte[]> legalFiles(String artifact) throws IOException {
        Map<String, byte[]> files = new TreeMap<>();
        try (ZipFile jar = new ZipFile(jarOf(artifact).toFile())) {
            for (ZipEntry entry : Collections.list(jar.entries())) {
                if (LEGAL_FILE.matcher(entry.getName()).matches()) {
                    try (InputStream in = jar.getInputStream(entry)) {
                        files.put(entry.getName().replaceFirst("^META-INF/", ""), in.readAllBytes());
                    }
                }
            }
        }
        return files;
    }

    private Path jarOf(String artifact) {
        return Objects.requireNonNull(jars.get(artifact), () -> artifact + " is not bundled");
    }

    private static void require(boolean holds, String advice) {
        if (!holds) {
            throw new IllegalStateException("distribution/libraries.txt: " + advice);
        }
    }
}
