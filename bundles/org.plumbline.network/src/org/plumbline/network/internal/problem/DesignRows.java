package org.plumbline.network.internal.problem;

import org.plumbline.linalg.SparseMatrix;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.equation.Evaluation;

/** Puts the derivatives of one observation after another into the columns of their parameters. */
final class DesignRows implements Evaluation.Derivatives {
    private final NetworkParameters parameters;
    private final SparseMatrix.Builder design;
    private int row;

    DesignRows(NetworkParameters parameters, SparseMatrix.Builder design) {
        this.parameters = parameters;
        this.design = design;
    }

    /** A coordinate that is no parameter stays as it is, as a height does in a plane network. */
    @Override
    public void byCoordinate(int point, int axis, double slope) {
        int parameter = parameters.of(point, axis);
        if (parameter >= 0) {
            byParameter(parameter, slope);
        }
    }

    @Override
    public void byOrientation(int set, double slope) {
        byParameter(parameters.orientationOf(set), slope);
    }

    @Override
    public void byParameter(int index, double slope) {
        design.add(row, index, slope);
    }

    void next() {
        row++;
    }

    SparseMatrix build() {
        return design.build();
    }
}
