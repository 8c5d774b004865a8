package org.plumbline.report.internal;

import com.fasterxml.jackson.core.JsonFactory;
import com.fasterxml.jackson.core.JsonFactoryBuilder;
import com.fasterxml.jackson.core.JsonGenerator;
import com.fasterxml.jackson.core.StreamWriteFeature;
import java.io.IOException;
import java.io.OutputStream;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Map;
import org.osgi.service.component.annotations.Component;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.model.internal.Lazy;
import org.plumbline.model.internal.Product;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.view.Tables;

/** The result for programs. Each row of a table is one line, and the same result always gives the same bytes. */
@Component
public final class JsonWriter implements ResultWriter {

    /** That of the schema. Added fields do not change it. */
    private static final int FORMAT_VERSION = 1;

    /** Enough text to pay for handing it to another thread. */
    private static final int ROWS_PER_TASK = 2048;

    /** Keeps the threads busy, while only some ten megabytes wait to be written. */
    private static final int TASKS_AT_ONCE = 32;

    private final Lazy<JsonFactory> factory = new Lazy<>(() -> new JsonFactoryBuilder()
            .disable(StreamWriteFeature.AUTO_CLOSE_TARGET)
            .build());

    @Override
    public String id() {
        return "json";
    }

    @Override
    public String title() {
        return "the whole result for programs";
    }

    @Override
    public String extension() {
        return "json";
    }

    @Override
    public boolean needsAdjustment() {
        return false;
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        OutputStream out = destination.open("");
        try (JsonGenerator json = factory.get().createGenerator(out)) {
            json.writeStartObject();
            json.writeNumberField("formatVersion", FORMAT_VERSION);
            json.writeStringField("version", Product.VERSION);
            List<Result.Source> sources = result.sources();
            table(
                    json,
                    out,
                    Table.of(
                            "inputs",
                            "",
                            Table.Subject.OTHER,
                            sources.size(),
                            Column.text("name", "", i -> sources.get(i).name()),
                            Column.text("sha256", "", i -> sources.get(i).sha256()),
                            Column.of("epoch", "", Quantity.TIME, i -> sources.get(i)
                                    .epoch())));
            findings(json, out, result.adjustment());
            json.writeObjectFieldStart("findings");
            for (Result.Section section : result.sections()) {
                json.writeObjectFieldStart(section.id());
                json.writeObjectFieldStart("options");
                for (Map.Entry<String, String> option : section.options().entrySet()) {
                    json.writeFieldName(option.getKey());
                    JsonRows.string(json, option.getValue());
                }
                json.writeEndObject();
                findings(json, out, section.findings());
                json.writeEndObject();
            }
            json.writeEndObject();
            table(json, out, Tables.of(result.diagnostics()));
            json.writeEndObject();
            json.writeRaw('\n');
        }
    }

    private void findings(JsonGenerator json, OutputStream out, Findings findings) throws IOException {
        List<Findings.Statement> verdict = findings.statements();
        table(
                json,
                out,
                Table.of(
                        "verdict",
                        "",
                        Table.Subject.OTHER,
                        verdict.size(),
                        Column.flag("alarming", "", i -> verdict.get(i).alarming()),
                        Column.text("text", "", i -> verdict.get(i).text())));
        json.writeFieldName("summary");
        // An empty value brings the colon, and tells the generator that this field is done.
        json.writeRawValue("");
        json.flush();
        new JsonRows(factory.get(), findings.figures(), 0, 1).writeTo(out);
        for (Table table : findings.tables()) {
            table(json, out, table);
        }
    }

    /** Formatting numbers costs more than solving for them, so pieces of a table are formatted on all cores. */
    private void table(JsonGenerator json, OutputStream out, Table table) throws IOException {
        json.writeArrayFieldStart(table.name());
        json.flush();
        for (int first = 0; first < table.rowCount(); first += ROWS_PER_TASK * TASKS_AT_ONCE) {
            int offset = first;
            JsonRows[] pieces = new JsonRows[TASKS_AT_ONCE];
            int count = Math.min(ROWS_PER_TASK * TASKS_AT_ONCE, table.rowCount() - first);
            Parallel.ranges(
                    count,
                    ROWS_PER_TASK,
                    (from, to) -> pieces[from / ROWS_PER_TASK] =
                            new JsonRows(factory.get(), table, offset + from, offset + to));
            for (int i = 0; i * ROWS_PER_TASK < count; i++) {
                out.write((first + i == 0 ? "\n" : ",\n").getBytes(StandardCharsets.UTF_8));
                pieces[i].writeTo(out);
            }
        }
        json.writeEndArray();
    }
}
