package org.plumbline.tests.options;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.plumbline.tests.Levelling.MM;

import java.util.List;
import java.util.Set;
import java.util.function.UnaryOperator;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.result.Table;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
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

    private KinematicTrials() {}

    static Stream<Trial> all() {
        // With two points, each is tested at a quarter of alpha. The detectable rate is the sum of two normal
        // quantiles.
        return Stream.of(
                cell("alpha=0.004", RISING, "points", "B", "detectable", 0.5 * MM * (3.290527 + 0.841621)),
                cell("power=0.9", RISING, "points", "B", "detectable", 0.5 * MM * (2.497705 + 1.281552)),
                cell("scale=input", RISING, "points", "B", "svz", 0.5 * MM),
                cell("scale=input", posterior(RISING), "points", "B", "svz", 0.5 * MM * Math.sqrt(1.5)),
                cell("scale=known", posterior(RISING), "points", "B", "svz", 0.5 * MM),
                cell("scale=posterior", RISING, "points", "B", "svz", 0.5 * MM * Math.sqrt(1.5)),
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
