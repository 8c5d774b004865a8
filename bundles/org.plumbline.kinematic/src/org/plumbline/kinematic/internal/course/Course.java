package org.plumbline.kinematic.internal.course;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.ToDoubleFunction;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.trajectory.Acceleration;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Relaxation;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/**
 * A point's course through its series (D5 to D7).
 *
 * @param fit gives the values
 * @param spread gives the covariances, as it has an unknown for each duration too
 * @param scatter independent errors that stand for what the terms leave unexplained; none if they fit
 * @param lackOfFit the p-value of its test, before that scatter is added; NaN if no epoch is spare
 * @param degrees those of the denominator in the test of its rate
 */
public record Course(Fit fit, Fit spread, double[][] scatter, double lackOfFit, double degrees) {
    /** Below this p-value, a course does not describe its series. */
    private static final double FAILS = 0.01;

    /** With the terms that always stay, and those of some families that earn their place. */
    public static Course choose(Series series, List<Term> given, Set<Family> searched, Noise noise, Levels levels) {
        return choose(series, given, searched, noise, levels, TermSearch.MOST_TERMS);
    }

    /** The same, but the search ends once it has found more than some steps. */
    public static Course choose(
            Series series, List<Term> given, Set<Family> searched, Noise noise, Levels levels, int mostSteps) {
        Course plain = plain(new TermSearch(searched, noise, levels).from(new Fit(series, given), mostSteps), noise);
        if (plain.fits()) {
            return plain;
        }
        if (series.colour().isEmpty()) {
            return withScatter(plain, noise);
        }
        Course wider = series.size() < Series.FEWEST_FOR_NOISE
                ? withScatter(plain(new Fit(series.asIndependent(), plain.terms()), noise), noise)
                : plain(new Fit(OwnNoise.beside(series, plain.terms()), plain.terms()), noise);
        return new Course(wider.fit, wider.spread, wider.scatter, plain.lackOfFit, wider.degrees);
    }

    private static Course withScatter(Course plain, Noise noise) {
        Series series = plain.fit.series();
        Drop misfit = plain.spread.misfit();
        double spare = Math.max(1, (double) misfit.degrees() / series.axes());
        double[][] scatter = scatterOf(plain.fit, spare);
        Fit again = new Fit(series.map(place -> place.blurred(scatter)), plain.terms());
        return new Course(
                again, spreadOf(again, again.series()), scatter, plain.lackOfFit, Math.min(spare, noise.testDegrees()));
    }

    /** A fit taken as it is, whether or not it passes its test. */
    public static Course plain(Fit fit, Noise noise) {
        Fit spread = spreadOf(fit, fit.series());
        Series series = fit.series();
        // A series' own noise passes any test of its fit, so only a large movement can fail it.
        double lackOfFit = LargeMovement.isLeftBy(fit)
                ? 0
                : series.hasOwnNoise() ? 1 : noise.plainPValue(spread.worstMisfit(), series);
        return new Course(
                fit,
                spread,
                new double[0][],
                lackOfFit,
                series.colour().map(Colour::rateDegrees).orElseGet(noise::testDegrees));
    }

    /** The same terms through the same places under another noise, for the sake of their covariances. */
    public Course on(Series other) {
        Fit again = new Fit(other, terms());
        return new Course(again, spreadOf(again, other), scatter, lackOfFit, degrees);
    }

    /** The steps among some terms that a search has found. */
    public static List<Term> steps(List<Term> terms) {
        return terms.stream()
                .filter(term -> term instanceof Step step && !step.known())
                .toList();
    }

    /** The number of unknowns along one axis, with the constant and the durations. */
    static int size(List<Term> terms) {
        return 1
                + terms.size()
                + (int) terms.stream().filter(Relaxation.class::isInstance).count();
    }

    /** A fit of the same terms to a series, in which each duration may change as well. */
    static Fit spreadOf(Fit fit, Series series) {
        List<DoubleFunction<double[]>> durations = new ArrayList<>();
        for (Term term : fit.terms()) {
            if (term instanceof Relaxation relaxation) {
                double[] amount = fit.amount(term).value();
                durations.add(time -> Arrays.stream(amount)
                        .map(part -> Double.isNaN(part) ? 0 : part * relaxation.byDuration(time))
                        .toArray());
            }
        }
        return durations.isEmpty() && series.size() == fit.series().size()
                ? fit
                : new Fit(series, fit.terms(), durations);
    }

