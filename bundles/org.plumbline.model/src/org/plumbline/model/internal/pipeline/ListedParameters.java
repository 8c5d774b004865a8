package org.plumbline.model.internal.pipeline;

import java.util.ArrayList;
import java.util.List;
import java.util.Optional;
import java.util.function.Function;
import java.util.function.IntFunction;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;

/** The parameters that have no table of their own, such as a scale. Every writer shows them from one common table. */
final class ListedParameters {
    private static final String TABLE = "parameters";

    private final List<Row> rows = new ArrayList<>();

    private record Row(int index, String label, ParameterBlock block) {}

    ListedParameters(Parameters parameters) {
        for (ParameterBlock block : parameters.blocks()) {
            for (int part = 0; block.isListed() && part < block.size(); part++) {
                rows.add(new Row(block.index(part), block.label(part), block));
            }
        }
    }

    /** A matrix model has the table already, and these rows follow its own. */
    Findings addTo(Findings findings, Solution solution, Catalogue catalogue) {
        if (rows.isEmpty()) {
            return findings;
        }
        double known = catalogue.isMeasured() ? 1 : Double.NaN;
        double scale = catalogue.deviationScale(solution);
        Optional<Table> own = findings.table(TABLE);
        int first = own.map(Table::rowCount).orElse(0);
        Function<String, Column> earlier = name -> own.orElseThrow().column(name);
        IntFunction<Row> added = i -> rows.get(i - first);
        Table table = Table.of(
                TABLE,
                "Parameters",
                Table.Subject.OTHER,
                first + rows.size(),
                Column.text(
                        "name", "Name", i -> i < first ? earlier.apply("name").text(i) : added.apply(i).label),
                Column.of(
                        "value",
                        "Value",
                        Quantity.NUMBER,
                        i -> i < first
                                ? earlier.apply("value").number(i)
                                : known * solution.parameter(added.apply(i).index)),
                Column.of(
                        "stdev",
                        "Std. dev.",
                        Quantity.NUMBER,
                        i -> i < first
                                ? earlier.apply("stdev").number(i)
                                : solution.model().isHeld(added.apply(i).index)
                                        ? Double.NaN
                                        : scale * solution.standardDeviation(added.apply(i).index)),
                Column.text(
                        "unit",
                        "Unit",
                        i -> i < first ? "" : added.apply(i).block.quantity().unit()));
        return (own.isPresent()
                        ? findings.toBuilder().replace(table)
                        : findings.toBuilder().table(table))
                .build();
    }
}
