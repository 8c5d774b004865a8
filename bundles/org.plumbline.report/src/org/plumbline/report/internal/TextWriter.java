package org.plumbline.report.internal;

import java.io.BufferedWriter;
import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.Map;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.internal.Product;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.view.ShownTable;
import org.plumbline.report.internal.view.Tables;

/** The whole result as text, in surveyors' units. */
@Component
public final class TextWriter implements ResultWriter {
    @Override
    public String id() {
        return "text";
    }

    @Override
    public String title() {
        return "the full report as text";
    }

    @Override
    public String extension() {
        return "txt";
    }

    @Override
    public boolean needsAdjustment() {
        return false;
    }

    @Override
    public void write(Result result, Destination destination) throws IOException {
        Writer out = new BufferedWriter(new OutputStreamWriter(destination.open(""), StandardCharsets.UTF_8));
        PlainText text = new PlainText(result, out);
        text.line("Adjustment by Plumbline " + Product.VERSION);
        for (Result.Source source : result.sources()) {
            text.line(source.name() + "  SHA-256 " + source.sha256());
        }
        text.heading("Verdict");
        text.verdict();
        if (!result.diagnostics().isEmpty()) {
            text.heading("Messages");
        }
        for (Diagnostic diagnostic : result.diagnostics()) {
            text.line(diagnostic.toString());
        }
        if (result.isAdjusted()) {
            text.heading("Summary");
            findings(text, result, result.adjustment());
        }
        for (Result.Section section : result.sections()) {
            text.heading(section.title());
            text.line("Options: " + Tables.options(section));
            findings(text, result, section.findings());
        }
        out.flush();
    }

    private static void findings(PlainText text, Result result, Findings findings) throws IOException {
        text.figures(findings);
        for (Table table : findings.tables()) {
            if (table.rowCount() == 0) {
                continue;
            }
            for (Map.Entry<String, ShownTable> part :
                    ShownTable.onPage(result, table).entrySet()) {
                text.heading(part.getKey());
                text.table(part.getValue(), IntStream.range(0, table.rowCount()).toArray());
            }
        }
    }
}
