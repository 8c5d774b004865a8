package org.plumbline.tests.kinematic;

import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.tests.Suite;

/** What kinematic has said of a monitored site. */
record Outcome(Result result) {
    /** Each choice is an estimator's id, or an option of kinematic. */
    static Outcome of(Campaigns site, String... choices) {
        return of(site.network(), choices);
    }

    static Outcome of(Network network, String... choices) {
        return new Outcome(Suite.adjust(
                network,
                Stream.concat(
                                Stream.of("kinematic"),
                                Stream.of(choices).map(choice -> choice.contains("=") ? "kinematic." + choice : choice))
                        .toArray(String[]::new)));
    }

    /** With all four estimators. */
    static Outcome ofAll(Campaigns site, String... options) {
        return of(
                site,
                Stream.concat(Stream.of("robust", "vce", "reliability"), Stream.of(options))
                        .toArray(String[]::new));
    }

    Table table(String name) {
        return Suite.table(result, "kinematic", name);
    }

    double cell(String point, String column) {
        return Suite.cell(table("points"), point, column);
    }

    double figure(String name) {
        return Suite.findings(result, "kinematic").figure(name);
    }

    Set<String> flagged(String flag) {
        Table points = table("points");
        return IntStream.range(0, points.rowCount())
                .filter(row -> points.column(flag).number(row) == 1)
                .mapToObj(points.column("id")::text)
                .collect(Collectors.toSet());
    }

    /** A column of one point's displacements. */
    double[] series(String point, String column) {
        Table table = table("displacements");
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.column("id").text(row).equals(point))
                .mapToDouble(table.column(column)::number)
                .toArray();
    }

    double term(String point, String term, String column) {
        Table table = table("terms");
        return IntStream.range(0, table.rowCount())
                .filter(row -> table.column("id").text(row).equals(point)
                        && table.column("term").text(row).equals(term))
                .mapToDouble(table.column(column)::number)
                .findFirst()
                .orElseThrow();
    }

    String messages(String code) {
        return Suite.messages(result, code);
    }

    String verdict() {
        return result.verdict().stream().map(Findings.Statement::text).collect(Collectors.joining("\n"));
    }

    void assertSays(String words) {
        assertTrue(verdict().contains(words), verdict());
    }
}
