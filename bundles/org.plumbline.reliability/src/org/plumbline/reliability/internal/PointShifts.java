package org.plumbline.reliability.internal;

import java.util.Arrays;
import java.util.List;
import java.util.SplittableRandom;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Words;
import org.plumbline.reliability.Reliability;

/** For each point, the largest shift that one undetected error in its own observations can cause. */
final class PointShifts {
    /** An unchecked observation matters to a point if its own noise gives this share of the point's deviation. */
    private static final double MATTERS = 0.01;
    /** Under general conditions each parameter costs a solve. */
    private static final int MOST_SOLVES = 5000;

    /** Shifts within this share of each other are equal, so that rounding does not choose the observation. */
    private static final double TIE = 1e-9;

    /** A point in more than this share of the observations, as a lone station is, is served faster by a solve for each coordinate. */
    private static final double WIDELY_USED = 0.25;

    private final Solution solution;
    private final Reliability reliability;
    private final Context context;
    private final Model model;
    private final SparseMatrix uses;

    private record Worst(double shift, int observation) {}

    PointShifts(Solution solution, Reliability reliability, Context context) {
        this.solution = solution;
        this.reliability = reliability;
        this.context = context;
        model = solution.model();
        uses = model.conditions()
                .map(conditions -> model.design().transpose().times(conditions))
                .orElseGet(model.design()::transpose);
    }

    void addTo(Findings.Builder findings) {
        Catalogue catalogue = context.catalogue();
        List<Catalogue.Point> points = catalogue.points().stream()
                .filter(point -> !Arrays.stream(point.parameters()).allMatch(model::isHeld))
                .toList();
        if (points.isEmpty()) {
            return;
        }
        if (model.conditions().isPresent() && points.size() > MOST_SOLVES) {
            context.report(ReliabilityMessages.SHIFTS_SKIPPED.with());
            return;
        }
        // Noise in all unchecked observations at once shows which points hang on any of them, however far away.
        SplittableRandom random = new SplittableRandom(1);
        double[] noise = IntStream.range(0, model.observationCount())
                .mapToDouble(i -> model.isRemoved(i) || reliability.isControlled(i)
                        ? 0
                        : random.nextDouble(1, 2) / Math.sqrt(model.weight(i)))
                .toArray();
        double[] exposure = Arrays.stream(noise).allMatch(value -> value == 0)
                ? new double[model.parameterCount()]
                : solution.influenceTimes(noise);
        List<Worst> worst =
                points.parallelStream().map(point -> worstOf(point, exposure)).toList();
        boolean lengths = catalogue.unit(0) != Unit.NONE;
        Quantity quantity = lengths ? Quantity.LENGTH : Quantity.NUMBER;
        long unbounded =
                worst.stream().filter(one -> Double.isInfinite(one.shift)).count();
        int top = DenseAlgebra.indexOfLargest(
                points.size(),
                row -> worst.get(row).observation < 0 || Double.isInfinite(worst.get(row).shift)
                        ? Double.NaN
                        : worst.get(row).shift);
        if (top >= 0) {
            findings.state(
                    false,
                    "One undetected error in its own observations could move "
                            + points.get(top).id() + " by "
                            + (lengths ? Unit.METRE : Unit.NONE).describe(worst.get(top).shift) + ", through "
                            + catalogue.label(worst.get(top).observation)
                            + (unbounded > 0
                                    ? "; for " + Words.count(unbounded, "point") + " there is no bound."
                                    : "."));
        }
        findings.figure(
                        "largestShift",
                        "Largest undetected shift",
                        quantity,
                        top < 0 || unbounded > 0 ? Double.NaN : worst.get(top).shift)
                .table(Table.of(
                        "points",
                        "Shifts by an undetected error in a point's own observations",
                        Table.Subject.POINT,
                        points.size(),
                        Column.text("id", "Point", row -> points.get(row).id()),
                        Column.of("shift", "Largest shift", quantity, row -> worst.get(row).shift)
                                .as(Role.URGENCY),
                        Column.of(
                                "observation",
                                "By observation",
                                Quantity.COUNT,
                                row -> worst.get(row).observation < 0
                                        ? Double.NaN
                                        : catalogue.number(worst.get(row).observation)),
                        Column.flag("unbounded", "Unbounded", row -> Double.isInfinite(worst.get(row).shift))
                                .as(Role.ALARM)));
    }

    private static double[] column(double[][] rows, int index) {
        double[] column = new double[rows.length];
        for (int k = 0; k < column.length; k++) {
            column[k] = rows[k][index];
        }
        return column;
    }

    private Worst worstOf(Catalogue.Point point, double[] exposure) {
        int[] parameters = point.parameters();
        boolean widelyUsed =
                uses.end(parameters[0]) - uses.start(parameters[0]) > WIDELY_USED * model.observationCount();
        double[][] sensitivities = model.conditions().isEmpty() && !widelyUsed
                ? null
                : Arrays.stream(parameters)
                        .mapToObj(i -> solution.sensitivityTimes(DenseAlgebra.unit(model.parameterCount(), i)))
                        .toArray(double[][]::new);
        double deviation = Math.sqrt(Arrays.stream(parameters)
                .mapToDouble(i -> solution.covariance(i, i))
                .sum());
        Worst worst = new Worst(Double.NaN, -1);
        for (int k = 0; k < parameters.length; k++) {
            for (int entry = uses.start(parameters[k]); entry < uses.end(parameters[k]); entry++) {
                int observation = uses.column(entry);
                if (model.isRemoved(observation) || (k > 0 && uses.find(parameters[0], observation) >= 0)) {
                    continue;
                }
                double[] influence = sensitivities == null
                        ? solution.influence(observation, parameters)
                        : column(sensitivities, observation);
                double length = Math.sqrt(DenseAlgebra.dot(influence, influence));
                double unchecked = length / Math.sqrt(model.weight(observation)) > MATTERS * deviation
                        ? Double.POSITIVE_INFINITY
                        : 0;
                double shift = reliability.isControlled(observation)
                        ? length * reliability.detectableBias(observation)
                        : unchecked;
                if (worst.observation < 0 || shift > worst.shift * (1 + TIE)) {
                    worst = new Worst(shift, observation);
                }
            }
        }
        boolean exposed = solution.defect() == 0
                && Arrays.stream(parameters).anyMatch(i -> Math.abs(exposure[i]) > MATTERS * deviation);
        return exposed && Double.isFinite(worst.shift) ? new Worst(Double.POSITIVE_INFINITY, -1) : worst;
    }
}
