package org.plumbline.vce.internal;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Optional;
import java.util.function.DoublePredicate;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Progress;
import org.plumbline.vce.ComponentEstimate;
import org.plumbline.vce.Method;

/** Runs one of the methods. */
public final class Estimation {
    /** Up to here each step of REML uses the exact normal matrix. */
    static final int SMALL = 500;

    /** A variance stays above this share of its prior, so that the weights stay finite and well conditioned. */
    private static final double BOUND = 1e-6;

    /** A variance that has come within a factor of two of its bound is on its way there. */
    private static final double AT_BOUND = 2 * BOUND;

    /** A variance keeps at least this share in one step, since a step towards zero usually overshoots. */
    private static final double LARGEST_FALL = 0.1;

    /** A step that is halved so often is a billionth of itself, and cannot raise the likelihood. */
    private static final int MOST_HALVINGS = 30;

    /** The simplified and the factor method converge linearly, and slowly where groups are hard to separate. */
    private static final int MOST_LINEAR_STEPS = 5000;

    /** Scoring needs some ten steps, and more near a bound. */
    private static final int MOST_SCORING_STEPS = 200;

    /** In deviations of the estimate: the step at which a small model stops, which reproduces published examples. */
    private static final double SETTLED_SMALL = 1e-8;

    /**
     * The same for a large model, whose last steps would cost much and change nothing. It also counts as converged.
     */
    private static final double SETTLED = 1e-3;

    /** Near the maximum, the likelihood may fall by this share from rounding alone. */
    private static final double LIKELIHOOD_ROUNDING = 1e-11;

    /** The relative change at which the linear methods stop on a small model, which reproduces published examples. */
    private static final double STEADY_SMALL = 1e-10;

    /** The same for a large model, still far below the estimates' own deviations. */
    private static final double STEADY_LARGE = 1e-5;

    private final List<Component> priors;
    private final Method method;
    private final int limit;
    private final Progress progress;
    private final CofactorTerms terms;
    private final BitSet fixed;
    private final BitSet variances = new BitSet();

    /** How it ended. The moments are those of the weights used last. */
    public record Outcome(Estimation estimation, double[] values, Moments moments, boolean converged, int steps)
            implements ComponentEstimate {
        @Override
        public double[] values() {
            return values.clone();
        }

        @Override
        public double[][] normalMatrix() {
            return Arrays.stream(moments.normalMatrix()).map(double[]::clone).toArray(double[][]::new);
        }

        @Override
        public double[] rightSide() {
            return moments.forms().clone();
        }

        @Override
        public Solution solution() {
            return moments.solution();
        }

        @Override
        public BitSet atBoundary() {
            BitSet low = new BitSet();
            estimation.variances.stream()
                    .filter(i -> !estimation.fixed.get(i)
                            && values[i] <= AT_BOUND * estimation.priors.get(i).value())
                    .forEach(low::set);
            return low;
        }

        @Override
        public double residualForm() {
            return Math.pow(moments.solution().sumOfSquares(), 2)
                    - 2 * DenseAlgebra.dot(values, moments.forms())
                    + DenseAlgebra.dot(values, DenseAlgebra.times(moments.normalMatrix(), values));
        }

        @Override
        public double[][] covariance(double[] truth) {
            return estimation.covariance(moments, truth);
        }
    }

    /** The priors set the bounds; a limit of zero steps means the method's own. */
    public Estimation(List<Component> priors, Method method, int limit, Progress progress) {
        this.priors = priors;
        this.method = method;
        this.progress = progress;
        this.limit = limit > 0
                ? limit
                : method == Method.SIMPLIFIED || method == Method.FACTOR ? MOST_LINEAR_STEPS : MOST_SCORING_STEPS;
        terms = new CofactorTerms(priors);
        fixed = ComponentValues.fixed(priors);
        for (int i = 0; i < priors.size(); i++) {
            variances.set(i, priors.get(i).cofactors().isSemidefinite());
        }
    }

    boolean isOneStep() {
        return method == Method.ONE_STEP || method == Method.ANALYTIC;
    }

    boolean isVariance(int component) {
        return variances.get(component);
    }

    public Outcome from(Solution start) {
        return switch (method) {
            case REML, AVERAGE_INFORMATION -> maximise(start);
            case SIMPLIFIED, FACTOR -> iterate(start);
            case ONE_STEP -> step(new Moments(start, terms));
            case ANALYTIC -> {
                double[] ones = DoubleStream.generate(() -> 1)
                        .limit(start.model().observationCount())
                        .toArray();
                Solution unweighted = start.model()
                        .withComponents(List.of(
                                new Component("unit", SparseMatrix.diagonal(ones), 1),
                                new Component("pattern", start.model().covariance(), 0)))
                        .solve();
                yield step(new Moments(unweighted, terms, Traces.normals(unweighted, priors)));
            }
        };
    }

    private Outcome step(Moments moments) {
        return new Outcome(
                this,
                ComponentValues.solve(moments.normalMatrix(), moments.forms(), ComponentValues.of(priors), fixed),
                moments,
                true,
                1);
    }

