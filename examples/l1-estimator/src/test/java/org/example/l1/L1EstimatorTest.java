package org.example.l1;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Model;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.MatrixProblem;
import org.plumbline.model.result.Result;
import org.plumbline.testkit.EstimatorContract;

class L1EstimatorTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new L1Estimator();
    }

    @Test
    void repeatedReadingsGiveTheirMedian() {
        Model model = Model.builder()
                .design(new double[][] {{1}, {1}, {1}, {1}, {1}})
                .misclosures(1, 2, 3, 4, 100)
                .standardDeviations(1, 1, 1, 1, 1)
                .build();
        Result result = Adjustment.using(List.of(estimator())).with("l1").run(MatrixProblem.of(model));
        assertEquals(
                97,
                result.sections()
                        .get(0)
                        .findings()
                        .tables()
                        .get(0)
                        .column("error")
                        .number(4),
                0.01);
    }
}
