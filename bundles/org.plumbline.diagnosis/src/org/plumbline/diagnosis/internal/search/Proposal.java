package org.plumbline.diagnosis.internal.search;

import org.plumbline.diagnosis.Cause;
import org.plumbline.diagnosis.Hypothesis;

/** A hypothesis, with the cause that has proposed it. */
public record Proposal(Cause cause, Hypothesis hypothesis) {
    public boolean hasColumns() {
        return !hypothesis.columns().isEmpty();
    }

    /** What a mistake of these sizes adds to each of so many rows. */
    public double[] errors(double[] sizes, int rowCount) {
        double[] errors = new double[rowCount];
        for (int part = 0; part < sizes.length; part++) {
            Hypothesis.Column column = hypothesis.columns().get(part);
            for (int k = 0; k < column.rows().length; k++) {
                errors[column.rows()[k]] += sizes[part] * column.errors()[k];
            }
        }
        return errors;
    }
}
