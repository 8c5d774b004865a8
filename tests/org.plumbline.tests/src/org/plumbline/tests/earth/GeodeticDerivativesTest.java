package org.plumbline.tests.earth;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.List;
import java.util.Random;
import java.util.stream.IntStream;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.CsvSource;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Location;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.network.Axes;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.Survey;
import org.plumbline.network.earth.CrsRegistry;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.earth.Undulation;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Suite;

/** Every kind on the ellipsoid, with a geoid, other frames and all nuisances, against finite differences. */
class GeodeticDerivativesTest {
    /** In metres: doubles resolve geocentric places to a nanometre. */
    private static final double STEP = 0.02;

    /** Its slopes are those of a mountain valley, and its N and deflections agree. */
    private static final Geoid SLOPING = new Geoid() {
        @Override
        public String name() {
            return "sloping";
        }

        @Override
        public boolean isGrid() {
            return true;
        }

        @Override
        public Undulation at(double latitude, double longitude, Ellipsoid ellipsoid) {
            double sine = Math.sin(latitude);
            return new Undulation(
                    40 + 900 * (latitude - 1.05) - 400 * (longitude - 0.2),
                    -900 / ellipsoid.meridianRadius(sine),
                    400 / (ellipsoid.primeVerticalRadius(sine) * Math.cos(latitude)));
        }
    };

    private static Network everyKind(int seed, boolean geodetic) {
        Random random = new Random(seed);
        NetworkBuilder network = Network.builder().survey(Survey.named("").withAxes(Axes.NE, seed % 2 == 0));
        if (geodetic) {
            network.crs(Suite.services(CrsRegistry.class)
                            .get(0)
                            .find("EPSG:25832", Location.NOWHERE, unheard -> {})
                            .orElseThrow())
                    .geoid(SLOPING);
        }
        Arrays.stream(Nuisance.Effect.values()).forEach(effect -> network.nuisance(Nuisance.parse(effect, "estimate")));
        List<String> ids = List.of("A", "B", "C");
        for (String id : ids) {
            double height = random.nextDouble(2000);
            network.point(
                    NetworkPoint.named(id)
                            .withPosition(
                                    Status.FIXED,
                                    6_670_000 + random.nextDouble(9000),
                                    630_000 + random.nextDouble(9000))
                            .withHeight(Status.FIXED, height),
                    geodetic && random.nextBoolean()
                            ? Geolocation.NONE.withEllipsoidalHeight(height)
                            : Geolocation.NONE);
        }
        for (int from = 0; from < ids.size(); from++) {
            network.newSet().add(Observation.of(Kind.DIRECTION, ids.get(from), ids.get((from + 2) % 3), 2, 0.01));
            for (Kind kind : Kind.values()) {
                boolean localVector = kind == Kind.DX || kind == Kind.DY || kind == Kind.DZ;
                Observation observation = Observation.of(
                                kind,
                                ids.get(from),
                                kind.isCoordinate() ? "" : ids.get((from + 1) % 3),
                                kind == Kind.ZENITH_ANGLE && from == 1 ? 4.8 : 1,
                                0.01)
                        .withBacksight(kind == Kind.ANGLE ? ids.get((from + 2) % 3) : "")
                        .withHeights(1.4, 2.1);
                if (geodetic ? !localVector : !kind.needsCrs()) {
                    network.add(
                            geodetic && from == 2 && kind.axis() >= 0
                                    ? observation.inReferenceFrame("ITRF2008", 2024)
                                    : observation);
                }
            }
        }
        return network.build();
    }

    @ParameterizedTest
    @CsvSource({"1,true", "2,true", "3,true", "4,true", "1,false", "2,false"})
    void everyKindEqualsFiniteDifferences(int seed, boolean geodetic) {
        Problem problem = everyKind(seed, geodetic).plan();
        double[] values = problem.model().origin();
        double[] steps = Cases.each(values.length, i -> STEP);
        for (ParameterBlock block : problem.parameters().blocks()) {
            for (int index : block.indices()) {
                values[index] += block.isListed() ? 2e-5 : 0.3;
                steps[index] = block.isListed() && block.name().matches(".*(scale|turn)") ? 1e-5 : STEP;
            }
        }
        assertEquals(7, problem.parameters().where(ParameterBlock::isListed).cardinality());
        SparseMatrix design = problem.design(values);
        assertTrue(design.hasPatternOf(problem.model().design()));
        for (int row = 0; row < design.rowCount(); row++) {
            int equation = row;
            // The geoid's own curvature is left out, which only the plumb line's longitude feels here.
            double share = problem.catalogue().label(row).startsWith("astronomic") ? 1e-3 : 2e-6;
            double size = IntStream.range(0, 9)
                    .mapToDouble(column -> Math.abs(design.get(equation, column)))
                    .max()
                    .orElseThrow();
            for (int column = 0; column < values.length; column++) {
                int moved = column;
                double difference = problem.misclosure(row, i -> values[i] - (i == moved ? steps[i] : 0))
                        - problem.misclosure(row, i -> values[i] + (i == moved ? steps[i] : 0));
                // The horizon's turn and the geoid's slope are each above a hundredth of a percent, and what is left
                // out is below a ppm.
                assertEquals(
                        difference / (2 * steps[column]),
                        design.get(row, column),
                        column < 9 ? share * size : 3e-5 * Math.abs(design.get(row, column)) + 1e-9,
                        problem.catalogue().label(row) + " by parameter " + column);
            }
        }
    }
}
