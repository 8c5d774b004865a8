package org.plumbline.kinematic.internal.course;

import java.util.ArrayList;
import java.util.Comparator;
import java.util.List;
import java.util.Optional;
import java.util.Set;
import java.util.function.DoubleFunction;
import java.util.function.DoubleUnaryOperator;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.trajectory.Acceleration;
import org.plumbline.kinematic.internal.trajectory.Regressor;
import org.plumbline.kinematic.internal.trajectory.Relaxation;
import org.plumbline.kinematic.internal.trajectory.Step;
import org.plumbline.kinematic.internal.trajectory.Term;
import org.plumbline.linalg.DenseAlgebra;

/** Adds to a course, one by one, the searched terms that the series calls for (D6). */
record TermSearch(Set<Family> families, Noise noise, Levels levels) {
    /** A term is added only while the series has so many more epochs than the course has terms. */
    private static final int SPARE_EPOCHS = 3;

    /** A course that needs more searched terms describes nothing, and each makes the next one dearer. */
    static final int MOST_TERMS = 20;

    /** The durations tried for a movement that dies away. Neighbours then differ by less than a factor of two in ten years of days. */
    private static final int DURATIONS = 16;

    /** Each narrows the best duration by the golden ratio, and all together to a thousandth of the grid's step. */
    private static final int REFINEMENTS = 16;

    /** A course that fails at this level leaves more scatter than the noise explains, so its own scatter judges the term. */
    private static final double STILL_FAILS = 0.05;

    /** The best of a family, and the number of its members. */
    record Candidate(Fit fit, int members) {
        Term term() {
            return fit.terms().get(fit.terms().size() - 1);
        }

        double cost() {
            return fit.misfit().form() + 2 * Math.log(members);
        }
    }

    /** It stops early once the course has more than some steps. */
    Fit from(Fit given, int mostSteps) {
        Fit fit = given;
        for (int added = 0;
                added < MOST_TERMS
                        && Course.steps(fit.terms()).size() <= mostSteps
                        && fit.series().size() - Course.size(fit.terms()) >= SPARE_EPOCHS;
                added++) {
            Fit present = fit;
            Optional<Candidate> best = candidates(families, present).stream().findFirst();
            if (best.isEmpty() || !earnsItsPlace(present, best.get())) {
                break;
            }
            fit = withBestDurations(best.get().fit, present.terms().size());
        }
        return fit;
    }

    /** The best of each family that would add something, with the best of all first. */
    static List<Candidate> candidates(Set<Family> families, Fit present) {
        return families.stream()
                .filter(family -> family == Family.STEP || !has(present, family))
                .map(family -> candidate(family, present))
                .filter(candidate -> Drop.between(present, candidate.fit).degrees() > 0)
                .sorted(Comparator.comparingDouble(Candidate::cost))
                .toList();
    }

    private static boolean has(Fit fit, Family family) {
        return fit.terms().stream()
                .anyMatch(term -> !(term instanceof Regressor) && term.name().equals(family.word()));
    }

    private boolean earnsItsPlace(Fit present, Candidate candidate) {
        Drop drop = Drop.between(present, candidate.fit);
        Drop left = candidate.fit.worstMisfit();
        Series series = present.series();
        double chance;
        if (noise.plainPValue(left, series) < STILL_FAILS) {
            chance = present.parts().size()
                    * Noise.pValue(
                            new Drop(drop.form() * left.degrees() / left.form(), drop.degrees()), left.degrees());
        } else if (series.colour().isPresent() && !(candidate.term() instanceof Step)) {
            chance = series.colour().get().chance(present, candidate.fit);
        } else {
            chance = noise.plainPValue(drop, series);
        }
        return chance < levels.perPoint() / candidate.members / families.size();
    }

    private static Candidate candidate(Family family, Fit present) {
        Series series = present.series();
        double start = series.first().time();
        return switch (family) {
            case ACCELERATION ->
                new Candidate(
                        present.with(new Acceleration((start + series.last().time()) / 2)), 1);
            case STEP ->
                new Candidate(
                        present.with(new Step(
                                series.places().get(present.bestStep(1).place()).time(), false)),
                        series.size() - 1);
            case DECAY, LOG ->
                new Candidate(
                        withBestDuration(
                                present.with(new Relaxation(family == Family.LOG, start, 1)),
                                present.terms().size()),
                        DURATIONS);
        };
    }

    /** A new term changes which durations suit the earlier ones. */
    static Fit withBestDurations(Fit fit, int earlier) {
        Fit best = fit;
        for (int k = 0; k < earlier; k++) {
            if (fit.terms().get(k) instanceof Relaxation) {
                best = withBestDuration(best, k);
            }
        }
        return best;
    }

    private static Fit withBestDuration(Fit fit, int index) {
        double[] times = fit.series().times();
        double shortest = Math.log(IntStream.range(1, times.length)
                .mapToDouble(e -> times[e] - times[e - 1])
                .min()
                .orElseThrow());
        double step = (Math.log(times[times.length - 1] - times[0]) - shortest) / (DURATIONS - 1);
        DoubleFunction<Fit> lasting = node -> {
            List<Term> terms = new ArrayList<>(fit.terms());
            terms.set(index, ((Relaxation) terms.get(index)).lasting(Math.exp(shortest + node * step)));
            return new Fit(fit.series(), terms);
        };
        DoubleUnaryOperator misfit = node -> lasting.apply(node).misfit().form();
        double[] grid =
                IntStream.range(0, DURATIONS).mapToDouble(misfit::applyAsDouble).toArray();
        int best = DenseAlgebra.indexOfLargest(DURATIONS, node -> -grid[node]);
        return lasting.apply(least(misfit, Math.max(0, best - 1), Math.min(DURATIONS - 1, best + 1)));
    }

    /** By golden sections. The ends swap as the bracket narrows, so that each step needs one new value. */
    private static double least(DoubleUnaryOperator function, double from, double to) {
        double golden = (Math.sqrt(5) - 1) / 2;
        double near = from;
        double far = to;
        double best = far - golden * (far - near);
        double value = function.applyAsDouble(best);
        for (int step = 0; step < REFINEMENTS; step++) {
            double trial = near + golden * (far - near);
            double other = function.applyAsDouble(trial);
            if (other < value) {
                near = best;
                best = trial;
                value = other;
            } else {
                far = near;
                near = trial;
            }
        }
        return best;
    }
}
