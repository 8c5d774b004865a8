package org.plumbline.model.estimator;

import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.linalg.internal.Parallel;
import org.plumbline.model.Diagnostic;
import org.plumbline.model.Model;
import org.plumbline.model.Solution;
import org.plumbline.model.internal.UndeclaredParameters;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.model.result.Findings;

/** Something to adjust: a model, and how to linearise it again. It is immutable. */
public interface Problem {
    /** The model, linearised at the start values. */
    Model model();

    /** What its observations and parameters stand for. */
    Catalogue catalogue();

    /**
     * What each column of the model is. A problem that adds parameters declares them here, so that the iteration judges
     * their steps in the right unit, and the result lists them. By default only the catalogue's points are known.
     */
    default Parameters parameters() {
        return UndeclaredParameters.of(model(), catalogue());
    }

    /** What was assumed or left out while it was set up. */
    default List<Diagnostic> diagnostics() {
        return List.of();
    }

    /** Whether one solution is final. */
    boolean isLinear();

    /** The derivatives at the given parameter values, always on the same pattern. */
    SparseMatrix design(double[] parameters);

    /**
     * The derivatives of some equations, a row for each in the order given, at the parameter values that the function gives.
     * It lets each epoch be linearised at its own coordinates. The default computes all equations, so a large problem overrides it.
     */
    default SparseMatrix designOf(int[] equations, IntToDoubleFunction parameters) {
        return design(IntStream.range(0, model().parameterCount())
                        .mapToDouble(parameters)
                        .toArray())
                .rows(equations);
    }

    /** Observed minus computed for one equation, at the parameter values that the function gives. */
    double misclosure(int equation, IntToDoubleFunction parameters);

    /** The same for some equations, in the order given. A problem overrides it if many cost less together. */
    default double[] misclosuresOf(int[] equations, IntToDoubleFunction parameters) {
        double[] misclosures = new double[equations.length];
        Arrays.setAll(misclosures, k -> misclosure(equations[k], parameters));
        return misclosures;
    }

    /** See {@link Model#linearisedAt}. */
    default List<double[]> datumMotions(double[] parameters) {
        return List.of();
    }

    /**
     * The same problem in a form whose datum motions are exact, if this one's are only nearly free. That of a network on a
     * curved Earth is the network in its tangent plane. It has the same parameters and equations and as many motions, and
     * serves only to say what is determined. A problem that wraps another wraps this one too.
     *
     * @see Model#withDefectOf
     */
    default Optional<Problem> idealised() {
        return Optional.empty();
    }

    /** The misclosure beyond which the input wants an observation left out, in metres or radians. */
    default double tolerance(int observation) {
        return Double.POSITIVE_INFINITY;
    }

    /** The misclosure beyond which an observation can wreck the linearisation, in metres or radians. */
    default double linearRange(int observation) {
        return Double.POSITIVE_INFINITY;
    }

    /** A sentence on why the observations may not fit at all; empty if there is no such hint. */
    default String likelyCause() {
        return "";
    }

    /**
     * The summary and the tables of the result. The solution may have further parameters, from an estimator.
     *
     * @param removalReason why observations with a weight factor of zero were removed
     */
    Findings describe(Solution solution, String removalReason, Context context);

    /** A copy of a model of this problem, linearised at other values. */
    default Model linearise(Model model, double[] parameters) {
        double[] misclosures = new double[model.equationCount()];
        Parallel.rows(
                misclosures.length,
                (from, to) -> System.arraycopy(
                        misclosuresOf(IntStream.range(from, to).toArray(), index -> parameters[index]),
                        0,
                        misclosures,
                        from,
                        to - from));

        Model moved = model.linearisedAt(parameters, design(parameters), misclosures, datumMotions(parameters));
        return idealised()
                .map(ideal -> moved.withDefectOf(
                        () -> ideal.design(moved.origin()), () -> ideal.datumMotions(moved.origin())))
                .orElse(moved);
    }
}
