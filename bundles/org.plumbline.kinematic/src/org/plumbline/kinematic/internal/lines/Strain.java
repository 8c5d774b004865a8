package org.plumbline.kinematic.internal.lines;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.List;
import java.util.Optional;
import java.util.stream.IntStream;
import org.plumbline.kinematic.internal.algebra.GeneralInverse;
import org.plumbline.kinematic.internal.course.Drop;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Table;

/**
 * The uniform field of velocities that fits a group of points best (D10): {@code vx = a - w y + exx x + exy y} and
 * {@code vy = b + w x + exy x + eyy y}, with x and y from their centroid. Rates are per year, and extension is positive.
 *
 * @param values a, b, w, exx, exy and eyy; the first three are NaN where only the datum gives them
 * @param strain the test of the rigid block against this field
 * @param rest the test of whether the field is uniform
 */
record Strain(double[] values, double[][] covariance, Drop strain, Drop rest) {
    /** A pivot below this share of its diagonal entry is rounding, as where the points lie on one line. */
    private static final double DEPENDENT = 1e-9;

    /** The unknowns of a rigid block, which come first: two shifts and a turn. */
    private static final int RIGID = 3;

    private static final List<String> NAMES = List.of("vx", "vy", "rotation", "exx", "exy", "eyy");

    /**
     * Empty if the points do not span an area.
     *
     * @param places x and y of each point in turn, as for the velocities
     * @param relative whether the velocities are known only up to a shift and a turn
     */
    static Optional<Strain> of(double[] places, double[] velocities, double[][] covariance, boolean relative) {
        int count = places.length / 2;
        double[] centre = new double[2];
        for (int i = 0; i < places.length; i++) {
            centre[i % 2] += places[i] / count;
        }
        double[][] fields = new double[NAMES.size()][places.length];
        for (int i = 0; i < places.length; i += 2) {
            double x = places[i] - centre[0];
            double y = places[i + 1] - centre[1];
            double[][] pairs = {{1, 0}, {0, 1}, {-y, x}, {x, 0}, {y, x}, {0, y}};
            for (int k = 0; k < pairs.length; k++) {
                System.arraycopy(pairs[k], 0, fields[k], i, 2);
            }
        }
        double[][] regular = Arrays.stream(covariance).map(double[]::clone).toArray(double[][]::new);
        // Whatever is added along the rigid motions changes no strain, and makes the covariance of a free network
        // regular.
        for (double[] rigid :
                relative ? DenseAlgebra.orthonormal(Arrays.copyOf(fields, RIGID), DEPENDENT) : new double[0][]) {
            double size = GeneralInverse.largestDiagonal(covariance);
            for (int i = 0; i < rigid.length; i++) {
                DenseAlgebra.addMultiple(regular[i], size * rigid[i], rigid);
            }
        }
        GeneralInverse weight = inverse(regular);
        double[][] weighted = DenseAlgebra.timesTransposed(fields, weight.matrix());
        double[][] normals = DenseAlgebra.timesTransposed(weighted, fields);
        GeneralInverse cofactors = inverse(normals);
        if (weight.rank() < places.length || cofactors.rank() < fields.length) {
            return Optional.empty();
        }
        double[] rightSide = DenseAlgebra.times(weighted, velocities);
        double[] values = cofactors.times(rightSide);
        double[] rigidSide = Arrays.copyOf(rightSide, RIGID);
        double byRigid = DenseAlgebra.dot(
                rigidSide,
                inverse(Arrays.stream(normals, 0, RIGID)
                                .map(row -> Arrays.copyOf(row, RIGID))
                                .toArray(double[][]::new))
                        .times(rigidSide));
        double byField = DenseAlgebra.dot(values, rightSide);
        if (relative) {
            Arrays.fill(values, 0, RIGID, Double.NaN);
        }
        return Optional.of(new Strain(
                values,
                cofactors.matrix(),
                new Drop(Math.max(0, byField - byRigid), fields.length - RIGID),
                new Drop(
                        Math.max(0, DenseAlgebra.dot(velocities, weight.times(velocities)) - byField),
                        places.length - fields.length)));
    }

    static GeneralInverse inverse(double[][] symmetric) {
        return new GeneralInverse(
                symmetric,
                IntStream.range(0, symmetric.length)
                        .mapToDouble(i -> DEPENDENT * symmetric[i][i])
                        .toArray());
    }

    /** The larger and the smaller principal strain, and the larger one's direction from +x towards +y. */
    double[] principal() {
        double mean = (values[3] + values[5]) / 2;
        double half = (values[3] - values[5]) / 2;
        double radius = Math.hypot(half, values[4]);
        double direction = Math.atan2(values[4], half) / 2;
        return new double[] {mean + radius, mean - radius, direction < 0 ? direction + Math.PI : direction};
    }

    /** The scale is the factor on the deviations. */
    Table table(double scale) {
        List<Column> columns = new ArrayList<>();
        for (int k = 0; k < NAMES.size(); k++) {
            double value = values[k];
            double deviation = Double.isNaN(value) ? Double.NaN : scale * Math.sqrt(covariance[k][k]);
            Quantity quantity = k < 2 ? Quantity.VELOCITY : Quantity.NUMBER;
            String unit = k < 2 ? "" : " per year";
            columns.add(Column.of(NAMES.get(k), NAMES.get(k) + unit, quantity, row -> value));
            columns.add(Column.of("s" + NAMES.get(k), "s" + NAMES.get(k) + unit, quantity, row -> deviation));
        }
        double[] principal = principal();
        columns.add(Column.of("e1", "Larger strain per year", Quantity.NUMBER, row -> principal[0]));
        columns.add(Column.of("e2", "Smaller strain per year", Quantity.NUMBER, row -> principal[1]));
        columns.add(Column.of("direction", "Larger strain from x", Quantity.ANGLE, row -> principal[2]));
        return new Table("strain", "The group as a block, with its strain", Table.Subject.OTHER, 1, columns);
    }
}
