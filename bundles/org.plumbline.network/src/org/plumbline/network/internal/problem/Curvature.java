package org.plumbline.network.internal.problem;

import java.util.Arrays;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.internal.EarthMessages;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.equation.ComputedObservation;
import org.plumbline.network.internal.equation.FunctionalModel;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.ground.Grounding;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.network.internal.storage.ObservationStore;

/** Says when a flat Earth has made a result worse than its own deviations. */
final class Curvature {
    /** Curvature is blamed for a failed test if it accounts for this share of the misfit. */
    private static final double MOST_OF_IT = 0.5;

    /** In metres: the last digit of a report. A smaller effect shows nowhere, though computed data may have no deviation at all. */
    private static final double INVISIBLE = 1e-5;

    private final NetworkProblem problem;
    private final NetworkFindings findings;
    private final Solution solution;

    /** By the model's observation: what a curved Earth with the usual refraction adds to its reading. */
    private final double[] effects;

    /** The same across the line of sight, in metres. */
    private final double[] offsets;

    private Curvature(NetworkProblem problem, NetworkFindings findings, Solution solution, int[] sights) {
        this.problem = problem;
        this.findings = findings;
        this.solution = solution;
        effects = new double[solution.model().observationCount()];
        offsets = new double[effects.length];
        NetworkData data = problem.data;
        FunctionalModel flat = FunctionalModel.of(data);
        FunctionalModel curved = FunctionalModel.of(data.in(Grounding.sphereUnder(findings.allPoints(), Double.NaN)));
        Parallel.rows(sights.length, (from, to) -> {
            ComputedObservation onPlane = flat.at(findings.unknowns());
            ComputedObservation onSphere = curved.at(findings.unknowns());
            for (int k = from; k < to; k++) {
                int index = problem.used[sights[k]];
                effects[sights[k]] = onSphere.computed(index) - onPlane.computed(index);
                offsets[sights[k]] = Math.abs(effects[sights[k]])
                        * (data.observations().kind(index).isAngular() ? onPlane.sightLength(index) : 1);
            }
        });
    }

    /** Warns where the effect matters, and says whether it is the cause of a poor fit. */
    static boolean explainsMisfit(
            NetworkProblem problem, NetworkFindings findings, Solution solution, Context context) {
        NetworkData data = problem.data;
        // A survey that states its latitude means its z to be Cartesian.
        int[] sights = IntStream.range(
                        0, data.frame().isCartesian() && problem.catalogue.isMeasured() ? problem.used.length : 0)
                .filter(i -> isConcerned(problem, problem.used[i]))
                .filter(i -> Double.isNaN(data.surveyOf(problem.used[i]).latitude()))
                .toArray();
        if (sights.length == 0) {
            return false;
        }
        Curvature curvature = new Curvature(problem, findings, solution, sights);
        boolean misfit = curvature.spoilsFit();
        if (!curvature.reportShift(context) && misfit) {
            int worst = DenseAlgebra.indexOfLargest(curvature.offsets.length, i -> curvature.offsets[i]);
            context.report(EarthMessages.CURVATURE_MISFIT.at(
                    problem.catalogue.location(worst),
                    problem.catalogue.label(worst),
                    Unit.METRE.describe(curvature.offsets[worst])));
        }
        return misfit;
    }

    /** A horizontal distance counts only where the heights take part, since a plane network's are mostly reduced already. */
    private static boolean isConcerned(NetworkProblem problem, int index) {
        ObservationStore observations = problem.data.observations();
        Kind kind = observations.kind(index);
        return kind == Kind.DISTANCE
                ? problem.selection.isActive(observations.from(index), Part.HEIGHT)
                        && problem.selection.isActive(observations.to(index), Part.HEIGHT)
                : kind.isSloping();
    }

    /** Reciprocal sights cancel the effect on the heights, but leave all of it in the residuals. */
    private boolean spoilsFit() {
        if (!(solution.globalTest().pValue() < 1 - problem.data.surveys().get(0).confidence())) {
            return false;
        }
        double gain = 2 * DenseAlgebra.dot(effects, solution.weightedErrors())
                - DenseAlgebra.dot(effects, solution.testMatrixTimes(effects));
        return gain > MOST_OF_IT * solution.sumOfSquares();
    }

    private boolean reportShift(Context context) {
        double[] shifts = solution.influenceTimes(effects);
        NetworkParameters parameters = problem.parameters;
        IntToDoubleFunction deviation = i -> findings.deviationScale() * solution.standardDeviation(i);
        int[] spoilt = parameters
                .coordinates()
                .filter(i -> parameters.axisOf(i) != Places.Z
                        || !problem.selection.hasAuxiliaryHeight(parameters.pointOf(i)))
                .filter(i -> !solution.model().isHeld(i)
                        && Math.abs(shifts[i]) > Math.max(INVISIBLE, deviation.applyAsDouble(i)))
                .toArray();
        if (spoilt.length == 0) {
            return false;
        }
        int worst = spoilt[DenseAlgebra.indexOfLargest(spoilt.length, k -> Math.abs(shifts[spoilt[k]]))];
        NetworkPoint point = problem.data.points().get(parameters.pointOf(worst));
        context.report(EarthMessages.CURVATURE.at(
                point.location(),
                Part.of(parameters.axisOf(worst)).word(),
                point.id(),
                Unit.METRE.describe(Math.abs(shifts[worst])),
                Unit.METRE.describe(deviation.applyAsDouble(worst)),
                Words.count(
                        Arrays.stream(spoilt)
                                .map(parameters::pointOf)
                                .distinct()
                                .count(),
                        "point")));
        return true;
    }
}
