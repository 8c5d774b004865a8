package org.plumbline.tests.vce;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.Set;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.ValueSource;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.result.Result;
import org.plumbline.network.Network;
import org.plumbline.tests.Levelling;
import org.plumbline.tests.Suite;

/** What {@code vce} makes of the weights that {@code robust} has lowered. */
class LoweredWeightsTest {
    private static final int SOUND = 198;

    /** Readings 1 mm either side of zero, and then the given ones. */
    private static double[] readings(double... last) {
        return DoubleStream.concat(IntStream.range(0, SOUND).mapToDouble(i -> i % 2 * 2 - 1), Arrays.stream(last))
                .toArray();
    }

    private static Result adjust(double[] readings, String scheme) {
        return Suite.adjust(new Levelling().readings("B", readings).network(), "vce", "robust.scheme=" + scheme);
    }

    private static double estimate(Result result) {
        return Suite.cell(Suite.table(result, "vce", "components"), "dh", "estimate");
    }

    /** Huber's factors on these are 0.59 and 0.29. */
    @ParameterizedTest
    @ValueSource(doubles = {2.6, 6})
    void aTailCountsInFullAndKeepsItsLoweredWeight(double tail) {
        double[] readings = readings(-tail, tail);
        double variance = Levelling.sampleVariance(readings);
        Result result = adjust(readings, "huber");
        assertEquals(variance, estimate(result), 1e-6);
        assertEquals(1.5 * Math.sqrt(variance) / tail, result.solution().model().weightFactor(SOUND), 1e-6);
    }

    /** Without {@code robust}, which would lower the weights again if they were lost. */
    @Test
    void onlyWeightsAboveAQuarterAreRestoredAndOnlyWhileEstimating() {
        double[] factors = {1, 1, 0.26, 0.26, 0.24, 0.24};
        Model model = Model.builder()
                .design(new double[][] {{1}, {1}, {1}, {1}, {1}, {1}})
                .misclosures(-1, 1, -3, 3, -5, 5)
                .standardDeviations(1, 1, 1, 1, 1, 1)
                .build()
                .withWeightFactors(factors);
        Result result = Suite.adjust(MatrixProblem.of(model), "vce");
        assertArrayEquals(
                new double[] {Levelling.sampleVariance(-1, 1, -3, 3)},
                Suite.column(Suite.table(result, "vce", "components"), "estimate"),
                1e-6);
        assertArrayEquals(factors, result.solution().model().weightFactors());
    }

    /** These never reject. The two readings of C disagree, and either could be the wrong one. */
    @ParameterizedTest
    @ValueSource(strings = {"huber", "bounded", "danish", "tukey"})
    void aGrossErrorWithALowWeightDoesNotCount(String scheme) {
        Network network = new Levelling()
                .readings("B", readings(-40, 40))
                .readings("C", -50, 50)
                .network();
        Result result = Suite.adjust(network, "vce", "robust.scheme=" + scheme);
        assertEquals("", Suite.messages(result, "vce-not-converged"));
        assertEquals(Levelling.sampleVariance(readings()), estimate(result), 1e-6);
    }

    /** Three readings that all disagree have no twins, and cannot all go. */
    @Test
    void aPointThatHasOnlyLowWeightsStays() {
        Model model = Model.builder()
                .design(new double[][] {{1, 0}, {1, 0}, {0, 1}, {0, 1}, {0, 1}})
                .misclosures(-1, 1, 7, 8, 9)
                .standardDeviations(1, 1, 1, 1, 1)
                .build()
                .withWeightFactors(new double[] {1, 1, 0.1, 0.1, 0.1});
        assertArrayEquals(
                new double[] {0, 8},
                Suite.adjust(MatrixProblem.of(model), "vce").solution().parameters(),
                1e-9);
    }

    @Test
    void aRejectedReadingStaysOutBesideARestoredOne() {
        Result result = adjust(readings(-3.5, 3.5, 20), "standardised");
        assertEquals(Set.of(SOUND + 3), Suite.rejected(result));
        assertTrue(result.solution().model().weightFactor(SOUND) < 0.9);
        assertEquals(Levelling.sampleVariance(readings(-3.5, 3.5)), estimate(result), 1e-6);
    }
}
