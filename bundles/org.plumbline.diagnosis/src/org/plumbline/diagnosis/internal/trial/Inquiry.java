package org.plumbline.diagnosis.internal.trial;

import java.util.List;
import java.util.Optional;
import java.util.OptionalInt;
import java.util.function.BiConsumer;
import java.util.function.BiFunction;
import java.util.function.IntFunction;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.jspecify.annotations.Nullable;
import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.internal.search.Explanation;
import org.plumbline.diagnosis.internal.search.Probes;
import org.plumbline.diagnosis.internal.search.Standardised;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Adjustment;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.estimator.Progress;
import org.plumbline.network.Network;

/** Decides on what evidence the causes are compared: a solution or the start values, of the whole network or of an excerpt. */
public final class Inquiry {
    /** Each takes some seconds. */
    private static final int MOST_EXCERPTS = 2;

    private final Causes causes;
    private final Comparison comparison;

    /**
     * What an inquiry has found.
     *
     * @param hypotheses how many were proposed
     * @param complete see {@link Explanation}
     */
    public record Report(List<Mistake> mistakes, int hypotheses, boolean complete) {
        public static final Report NOTHING = new Report(List.of(), 0, true);
    }

    /** The last argument hears of a cause that breaks, whose proposals are then missing. */
    public Inquiry(List<Cause> causes, double risk, Progress progress, BiConsumer<Cause, Throwable> faults) {
        this.causes = new Causes(causes, risk, progress, faults);
        comparison = new Comparison(this.causes);
    }

    /** The solution may be of a wider problem with the same rows, such as one in which points move. */
    public Report ofSolution(Problem problem, Solution screened) {
        Examination evidence = examined(problem, screened, null).orElse(null);
        if (evidence == null) {
            return Report.NOTHING;
        }
        boolean wider = screened.model().parameterCount() != problem.model().parameterCount();
        if (!wider && evidence.rowCount() <= Excerpt.LARGEST_WHOLE) {
            return comparison.of(evidence, problem, false);
        }
        Causes.OfColumns columns = causes.ofColumns(evidence, problem);
        Report report = columns.report();
        if (evidence.suspects().length == 0) {
            return report;
        }
        IntFunction<Excerpt> around =
                row -> Excerpt.around(row, evidence, problem.catalogue(), screened.model()::isRemoved, wider);
        Confirmation confirmation = new Confirmation(causes, evidence, problem, columns.explanation());
        List<Mistake> mistakes = firstFound(
                        evidence,
                        around,
                        mistake -> !mistake.proposal().hasColumns(),
                        wider ? spotChecked(evidence, around) : (part, found) -> confirmation.of(part, found.get(0)))
                .mistakes;
        return mistakes.isEmpty() ? report : new Report(mistakes, report.hypotheses, report.complete);
    }

    /** Where the whole network cannot be tried, what an excerpt shows must at least do no harm elsewhere. */
    private static BiFunction<Excerpt, List<Mistake>, List<Mistake>> spotChecked(
            Examination whole, IntFunction<Excerpt> around) {
        return (part, found) -> found.stream()
                        .map(Mistake::proposal)
                        .allMatch(proposal ->
                                proposal.hasColumns() || new Extent(whole, part, proposal).holdsElsewhere(around))
                ? found.stream().map(Mistake::ofExcerpt).toList()
                : List.of();
    }

    /** Empty if nothing checks anything. */
    private static Optional<Examination> examined(Problem problem, Solution screened, @Nullable Excerpt part) {
        Solution whole = Trial.withAllRows(screened);
        if (whole.degreesOfFreedom() == 0) {
            return Optional.empty();
        }
        Probes probes = Probes.startedOn(whole);
        return Optional.of(
                Examination.of(problem, probes, whole == screened ? probes.standardised() : misses(screened), part));
    }

    /** A removed row is judged against the others' solution. */
    private static double[] misses(Solution screened) {
        double[] misses = Standardised.of(screened);
        IntStream.range(0, misses.length)
                .filter(screened.model()::isRemoved)
                .forEach(row -> misses[row] = Math.abs(screened.error(row))
                        * Math.sqrt(screened.model().weight(row)));
        return misses;
    }

    /** Of a problem that has no sound solution. */
    public Report ofRefusal(Problem problem, boolean pointsMove) {
        Examination evidence = atStart(problem, null).orElse(null);
        if (evidence == null) {
            return Report.NOTHING;
        }
        IntFunction<Excerpt> around =
                row -> Excerpt.around(row, evidence, problem.catalogue(), any -> false, pointsMove);
        return pointsMove || evidence.rowCount() > Excerpt.LARGEST_WHOLE
                ? firstFound(evidence, around, any -> true, spotChecked(evidence, around))
                : comparison.of(evidence, problem, true);
    }

    /** Start values are found by majorities, and stand in for a solution. Empty if they show nothing. */
    private static Optional<Examination> atStart(Problem problem, @Nullable Excerpt part) {
        try {
            Solution linear = problem.model().solve();
            return Optional.of(Examination.of(
                            problem, Probes.startedOn(linear), Trial.missesAtStart(problem.model()), part))
                    .filter(evidence -> evidence.suspects().length > 0 && linear.degreesOfFreedom() > 0);
        } catch (AdjustmentException singular) {
            return Optional.empty();
        }
    }

    /** Of a network from which not even a problem could be made. */
    public Report ofRefusal(Network network) {
        return network.observationCount() > Excerpt.LARGEST_WHOLE ? Report.NOTHING : comparison.ofChanges(network);
    }

    /**
     * Looks around the worst misfit. An unrelated gross error may be that, so it then looks where several suspects meet elsewhere.
     *
     * @param wanted says which mistakes of an excerpt are of interest
     * @param checked says what the whole network bears out of those
     */
    private Report firstFound(
            Examination whole,
            IntFunction<Excerpt> around,
            Predicate<Mistake> wanted,
            BiFunction<Excerpt, List<Mistake>, List<Mistake>> checked) {
        Report report = Report.NOTHING;
        OptionalInt centre = OptionalInt.of(whole.suspects()[0]);
        try {
            for (int tried = 0; tried < MOST_EXCERPTS && centre.isPresent() && report.mistakes.isEmpty(); tried++) {
                Excerpt part = around.apply(centre.getAsInt());
                Report found = of(part);
                List<Mistake> claimed = found.mistakes.stream().filter(wanted).toList();
                report = new Report(
                        claimed.isEmpty() ? claimed : checked.apply(part, claimed), found.hypotheses, found.complete);
                centre = claimed.isEmpty() ? part.nextCentre(whole) : OptionalInt.empty();
            }
            return report;
        } catch (AdjustmentException noNetwork) {
            return report;
        }
    }

    private Report of(Excerpt part) {
        Problem small;
        try {
            small = part.network().problem();
        } catch (AdjustmentException refusal) {
            return mayHaveCause(refusal.code()) ? ofRefusal(part.network()) : Report.NOTHING;
        }
        try {
            return examined(small, Adjustment.using(List.of()).run(small).solution(), part)
                    .map(own -> comparison.of(own, small, false))
                    .orElse(Report.NOTHING);
        } catch (AdjustmentException refusal) {
            return (mayHaveCause(refusal.code()) ? atStart(small, part) : Optional.<Examination>empty())
                    .map(own -> comparison.of(own, small, true))
                    .orElse(Report.NOTHING);
        }
    }

    /** Whether an error says that the observations contradict each other, and not that something is missing. */
    public static boolean mayHaveCause(String code) {
        return List.of("no-fit", "no-convergence", "ill-conditioned", "sense-of-angles")
                .contains(code);
    }
}