    private Outcome maximise(Solution start) {
        boolean small = start.model().observationCount() <= SMALL;

        double tolerance = small ? SETTLED_SMALL : SETTLED;
        Moments moments = new Moments(start, terms);
        for (int step = 1; ; step++) {
            progress.starting("Variance components");
            double[] values = ComponentValues.of(moments.solution().model().components());
            double[][] normals = small && method == Method.REML ? moments.normalMatrix() : moments.information();
            double[] next = bounded(
                    normals,
                    DenseAlgebra.difference(
                            moments.forms(),
                            DenseAlgebra.difference(moments.traces(), DenseAlgebra.times(normals, values))),
                    values);
            double[][] inverse = ComponentValues.freeInverse(normals, fixed);
            DoublePredicate within = share -> IntStream.range(0, next.length)
                    .allMatch(i -> Math.abs(next[i] - values[i]) <= share * Math.sqrt(2 * Math.abs(inverse[i][i])));
            if (within.test(tolerance) || step > limit) {
                return new Outcome(this, values, moments, within.test(SETTLED), step - 1);
            }
            Optional<Solution> better = climb(moments.solution(), values, next);
            if (better.isEmpty()) {
                return new Outcome(this, values, moments, within.test(SETTLED), step - 1);
            }
            moments = new Moments(better.get(), terms);
        }
    }

    /** Holds each variance that would fall too far at its bound, and solves again for the others. */
    private double[] bounded(double[][] normals, double[] rightSide, double[] values) {
        BitSet held = (BitSet) fixed.clone();
        double[] next = values;
        for (int before = -1; before < held.cardinality(); ) {
            before = held.cardinality();
            next = ComponentValues.solve(normals, rightSide, next, held);
            for (int i : variances.stream().filter(index -> !held.get(index)).toArray()) {
                double lowest =
                        Math.max(LARGEST_FALL * values[i], BOUND * priors.get(i).value());
                if (next[i] < lowest) {
                    next[i] = lowest;
                    held.set(i);
                }
            }
        }
        return next;
    }

    private static Optional<Solution> climb(Solution from, double[] values, double[] target) {
        double before = from.restrictedLogLikelihood();
        double[] trial = target.clone();
        for (int halving = 0; halving < MOST_HALVINGS; halving++) {
            Optional<Solution> found = ComponentValues.trySolving(from.model(), trial)
                    .filter(solution -> solution.restrictedLogLikelihood()
                            >= before - LIKELIHOOD_ROUNDING * (1 + Math.abs(before)));
            if (found.isPresent()) {
                return found;
            }
            Arrays.setAll(trial, i -> (trial[i] + values[i]) / 2);
        }
        return Optional.empty();
    }

    private Outcome iterate(Solution start) {
        if (method == Method.SIMPLIFIED
                && IntStream.range(0, priors.size())
                        .anyMatch(i -> !fixed.get(i)
                                && !(variances.get(i) && priors.get(i).value() > 0))) {
            throw VceMessages.NOT_SIMPLE.refusal();
        }
        double tolerance = start.model().observationCount() <= SMALL ? STEADY_SMALL : STEADY_LARGE;
        Moments moments = new Moments(start, terms);
        for (int step = 1; ; step++) {
            progress.starting("Variance components");
            double[] values = ComponentValues.of(moments.solution().model().components());
            double[] next =
                    method == Method.SIMPLIFIED ? simplified(moments, values) : byFactor(moments.solution(), values);
            Optional<Solution> solved = ComponentValues.trySolving(start.model(), next);
            if (solved.isEmpty() && step < limit) {
                throw VceMessages.NOT_POSITIVE_DEFINITE.refusal();
            }
            moments = solved.map(solution -> new Moments(solution, terms)).orElse(moments);
            boolean settled = IntStream.range(0, next.length)
                    .allMatch(i -> Math.abs(next[i] - values[i]) <= tolerance * Math.abs(values[i]));
            if (settled || step == limit) {
                return new Outcome(this, next, moments, settled, step);
            }
        }
    }

    private double[] simplified(Moments moments, double[] values) {
        return IntStream.range(0, values.length)
                .mapToDouble(i -> fixed.get(i)
                        ? values[i]
                        : Math.max(BOUND * priors.get(i).value(), values[i] * moments.forms()[i] / moments.traces()[i]))
                .toArray();
    }

    private double[] byFactor(Solution solution, double[] values) {
        FactorSystem system = new FactorSystem(solution);
        return ComponentValues.solve(system.matrix(), system.rightSide(), values, fixed);
    }

    private double[][] covariance(Moments moments, double[] truth) {
        if (method == Method.FACTOR) {
            FactorSystem system = new FactorSystem(moments.solution());
            return ComponentValues.propagate(ComponentValues.freeInverse(system.matrix(), fixed), system.scatter());
        }
        double[][] inverse = ComponentValues.freeInverse(moments.normalMatrix(), fixed);
        if (!isOneStep()) {
            return ComponentValues.propagate(inverse, moments.normalMatrix());
        }
        Model model = moments.solution().model().withComponents(priors);
        boolean admissible = variances.stream().allMatch(i -> truth[i] > 0)
                && ComponentValues.trySolving(model, truth).isPresent();
        return ComponentValues.propagate(
                inverse,
                Traces.scatter(
                        moments.solution(),
                        priors,
                        (admissible ? ComponentValues.apply(model, truth) : model).covariance()));
    }
}
