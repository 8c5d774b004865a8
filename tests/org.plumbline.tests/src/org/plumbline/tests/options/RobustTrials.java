package org.plumbline.tests.options;

import static org.junit.jupiter.api.Assertions.assertArrayEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.Arrays;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.linalg.internal.Kernels;
import org.plumbline.tests.Cases;
import org.plumbline.tests.Levelling;

/** Ten readings of one height, of which the last is off. The final weights must satisfy the scheme's own formula (B4-B12). */
final class RobustTrials {
    private static final double[] SOUND = {-0.6, 0.4, -0.2, 0.5, 0.1, -0.3, 0.2, -0.1, 0};
    private static final double REDUNDANCY = 0.9;

    private RobustTrials() {}

    /** The weighted mean of readings, and the statistics of one of them. */
    private record Fit(double[] readings, double[] weights, int index) {
        double residualOf(int i) {
            return Math.abs(readings[i]
                    - Kernels.dot(readings, weights) / Arrays.stream(weights).sum());
        }

        double residual() {
            return residualOf(index);
        }

        double othersWeight() {
            return Arrays.stream(weights).sum() - weights[index];
        }

        double outlier() {
            return Math.abs(readings[index]
                    - (Kernels.dot(readings, weights) - readings[index] * weights[index]) / othersWeight());
        }

        double standardised() {
            return outlier() / Math.sqrt(1 + 1 / othersWeight());
        }

        double posterior() {
            return Math.sqrt(IntStream.range(0, 10)
                            .mapToDouble(i -> weights[i] * Math.pow(residualOf(i), 2))
                            .sum()
                    / 9);
        }

        double mad() {
            double[] sorted = IntStream.range(0, 10)
                    .mapToDouble(this::residualOf)
                    .sorted()
                    .toArray();
            return 1.4826 * (sorted[4] + sorted[5]) / 2 / Math.sqrt(REDUNDANCY);
        }
    }

    static Stream<Trial> all() {
        return Stream.of(
                weights("scheme=standardised", 3.2, fit -> 2.5 / fit.standardised()),
                weights("scheme=outlier", 2.5, fit -> 1.5 / (REDUNDANCY * fit.outlier())),
                weights("scheme=huber", 3, fit -> 1.5 / fit.residual()),
                weights("scheme=tukey", 3, fit -> Math.pow(1 - Math.pow(fit.residual() / 4.685, 2), 2)),
                weights("scheme=danish", 3, fit -> Math.exp(1 - Math.pow(fit.residual() / 2, 2))),
                weights("scheme=igg1", 2.5, fit -> 1.5 / fit.residual()),
                weights("scheme=igg1", 3, fit -> fit.residual() > 2.5 ? 0 : 1),
                weights(
                        "scheme=igg3",
                        3,
                        fit -> 2 / fit.standardised() * Math.pow((4.5 - fit.standardised()) / 2.5, 2)),
                weights("scheme=bounded", 3, fit -> 1.5 * Math.sqrt(REDUNDANCY) / fit.residual()),
                // Against the others' scatter of 0.35 mm, t = 6.6; the limit of Student's t(8) at 0.001 is 5.04.
                weights("scheme=studentised", 2.4, fit -> fit.index() == SOUND.length ? 0 : 1),
                weights("scale=known", 3, fit -> 1.5 / fit.residual()).with("robust.scheme=huber"),
                weights("scale=posterior", 3, fit -> 1.5 * fit.posterior() / fit.residual())
                        .with("robust.scheme=huber"),
                weights("scale=mad", 3, fit -> 1.5 * fit.mad() / fit.residual()).with("robust.scheme=huber"),
                weights("k0=2", 3, fit -> 2 / fit.standardised()),
                weights("k1=2.6", 3, fit -> fit.standardised() > 2.6 ? 0 : 1));
    }

    private static Trial weights(String setting, double last, ToDoubleFunction<Fit> formula) {
        double[] readings =
                DoubleStream.concat(Arrays.stream(SOUND), DoubleStream.of(last)).toArray();
        return new Trial(
                "robust." + setting, new Levelling().readings("B", readings).network(), result -> {
                    double[] weights = result.solution().model().weightFactors();
                    assertTrue(weights[SOUND.length] < 0.9, "the last reading loses weight");
                    assertArrayEquals(
                            Cases.each(
                                    readings.length,
                                    i -> Math.min(1, formula.applyAsDouble(new Fit(readings, weights, i)))),
                            weights,
                            1e-5);
                });
    }
}
