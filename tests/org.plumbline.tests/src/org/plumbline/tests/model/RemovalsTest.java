package org.plumbline.tests.model;

import static org.junit.jupiter.api.Assertions.assertEquals;
import static org.junit.jupiter.api.Assertions.assertTrue;

import java.util.List;
import java.util.Set;
import org.junit.jupiter.api.Test;
import org.junit.jupiter.params.ParameterizedTest;
import org.junit.jupiter.params.provider.EnumSource;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Estimator;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.tests.Suite;
import org.plumbline.tests.TrialEstimator;

/** The core reports every removal once, whoever made it. */
class RemovalsTest {
    /** Six runs of one line, of which the third is 5 m off. */
    private static Result adjust(Estimator estimator) {
        NetworkBuilder network = Network.builder()
                .point(NetworkPoint.named("A").withHeight(Status.FIXED, 0))
                .point(NetworkPoint.named("B").withHeight(Status.ADJUSTED, 1));
        double[] values = {1.001, 0.999, 6, 1, 1.001, 0.999};
        for (int i = 0; i < values.length; i++) {
            network.add(Observation.of(Kind.HEIGHT_DIFFERENCE, "A", "B", values[i], 0.001)
                    .writtenAt(i + 1, Unit.METRE));
        }
        return Adjustment.using(List.of(estimator))
                .with(estimator.id())
                .run(network.build().problem());
    }

    private static Estimator weighting(Phase phase, int observation, double factor) {
        return new TrialEstimator(
                new Analysis() {
                    @Override
                    public Solution revise(Solution solution) {
                        double[] factors = solution.model().weightFactors();
                        if (factors[observation] == factor) {
                            return solution;
                        }
                        factors[observation] = factor;
                        return solution.model().withWeightFactors(factors).solve();
                    }

                    @Override
                    public Findings assess(Solution solution) {
                        return Findings.builder().build();
                    }
                },
                phase);
    }

    private static Set<String> warnings(Result result) {
        List<String> all = result.diagnostics().stream()
                .filter(one -> one.location().line() > 0 && !"deviation-unit".equals(one.code()))
                .map(one -> one.location().line() + " " + one.code())
                .toList();
        assertEquals(Set.copyOf(all).size(), all.size(), all.toString());
        return Set.copyOf(all);
    }

    private static String reason(Result result, int row) {
        return Suite.table(result, "", "observations").column("excluded").text(row);
    }

    @Test
    void aSilentPlugInDoesNotHideWhatTheScreeningRemoved() {
        Result result = adjust(weighting(Phase.REWEIGHT_OBSERVATIONS, 0, 1));
        assertEquals(Set.of("3 tol-abs"), warnings(result));
        assertEquals("tol-abs", reason(result, 2));
        assertTrue(result.adjustment().statements().stream()
                .anyMatch(statement -> statement.alarming() && statement.text().contains("1 observation")));
    }

    @ParameterizedTest
    @EnumSource(names = {"REWEIGHT_OBSERVATIONS", "REWEIGHT_COMPONENTS", "RESTRICT"})
    void aPlugInsOwnRemovalIsReportedUnderItsName(Phase phase) {
        Result result = adjust(weighting(phase, 0, 0));
        assertEquals(Set.of("1 rejected", "3 tol-abs"), warnings(result));
        assertTrue(Suite.messages(result, "rejected").contains("'trial'"));
        assertEquals("rejected tol-abs", reason(result, 0) + " " + reason(result, 2));
    }

    @Test
    void aWeightNextToNothingIsReportedToo() {
        assertEquals(
                Set.of("1 weight-lowered", "3 tol-abs"),
                warnings(adjust(weighting(Phase.REWEIGHT_OBSERVATIONS, 0, 1e-20))));
    }

    @Test
    void whatIsTakenBackOrReportedAlreadyIsNotReportedAgain() {
        assertEquals(Set.of(), warnings(adjust(weighting(Phase.REWEIGHT_OBSERVATIONS, 2, 1))));
        Result robust = adjust(Suite.estimator("robust"));
        assertEquals(Set.of("3 rejected"), warnings(robust));
        assertEquals("rejected", reason(robust, 2));
    }
}
