package org.plumbline.kinematic.internal.course;

import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.DoubleStream;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.NoiseGrid;
import org.plumbline.kinematic.internal.trajectory.Drift;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.model.Distributions;

/**
 * A movement in one direction that dies away or speeds up. Its bend feeds the walk, which then hides its rate, so that neither is
 * significant alone. It is therefore tested as a whole against a point at rest, each under the noise that suits it best.
 *
 * @param shape of the share of the series' span that has passed
 */
record Creep(DoubleUnaryOperator shape, double start, double span) implements Term {
    /** Exponentials that shrink or grow, and the logarithms by which ground and fills settle. Any creep between them is near enough to one. */
    private static final List<DoubleUnaryOperator> SHAPES = Stream.concat(
                    DoubleStream.of(-16, -8, -4, -2, 2, 4, 8, 16)
                            .<DoubleUnaryOperator>mapToObj(
                                    growth -> share -> Math.expm1(growth * share) / Math.expm1(growth)),
                    DoubleStream.of(10, 30, 100)
                            .<DoubleUnaryOperator>mapToObj(durations -> share -> Math.log1p(durations * share)))
            .toList();

    /** Under the walk that looks most like it, the best one's gain stays just within a chi-square of so many degrees, in 100 epochs as in 400. */
    private static final int DEGREES = 6;

    /** The terms of a fit with the best one in place of its rates, if that is significant at some level. */
    static Optional<List<Term>> in(Fit fit, double level) {
        Series series = fit.series();
        Fit atRest = fit.without(Drift.class::isInstance);
        double start = series.first().time();
        return SHAPES.stream()
                .map(shape -> atRest.with(new Creep(shape, start, series.last().time() - start)))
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
        return shape.applyAsDouble((time - start) / span);
    }

    @Override
    public String name() {
        return "creep";
    }
}
