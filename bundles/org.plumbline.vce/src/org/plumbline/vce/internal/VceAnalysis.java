package org.plumbline.vce.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.Objects;
import java.util.Optional;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.jspecify.annotations.Nullable;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Component;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Phase;
import org.plumbline.model.estimator.Settings;
import org.plumbline.model.result.Findings;
import org.plumbline.vce.Method;

/** One run. It estimates from the observations at their full weights: lowered ones would trim the tails and bias it low. */
final class VceAnalysis implements Analysis {
    /** A weight factor below this marks a gross error, not a tail. */
    private static final double GROSS = 0.25;

    /** An estimated variance below this share of the stated one is no usable weight. */
    private static final double VANISHED = 1e-6;

    /** A variance from less redundancy is uncertain by half of itself, and often falls to nothing. */
    private static final double LEAST_BORROWED_REDUNDANCY = 8;

    private final Settings settings;
    private final Context context;
    private final Grouping grouping;
    private final Method method;
    private final int[][] pairs;
    private List<Group> groups = List.of();
    private double[] values = {};
    private List<Object> lastBasis = List.of();
    private int parameterCount;
    private boolean besideMistake;

    /** Whether the estimates are to weigh another model than the one that they come from. */
    private boolean borrowed;

    private @Nullable VceFindings findings;

    /** The findings of an earlier model, and the groups that keep their estimates from it. */
    private @Nullable VceFindings earlier;

    private final BitSet settled = new BitSet();

    VceAnalysis(Settings settings, Context context) {
        this.settings = settings;
        this.context = context;
        grouping = new Grouping(settings, context.catalogue());
        method = Method.valueOf(
                settings.text(VceEstimator.METHOD).toUpperCase(Locale.ROOT).replace('-', '_'));
        pairs = settings.list(VceEstimator.TEST).stream()
                .map(pair -> {
                    String[] numbers = pair.split(":", -1);
                    if (numbers.length != 2) {
                        throw VceMessages.WRONG_PAIR.refusal(pair);
                    }
                    return Arrays.stream(numbers)
                            .mapToInt(number -> settings.observation(VceEstimator.TEST, number, context.catalogue()))
                            .toArray();
                })
                .toArray(int[][]::new);
    }

    @Override
    public Solution revise(Solution solution) {
        Model model = solution.model();
        double[] factors = model.weightFactors();
        List<Object> basis = List.of(
                model.parameterCount(),
                model.held(),
                context.hasCause(),
                IntStream.range(0, factors.length)
                        .filter(i -> factors[i] < GROSS)
                        .boxed()
                        .toList());
        if (basis.equals(lastBasis)) {
            return solution;
        }
        lastBasis = basis;
        if (groups.isEmpty()) {
            group(model);
        } else if (model.parameterCount() != parameterCount) {
            changeModel(model);
        }
        parameterCount = model.parameterCount();
        boolean lowered = Arrays.stream(factors).anyMatch(factor -> factor > 0 && factor < 1);
        boolean afresh = (method != Method.REML && method != Method.AVERAGE_INFORMATION)
                || !settings.text(VceEstimator.STEPS).isEmpty();
        List<Component> stated = groups.stream().map(Group::component).toList();
        Solution start = withoutGross(
                solution,
                ComponentValues.apply(model.withComponents(stated), afresh ? ComponentValues.of(stated) : values));
        Solution weighted =
                context.besideMistakes(Phase.REWEIGHT_COMPONENTS, start, mended -> estimated(mended, stated, afresh));
        return lowered ? weighted.model().withWeightFactors(factors).solve() : weighted;
    }

    private Solution estimated(Solution start, List<Component> stated, boolean afresh) {
        besideMistake = start.model().parameterCount() > parameterCount;
        Solution weighted = estimate(start, false, List.of());
        // Few data can drive a covariance between groups to a correlation of 1, where the likelihood has no maximum.
        if (!afresh
                && !Objects.requireNonNull(findings).converged()
                && groups.stream().anyMatch(group -> group.observations() == 0)) {
            weighted = estimate(start.model().withComponents(stated).solve(), true, List.of());
        }
        return afresh ? weighted : withWeakTermsFixed(start, weighted);
    }

    /** Which terms are weak is decided anew in each revision. */
    private Solution withWeakTermsFixed(Solution start, Solution estimated) {
        List<Group> all = groups;
        Solution weighted = estimated;
        for (Optional<List<Group>> fewer = Objects.requireNonNull(findings).withoutWeakestTerm();
                fewer.isPresent();
                fewer = Objects.requireNonNull(findings).withoutWeakestTerm()) {
            groups = fewer.get();
            weighted = estimate(
                    start.model()
                            .withComponents(
                                    groups.stream().map(Group::component).toList())
                            .solve(),
                    false,
                    List.of());
        }
        groups = all;
        return weighted;
    }

