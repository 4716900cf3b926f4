package dev.a8jit.cli;

import dev.a8jit.batch.internal.Input;
import dev.a8jit.batch.internal.InputSearch;
import dev.a8jit.batch.internal.Json;
import dev.a8jit.batch.internal.convert.Conversions;
import dev.a8jit.batch.internal.convert.Format;
import dev.a8jit.batch.internal.convert.Sources;
import dev.a8jit.batch.internal.info.Description;
import dev.a8jit.batch.internal.info.Descriptions;
import dev.a8jit.media.MediaException;
import dev.a8jit.media.MediaFile;
import dev.a8jit.media.MediaKind;
import dev.a8jit.media.internal.file.Failures;
import java.util.ArrayList;
import java.util.Collection;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;
import org.jspecify.annotations.Nullable;

final class InfoCommand {
    private static final Flag JSON = new Flag("--json", "", "Print JSON, for scripts.");

    static final Syntax SYNTAX = new Syntax(
            "info",
            "FILE... [--json]",
            "Say what each file is, and what is odd about it. Folders are searched.",
            "a8jit info game.atr tape.wav",
            List.of(List.of(JSON)));

    private final Arguments args;
    private final Terminal terminal;
    private final List<Map<String, @Nullable Object>> items = new ArrayList<>();
    private int status = ExitStatus.DONE;

    InfoCommand(Arguments args, Terminal terminal) {
        this.args = args;
        this.terminal = terminal;
    }

    int call() {
        if (args.files().isEmpty()) {
            throw new UsageException("give a FILE to describe; see a8jit info --help");
        }
        for (Input input : InputSearch.find(args.files())) {
            describe(input);
        }
        if (items.isEmpty()) {
            throw new UsageException(
                    args.files().get(0) + ": no Atari disks, tapes, cartridges or programs were found");
        }
        if (args.has(JSON)) {
            terminal.out().writeBytes(Json.document(Map.of("items", items)));
        }
        return status;
    }

    private void describe(Input input) {
        try {
            for (MediaFile file : Sources.open(input.path())) {
                if (!input.optional() || file.kind() != MediaKind.TXT) {
                    describe(file);
                }
            }
        } catch (MediaException failure) {
            if (!input.optional()) {
                add(input.path().toString(), null, new Description(), failure);
            }
        }
    }

    private void describe(MediaFile file) {
        Description description = new Description();
        try {
            Descriptions.describe(file, description);
            add(file.name(), file, description, null);
        } catch (MediaException failure) {
            add(file.name(), file, description, failure);
        }
    }

    private void add(String name, @Nullable MediaFile file, Description description, @Nullable MediaException failure) {
        List<String> oddities = new ArrayList<>();
        description.oddities().forEach(oddity -> oddities.add(Failures.withoutName(oddity, name)));
        List<String> formats = file == null || failure != null
                ? List.of()
                : Conversions.possible(file.kind()).stream().map(Format::label).toList();
        String error = failure == null ? null : Failures.withoutName(failure, name);

        Map<String, @Nullable Object> item = new LinkedHashMap<>();
        item.put("name", name);
        item.put("kind", file == null ? null : Sources.label(file));
        item.put("summary", description.summary());
        item.put("error", error);
        item.put("warnings", oddities);
        item.put("converts_to", formats);
        description.facts().forEach(item::putIfAbsent);
        item.putAll(description.tables());
        items.add(item);

        if (file != null && !args.has(JSON)) {
            print(name, description, oddities);
        }
        if (error != null) {
            terminal.error(name + ": " + error);
            status = ExitStatus.UNUSABLE;
        }
    }

    private void print(String name, Description description, List<String> oddities) {
        terminal.result(name + ": " + description.summary());
        description
                .facts()
                .forEach((key, value) -> terminal.result("  " + cell(key, true) + ": " + cell(value, false)));
        description.tables().forEach((title, rows) -> {
            terminal.result("  " + cell(title, true) + ":");
            printTable(rows);
        });
        oddities.forEach(oddity -> terminal.result("  odd: " + oddity));
    }

    private void printTable(List<Map<String, Object>> rows) {
        List<List<String>> lines = new ArrayList<>();
        lines.add(cells(rows.get(0).keySet(), true));
        rows.forEach(row -> lines.add(cells(row.values(), false)));
        List<StringBuilder> texts = new ArrayList<>();
        lines.forEach(line -> texts.add(new StringBuilder()));
        int margin = 4;
        for (int column = 0; column < lines.get(0).size(); column++) {
            int widest = 0;
            for (int i = 0; i < lines.size(); i++) {
                String cell = column < lines.get(i).size() ? lines.get(i).get(column) : "";
                texts.get(i).append(" ".repeat(margin - texts.get(i).length())).append(cell);
                widest = Math.max(widest, cell.length());
            }
            margin += widest + 2;
        }
        texts.forEach(text -> terminal.result(text.toString().stripTrailing()));
    }

    private static List<String> cells(Collection<?> values, boolean keys) {
        return values.stream().map(value -> cell(value, keys)).toList();
    }

    private static String cell(Object value, boolean key) {
        if (value instanceof Boolean yes) {
            return yes ? "yes" : "no";
        }
        return key ? value.toString().replace('_', ' ') : value.toString();
    }
}
