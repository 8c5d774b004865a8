package org.plumbline.report.internal.markup;

import java.io.IOException;
import java.util.Arrays;
import java.util.Comparator;
import java.util.List;
import java.util.function.IntToDoubleFunction;
import java.util.function.ToDoubleBiFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.Solution;
import org.plumbline.model.result.Result;
import org.plumbline.model.result.Role;
import org.plumbline.model.result.Table;
import org.plumbline.model.result.Unit;
import org.plumbline.network.AdjustedNetwork;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Status;
import org.plumbline.report.internal.view.Tables;

/** The {@code coordinates} element of Gama's results. */
record GamaCoordinates(XmlOut xml, Result result, AdjustedNetwork adjusted, GamaUnknowns unknowns) {
    /** Up to here the whole covariance matrix is written, as Gama does. Beyond, its diagonal. */
    private static final int LARGEST_FULL = 3000;

    void write() throws IOException {
        Solution solution = result.solution();
        double[] origin = solution.model().origin();
        xml.open("coordinates");
        points(
                "fixed",
                (point, axis) -> adjusted.points().get(point).status(axis) == Status.FIXED
                        ? adjusted.points().get(point).coordinate(axis)
                        : Double.NaN);
        points(
                "approximate",
                (point, axis) ->
                        unknowns.isUnknown(point, axis) ? origin[adjusted.parameter(point, axis)] : Double.NaN);
        points(
                "adjusted",
                (point, axis) -> unknowns.isUnknown(point, axis)
                        ? adjusted.points().get(point).coordinate(axis)
                        : Double.NaN);
        ellipses(result.adjustment().table("points").orElseThrow());
        xml.open("orientation-shifts");
        for (AdjustedNetwork.Orientation orientation : adjusted.orientations()) {
            xml.open("orientation");
            xml.text("id", orientation.station());
            xml.number("approx", XmlOut.gon(unknowns.sign(1) * origin[orientation.parameter()]));
            xml.number("adj", XmlOut.gon(unknowns.sign(1) * solution.parameter(orientation.parameter())));
            xml.close("orientation");
        }
        xml.close("orientation-shifts");
        covariances(solution);
        xml.close("coordinates");
    }

    /** Gama lists whole numbers first, by value, and then the other names. */
    private int[] order() {
        List<String> ids = adjusted.points().stream().map(NetworkPoint::id).toList();
        int[] digits = ids.stream()
                .mapToInt(id -> id.matches("[1-9]\\d*") ? id.length() : Integer.MAX_VALUE)
                .toArray();
        return IntStream.range(0, ids.size())
                .boxed()
                .sorted(Comparator.<Integer>comparingInt(i -> digits[i]).thenComparing(ids::get))
                .mapToInt(Integer::intValue)
                .toArray();
    }

    private void points(String list, ToDoubleBiFunction<Integer, Integer> coordinate) throws IOException {
        xml.open(list);
        for (int point : order()) {
            if (Double.isNaN(coordinate.applyAsDouble(point, 0)) && Double.isNaN(coordinate.applyAsDouble(point, 2))) {
                continue;
            }
            xml.open("point");
            xml.text("id", adjusted.points().get(point).id());
            for (int axis = 0; axis < 3; axis++) {
                if (!Double.isNaN(coordinate.applyAsDouble(point, axis))) {
                    xml.number(
                            (adjusted.points().get(point).status(axis) == Status.CONSTRAINED ? "XYZ" : "xyz")
                                    .substring(axis, axis + 1),
                            coordinate.applyAsDouble(point, axis));
                }
            }
            xml.close("point");
        }
        xml.close(list);
    }

    private void ellipses(Table points) throws IOException {
        xml.open("std-error-ellipses");
        for (int point : order()) {
            if (!unknowns.isUnknown(point, 0)) {
                continue;
            }
            xml.open("ellipse");
            xml.text("id", adjusted.points().get(point).id());
            xml.number("major", 1000 * Tables.number(points, Role.MAJOR, point));
            xml.number("minor", 1000 * Tables.number(points, Role.MINOR, point));
            xml.number(
                    "alpha",
                    (Math.PI + unknowns.covarianceSign(1) * Tables.number(points, Role.DIRECTION, point)) % Math.PI);
            xml.close("ellipse");
        }
        xml.close("std-error-ellipses");
    }

    private void covariances(Solution solution) throws IOException {
        record Coordinate(int point, int axis) {}
        List<Coordinate> coordinates = Arrays.stream(order())
                .boxed()
                .flatMap(point -> IntStream.range(0, 3)
                        .filter(axis -> unknowns.isUnknown(point, axis))
                        .mapToObj(axis -> new Coordinate(point, axis)))
                .toList();
        int[] listed = IntStream.concat(
                        coordinates.stream().mapToInt(one -> adjusted.parameter(one.point, one.axis)),
                        adjusted.orientations().stream().mapToInt(AdjustedNetwork.Orientation::parameter))
                .toArray();
        IntToDoubleFunction scale = i -> adjusted.deviationScale()
                * (i < coordinates.size()
                        ? unknowns.covarianceSign(coordinates.get(i).axis) / XmlOut.deviationUnit(Unit.METRE)
                        : 1 / XmlOut.deviationUnit(Unit.GON));
        boolean full = listed.length <= LARGEST_FULL;
        // A band would need the covariances of unrelated neighbours in the list, each at the cost of a solve.
        int band = full ? Math.max(0, listed.length - 1) : 0;
        xml.open("cov-mat");
        xml.number("dim", listed.length);
        xml.number("band", band);
        for (int i = 0; i < listed.length; i++) {
            double[] column = full
                    ? solution.covarianceTimes(
                            DenseAlgebra.unit(solution.model().parameterCount(), listed[i]))
                    : null;
            for (int j = i; j <= Math.min(i + band, listed.length - 1); j++) {
                xml.number(
                        "flt",
                        (column != null ? column[listed[j]] : solution.covariance(listed[i], listed[j]))
                                * scale.applyAsDouble(i)
                                * scale.applyAsDouble(j));
            }
        }
        xml.close("cov-mat");
        xml.open("original-index");
        for (int parameter : listed) {
            xml.number("ind", unknowns.number(parameter));
        }
        xml.close("original-index");
    }
}
