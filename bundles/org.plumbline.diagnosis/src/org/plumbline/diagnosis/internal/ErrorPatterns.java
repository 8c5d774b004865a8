package org.plumbline.diagnosis.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Set;
import java.util.stream.Collectors;
import java.util.stream.IntStream;
import org.plumbline.diagnosis.internal.search.Proposal;
import org.plumbline.diagnosis.internal.trial.Mistake;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Phase;

/**
 * The errors that likely mistakes make, for those who revise the weights.
 *
 * @param examined the solution in which the mistakes were found
 * @param screened the rows that missed their tolerance
 */
record ErrorPatterns(Solution examined, Catalogue catalogue, BitSet screened) {
    /** A weight factor that all but removes a row, and still leaves everything determined. */
    private static final double NEGLIGIBLE = 1e-6;

    List<double[]> of(List<Mistake> mistakes, Phase phase) {
        boolean rejecting = phase == Phase.REWEIGHT_OBSERVATIONS;
        List<double[]> patterns = new ArrayList<>();
        mistakes.stream()
                .filter(mistake -> mistake.isLikely() && !(rejecting && mayBeRejected(mistake)))
                .forEach(mistake -> patterns.addAll(of(mistake)));
        if (rejecting) {
            // The result holds the mistake, so what it has spoilt that much must not seem fit to come back.
            patterns.forEach(pattern -> screened.stream().forEach(row -> pattern[row] = 0));
        }
        return patterns;
    }

    /** One that was tried does not act in proportion. Its pattern is what mending it takes from the residuals. */
    private List<double[]> of(Mistake mistake) {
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

    /** A wrong name or unit makes plain gross errors, and a mistake that could be a single one must be open to rejection too. */
    private boolean mayBeRejected(Mistake mistake) {
        return !mistake.proposal().hasColumns()
                || mistake.ranked().stream().anyMatch(account -> account.proposal() == null)
                || isDispensable(mistake);
    }

    /** Whether it spoils a minority of its kinds of observation, without which it would move no point. */
    private boolean isDispensable(Mistake mistake) {
        double[] factors = examined.model().weightFactors();
        double[] errors = mistake.proposal().errors(mistake.cause().values(), factors.length);
        int[] spoilt = IntStream.range(0, errors.length)
                .filter(row -> errors[row] != 0)
                .toArray();
        Set<String> kinds = Arrays.stream(spoilt).mapToObj(catalogue::kind).collect(Collectors.toSet());
        long alike = IntStream.range(0, errors.length)
                .filter(row -> kinds.contains(catalogue.kind(row)))
                .count();
        if (2L * spoilt.length >= alike) {
            return false;
        }
        Arrays.stream(spoilt).forEach(row -> factors[row] = Math.min(factors[row], NEGLIGIBLE));
        try {
            Solution without = examined.model().withWeightFactors(factors).solve();
            return Consequence.ofColumns(mistake.cause(), without, catalogue, examined::standardDeviation)
                    .points()
                    .isEmpty();
        } catch (AdjustmentException undetermined) {
            return false;
        }
    }
}
