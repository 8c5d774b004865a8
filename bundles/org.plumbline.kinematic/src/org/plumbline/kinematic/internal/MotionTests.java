package org.plumbline.kinematic.internal;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.IntToDoubleFunction;
import org.plumbline.kinematic.EpochTest;
import org.plumbline.kinematic.Rates;
import org.plumbline.kinematic.Separability;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.HypothesisTest;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** The table of tests. */
final class MotionTests {
    /** The test of a change is dense in the rates. */
    private static final int MOST_COMPARED = 150;

    /** An eigenvalue below this share of a jump's variance is rounding, in a direction that is not observed. */
    private static final double NO_VARIANCE = 1e-10;

    private final Motion motion;
    private final Findings.Builder findings;
    private final MotionCriterion criterion;
    private final List<String> names = new ArrayList<>();
    private final List<HypothesisTest> tests = new ArrayList<>();

    MotionTests(Motion motion, Findings.Builder findings, HypothesisTest global) {
        this.motion = motion;
        this.findings = findings;
        criterion = motion.criterion();
        add("global", global);
        add("stable points", motion.verdict().state().heldTest());
        group(motion.settings().list(KinematicEstimator.GROUP));
        suspects(motion.settings().list(KinematicEstimator.SUSPECTS));
        motion.verdict().moving().stream().forEach(this::breaks);
    }

    /** Adds a test, and says whether it is significant. */
    boolean add(String name, HypothesisTest test) {
        names.add(name);
        tests.add(test);
        return test.pValue(criterion.known()) < criterion.significance();
    }

    Table table() {
        IntToDoubleFunction pValue = i -> tests.get(i).pValue(criterion.known());
        return Table.of(
                "tests",
                "Tests of motion",
                Table.Subject.OTHER,
                names.size(),
                Column.text("name", "Test", names::get),
                Column.of(
                        "form",
                        "Form",
                        Quantity.NUMBER,
                        i -> tests.get(i).degreesOfFreedom() > 0 ? tests.get(i).form() : Double.NaN),
                Column.of("dof", "Degrees of freedom", Quantity.COUNT, i -> tests.get(i)
                        .degreesOfFreedom()),
                Column.of("pValue", "p-value", Quantity.PROBABILITY, pValue),
                Column.of(
                                "significant",
                                "Significant",
                                Quantity.FLAG,
                                i -> Double.isNaN(pValue.applyAsDouble(i))
                                        ? Double.NaN
                                        : pValue.applyAsDouble(i) < criterion.significance() ? 1 : 0)
                        .as(Role.ALARM));
    }

    /** Against the stable points outside the group (K6). */
    private void group(List<String> ids) {
        if (ids.isEmpty()) {
            return;
        }
        ids.forEach(id -> motion.settings()
                .indexAmong(
                        KinematicEstimator.GROUP,
                        id,
                        motion.movers().stream().map(Mover::id).toList()));
        int[] rates = motion.rates(mover -> ids.contains(mover.id()));
        BitSet held = motion.solution().model().held();
        Arrays.stream(rates).forEach(held::clear);
        HypothesisTest test =
                Rates.test(motion.solution().model().withHeld(held).solve(), rates);
        boolean moves = add("group", criterion.of(test.form(), test.degreesOfFreedom()));
        findings.state(
                moves,
                "Taken together, " + Words.list(ids) + (moves ? " move" : " show no motion")
                        + " against the stable points.");
    }

