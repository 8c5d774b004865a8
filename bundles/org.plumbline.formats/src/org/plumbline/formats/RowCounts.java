package org.plumbline.formats;

import java.util.ArrayList;
import java.util.List;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** What became of the rows of each input, as the result states it. */
final class RowCounts {
    private final List<Count> counts = new ArrayList<>();

    private record Count(String file, int used, int ignored, String ignoredLines) {}

    void add(String file, int used, int[] ignoredLines) {
        counts.add(new Count(file, used, ignoredLines.length, Words.ranges(ignoredLines)));
    }

    Findings.Builder addTo(Findings.Builder findings) {
        if (counts.isEmpty()) {
            return findings;
        }
        long used = counts.stream().mapToLong(Count::used).sum();
        long ignored = counts.stream().mapToLong(Count::ignored).sum();
        return findings.state(
                        false,
                        "Read " + Words.count(used + ignored, "row") + " of input: "
                                + (ignored == 0
                                        ? "none was ignored."
                                        : used + " used, and " + ignored + " ignored as the messages say."))
                .table(Table.of(
                        "rows",
                        "Rows of the input",
                        Table.Subject.OTHER,
                        counts.size(),
                        Column.text("file", "File", i -> counts.get(i).file),
                        Column.of("rows", "Rows", Quantity.COUNT, i -> counts.get(i).used + counts.get(i).ignored),
                        Column.of("used", "Used", Quantity.COUNT, i -> counts.get(i).used),
                        Column.of("ignored", "Ignored", Quantity.COUNT, i -> counts.get(i).ignored),
                        Column.text("ignoredLines", "Ignored lines", i -> counts.get(i).ignoredLines)));
    }
}
