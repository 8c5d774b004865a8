package org.plumbline.kinematic.internal.course;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.Function;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.kinematic.internal.noise.NoiseGrid;
import org.plumbline.kinematic.internal.trajectory.Relaxation;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * Estimates the noise of one series together with the terms that it calls for (N5, N7). Steps are always sought, since one that is left
 * in would pass for a walk.
 */
public final class OwnNoise {
    /** A term that lowers the misfit by so much may have inflated the noise that now hides it. */
    static final double WORTH_A_TRIAL = 9;

    /** The rough estimate and the full one seldom differ by this factor in the drop of a step. */
    private static final double PLAINLY = 2;

    private final Series series;
    private final List<Projection> projections;
    private final NoiseRule rule;
    private final Set<Family> families = EnumSet.of(Family.STEP);
    private final Levels levels;

    private OwnNoise(Series series, List<Projection> projections, NoiseRule rule, Set<Family> searched, Levels levels) {
        this.series = series;
        this.projections = projections;
        this.rule = rule;
        this.levels = levels;
        families.addAll(searched);
    }

    /** The series under that noise, which knows the terms. It stays as it is if it has no projections. */
    public static Series search(Series series, List<Term> given, Set<Family> searched, NoiseRule rule, Levels levels) {
        List<Projection> projections = Projection.of(series);
        return projections.isEmpty() ? series : new OwnNoise(series, projections, rule, searched, levels).from(given);
    }

    /** A coloured series under the noise that some terms leave in it. */
    public static Series beside(Series series, List<Term> terms) {
        Colour colour = series.colour().orElseThrow();
        return estimated(series, colour.projections(), terms, colour.rule());
    }

    private static Series estimated(Series series, List<Projection> projections, List<Term> terms, NoiseRule rule) {
        return new Grids(projections, terms, rule).colouring(series, NoiseEstimate::of);
    }

    /** The likelihood of the noise in each direction, beside some terms. */
    private record Grids(List<Projection> projections, List<NoiseGrid> grids, List<Term> terms, NoiseRule rule) {
        Grids(List<Projection> projections, List<Term> terms, NoiseRule rule) {
            this(
                    projections,
                    projections.stream()
                            .map(one -> new NoiseGrid(
                                    new Likelihood(List.of(one.on(terms))),
                                    rule.mode().hasWalk()))
                            .toList(),
                    terms,
                    rule);
        }

        Grids beside(List<Term> others) {
            Grids next = new Grids(projections, others, rule);
            IntStream.range(0, grids.size()).forEach(k -> next.grids.get(k).startAs(grids.get(k)));
            return next;
        }

        Series colouring(Series series, Function<NoiseGrid, NoiseEstimate> estimator) {
            return series.under(new Colour(
                    IntStream.range(0, grids.size())
                            .parallel()
                            .mapToObj(k -> Colour.Channel.of(projections.get(k), estimator.apply(grids.get(k))))
                            .toList(),
                    true,
                    terms,
                    rule));
        }
    }

    private Fit fitted(List<Term> terms) {
        return new Fit(estimated(series, projections, terms, rule), terms);
    }

    /** With the steps that a rough estimate leaves in no doubt, so that the full one is seldom made twice. */
    private Fit withPlainSteps(List<Term> given) {
        Grids grids = new Grids(projections, given, rule);
        Fit fit = new Fit(grids.colouring(series, NoiseEstimate::rough), given);
        // A step could take the place of another family's term, which gets its chance only under the full estimate.
        while (families.size() == 1 && fit.terms().size() < given.size() + TermSearch.MOST_TERMS) {
            Fit.StepTest step = fit.bestStep(1);
            Drop doubted = new Drop(step.drop().form() / PLAINLY, step.drop().degrees());
            if (!(fit.series().colour().orElseThrow().stepChance(doubted) < level(series.size() - 1))) {
                break;
            }
            fit = fit.with(new Step(series.places().get(step.place()).time(), false));
        }
        Grids last = fit.terms().size() > given.size() ? grids.beside(fit.terms()) : grids;
        return new Fit(last.colouring(series, NoiseEstimate::of), fit.terms());
    }

