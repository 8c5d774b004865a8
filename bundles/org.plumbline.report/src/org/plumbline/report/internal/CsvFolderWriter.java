package org.plumbline.report.internal;

import com.fasterxml.jackson.core.io.NumberOutput;
import de.siegmar.fastcsv.writer.CsvWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.regex.Pattern;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Visible;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.files.TableFolder;
import org.plumbline.report.internal.view.Tables;

/** Every table as a CSV file, in metres, radians and years, with all digits. */
@Component
public final class CsvFolderWriter implements ResultWriter {
    private static final Pattern FORMULA = Pattern.compile("\\s*[-=+@].*|[\\t\\r].*", Pattern.DOTALL);

    @Override
    public String id() {
        return TableFolder.WRITER;
    }

    @Override
    public String title() {
        return "every table as a CSV file";
    }

    @Override
    public String extension() {
        return "";
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        findings("", result.adjustment(), destination);
        for (Result.Section section : result.sections()) {
            findings(section.id() + "-", section.findings(), destination);
        }
        table("", Tables.of(result.diagnostics()), destination);
    }

    private static void findings(String prefix, Findings findings, Destination destination) throws IOException {
        if (!findings.figures().columns().isEmpty()) {
            table(prefix, findings.figures(), destination);
        }
        for (Table table : findings.tables()) {
            table(prefix, table, destination);
        }
    }

    private static void table(String prefix, Table table, Destination destination) throws IOException {
        Writer out = new OutputStreamWriter(destination.open(prefix + table.name() + ".csv"), StandardCharsets.UTF_8);
        // Without the mark, spreadsheets take the file for their local code page.
        out.write('\uFEFF');
        try (CsvWriter csv = CsvWriter.builder().build(out)) {
            csv.writeRecord(table.columns().stream()
                    .map(column -> column.name()
                            + (column.quantity().unit().isEmpty()
                                    ? ""
                                    : " (" + column.quantity().unit() + ")"))
                    .toList());
            for (int row = 0; row < table.rowCount(); row++) {
                int index = row;
                csv.writeRecord(table.columns().stream()
                        .map(column -> cell(column, index))
                        .toList());
            }
        }
    }

    private static String cell(Column column, int row) {
        if (column.quantity() == Quantity.TEXT) {
            String text = Visible.text(column.text(row));
            return FORMULA.matcher(text).matches() ? "'" + text : text;
        }
        double value = column.number(row);
        if (Double.isNaN(value)) {
            return "";
        }
        if (column.quantity() == Quantity.FLAG) {
            return Boolean.toString(value != 0);
        }
        return column.quantity() == Quantity.COUNT ? Long.toString((long) value) : NumberOutput.toString(value, true);
    }
}
