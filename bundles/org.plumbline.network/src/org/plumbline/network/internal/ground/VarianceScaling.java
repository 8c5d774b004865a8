package org.plumbline.network.internal.ground;

import java.util.BitSet;
import java.util.List;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.network.Kind;
import org.plumbline.network.internal.frame.EllipsoidalFrame;
import org.plumbline.network.internal.frame.LocalAxes;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.storage.ObservationStore;

/**
 * Factors on the variances of some vectors or positions, along north, east and up at the first point of each.
 *
 * @param first the first observation
 * @param end the one after the last
 * @param factors on the variances
 */
public record VarianceScaling(int first, int end, Vector factors) {
    /** The covariances between observations after all scalings. The deviations in the store are changed to match. */
    public static SparseMatrix apply(
            List<VarianceScaling> scalings,
            ObservationStore observations,
            SparseMatrix stated,
            EllipsoidalFrame frame) {
        int size = observations.size();
        BitSet scaled = new BitSet();
        SparseMatrix.Builder stretch = SparseMatrix.builder(size, size);
        SparseMatrix.Builder whole = SparseMatrix.builder(size, size);
        for (VarianceScaling scaling : scalings) {
            scaled.set(scaling.first, scaling.end);
            IntStream.range(scaling.first, scaling.end).forEach(i -> scaling.addRow(i, observations, frame, stretch));
        }
        for (int i = 0; i < size; i++) {
            if (scaled.get(i)) {
                whole.add(i, i, observations.deviation(i) * observations.deviation(i));
            } else {
                stretch.add(i, i, 1);
            }
        }
        stated.forEach(whole::add);
        SparseMatrix matrix = stretch.build();
        SparseMatrix.Builder between = SparseMatrix.builder(size, size);
        // One triangle is mirrored, so that rounding cannot leave the matrix unsymmetric.
        matrix.times(whole.build()).times(matrix.transpose()).forEach((row, column, value) -> {
            if (row < column) {
                between.add(row, column, value).add(column, row, value);
            } else if (row == column && scaled.get(row)) {
                observations.setDeviation(row, Math.sqrt(value));
            }
        });
        return between.build();
    }

    private void addRow(
            int index, ObservationStore observations, EllipsoidalFrame frame, SparseMatrix.Builder stretch) {
        Kind kind = observations.kind(index);
        if (!kind.isGeocentric()) {
            stretch.add(index, index, Math.sqrt(factors.part(kind.axis())));
            return;
        }
        LocalAxes axes = frame.site(observations.from(index), (point, axis) -> Double.NaN)
                .axes();
        Vector local = axes.local(Vector.along(kind.axis()));
        Vector row = axes.geocentric(
                Math.sqrt(factors.x()) * local.x(),
                Math.sqrt(factors.y()) * local.y(),
                Math.sqrt(factors.z()) * local.z());
        for (Kind part : ObservedPlace.partsOf(kind)) {
            stretch.add(index, observations.companion(index, part), row.part(part.axis()));
        }
    }
}
