package org.plumbline.model.internal.pipeline;

import org.plumbline.model.estimator.Problem;
import org.plumbline.model.parameter.ParameterBlock;
import org.plumbline.model.parameter.Parameters;

/** A problem as the estimators have widened it so far, with the blocks that each step has declared. */
record ExtendedProblem(Problem problem, Parameters parameters) {
    /** Keeps the blocks known so far, since a problem that wraps another need not pass on what that one has declared. */
    ExtendedProblem to(Problem wider) {
        if (wider == problem) {
            return this;
        }
        if (problem.idealised().isPresent() && wider.idealised().isEmpty()) {
            throw new IllegalStateException("its problem does not wrap the idealised one, which a curved Earth needs");
        }
        Parameters.Builder all = parameters.toBuilder();
        for (ParameterBlock block : wider.parameters().blocks()) {
            if (block.index(0) >= parameters.count()) {
                all.add(block.owner(), block.name(), block.quantity(), block.parts(), block.state(), block.isListed());
            }
        }
        Parameters declared = all.build();
        if (declared.count() != wider.model().parameterCount()) {
            throw new IllegalStateException("its problem has " + wider.model().parameterCount()
                    + " parameters, but declares " + declared.count());
        }
        return new ExtendedProblem(wider, declared);
    }
}
