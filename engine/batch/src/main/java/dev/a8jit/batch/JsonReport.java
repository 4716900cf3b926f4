package dev.a8jit.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.a8jit.batch.internal.Json;
import java.io.IOException;
import java.io.OutputStream;
import java.util.Map;

/** The results as report.json. */
final class JsonReport implements Report {

    private final JsonGenerator json;
    private final Summary summary;

    JsonReport(OutputStream out, Summary summary) throws IOException {
        this.json = Json.indented(out);
        this.summary = summary;
        json.writeStartObject();
        json.writeNumberField("format", Json.FORMAT);
        json.writeArrayFieldStart("items");
    }

    @Override
    public void add(Item item) throws IOException {
        Json.write(json, item.fields());
    }

    @Override
    public void finish() throws IOException {
        json.writeEndArray();
        for (Map.Entry<String, Object> field : summary.fields().entrySet()) {
            json.writeFieldName(field.getKey());
            Json.write(json, field.getValue());
        }
        json.writeEndObject();
        json.writeRaw('\n');
        json.flush();
    }
}
