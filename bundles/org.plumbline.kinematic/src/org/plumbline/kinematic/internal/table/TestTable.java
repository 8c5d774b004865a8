package org.plumbline.kinematic.internal.table;

import java.util.ArrayList;
import java.util.LinkedHashMap;
import java.util.List;
import java.util.stream.Collectors;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** The tests of motion, made or skipped. */
public final class TestTable {
    private final boolean known;
    private final double significance;
    private final List<Row> rows = new ArrayList<>();

    /** Programs know a test by its name, in which a time is a decimal year. Its title has the date. */
    private record Row(String name, String title, double form, int degrees, double pValue, String skipped) {}

    public TestTable(boolean varianceFactorKnown, double significance) {
        known = varianceFactorKnown;
        this.significance = significance;
    }

    /** Adds a test, and says whether it is significant. */
    public boolean add(String name, HypothesisTest test) {
        return add(name, name, test);
    }

    public boolean add(String name, String title, HypothesisTest test) {
        double pValue = test.pValue(known);
        rows.add(new Row(
                name,
                title,
                test.degreesOfFreedom() > 0 ? test.form() : Double.NaN,
                test.degreesOfFreedom(),
                pValue,
                Double.isNaN(pValue) ? "the epochs leave no redundancy for it" : ""));
        return pValue < significance;
    }

    public void skip(String name, String why) {
        skip(name, name, why);
    }

    public void skip(String name, String title, String why) {
        rows.add(new Row(name, title, Double.NaN, 0, Double.NaN, why));
    }

    /** Adds the table, and a sentence for each reason why tests were skipped. */
    public void addTo(Findings.Builder findings) {
        rows.stream()
                .filter(row -> !row.skipped.isEmpty())
                .collect(Collectors.groupingBy(
                        Row::skipped,
                        LinkedHashMap::new,
                        Collectors.mapping(row -> "'" + row.title + "'", Collectors.toList())))
                .forEach((why, titles) -> findings.state(
                        false,
                        (titles.size() == 1
                                        ? "The test " + titles.get(0) + " is"
                                        : "The tests " + Words.list(titles) + " are")
                                + " skipped, since " + why + "."));
        List<Row> all = List.copyOf(rows);
        findings.table(Table.of(
                "tests",
                "Tests of motion",
                Table.Subject.OTHER,
                all.size(),
                Column.text("name", "Test", i -> all.get(i).name).worded(i -> all.get(i).title),
                Column.of("form", "Form", Quantity.NUMBER, i -> all.get(i).form),
                Column.of("dof", "Degrees of freedom", Quantity.COUNT, i -> all.get(i).degrees),
                Column.of("pValue", "p-value", Quantity.PROBABILITY, i -> all.get(i).pValue),
                Column.of(
                                "significant",
                                "Significant",
                                Quantity.FLAG,
                                i -> Double.isNaN(all.get(i).pValue)
                                        ? Double.NaN
                                        : PointRow.flag(all.get(i).pValue < significance))
                        .as(Role.ALARM),
                Column.text("skipped", "Skipped, since", i -> all.get(i).skipped)));
    }
}
