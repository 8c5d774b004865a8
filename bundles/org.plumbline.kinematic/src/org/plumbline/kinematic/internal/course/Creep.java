package org.plumbline.kinematic.internal.course;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.NoiseGrid;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.model.Distributions;

/**
 * A movement in one direction that dies away or speeds up. Its bend feeds the walk, which then hides its rate, so that neither is
 * significant alone. It is therefore tested as a whole against a point at rest, each under the noise that suits it best.
 *
 * @param fastest the end of the series at which it is
 * @param growth in a year: the logarithm of the factor on its rate
 */
record Creep(double fastest, double growth) implements Term {
    /** The growths over the whole series that are tried. */
    private static final double[] GROWTHS = {-16, -8, -4, -2, 2, 4, 8, 16};

    /** Under the walk that looks most like it, the best one's gain stays just within a chi-square of so many degrees, in 100 epochs as in 400. */
    private static final int DEGREES = 6;

    /** The terms of a fit with the best one in place of its rates, if that is significant at some level. */
    static Optional<List<Term>> in(Fit fit, double level) {
        Series series = fit.series();
        Fit atRest = fit.without(Drift.class::isInstance);
        double first = series.first().time();
        double last = series.last().time();
        return DoubleStream.of(GROWTHS)
                .mapToObj(growth -> atRest.with(new Creep(growth < 0 ? first : last, growth / (last - first))))
                .max(Comparator.comparingDouble(one -> Drop.between(atRest, one).form()))
                .filter(best -> isSignificant(atRest, best, level))
                .map(Fit::terms);
    }

    private static boolean isSignificant(Fit atRest, Fit creeping, double level) {
        Colour colour = atRest.series().colour().orElseThrow();
        List<Projection> projections = colour.projections();
        NoiseMode mode = colour.rule().mode();
        return IntStream.range(0, projections.size())
                .filter(k -> atRest.parts().get(k).less(creeping.parts().get(k)).form() >= OwnNoise.WORTH_A_TRIAL)
                .mapToObj(projections::get)
                .mapToDouble(one -> 2 * (likeliest(one, creeping, mode) - likeliest(one, atRest, mode)))
                .anyMatch(gain -> gain > Distributions.chiSquareLimit(level / projections.size(), DEGREES));
    }

    private static double likeliest(Projection projection, Fit fit, NoiseMode mode) {
        return new NoiseGrid(Likelihood.unrestricted(projection.on(fit.terms())), mode.hasWalk())
                .likeliest()
                .logLikelihood();
    }

    @Override
    public double at(double time) {
        return Math.exp(growth * (time - fastest));
    }

    @Override
    public String name() {
        return "creep";
    }
}
