package org.plumbline.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import java.util.function.IntToDoubleFunction;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.trial.Mistake;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Phase;

/** The errors that likely mistakes make, for those who revise the weights. */
final class ErrorPatterns {
    /** A weight factor that all but removes a row, and still leaves everything determined. */
    private static final double NEGLIGIBLE = 1e-6;

    /** Of a mistake's largest shift. Rejections that leave less have done their job, though its smallest errors stay in. */
    private static final double LEFT_OVER = 0.25;

    private final Catalogue catalogue;
    private final Map<Phase, List<double[]>> patterns = new EnumMap<>(Phase.class);

    private final List<Dispensable> leftToRejection = new ArrayList<>();

    private boolean lacksOne;

    /**
     * A mistake that rejections are expected to take out of the result.
     *
     * @param shift the largest that it causes without them, in metres
     * @param errors the patterns to fall back on
     */
    private record Dispensable(Mistake mistake, double shift, List<double[]> errors) {}

    ErrorPatterns(Catalogue catalogue) {
        this.catalogue = catalogue;
    }

    List<double[]> of(Phase phase) {
        return patterns.getOrDefault(phase, List.of());
    }

    /** Whether a mistake that was added has no pattern. */
    boolean lacksOne() {
        return lacksOne;
    }

    /**
     * @param examined the solution in which the mistake was found
     * @param screened the rows that missed their tolerance
     * @param rejecting whether any estimator of the run rejects observations
     */
    void add(Mistake mistake, Solution examined, BitSet screened, boolean rejecting) {
        List<double[]> errors = errorsOf(mistake, examined);
        lacksOne |= errors.isEmpty();
        keep(Phase.REWEIGHT_COMPONENTS, errors);
        // A wrong name or unit makes plain gross errors, and a mistake that could be a single one must be open to
        // rejection too.
        if (!rejecting
                || !mistake.proposal().hasColumns()
                || mistake.ranked().stream().anyMatch(account -> account.proposal() == null)) {
            return;
        }
        int[] spoilt = spoiltBy(mistake, examined);
        if (!isMinority(spoilt, examined)) {
            keep(Phase.REWEIGHT_OBSERVATIONS, errors);
            return;
        }
        // The result holds the mistake, so the few that it has put beyond their tolerance must not seem fit to come
        // back.
        List<double[]> within = errors.stream().map(double[]::clone).toList();
        within.forEach(pattern -> screened.stream().forEach(row -> pattern[row] = 0));
        if (isDispensable(mistake, spoilt, examined)) {
            leftToRejection.add(
                    new Dispensable(mistake, shift(mistake, examined, examined::standardDeviation), within));
        } else {
            keep(Phase.REWEIGHT_OBSERVATIONS, within);
        }
    }

    /** Takes up the mistakes that the rejections have failed to remove, and says whether there were any. */
    boolean addSurvivors(Solution revised, IntToDoubleFunction deviations) {
        List<Dispensable> survivors = leftToRejection.stream()
                .filter(one -> shift(one.mistake, revised, deviations) > LEFT_OVER * one.shift)
                .toList();
        survivors.forEach(one -> keep(Phase.REWEIGHT_OBSERVATIONS, one.errors));
        leftToRejection.clear();
        return !survivors.isEmpty();
    }

    private void keep(Phase phase, List<double[]> errors) {
        patterns.computeIfAbsent(phase, first -> new ArrayList<>()).addAll(errors);
    }

    /** One that was tried does not act in proportion. Its pattern is what mending it takes from the residuals. */
    private List<double[]> errorsOf(Mistake mistake, Solution examined) {
        int rows = examined.model().observationCount();
        if (!mistake.residuals().isEmpty()) {
            return List.of(IntStream.range(0, rows)
                    .mapToDouble(row -> examined.error(row)
                            - mistake.residuals().getOrDefault(catalogue.number(row), examined.error(row)))
                    .toArray());
        }
        Proposal proposal = mistake.proposal();
        int sizes = proposal.hypothesis().columns().size();
        return IntStream.range(0, sizes)
                .mapToObj(size -> proposal.errors(DenseAlgebra.unit(sizes, size), rows))
                .toList();
    }

    private static int[] spoiltBy(Mistake mistake, Solution examined) {
        double[] errors = mistake.proposal()
                .errors(mistake.cause().values(), examined.model().observationCount());
        return IntStream.range(0, errors.length).filter(row -> errors[row] != 0).toArray();
    }

    /** Among the observations of their kinds. */
    private boolean isMinority(int[] rows, Solution examined) {
        Set<String> kinds = Arrays.stream(rows).mapToObj(catalogue::kind).collect(Collectors.toSet());
        return 2L * rows.length
                < IntStream.range(0, examined.model().observationCount())
                        .filter(row -> kinds.contains(catalogue.kind(row)))
                        .count();
    }

    /** Whether it would move no point without the rows that it spoils. Nor may a rival, or the sound side of a tie could be rejected. */
    private boolean isDispensable(Mistake mistake, int[] spoilt, Solution examined) {
        double[] factors = examined.model().weightFactors();
        Arrays.stream(spoilt).forEach(row -> factors[row] = Math.min(factors[row], NEGLIGIBLE));
        try {
            Solution without = examined.model().withWeightFactors(factors).solve();
            return Consequence.ofColumns(mistake, without, catalogue, examined::standardDeviation).values().stream()
                    .noneMatch(consequence -> consequence.largest() > 0);
        } catch (AdjustmentException undetermined) {
            return false;
        }
    }

    /** The largest among the points that it moves by more than their deviations, in metres. */
    private double shift(Mistake mistake, Solution solution, IntToDoubleFunction deviations) {
        return Consequence.ofColumns(mistake.cause(), solution, catalogue, deviations)
                .largest();
    }
}
