package dev.a8jit.batch;

import com.fasterxml.jackson.core.JsonGenerator;
import dev.a8jit.machine.RunResult;
import java.io.IOException;
import java.io.OutputStream;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.Locale;
import java.util.Map;
import org.jspecify.annotations.Nullable;

/** The JSON forms of a run's result and of a batch's. */
public final class JsonReport implements Report {
    static final int FORMAT = 1;

    private static final List<String> RUN_FIELDS =
            List.of("stop", "exit_status", "pc", "frames", "cycles", "state_hash", "wall_seconds", "cpu_cycles");

    private final JsonGenerator json;
    private final Summary summary;

    JsonReport(OutputStream out, Summary summary) throws IOException {
        this.json = Json.indented(out);
        this.summary = summary;
        json.writeStartObject();
        json.writeNumberField("format", FORMAT);
        json.writeArrayFieldStart("items");
    }

    public static byte[] of(RunResult run) {
        return of(fieldsOf(run));
    }

    /** A document of the format's version and these fields, whose values are those of {@link Item#with}. */
    public static byte[] of(Map<String, ? extends @Nullable Object> fields) {
        Map<String, @Nullable Object> document = new LinkedHashMap<>();
        document.put("format", FORMAT);
        document.putAll(fields);
        return Json.bytes(document, true);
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

    static Map<String, @Nullable Object> fieldsOf(@Nullable RunResult run) {
        Map<String, @Nullable Object> fields = new LinkedHashMap<>();
        for (String field : RUN_FIELDS) {
            fields.put(field, null);
        }
        if (run != null) {
            Map<String, Long> cpuCycles = new LinkedHashMap<>();
            cpuCycles.put("compiled", run.compiledCycles());
            cpuCycles.put("interpreted", run.interpretedCycles());
            cpuCycles.put("skipped", run.skippedCycles());
            fields.put("stop", run.stop().name().toLowerCase(Locale.ROOT));
            if (run.exitStatus().isPresent()) {
                fields.put("exit_status", run.exitStatus().getAsInt());
            }
            fields.put("pc", run.pc());
            fields.put("frames", run.frames());
            fields.put("cycles", run.cycles());
            fields.put("state_hash", run.stateHash());
            fields.put("wall_seconds", Math.round(run.wallSeconds() * 1e6) / 1e6);
            fields.put("cpu_cycles", cpuCycles);
        }
        return fields;
    }
}
