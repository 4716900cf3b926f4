package dev.a8jit.cli;

import com.fasterxml.jackson.databind.JsonNode;
import com.fasterxml.jackson.databind.node.ObjectNode;
import java.io.IOException;
import java.nio.file.Path;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Map;

/** Reads the report.json in a batch's folder. */
final class Reports {
    private Reports() {}

    static JsonNode items(Path out) throws IOException {
        return Commands.json(out.resolve("report.json")).get("items");
    }

    /** One field of each item, by the item's name. */
    static Map<String, String> field(Path out, String name) throws IOException {
        Map<String, String> values = new LinkedHashMap<>();
        items(out)
                .forEach(item ->
                        values.put(item.get("name").asText(), item.path(name).asText()));
        return values;
    }

    /** The texts that explain an item, by their titles. */
    static Map<String, String> details(JsonNode item) {
        Map<String, String> texts = new LinkedHashMap<>();
        item.path("details")
                .forEach(detail -> texts.put(
                        detail.get("title").asText(), detail.get("text").asText()));
        return texts;
    }

    /** The report without the times, and without the engines' shares, which depend on what was compiled before. */
    static String timeless(Path out) throws IOException {
        ObjectNode report = (ObjectNode) Commands.json(out.resolve("report.json"));
        report.remove("wall_seconds");
        report.get("items").forEach(item -> ((ObjectNode) item).remove(List.of("wall_seconds", "cpu_cycles")));
        return report.toPrettyString();
    }
}
