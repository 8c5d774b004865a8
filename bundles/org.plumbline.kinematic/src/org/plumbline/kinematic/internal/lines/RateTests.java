package org.plumbline.kinematic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.Locale;
import java.util.function.Supplier;
import java.util.stream.IntStream;
import org.plumbline.kinematic.EpochTest;
import org.plumbline.kinematic.Separability;
import org.plumbline.kinematic.internal.KinematicMessages;
import org.plumbline.kinematic.internal.KinematicOptions;
import org.plumbline.kinematic.internal.course.LastEpoch;
import org.plumbline.kinematic.internal.table.TestTable;
import org.plumbline.kinematic.internal.timeline.Mover;
import org.plumbline.kinematic.internal.timeline.Timeline;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Findings;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;
import org.plumbline.model.text.Words;

/** The paper's tests of suspects, of breaks and of new epochs. */
public final class RateTests {
    /** The test of a change is dense in the rates. */
    private static final int MOST_COMPARED = 150;

    /** An eigenvalue below this share of a jump's variance is rounding, in a direction that is not observed. */
    private static final double NO_VARIANCE = 1e-10;

    private final RateModel motion;
    private final Findings.Builder findings;
    private final MotionCriterion criterion;
    private final TestTable tests;

    public RateTests(RateModel motion, Findings.Builder findings, TestTable tests) {
        this.motion = motion;
        this.findings = findings;
        this.tests = tests;
        criterion = motion.criterion();
    }

    /** K9 to K11, on the solution with every rate free. */
    public void suspects(Solution free) {
        List<String> numbers = motion.settings().list(KinematicOptions.SUSPECTS);
        if (numbers.isEmpty()) {
            return;
        }
        int[] suspects = numbers.stream()
                .mapToInt(number -> motion.settings()
                        .observation(
                                KinematicOptions.SUSPECTS,
                                number,
                                motion.context().catalogue()))
                .toArray();
        double[] factors = free.model().weightFactors();
        for (int suspect : suspects) {
            factors[suspect] = 1;
        }
        try {
            Separability found = Separability.of(
                    free.model().withWeightFactors(factors).solve(), motion.rates(mover -> true), suspects);
            tests.add("suspects", found.gross());
            tests.add("motion beyond the suspects", found.rest());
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
            tests.skip("suspects", "they do not all act on the rates");
            motion.context().report(KinematicMessages.SUSPECTS_WITHOUT_ANSWER.with(untestable.getMessage()));
        }
    }

    private static String word(Separability.Decision decision) {
        return decision.name().toLowerCase(Locale.ROOT).replace('_', '-');
    }

    /** Whether a mover's rates differ across a break (K4), from their difference and its covariance at the prior scale. */
    public void acrossBreak(Mover mover, double time, Timeline timeline, double[] jump, double[][] covariance) {
        DenseAlgebra.PseudoInverse inverse = DenseAlgebra.pseudoInverse(covariance, NO_VARIANCE * covariance[0][0]);
        double form = DenseAlgebra.dot(jump, DenseAlgebra.times(inverse.matrix(), jump));
        String start = "break of " + mover.id() + " at ";
        tests.add(
                start + Words.fixed(time, 3),
                start + timeline.date(time),
                criterion.of(form, Double.isNaN(form) ? 0 : inverse.rank()));
    }

    /**
     * K13, on the rates of the points that move; of very many, on the first.
     *
     * @param lines gives the solution in which those follow lines, and the others rest
     * @return the epochs that change the rates, in words
     */
    public List<String> newEpochs(Timeline timeline, Supplier<Solution> lines) {
        String which = motion.settings().text(KinematicOptions.NEW_EPOCHS);
        int count = timeline.epochs.count();
        List<String> changing = new ArrayList<>();
        if ("none".equals(which)) {
            return changing;
        }
        if (count < LastEpoch.FEWEST_EPOCHS) {
            tests.skip("new epoch", "there are only two epochs");
            return changing;
        }
        Solution all = lines.get();
        for (int epoch = "all".equals(which) ? 2 : count - 1; epoch < count; epoch++) {
            motion.context().progress("Testing new epochs");
            String name = Words.fixed(timeline.time(epoch), 3);
            String date = timeline.date(timeline.time(epoch));
            try {
                EpochTest test = test(all, timeline, epoch, date);
                tests.add("fit of epoch " + name, "fit of epoch " + date, test.fit());
                if (test.change().degreesOfFreedom() == 0) {
                    tests.skip(
                            "change of rates by epoch " + name,
                            "change of rates by epoch " + date,
                            "no point has a rate that the earlier epochs determine");
                } else if (tests.add(
                        "change of rates by epoch " + name, "change of rates by epoch " + date, test.change())) {
                    changing.add(date);
                }
            } catch (AdjustmentException undetermined) {
                tests.skip(
                        "fit of epoch " + name,
                        "fit of epoch " + date,
                        "the earlier epochs do not determine the network");
                motion.context().report(KinematicMessages.EPOCH_UNTESTED.with(date));
            }
        }
        return changing;
    }

    private EpochTest test(Solution all, Timeline timeline, int epoch, String date) {
        Model model = all.model();
        Solution before = upTo(model, timeline, epoch - 1);
        BitSet unknown = before.datumDependent();
        unknown.or(before.model().held());
        int[] rates = Arrays.stream(motion.rates(mover -> true))
                .filter(rate -> !unknown.get(rate))
                .toArray();
        if (rates.length > MOST_COMPARED) {
            motion.context().report(KinematicMessages.CHANGE_PARTLY_TESTED.with(date, MOST_COMPARED, rates.length));
            rates = Arrays.copyOf(rates, MOST_COMPARED);
        }
        return EpochTest.between(
                before, epoch == timeline.epochs.count() - 1 ? all : upTo(model, timeline, epoch), rates);
    }

    /** Removing the later observations keeps the model's pattern, whose analysis costs more than the solve. */
    private static Solution upTo(Model model, Timeline timeline, int last) {
        int[] epochs = timeline.epochs.ofEquations();
        if (model.conditions().isPresent()
                || model.constraints().rowCount() > 0
                || model.covariance().entryCount() > epochs.length) {
            return EpochTest.upTo(model, Arrays.stream(epochs).asDoubleStream().toArray(), last);
        }
        BitSet held = new BitSet();
        held.set(0, model.parameterCount());
        model.decidingDesign().forEach((row, parameter, partial) -> {
            if (epochs[row] <= last) {
                held.clear(parameter);
            }
        });
        held.or(model.held());
        return model.without(IntStream.range(0, epochs.length)
                        .filter(row -> epochs[row] > last)
                        .toArray())
                .withHeld(held)
                .solve();
    }

    /** Says which epochs change the rates. */
    public void state(List<String> changing) {
        if (!changing.isEmpty()) {
            findings.state(
                    true,
                    "The rates change significantly with the epoch" + (changing.size() == 1 ? " " : "s ")
                            + Words.list(changing) + "; consider a break there.");
        }
    }
}