    /**
     * Solves with the tails at full weight and the gross errors left out. A low weight is an extra variance that belongs to no
     * component, and with it the likelihood has its maximum elsewhere than the estimate; so it stays only where the network needs it.
     */
    private static Solution withoutGross(Solution solution, Model restated) {
        double[] factors = Arrays.stream(restated.weightFactors())
                .map(factor -> factor < GROSS ? factor : 1)
                .toArray();
        int[] gross = IntStream.range(0, factors.length)
                .filter(i -> factors[i] > 0 && factors[i] < 1)
                .toArray();
        if (gross.length > 0) {
            int[] leaders = solution.inseparableGroups();
            BitSet opened = new BitSet();
            double[] without = factors.clone();
            for (int i : gross) {
                // Once one of an inseparable group is out, nothing checks the others, and they do no harm.
                int group = leaders[i] < 0 ? i : leaders[i];
                without[i] = opened.get(group) ? 1 : 0;
                opened.set(group);
            }
            Optional<Solution> solved = ComponentValues.trySolving(
                            restated.withWeightFactors(without), ComponentValues.of(restated.components()))
                    .filter(found -> found.defect() <= solution.defect());
            if (solved.isPresent()) {
                return solved.get();
            }
        }
        return solution.reusedFor(restated.withWeightFactors(factors));
    }

    private Solution estimate(Solution grouped, boolean keepCorrelations, List<int[]> joined) {
        Solution start = grouped;
        Estimable estimable = new Estimable(groups, start, keepCorrelations, joined);
        if (estimable.components.size() < groups.size() || !estimable.unchecked.isEmpty()) {
            start = start.reusedFor(start.model().withComponents(estimable.components));
        }
        Estimation estimation = new Estimation(
                estimable.components, method, (int) settings.number(VceEstimator.STEPS, 0), context::progress);
        Estimation.Outcome outcome = estimation.from(start);
        Optional<int[]> poor = borrowed ? poorlySeparated(estimable, outcome) : Optional.empty();
        if (poor.isPresent()) {
            return estimate(
                    grouped,
                    keepCorrelations,
                    Stream.concat(joined.stream(), poor.stream()).toList());
        }
        Solution weighted = estimation.isOneStep()
                ? usable(start, estimation, outcome.values())
                : outcome.moments().solution();
        for (int merged = 0; merged < estimable.merger.count(); merged++) {
            for (int group : estimable.merger.members(merged)) {
                values[group] = estimable.share(merged, groups.get(group))
                        * weighted.model().components().get(merged).value();
            }
        }
        findings = new VceFindings(groups, estimable, outcome, weighted, context);
        return weighted;
    }

    /**
     * A variance that is poorly estimated harms its own model little. But it may weigh far more in another, as a station's distances do
     * for its prisms.
     *
     * @return a group behind the poorest variance, and one behind the variance that it is most confused with; empty if all are sound
     */
    private static Optional<int[]> poorlySeparated(Estimable estimable, Estimation.Outcome outcome) {
        double[] estimates = outcome.values();
        int[] free = IntStream.range(0, estimates.length)
                .filter(k -> !estimable.components.get(k).fixed()
                        && outcome.estimation().isVariance(k))
                .toArray();
        if (free.length < 2) {
            return Optional.empty();
        }
        double[][] covariance = outcome.covariance(estimates);
        int poorest = free[
                DenseAlgebra.indexOfLargest(
                        free.length, k -> -estimates[free[k]] / Math.sqrt(covariance[free[k]][free[k]]))];
        if (estimates[poorest] > Math.sqrt(LEAST_BORROWED_REDUNDANCY / 2 * covariance[poorest][poorest])) {
            return Optional.empty();
        }
        int partner = free[
                DenseAlgebra.indexOfLargest(
                        free.length,
                        k -> free[k] == poorest
                                ? -1
                                : Math.abs(covariance[poorest][free[k]]) / Math.sqrt(covariance[free[k]][free[k]]))];
        return Optional.of(new int[] {
            estimable.merger.members(poorest)[0], estimable.merger.members(partner)[0]
        });
    }

    /** In a model with other parameters, what it marks as fixed keeps its estimate, and all else starts afresh. */
    private void changeModel(Model model) {
        borrowed = true;
        VceFindings before = Objects.requireNonNull(findings);
        BitSet kept = before.estimatedAmong(model.components().stream()
                .filter(Component::fixed)
                .map(Component::name)
                .toList());
        if (earlier == null && !kept.isEmpty()) {
            earlier = before;
            settled.or(kept);
        }
        List<Group> others = new ArrayList<>(groups);
        settled.stream().forEach(index -> others.set(index, groups.get(index).fixedAt(values[index])));
        groups = others;
        values = others.stream().mapToDouble(group -> group.component().value()).toArray();
    }

    private void group(Model model) {
        List<Group> found = new ArrayList<>(grouping.of(model));
        List<String> names =
                found.stream().map(group -> group.component().name()).toList();
        for (String name : settings.list(VceEstimator.FIXED)) {
            int index = settings.indexAmong(VceEstimator.FIXED, name, names);
            found.set(index, found.get(index).fixed());
        }
        groups = found;
        values = found.stream().mapToDouble(group -> group.component().value()).toArray();
    }

    /** One step may give values that are no weights. The stated ones then stand in. */
    private static Solution usable(Solution start, Estimation estimation, double[] estimates) {
        double[] stated = ComponentValues.of(start.model().components());
        return ComponentValues.trySolving(
                        start.model(),
                        IntStream.range(0, stated.length)
                                .mapToDouble(i -> estimation.isVariance(i) && estimates[i] <= VANISHED * stated[i]
                                        ? stated[i]
                                        : estimates[i])
                                .toArray())
                .orElse(start);
    }

    @Override
    public Findings assess(Solution solution) {
        Findings.Builder found = Objects.requireNonNull(findings).toFindings(pairs, solution, earlier, settled);
        if (besideMistake) {
            found.state(false, "The weights were estimated as if the mistake were mended.");
        }
        return found.build();
    }
}