    private void suspects(List<String> numbers) {
        if (numbers.isEmpty()) {
            return;
        }
        int[] suspects = numbers.stream()
                .mapToInt(number -> motion.settings()
                        .observation(
                                KinematicEstimator.SUSPECTS,
                                number,
                                motion.context().catalogue()))
                .toArray();
        double[] factors = criterion.free().model().weightFactors();
        for (int suspect : suspects) {
            factors[suspect] = 1;
        }
        try {
            Separability found = Separability.of(
                    criterion.free().model().withWeightFactors(factors).solve(), motion.rates(mover -> true), suspects);
            add("suspects", found.gross());
            add("motion beyond the suspects", found.rest());
            String decision = word(found.decision(criterion.significance(), criterion.known()));
            findings.detail(found)
                    .figure("decision", "With the suspects, the cause is", decision)
                    .figure(
                            "decisionAsPublished",
                            "By the published rule",
                            word(found.decisionAsPublished(criterion.significance(), criterion.known())))
                    .state(
                            !"none".equals(decision),
                            "With the suspects included, the cause of the apparent motion is: " + decision + ".")
                    .table(Table.of(
                            "suspects",
                            "Errors that would explain the motion",
                            Table.Subject.OBSERVATION,
                            suspects.length,
                            Column.of("number", "No.", Quantity.COUNT, i -> motion.context()
                                    .catalogue()
                                    .number(suspects[i])),
                            Column.of("outlier", "Error", Quantity.ERROR, i -> found.errors()[i]),
                            Column.of(
                                    "stdev",
                                    "Std. dev.",
                                    Quantity.ERROR,
                                    i -> Math.sqrt(found.errorCovariance()[i][i]))));
        } catch (AdjustmentException untestable) {
            motion.context().report(KinematicMessages.SUSPECTS_WITHOUT_ANSWER.with(untestable.getMessage()));
        }
    }

    private static String word(Separability.Decision decision) {
        return decision.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a moving point's rates differ across each of its breaks (K4). */
    private void breaks(int index) {
        Mover mover = motion.movers().get(index);
        SoftRateConstraints.Estimate estimate =
                motion.verdict().state().estimates().get(index);
        for (int segment = 1; segment < mover.segments(); segment++) {
            double[][] before = estimate.selection(mover.ratesIn(segment - 1));
            double[][] jumps = estimate.selection(mover.ratesIn(segment));
            Arrays.setAll(jumps, k -> DenseAlgebra.difference(jumps[k], before[k]));
            double[][] covariance = estimate.covarianceOf(jumps);
            DenseAlgebra.PseudoInverse inverse = DenseAlgebra.pseudoInverse(covariance, NO_VARIANCE * covariance[0][0]);
            double[] jump = DenseAlgebra.times(jumps, estimate.values());
            add(
                    "break of " + mover.id() + " at " + Words.fixed(mover.breaks()[segment - 1], 3),
                    criterion.of(DenseAlgebra.dot(jump, DenseAlgebra.times(inverse.matrix(), jump)), inverse.rank()));
        }
    }

    /** K13, on the rates that are free in the final model; of very many, on the first. */
    void newEpochs(Timeline timeline) {
        String which = motion.settings().text(KinematicEstimator.NEW_EPOCHS);
        double[] epochs = timeline.epochs;
        if ("none".equals(which) || epochs.length < 3) {
            return;
        }
        Model model = motion.solution().model();
        int first = "all".equals(which) ? 2 : epochs.length - 1;
        for (int epoch = first; epoch < epochs.length; epoch++) {
            motion.context().progress("Testing new epochs");
            String name = Words.fixed(epochs[epoch], 3);
            try {
                Solution before = EpochTest.upTo(model, timeline.times, epochs[epoch - 1]);
                BitSet unknown = before.datumDependent();
                unknown.or(before.model().held());
                int[] rates = Arrays.stream(motion.rates(mover -> true))
                        .filter(rate -> !unknown.get(rate))
                        .toArray();
                if (rates.length > MOST_COMPARED) {
                    motion.context()
                            .report(KinematicMessages.CHANGE_PARTLY_TESTED.with(name, MOST_COMPARED, rates.length));
                    rates = Arrays.copyOf(rates, MOST_COMPARED);
                }
                EpochTest test = EpochTest.between(
                        before,
                        epoch == epochs.length - 1
                                ? motion.solution()
                                : EpochTest.upTo(model, timeline.times, epochs[epoch]),
                        rates);
                add("fit of epoch " + name, test.fit());
                if (add("change of rates by epoch " + name, test.change())) {
                    findings.state(
                            true,
                            "The epoch " + name + " changes the rates significantly; consider a break before it.");
                }
            } catch (AdjustmentException undetermined) {
                motion.context().report(KinematicMessages.EPOCH_UNTESTED.with(name));
            }
        }
    }
}
