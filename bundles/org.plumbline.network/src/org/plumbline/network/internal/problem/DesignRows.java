package org.plumbline.network.internal.problem;

import org.plumbline.linalg.SparseMatrix;
import org.plumbline.network.internal.determinacy.NetworkParameters;
import org.plumbline.network.internal.equation.ComputedObservation;

/** Puts the derivatives of one observation after another into the columns of their parameters. */
final class DesignRows implements ComputedObservation.Derivatives {
    private final NetworkParameters parameters;
    private final SparseMatrix.Builder design;
    private int row;

    DesignRows(NetworkParameters parameters, SparseMatrix.Builder design) {
        this.parameters = parameters;
        this.design = design;
    }

    /** A coordinate that is no parameter stays as it is, as a height does in a plane network. */
    @Override
    public void byCoordinate(int point, int axis, double partial) {
        int parameter = parameters.of(point, axis);
        if (parameter >= 0) {
            byParameter(parameter, partial);
        }
    }

    @Override
    public void byOrientation(int set, double partial) {
        byParameter(parameters.orientationOf(set), partial);
    }

    @Override
    public void byParameter(int index, double partial) {
        design.add(row, index, partial);
    }

    void next() {
        row++;
    }

    SparseMatrix build() {
        return design.build();
    }
}
