package org.plumbline.tests.options;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.Levelling.MM;

import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.testkit.internal.Campaigns;
import org.plumbline.testkit.internal.Stations;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** Straight lines through yearly heights; see {@link Levelling#yearly} for their precision. */
final class KinematicTrials {
    private static final Network RISING = new Levelling().yearly("B", 0, 10, 20).network();
    /** C's rate is 2.2 deviations: significant by itself, but not as one of four. */
    private static final Network THREE = new Levelling()
            .yearly("B", 0, 10, 20)
            .yearly("C", 0, 1.1, 2.2)
            .yearly("D", 0, 0, 0)
            .network();

    private static final Network BENT =
            new Levelling().yearly("B", 0, 10, 20, 35).network();

    /** A level that is 0, 5, 4 and 1 in the years from 2000, and the heights that follow it at 2 mm a unit. */
    static final Map<String, Table> TABLES = Map.of(
            "lake",
            Table.of(
                    "lake",
                    "",
                    Table.Subject.OTHER,
                    3,
                    Column.of("date", "", Quantity.TIME, row -> new double[] {2000, 2001.25, 2003}[row]),
                    Column.of("level", "", Quantity.NUMBER, row -> new double[] {0, 6.25, 1}[row])));

    private static final Network WITH_LAKE =
            new Levelling().yearly("B", 0, 10, 8, 2).network();
    private static final Network STEPPING =
            new Levelling().yearly("B", 0, 0, 0, 20, 20, 20).network();

    private KinematicTrials() {}

    static Stream<Trial> all() {
        // With two points, each is tested at a quarter of alpha. The detectable rate is the sum of two normal
        // quantiles.
        return Stream.of(
                cell("alpha=0.004", RISING, "points", "B", "detectable", 0.5 * MM * (3.290527 + 0.841621)),
                cell("power=0.9", RISING, "points", "B", "detectable", 0.5 * MM * (2.497705 + 1.281552)),
                cell("scale=input", RISING, "points", "B", "svz", 0.5 * MM),
                cell("scale=input", posterior(RISING), "points", "B", "svz", 0.5 * MM * Math.sqrt(2)),
                cell("scale=known", posterior(RISING), "points", "B", "svz", 0.5 * MM),
                cell("scale=posterior", RISING, "points", "B", "svz", 0.5 * MM * Math.sqrt(2)),
                selection("points", Set.of("B"), 14, 18 + 2.2 * 2.2),
                selection("rates", Set.of("B", "C"), 13, 18),
                selection("none", Set.of("B"), 12, 18),
                cell(
                        "reference=A",
                        free(new Levelling()
                                .yearly("B", 0, 10, 20)
                                .yearly("C", 0, 10, 20)
                                .network()),
                        "points",
                        "B",
                        "vz",
                        10 * MM),
                new Trial(
                        "kinematic.reference-time=2004",
                        RISING,
                        result -> assertEquals(40 * MM, Suite.cell(Suite.table(result, "", "points"), "B", "z"), 1e-9)),
                cell("at=2005", RISING, "positions", "B", "z", 50 * MM),
                cell("breaks=2002", BENT, "points", "B", "vz", 15 * MM),
                cell("group=C,D", THREE, "tests", "group", "form", 2.2 * 2.2),
                cell(
                        "suspects=6",
                        new Levelling()
                                .yearly("C", 0, 0, 0)
                                .yearly("B", 0, 10, 20)
                                .network(),
                        "tests",
                        "motion beyond the suspects",
                        "form",
                        400),
                // The last height is 5 mm off a prediction whose variance is (1/3 + 2) / 2, and its own is 1/2.
                fits("last", 2 + 25 / (7 / 6.0 + 0.5)),
                fits("all", 2, 2 + 25 / (7 / 6.0 + 0.5)),
                fits("none"),
                cell("terms=step", STEPPING, "terms", "B", "z", 20 * MM),
                cell("offsets=B@2002.5", STEPPING, "terms", "B", "z", 20 * MM),
                cell("regressors=lake", WITH_LAKE, "terms", "B", "z", 2 * MM),
                cell("limit=0.015", RISING, "points", "B", "overLimit", 1),
                cell(
                        "pause=9000",
                        new Levelling()
                                .in(2000, "B", 0)
                                .in(2001, "B", 4)
                                .in(2010, "B", 21)
                                .network(),
                        "points",
                        "B",
                        "vz",
                        2 * MM),
                noise("auto", 400, true, true),
                noise("coloured", 20, true, true),
                noise("flicker", 400, true, false),
                noise("white", 400, false, false),
                new Trial("kinematic.free-stations=B", RISING, result -> assertEquals(Set.of(), Suite.moving(result))),
                new Trial(
                        "kinematic.nuisance=scale", warming(), result -> assertEquals(Set.of(), Suite.moving(result))),
                new Trial("kinematic.rates=x2", line(), List.of(), result -> {
                    assertEquals(Set.of("x2"), Suite.moving(result));
                    assertEquals(200, Suite.cell(Suite.table(result, "kinematic", "tests"), "global", "form"), 1e-6);
                }));
    }

    private static Trial cell(String setting, Network input, String table, String row, String column, double expected) {
        return new Trial(
                "kinematic." + setting,
                input,
                result -> assertEquals(
                        expected, Suite.cell(Suite.table(result, "kinematic", table), row, column), 1e-5 * expected));
    }

    /** On white noise, in which only a long series is allowed flicker and a walk unasked. */
    private static Trial noise(String mode, int days, boolean flicker, boolean walk) {
        return new Trial("kinematic.noise=" + mode, new Stations(3, days, 1).network(), result -> {
            Table noise = Suite.table(result, "kinematic", "noise");
            assertEquals(flicker, Suite.cell(noise, "G00", "flicker") > 0);
            assertEquals(walk, Suite.cell(noise, "G00", "walk") > 0);
        });
    }

    private static Trial selection(String how, Set<String> moving, int degrees, double sumOfSquares) {
        return new Trial("kinematic.select=" + how, THREE, result -> {
            assertEquals(moving, Suite.moving(result));
            assertEquals(degrees, result.solution().degreesOfFreedom());
            assertEquals(sumOfSquares, result.solution().sumOfSquares(), 1e-6);
        });
    }

    private static Trial fits(String which, double... forms) {
        return new Trial("kinematic.new-epochs=" + which, BENT, result -> {
            Table tests = Suite.table(result, "kinematic", "tests");
            assertArrayEquals(
                    forms,
                    IntStream.range(0, tests.rowCount())
                            .filter(row -> tests.column("name").text(row).startsWith("fit of epoch"))
                            .mapToDouble(tests.column("form")::number)
                            .toArray(),
                    1e-6);
        });
    }

    /** The distances grow by 20 ppm a year. */
    private static Network warming() {
        Campaigns site = Campaigns.slope(2, 1).regular(3, 1);
        site.noise = 0;
        site.weather = time -> new double[] {2e-5 * (time - 2024), 0};
        return site.network();
    }

    private static Network posterior(Network network) {
        return copy(network, point -> point)
                .amendAll(survey -> survey.withSigma(1, true))
                .build();
    }

    private static Network free(Network network) {
        return copy(network, point -> point.withHeight(Status.CONSTRAINED, 0)).build();
    }

    private static NetworkBuilder copy(Network network, UnaryOperator<NetworkPoint> points) {
        return Suite.edited(network, points, (i, observation) -> observation);
    }

    /** A position and a rate of 10, whose variance is 1/2. */
    private static Problem line() {
        return MatrixProblem.of(Model.builder()
                .design(new double[][] {{1, -1}, {1, 0}, {1, 1}})
                .misclosures(0, 11, 20)
                .standardDeviations(1, 1, 1)
                .build());
    }
}
