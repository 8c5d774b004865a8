package org.plumbline.vce.internal;

import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Component;

/** The entries of all components in one list, so that a pass over them costs the same for two groups as for a hundred. */
final class CofactorTerms {
    final int count;
    private final int[] rows;
    private final int[] columns;
    private final double[] values;
    private final int[] start;

    CofactorTerms(List<Component> components) {
        count = components.size();
        start = new int[count + 1];
        for (int i = 0; i < count; i++) {
            start[i + 1] = start[i] + components.get(i).cofactors().entryCount();
        }
        int[] allRows = new int[start[count]];
        int[] allColumns = new int[start[count]];
        double[] allValues = new double[start[count]];
        int[] next = {0};
        components.forEach(component -> component.cofactors().forEach((row, column, value) -> {
            allRows[next[0]] = row;
            allColumns[next[0]] = column;
            allValues[next[0]++] = value;
        }));
        rows = allRows;
        columns = allColumns;
        values = allValues;
    }

    /** {@code left' Q right} for each component. */
    double[] forms(double[] left, double[] right) {
        double[] forms = new double[count];
        for (int i = 0; i < count; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                forms[i] += left[rows[k]] * values[k] * right[columns[k]];
            }
        }
        return forms;
    }

    /** The trace of each component's product with a symmetric matrix. */
    double[] traces(SparseMatrix matrix) {
        double[] traces = new double[count];
        for (int i = 0; i < count; i++) {
            for (int k = start[i]; k < start[i + 1]; k++) {
                traces[i] += values[k] * matrix.get(rows[k], columns[k]);
            }
        }
        return traces;
    }

    /** A component's largest entry, relative to the deviations in a covariance matrix. */
    double relativeSize(int component, SparseMatrix covariance) {
        return IntStream.range(start[component], start[component + 1])
                .mapToDouble(k -> Math.abs(values[k])
                        / Math.sqrt(covariance.get(rows[k], rows[k]) * covariance.get(columns[k], columns[k])))
                .max()
                .orElse(0);
    }
}
