package org.example.l1;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import java.util.stream.DoubleStream;
import java.util.stream.Stream;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.testkit.EstimatorContract;

class L1EstimatorTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new L1Estimator();
    }

    private Result adjust(double... readings) {
        Model model = Model.builder()
                .design(Stream.generate(() -> new double[] {1})
                        .limit(readings.length)
                        .toArray(double[][]::new))
                .misclosures(readings)
                .standardDeviations(
                        DoubleStream.generate(() -> 1).limit(readings.length).toArray())
                .build();
        return Adjustment.using(Adjustment.installed()).with("l1").with("vce").run(MatrixProblem.of(model));
    }

    @Test
    void repeatedReadingsAreFittedByTheirMedian() {
        Table residuals = adjust(1, 2, 3, 4, 100).sections().stream()
                .filter(section -> "l1".equals(section.id()))
                .findFirst()
                .orElseThrow()
                .findings()
                .tables()
                .get(0);
        assertEquals(97, residuals.column("error").number(4), 0.01);
    }

    /** The sound readings have the mean 10 and the variance 2.5. With the error they would have 25 and 1,352. */
    @Test
    void aGrossErrorSpoilsNeitherTheResultNorTheVariance() {
        Result result = adjust(8, 9, 10, 11, 12, 100);
        assertEquals(10, result.solution().parameter(0), 0.01);
        assertEquals(2.5, result.solution().model().components().get(0).value(), 1e-6);
        assertEquals(
                List.of("weight-lowered"),
                result.diagnostics().stream().map(Diagnostic::code).toList());
    }

    /** The stated deviations are a thousand times too small, as with a wrong unit. The readings have the variance 2.5e6. */
    @Test
    void wrongWeightsAreNotTakenForErrors() {
        Result result = adjust(8000, 9000, 10_000, 11_000, 12_000);
        assertEquals(List.of(), result.diagnostics());
        assertEquals(2.5e6, result.solution().model().components().get(0).value(), 1);
    }
}
