package org.plumbline.model.internal.pipeline;

import java.util.Arrays;
import java.util.BitSet;
import java.util.List;
import java.util.function.IntPredicate;
import java.util.function.Predicate;
import java.util.stream.IntStream;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.estimator.Context;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.ModelMessages;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.text.Words;

/**
 * Watches the parameters of corrections, and any others that the result lists. Under a
 * rank defect the datum would give such a parameter some value, which would pass for an estimate.
 */
final class AddedParameters {
    /** A parameter that costs the coordinates a whole digit is barely determined. A sound one costs a factor of two or three. */
    private static final double LARGEST_COST = 10;

    private final Problem given;
    private final Problem corrected;
    private final Problem extended;
    private final List<ParameterBlock> blocks;

    AddedParameters(Problem given, Problem corrected, ExtendedProblem extended) {
        this.given = given;
        this.corrected = corrected;
        this.extended = extended.problem();
        blocks = extended.parameters().blocks().stream()
                .filter(block ->
                        block.state() != ParameterBlock.State.FIXED && (isCorrection(block) || block.isListed()))
                .toList();
    }

    private boolean isCorrection(ParameterBlock block) {
        return block.index(0) >= given.model().parameterCount()
                && block.index(0) < corrected.model().parameterCount();
    }

    /** Corrections are judged as if nothing moved, since only the points that prove stable can give an epoch its scale. */
    void requireDetermined() {
        if (blocks.stream().anyMatch(this::isCorrection)) {
            requireDetermined(dependentIn(corrected));
        }
        if (blocks.stream()
                .anyMatch(block -> block.index(0) >= corrected.model().parameterCount())) {
            BitSet dependent = dependentIn(extended);
            dependent.clear(0, corrected.model().parameterCount());
            requireDetermined(dependent);
        }
    }

    /** Looks again at the final model, in which observations may be missing and points may move. */
    void judge(Solution solution, Context context) {
        if (blocks.isEmpty()) {
            return;
        }
        BitSet dependent = solution.datumDependent();
        requireDetermined(dependent);
        List<String> arbitrary = labels(block -> true, dependent::get);
        if (!arbitrary.isEmpty()) {
            context.report(ModelMessages.PARAMETER_BY_DATUM.with(Words.list(arbitrary)));
            return;
        }
        BitSet held = solution.model().held();
        blocks.stream().flatMapToInt(block -> Arrays.stream(block.indices())).forEach(held::set);
        double cost = largestDeviation(solution)
                / largestDeviation(solution.model().withHeld(held).solve());
        if (cost > LARGEST_COST && Double.isFinite(cost)) {
            context.report(ModelMessages.PARAMETER_WEAK.with(
                    Words.list(labels(block -> true, index -> true)), Words.number(cost)));
        }
    }

    private double largestDeviation(Solution solution) {
        return given.catalogue().points().stream()
                .flatMapToInt(point -> Arrays.stream(point.parameters()))
                .mapToDouble(solution::standardDeviation)
                .max()
                .orElse(0);
    }

    private static BitSet dependentIn(Problem problem) {
        Model model = problem.idealised().orElse(problem).model();
        BitSet everything = new BitSet();
        everything.set(0, model.parameterCount());
        return model.withDatum(everything).solve().datumDependent();
    }

    private void requireDetermined(BitSet dependent) {
        List<String> undetermined = labels(block -> block.state() == ParameterBlock.State.FREE, dependent::get);
        if (!undetermined.isEmpty()) {
            throw ModelMessages.PARAMETER_UNDETERMINED.refusal(Words.list(undetermined));
        }
    }

    private List<String> labels(Predicate<ParameterBlock> kind, IntPredicate index) {
        return blocks.stream()
                .filter(kind)
                .flatMap(block -> IntStream.range(0, block.size())
                        .filter(part -> index.test(block.index(part)))
                        .mapToObj(block::label))
                .toList();
    }
}