    /** An estimate is dear, so all terms that are significant under the last one are taken before the next. */
    private Series from(List<Term> given) {
        Fit fit = withPlainSteps(given);
        while (fit.terms().size() < given.size() + TermSearch.MOST_TERMS) {
            Fit present = fit;
            List<TermSearch.Candidate> candidates = TermSearch.candidates(families, present);
            Optional<Fit> wider = candidates.stream()
                    .filter(candidate -> isSignificant(present, candidate.fit(), candidate))
                    .findFirst()
                    .map(candidate -> TermSearch.withBestDurations(
                            candidate.fit(), present.terms().size()));
            if (wider.isEmpty()) {
                wider = isEstimated(present) ? hidden(present, candidates) : Optional.of(fitted(present.terms()));
            }
            if (wider.isEmpty()) {
                break;
            }
            fit = wider.get();
        }
        Fit whole = withFinalDurations(isEstimated(fit) ? fit : fitted(fit.terms()));
        return series.under(whole.series().colour().orElseThrow().holding(SmoothMovement.in(whole, levels)));
    }

    /** They were chosen under a walk that their own terms had inflated. And each takes up some of the true walk, as an amount does. */
    private Fit withFinalDurations(Fit fit) {
        List<Term> terms = TermSearch.withBestDurations(fit, fit.terms().size()).terms();
        List<Term> durations = terms.stream()
                .filter(Relaxation.class::isInstance)
                .<Term>map(term -> new Duration((Relaxation) term))
                .toList();
        if (durations.isEmpty()) {
            return fit;
        }
        Grids wider = new Grids(
                projections, Stream.concat(terms.stream(), durations.stream()).toList(), rule);
        return new Fit(new Grids(projections, wider.grids, terms, rule).colouring(series, NoiseEstimate::of), terms);
    }

    /** How a movement that dies away changes with its duration. */
    private record Duration(Relaxation relaxation) implements Term {
        @Override
        public double at(double time) {
            return relaxation.byDuration(time);
        }

        @Override
        public String name() {
            return "duration";
        }
    }

    private static boolean isEstimated(Fit fit) {
        return fit.series().colour().orElseThrow().terms().equals(fit.terms());
    }

    /** With the first candidate that is significant under the noise that it leaves. The quietest noise shows which one may be. */
    private Optional<Fit> hidden(Fit present, List<TermSearch.Candidate> candidates) {
        for (TermSearch.Candidate candidate : candidates) {
            if (Drop.between(present, candidate.fit()).form() < WORTH_A_TRIAL) {
                continue;
            }
            Series quiet = series.under(
                    present.series().colour().orElseThrow().changed(estimate -> estimate.taking(estimate.quietest())));
            List<Term> terms = candidate.fit().terms();
            if (candidate.term() instanceof Step
                    && !isSignificant(new Fit(quiet, present.terms()), new Fit(quiet, terms), candidate)) {
                continue;
            }
            Fit trial = fitted(terms);
            if (isSignificant(new Fit(trial.series(), present.terms()), trial, candidate)) {
                return Optional.of(trial);
            }
        }
        return Optional.empty();
    }

    /** That for each member of a family. */
    private double level(int members) {
        return levels.perPoint() * MotionTest.OTHER_SHARE / members;
    }

    private boolean isSignificant(Fit narrow, Fit wide, TermSearch.Candidate candidate) {
        Colour colour = wide.series().colour().orElseThrow();
        double level = level(candidate.members());
        // The other families share the part of the level that a short series has for "anything" with the given terms.
        return candidate.term() instanceof Step
                ? colour.stepChance(Drop.between(narrow, wide)) < level
                : colour.chance(narrow, wide) < level / families.size();
    }
}
