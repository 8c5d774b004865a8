package org.plumbline.network.internal.start.search;

import java.util.Arrays;
import java.util.stream.IntStream;
import java.util.stream.Stream;
import org.plumbline.network.internal.determinacy.Part;
import org.plumbline.network.internal.determinacy.PointParts;
import org.plumbline.network.internal.equation.Unknowns;
import org.plumbline.network.internal.storage.NetworkData;

/** Values for the coordinates and orientations while start values are sought. NaN stands for what is not known yet. */
public final class Coordinates implements Unknowns {
    /** By axis and point. */
    private final double[][] values;

    private final double[] orientations;

    private Coordinates(double[][] values, double[] orientations) {
        this.values = values;
        this.orientations = orientations;
    }

    /** The declared coordinates of the parts that meet a condition, and nothing else. */
    public static Coordinates declared(NetworkData data, PointParts.Condition kept) {
        double[][] values = new double[AXES][data.points().size()];
        for (int axis = 0; axis < AXES; axis++) {
            for (int point = 0; point < data.points().size(); point++) {
                values[axis][point] = kept.test(point, Part.of(axis))
                        ? data.points().get(point).coordinate(axis)
                        : Double.NaN;
            }
        }
        double[] orientations = new double[data.observations().setCount()];
        Arrays.fill(orientations, Double.NaN);
        return new Coordinates(values, orientations);
    }

    public Coordinates copy() {
        return new Coordinates(
                Arrays.stream(values).map(double[]::clone).toArray(double[][]::new), orientations.clone());
    }

    @Override
    public double coordinate(int point, int axis) {
        return values[axis][point];
    }

    @Override
    public double orientation(int set) {
        return orientations[set];
    }

    /** The parameters of all corrections start at zero. */
    @Override
    public double parameter(int index) {
        return 0;
    }

    public double x(int point) {
        return values[X][point];
    }

    public double y(int point) {
        return values[Y][point];
    }

    public double z(int point) {
        return values[Z][point];
    }

    public boolean has(int point, Part part) {
        return !Double.isNaN(part == Part.POSITION ? x(point) + y(point) : z(point));
    }

    public void set(int point, int axis, double value) {
        values[axis][point] = value;
    }

    /** Takes all coordinates from others. */
    void adopt(Coordinates others) {
        Arrays.setAll(values, axis -> others.values[axis].clone());
    }

    public void setOrientation(int set, double value) {
        orientations[set] = value;
    }

    public void forget(int point, Part part) {
        for (int axis = 0; axis < AXES; axis++) {
            if (Part.of(axis) == part) {
                values[axis][point] = Double.NaN;
            }
        }
    }

    /** How many coordinates and orientations are known. */
    public long knownCount() {
        return Stream.concat(Arrays.stream(values), Stream.of(orientations))
                .flatMapToDouble(Arrays::stream)
                .filter(value -> !Double.isNaN(value))
                .count();
    }

    /** The points with a coordinate that meets a condition, which takes point and axis. */
    public int[] pointsWhere(CoordinateCondition condition) {
        return IntStream.range(0, values[X].length)
                .filter(point -> condition.test(point, X) || condition.test(point, Y) || condition.test(point, Z))
                .toArray();
    }

    /** A question about one coordinate of one point. */
    @FunctionalInterface
    public interface CoordinateCondition {
        boolean test(int point, int axis);
    }
}
