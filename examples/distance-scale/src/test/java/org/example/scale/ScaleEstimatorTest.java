package org.example.scale;

import static org.junit.jupiter.api.Assertions.assertEquals;

import java.util.List;
import org.junit.jupiter.api.Test;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Table;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.testkit.EstimatorContract;

class ScaleEstimatorTest extends EstimatorContract {
    @Override
    protected Estimator estimator() {
        return new ScaleEstimator();
    }

    /** The sides of a right triangle of 300, 400 and 500 m, each read 50 ppm too long. */
    private Result triangle(Status ends) {
        NetworkBuilder network = Network.builder()
                .point(NetworkPoint.named("A").withPosition(ends, 0, 0))
                .point(NetworkPoint.named("B").withPosition(ends, 0, 400))
                .point(NetworkPoint.named("C").withPosition(Status.ADJUSTED, 300.1, 399.9))
                .add(Observation.of(Kind.DISTANCE, "A", "B", 400.020, 0.001))
                .add(Observation.of(Kind.DISTANCE, "B", "C", 300.015, 0.001))
                .add(Observation.of(Kind.DISTANCE, "A", "C", 500.025, 0.001));
        return Adjustment.using(List.of(estimator()))
                .with("scale")
                .run(network.build().problem());
    }

    @Test
    void aKnownBaseGivesTheScaleAndTheTruePlaces() {
        Result result = triangle(Status.FIXED);
        Table parameters = result.adjustment().table("parameters").orElseThrow();
        assertEquals(50e-6, parameters.column("value").number(0), 1e-10);
        assertEquals(0.001 / 400, parameters.column("stdev").number(0), 1e-10);
        assertEquals(
                300,
                result.adjustment().table("points").orElseThrow().column("x").number(2),
                1e-6);
    }

    @Test
    void aFreeNetworkGetsAWarning() {
        assertEquals(
                List.of("scale-undetermined"),
                triangle(Status.CONSTRAINED).diagnostics().stream()
                        .map(Diagnostic::code)
                        .toList());
    }
}
