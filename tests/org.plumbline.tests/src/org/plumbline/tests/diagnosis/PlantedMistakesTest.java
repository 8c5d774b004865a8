package org.plumbline.tests.diagnosis;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertFalse;
import static org.junit.jupiter.api.Assertions.assertTrue;

import cern.colt.matrix.DoubleFactory2D;
import cern.colt.matrix.DoubleMatrix2D;
import cern.colt.matrix.impl.DenseDoubleMatrix2D;
import java.util.List;
import java.util.Map;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;
import org.plumbline.testkit.EstimatorContract;
import org.plumbline.testkit.internal.Mishap;
import org.plumbline.testkit.internal.Simulation;
import org.plumbline.tests.DenseReference;
import org.plumbline.tests.Suite;

/** Each kind of mistake in seeded networks with a known truth, and networks that have none. */
class PlantedMistakesTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return Suite.estimator("diagnosis");
    }

    private static void assertNamed(Mishap mishap, Mishap.Spoilt spoilt, List<String> accounts) {
        assertTrue(
                accounts.stream()
                        .anyMatch(account -> account.matches(mishap.code + ": .*\\b" + spoilt.culprit() + "\\b.*")),
                spoilt.culprit() + " " + accounts);
    }

    @ParameterizedTest
    @EnumSource(Mishap.class)
    void isNamedAloneAndBesideAGrossError(Mishap mishap) {
        for (boolean blunder : List.of(false, true)) {
            Mishap.Spoilt spoilt = mishap.plant(blunder ? 2 : 1, 5, blunder);
            assertNamed(mishap, spoilt, Diagnosed.of(spoilt.network()).accounts());
        }
    }

    @ParameterizedTest
    @EnumSource(
            names = {
                "CIRCLE_TURNED",
                "INSTRUMENT_HEIGHT",
                "TARGET_HEIGHT",
                "SCALE",
                "CONSTANT",
                "REFRACTION",
                "INDEX_ERROR",
                "FIXED_POSITION",
                "BENCHMARK",
                "GNSS_CONTROL",
                "OFF_THE_MARK",
                "MOVED_POINT",
                "DATUM_POINT"
            })
    void hasItsSizeAndIsNotAbsorbedByWeights(Mishap mishap) {
        Mishap.Spoilt spoilt = mishap.plant(3, 10, false);
        Diagnosed found = Diagnosed.of(spoilt.network());
        assertNamed(mishap, spoilt, found.accounts().subList(0, 1));
        assertEquals(spoilt.size(), length(found.sizes("value")), 4 * length(found.sizes("stdev")));
        assertTrue(length(found.sizes("stdev")) < spoilt.size() / 8);

        Result revised = Suite.adjust(spoilt.network(), "robust", "vce");
        assertEquals(found.accounts(), new Diagnosed(revised).accounts());
        assertFalse(revised.adjustment().statements().toString().contains("The model fits"));
        assertEquals("", Suite.messages(revised, "deviations-too-small"));
    }

    private static double length(double[] parts) {
        return Math.sqrt(DenseAlgebra.dot(parts, parts));
    }

    /** The size, its deviation and its test are those of one more unknown in a dense adjustment of correlated vectors. */
    @Test
    void aCauseIsTestedAsAnAddedUnknown() {
        Network sound = new Simulation(Simulation.Kind.GNSS, 14, 5).network();
        Network scaled = sound.edit()
                .observations((index, old) -> old.withReading(old.kind(), old.value() * (1 + 2e-5)))
                .build();
        Model model = scaled.problem().model();
        int rows = model.observationCount();
        double[] misclosures = model.misclosures();
        int[] free = IntStream.range(0, model.parameterCount())
                .filter(i -> !model.isHeld(i))
                .toArray();
        DoubleMatrix2D design = new DenseDoubleMatrix2D(rows, free.length + 1);
        DoubleMatrix2D covariance = new DenseDoubleMatrix2D(rows, rows);
        model.covariance().forEach(covariance::set);
        for (int row = 0; row < rows; row++) {
            for (int k = 0; k < free.length; k++) {
                design.set(row, k, model.design().get(row, free[k]));
            }
            design.set(row, free.length, scaled.observation(row).value() - misclosures[row]);
        }
        DenseReference dense = new DenseReference(
                design,
                DoubleFactory2D.dense.identity(rows),
                covariance,
                misclosures,
                new DenseDoubleMatrix2D(0, free.length + 1),
                new double[0]);
        double size = dense.parameters.get(free.length, 0);
        double deviation = Math.sqrt(dense.covariance.get(free.length, free.length));

        Diagnosed found = Diagnosed.of(scaled);
        assertEquals(
                "distance-scale: the vectors differ from the control by a scale",
                found.accounts().get(0));
        assertEquals(size, found.sizes("value")[0], 1e-11);
        // It grows with the scatter of the rest, and never falls below what is stated.
        assertEquals(1.15, found.sizes("stdev")[0] / deviation, 0.15 + 1e-6);
        assertEquals(
                Math.pow(size / found.sizes("stdev")[0], 2),
                Suite.column(Suite.table(found.result(), "diagnosis", "causes"), "statistic")[0],
                1e-3);
    }

    @Test
    void soundNetworksAndLoneGrossErrorsSeldomGetACause() {
        long named = IntStream.range(0, 80)
                .mapToObj(
                        seed -> new Simulation(List.of(Simulation.Kind.values()).get(seed % 4), 12 + seed % 15, seed)
                                .free(seed % 8 > 3)
                                .blunders(seed / 40, 12))
                .filter(simulation -> Diagnosed.of(simulation.network()).accounts().stream()
                        .limit(1)
                        .anyMatch(first -> !first.startsWith("gross-error")))
                .count();
        assertTrue(named <= 4, named + " of 80");
    }

    /** A scale of 100% would shrink the network to a point, and its distances' residuals with it. */
    @Test
    void aGrossDistanceInAFreeNetworkIsNoScale() {
        Network network =
                new Simulation(Simulation.Kind.PLANE, 30, 2).free(true).network();
        assertEquals(
                List.of(), Diagnosed.of(Suite.spoilt(network, Map.of(7, 150.0))).accounts());
    }

    @Test
    void aCauseIsNeverApplied() {
        Network network = Mishap.CONSTANT.plant(1, 10, false).network();
        Suite.assertSamePoints(Suite.adjust(network, "diagnosis.when=never"), Suite.adjust(network), 0);
    }

    /** The network is too large to be tried whole. */
    @ParameterizedTest
    @EnumSource(names = {"SWAPPED_NAMES", "SWAPPED_AXES", "ONE_NAME", "DEGREES", "FEET", "CIRCLE_TURNED"})
    void isNamedInALargeNetwork(Mishap mishap) {
        Mishap.Spoilt spoilt = mishap.plant(new Simulation(Simulation.Kind.PLANE, 500, 1), 8, false);
        assertNamed(mishap, spoilt, Diagnosed.of(spoilt.network()).accounts());
    }

    /** The two places are 47 km apart, and the part that is tried could fold to join them. */
    @Test
    void oneNameIsFoundAtBothEndsOfALongCorridor() {
        Mishap.Spoilt spoilt = Mishap.ONE_NAME.plant(
                new Simulation(Simulation.Kind.PLANE, Simulation.Shape.CORRIDOR, 900, 5), 8, true);
        assertNamed(Mishap.ONE_NAME, spoilt, Diagnosed.of(spoilt.network()).accounts());
    }

    @ParameterizedTest
    @ValueSource(booleans = {false, true})
    void feetAreNamedWithTheHeightsOfTheTripodsInEitherUnit(boolean heightsInFeet) {
        double foot = heightsInFeet ? 0.3048 : 1;
        Network network = Mishap.FEET
                .plant(new Simulation(Simulation.Kind.SPATIAL, 14, 2), 8, false)
                .network()
                .edit()
                .observations((index, old) -> old.withHeights(old.instrumentHeight() / foot, old.targetHeight() / foot))
                .build();
        assertEquals(
                "reading-unit: the distances are in feet, and were read as metres"
                        + (heightsInFeet ? ", with the heights of instruments and targets" : ""),
                Diagnosed.of(network).accounts().get(0));
    }
}