    /** What the residuals scatter by, beyond what the places' mean weight explains. */
    private static double[][] scatterOf(Fit fit, double spare) {
        Series series = fit.series();
        int axes = series.axes();
        boolean anyComplete = series.completeCount() > 0;
        double[][] mean = new double[axes][axes];
        List<double[]> residuals = new ArrayList<>();
        for (int e = 0; e < series.size(); e++) {
            Place place = series.places().get(e);
            if (anyComplete && !place.isComplete()) {
                continue;
            }
            double[][] covariance = place.covariance().matrix();
            residuals.add(DenseAlgebra.times(covariance, DenseAlgebra.times(place.weight(), fit.residual(e))));
            for (int a = 0; a < axes; a++) {
                DenseAlgebra.addMultiple(mean[a], 1, covariance[a]);
            }
        }
        for (int a = 0; a < axes; a++) {
            mean[a][a] = mean[a][a] > 0 ? mean[a][a] : GeneralInverse.largestDiagonal(mean);
            int row = a;
            Arrays.setAll(mean[a], column -> mean[row][column] / residuals.size());
        }
        double[][] roots = Place.roots(mean);
        double[][] whitening =
                DenseAlgebra.timesTransposed(roots, GeneralInverse.of(mean, 0).matrix());
        double[][] white = new double[axes][axes];
        for (double[] residual : residuals) {
            double[] whitened = DenseAlgebra.times(whitening, residual);
            for (int a = 0; a < axes; a++) {
                DenseAlgebra.addMultiple(white[a], whitened[a] * series.size() / residuals.size() / spare, whitened);
            }
        }
        DenseAlgebra.Eigen eigen = DenseAlgebra.eigen(white);
        double[][] errors = new double[axes][axes];
        for (int k = 0; k < axes; k++) {
            for (int a = 0; a < axes; a++) {
                DenseAlgebra.addMultiple(
                        errors[k], Math.sqrt(Math.max(0, eigen.values()[k] - 1)) * eigen.vectors()[k][a], roots[a]);
            }
        }
        return errors;
    }

    public List<Term> terms() {
        return fit.terms();
    }

    /** The p-value of further terms that come and go quickly, as the seasons do, so that the walk's doubt does not touch them. */
    public double chanceOf(List<Term> further, Noise noise) {
        Fit wider = new Fit(
                fit.series(), Stream.concat(terms().stream(), further.stream()).toList());
        return noise.plainPValue(Drop.between(fit, wider), fit.series());
    }

    /** The noise under which it is fitted. */
    public Optional<Colour> colour() {
        return fit.series().colour();
    }

    public boolean fits() {
        return !(lackOfFit < FAILS);
    }

    /** Whether it fits, with epochs to spare that could have shown otherwise. */
    public boolean isConfirmed() {
        return lackOfFit >= FAILS;
    }

    /** The sum of the terms' amounts, each times a factor. */
    public Fit.Estimate sum(ToDoubleFunction<Term> factor) {
        return new Fit.Estimate(fit.sum(factor).value(), spread.sum(factor).covariance());
    }

    public Fit.Estimate amount(Term term) {
        return sum(other -> other.equals(term) ? 1 : 0);
    }

    /** The rate of the line at a time: that of its segment, and what the acceleration has added by the reference time. */
    public Fit.Estimate rate(double time, double referenceTime) {
        return sum(inRate(time, referenceTime));
    }

    /** The factor on each term in that. */
    public static ToDoubleFunction<Term> inRate(double time, double referenceTime) {
        return term -> term instanceof Drift && term.onset() <= time
                ? 1
                : term instanceof Acceleration acceleration ? referenceTime - acceleration.centre() : 0;
    }

    /** Such a sum over its deviation, along each axis. */
    public DoubleStream ratiosByAxis(ToDoubleFunction<Term> factor) {
        Fit.Estimate sum = sum(factor);
        return IntStream.range(0, sum.value().length).mapToDouble(k -> sum.value()[k] / sum.deviation(k));
    }

    /** The same in each direction in which its noise has it tested, which may be far sharper. */
    public DoubleStream ratios(ToDoubleFunction<Term> factor) {
        return colour().isPresent() ? spread.ratios(factor) : ratiosByAxis(factor);
    }

    /** The p-value of such a ratio of a rate. */
    public double chanceOf(double ratio) {
        return Double.isFinite(ratio) ? Noise.pValue(new Drop(ratio * ratio, 1), degrees) : Double.NaN;
    }
}
