package org.plumbline.model.estimator;

import java.util.List;
import java.util.Optional;
import java.util.function.IntToDoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.SparseMatrix;
import org.plumbline.model.Location;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Column;
import org.plumbline.model.result.Quantity;
import org.plumbline.model.result.Unit;

/**
 * What a model's observations and parameters stand for, so that estimators can group them and speak of them.
 * Observations are named by their index in the model. A {@link Problem} of one's own needs one.
 */
public interface Catalogue {
    /**
     * A point, or a parameter of a matrix model that stands alone.
     *
     * @param id its name
     * @param axes the letters of its coordinates, in order: "xy", "z", "xyz", or "x" for a lone parameter
     * @param parameters the parameter of each of those coordinates
     */
    record Point(String id, String axes, int[] parameters) {}

    /** The points that take part, fixed ones included. */
    List<Point> points();

    /**
     * The coordinate in metres for which one of a point's parameters stands, at the parameter values that the function gives.
     * On a flat Earth it is the parameter's value. On a curved one a parameter changes by the point's shift on the ground,
     * which is also what its deviation refers to, and the coordinates follow from that. x and y are NaN in a CRS without a grid.
     */
    default double coordinate(int parameter, IntToDoubleFunction parameters) {
        return parameters.applyAsDouble(parameter);
    }

    /** The same on a plane that is true to scale at the network's middle, and has the axes of a point there. Every frame has one. */
    default double planeCoordinate(int parameter, IntToDoubleFunction parameters) {
        return coordinate(parameter, parameters);
    }

    /** The latitude and longitude of a parameter's point in radians, if it has a position in a CRS. */
    default Optional<double[]> latitudeAndLongitude(int parameter, IntToDoubleFunction parameters) {
        return Optional.empty();
    }

    /** Whether the observations were measured; if not, this is a plan and all misclosures are zero. */
    boolean isMeasured();

    /** The factor by which the result scales standard deviations: 1, or the root of the variance factor. */
    double deviationScale(Solution solution);

    /** The observation's number for users: from 1 in the order of the input, counting those left out. */
    int number(int observation);

    /** Its kind, named after Gama's element; in a matrix model, its component. */
    String kind(int observation);

    /** It in words, such as "distance A to B". */
    String label(int observation);

    /** Where it was read. */
    Location location(int observation);

    /** The unit in which it was written. */
    default Unit unit(int observation) {
        return Unit.NONE;
    }

    /** The point at which it was measured; empty if there is none. */
    default String station(int observation) {
        return "";
    }

    /** The point that was sighted; empty if there is none. */
    default String target(int observation) {
        return "";
    }

    /** The model's index of the observation with a number, or -1. */
    int indexOf(int number);

    /** The name of the set in which it was listed. */
    default String cluster(int observation) {
        return "";
    }

    /** The group that the user gave it; empty if there is none. */
    default String group(int observation) {
        return "";
    }

    /** Its value in metres if it is a distance, and otherwise NaN. */
    default double length(int observation) {
        return Double.NaN;
    }

    /** The terms of a data sheet that make up its variance, whose shares add up to 1; none if it has only a standard deviation. */
    default List<VarianceTerm> varianceTerms(int observation) {
        return List.of();
    }

    /** Whether it measures along the vertical. */
    default boolean isVertical(int observation) {
        return false;
    }

    /**
     * The matrix that keeps the vertical part of the errors of so many observations. It has a 1 for each that {@link #isVertical}, and
     * mixes the three parts of a geocentric vector, each of which is partly vertical.
     */
    default SparseMatrix verticalPart(int observations) {
        SparseMatrix.Builder part = SparseMatrix.builder(observations, observations);
        IntStream.range(0, observations).filter(this::isVertical).forEach(i -> part.add(i, i, 1));
        return part.build();
    }

    /** The decimal year at which an equation was measured, or NaN. */
    double time(int equation);

    /** The column {@code number} that a table with a row per observation starts with. */
    default Column numberColumn() {
        return Column.of("number", "No.", Quantity.COUNT, this::number);
    }
}
