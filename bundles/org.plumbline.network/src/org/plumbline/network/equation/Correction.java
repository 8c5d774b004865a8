package org.plumbline.network.equation;

import java.util.function.BiFunction;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Analysis;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.Parameters;
import org.plumbline.network.Network;
import org.plumbline.network.internal.NetworkMessages;
import org.plumbline.network.internal.problem.NetworkProblem;

/**
 * A change to the value that an observation should have, such as the scale of a distance meter. It acts on every kind of
 * observation that it chooses, in any frame, and after the corrections that were added before it. An estimator adds one in
 * {@link Analysis#correct}:
 *
 * <pre>{@code
 * return Correction.addTo(problem, (network, parameters) ->
 *         new PrismConstant(parameters.add("", "constant", Quantity.LENGTH).index(0)));
 * }</pre>
 *
 * <p>It is called for every observation in each iteration, from several threads, so it keeps no state and holds on to
 * neither argument. It must name the same derivatives for an observation whatever their values are, zero included.
 */
public interface Correction {
    /**
     * A copy of a network's problem with a further correction.
     *
     * @param maker adds the correction's parameters, and returns the correction
     * @throws AdjustmentException if the problem is not that of a {@link Network}, or what this method has made of one
     */
    static Problem addTo(Problem problem, BiFunction<Network, Parameters.Builder, Correction> maker) {
        if (problem instanceof NetworkProblem network) {
            return network.corrected(maker);
        }
        throw NetworkMessages.NOT_A_NETWORK.refusal();
    }

    /** The value at which one of its parameters starts, by its index. One whose state is fixed keeps it. */
    default double start(int index) {
        return 0;
    }

    /** Moves the ends of the line of sight, before the value is computed. */
    default void aim(Sight sight) {}

    /** Changes the computed value, and says how that change depends on the parameters and on the line. */
    default void correct(Prediction prediction) {}
}
