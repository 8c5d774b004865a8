package org.plumbline.report.internal;

import java.io.IOException;
import java.io.OutputStreamWriter;
import java.io.Writer;
import java.nio.charset.StandardCharsets;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.osgi.service.component.annotations.Component;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;
import org.plumbline.report.ResultWriter;
import org.plumbline.report.internal.view.ShownTable;
import org.plumbline.report.internal.view.Tables;

/** What fits on a screen: the verdict, the first coordinates, and the rows that estimators have marked. */
@Component
public final class SummaryWriter implements ResultWriter {

    /** The summary is meant for one screen, and lists the worst points if there are more. */
    private static final int MOST_POINTS = 30;

    /** The same for the marked rows of each estimator's table. */
    private static final int MOST_MARKED = 12;

    @Override
    public String id() {
        return "summary";
    }

    @Override
    public String title() {
        return "a short summary (the default, to standard output)";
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
        Writer out = new OutputStreamWriter(destination.open(""), StandardCharsets.UTF_8);
        PlainText text = new PlainText(result, out);
        Findings adjustment = result.adjustment();
        if (result.isAdjusted()) {
            text.line(Words.count((long) adjustment.figure("observations"), "observation") + ", "
                    + Words.count((long) adjustment.figure("unknowns"), "unknown") + ", datum defect "
                    + (long) adjustment.figure("defect") + ", " + (long) adjustment.figure("degreesOfFreedom")
                    + " degrees of freedom.");
            text.line("");
        }
        text.verdict();
        for (Result.Section section : result.sections()) {
            for (Table table : section.findings().tables()) {
                if (table.column(Role.ALARM).isPresent() && table.subject() != Table.Subject.OTHER) {
                    show(
                            text,
                            new ShownTable(result, table).without(Role.MAJOR, Role.MINOR, Role.DIRECTION),
                            (int) IntStream.range(0, table.rowCount())
                                    .filter(row -> Tables.marks(table, row) > 0)
                                    .count(),
                            MOST_MARKED,
                            true);
                }
            }
        }
        for (String name : List.of("parameters", "points")) {
            Optional<Table> unknowns = adjustment.table(name);
            if (unknowns.isPresent()) {
                int count = unknowns.get().rowCount();
                show(
                        text,
                        new ShownTable(result, unknowns.get()).without(Role.GEODETIC),
                        count,
                        MOST_POINTS,
                        count > MOST_POINTS);
            }
        }
        out.flush();
    }

    private static void show(PlainText text, ShownTable display, int count, int most, boolean worstFirst)
            throws IOException {
        if (count == 0) {
            return;
        }
        text.heading(
                display.table().title() + (count < display.table().rowCount() ? ": the " + count + " marked" : ""));
        text.table(
                display,
                worstFirst
                        ? display.worstFirst(Math.min(count, most))
                        : IntStream.range(0, count).toArray());
        if (count > most) {
            text.line("These are the worst " + most + " of " + count + ". The full reports have them all.");
        }
    }
}
