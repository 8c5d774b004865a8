package org.plumbline.kinematic.internal.course;

import java.util.EnumSet;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import org.plumbline.kinematic.internal.noise.Likelihood;
import org.plumbline.kinematic.internal.noise.NoiseEstimate;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;

/**
 * Estimates the noise of one series together with the terms that it calls for (N5, N7). Steps are always sought, since one that is left
 * in would pass for a walk.
 */
public final class OwnNoise {
    /** A term that lowers the misfit by so much may have inflated the noise that now hides it. */
    static final double WORTH_A_TRIAL = 9;

    private final Series series;
    private final List<Projection> projections;
    private final NoiseMode mode;
    private final Set<Family> families = EnumSet.of(Family.STEP);
    private final Levels levels;

    private OwnNoise(Series series, List<Projection> projections, NoiseMode mode, Set<Family> searched, Levels levels) {
        this.series = series;
        this.projections = projections;
        this.mode = mode;
        this.levels = levels;
        families.addAll(searched);
    }

    /** The series under that noise, which knows the terms. It stays as it is if its epochs see too many different directions. */
    public static Series search(Series series, List<Term> given, Set<Family> searched, NoiseMode mode, Levels levels) {
        List<Projection> projections = Projection.of(series);
        return projections.isEmpty() ? series : new OwnNoise(series, projections, mode, searched, levels).from(given);
    }

    /** A coloured series under the noise that some terms leave in it. */
    public static Series beside(Series series, List<Term> terms) {
        Colour colour = series.colour().orElseThrow();
        return estimated(
                series,
                colour.channels().stream().map(Colour.Channel::projection).toList(),
                terms,
                colour.mode());
    }

    private static Series estimated(Series series, List<Projection> projections, List<Term> terms, NoiseMode mode) {
        return series.under(new Colour(
                projections.parallelStream()
                        .map(one -> Colour.Channel.of(
                                one, NoiseEstimate.of(new Likelihood(List.of(one.on(terms))), mode.hasWalk())))
                        .toList(),
                true,
                terms,
                mode));
    }

    private Fit fitted(List<Term> terms) {
        return new Fit(estimated(series, projections, terms, mode), terms);
    }

    /** An estimate is dear, so all terms that are significant under the last one are taken before the next. */
    private Series from(List<Term> given) {
        Fit fit = fitted(given);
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
        return (isEstimated(fit) ? fit : fitted(fit.terms())).series();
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

    private boolean isSignificant(Fit narrow, Fit wide, TermSearch.Candidate candidate) {
        Colour colour = wide.series().colour().orElseThrow();
        double level = levels.perPoint() * MotionTest.OTHER_SHARE / candidate.members();
        // The other families share the part of the level that a short series has for "anything" with the given terms.
        return candidate.term() instanceof Step
                ? colour.chance(Drop.between(narrow, wide)) < level
                : colour.chance(narrow, wide) < level / families.size();
    }
}
