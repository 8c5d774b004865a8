package org.plumbline.formats.internal.table;

import java.util.ArrayList;
import java.util.List;
import java.util.Locale;
import java.util.regex.Matcher;
import java.util.regex.Pattern;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.VarianceTerm;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.Observation;

/** What a table from 'plumbline convert' has beyond any other: its mark, guarded names, and two further columns. */
final class ConvertedRows {
    /** The latest format of such tables. */
    private static final int VERSION = 1;

    private static final Pattern MARK = Pattern.compile("plumbline csv: *(\\d+)( \\(.*\\))?");
    private static final Pattern TERM = Pattern.compile("(\\S.*) (\\S+) (\\S+): *(\\S+)");

    private boolean marked;
    private boolean fieldWork;

    /** Takes a row if it is the mark, or a setting that only such a table has. */
    boolean take(List<Cell> cells, Location place) {
        if (cells.size() != 1) {
            return false;
        }
        String line = cells.get(0).text().toLowerCase(Locale.ROOT);
        Matcher mark = MARK.matcher(line);
        if (mark.matches()) {
            if (!Integer.toString(VERSION).equals(mark.group(1))) {
                throw FieldMessages.NEWER_TABLE.refusalAt(place, Names.quoted(mark.group(1)), VERSION);
            }
            marked = true;
            return true;
        }
        boolean setting = marked && line.matches("field work: *(yes|no)");
        fieldWork = setting ? line.endsWith("yes") : fieldWork;
        return setting;
    }

    boolean isFieldWork() {
        return fieldWork;
    }

    /** Takes off the apostrophe that keeps a spreadsheet from running a name. */
    List<Cell> unguarded(List<Cell> cells) {
        return !marked
                ? cells
                : cells.stream()
                        .map(cell -> cell.text().startsWith("'")
                                ? new Cell(cell.text().substring(1), cell.origin())
                                : cell)
                        .toList();
    }

    /** The observation with its row's variance terms, and switched off if the row says so. */
    static Observation completed(Observation observation, Row row) {
        Observation weighted = row.has("variance terms") ? observation.withVarianceTerms(terms(row)) : observation;
        if (!row.has("switched off")) {
            return weighted;
        }
        String word = row.text("switched off").toLowerCase(Locale.ROOT);
        if (!word.matches("yes|no")) {
            throw row.fault(
                    CellMessages.NOT_A_NUMBER, Names.quoted(word), row.header().title("switched off"), "yes or no");
        }
        return "yes".equals(word) ? weighted.ignored() : weighted;
    }

    private static List<VarianceTerm> terms(Row row) {
        List<VarianceTerm> terms = new ArrayList<>();
        for (String item : row.text("variance terms").split(";", -1)) {
            Matcher parts = TERM.matcher(item.strip());
            double stated = parts.matches() ? Numbers.parse(parts.group(2)) : Double.NaN;
            double share = parts.matches() ? Numbers.parse(parts.group(4)) : Double.NaN;
            if (!(stated > 0 && share > 0 && share <= 1)) {
                throw row.fault(
                        CellMessages.NOT_A_NUMBER,
                        Names.quoted(item.strip()),
                        row.header().title("variance terms"),
                        "a term with its share, such as 'centring 1 mm: 0.4'");
            }
            terms.add(new VarianceTerm(parts.group(1), stated, parts.group(3), share));
        }
        double sum = terms.stream().mapToDouble(VarianceTerm::share).sum();
        return terms.stream()
                .map(term -> term.withShare(Math.min(1, term.share() / sum)))
                .toList();
    }
}
