package org.plumbline.tests.network;

import java.util.Arrays;
import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import java.util.stream.IntStream;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.Network;
import org.plumbline.network.internal.frame.DatumMotion;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.problem.NetworkProblem;
import org.plumbline.network.internal.problem.Preparation;
import org.plumbline.network.internal.storage.NetworkData;

/**
 * A small round Earth, on which the four views of a line all differ and every part depends on every coordinate. x and y
 * are arcs of latitude and longitude, and z is the height. Its derivatives are differences of its own lines.
 */
record SphericalFrame(double radius) implements Frame {
    private static final double STEP = 1e-2;

    /** North, east and up at a point. */
    private double[][] horizon(int point, Places places) {
        double latitude = places.coordinate(point, Places.X) / radius;
        double longitude = places.coordinate(point, Places.Y) / radius;
        return new double[][] {
            {-Math.sin(latitude) * Math.cos(longitude), -Math.sin(latitude) * Math.sin(longitude), Math.cos(latitude)},
            {-Math.sin(longitude), Math.cos(longitude), 0},
            {Math.cos(latitude) * Math.cos(longitude), Math.cos(latitude) * Math.sin(longitude), Math.sin(latitude)}
        };
    }

    private double[] geocentric(int point, Places places, double height) {
        return Arrays.stream(horizon(point, places)[2])
                .map(part -> (radius + height) * part)
                .toArray();
    }

    private double[] parts(Line line, Places places, double instrument, double target) {
        int from = line.station();
        int to = line.target();
        double low = places.coordinate(from, Places.Z);
        if (line.view() == Line.View.POSITION) {
            return geocentric(from, places, low);
        }
        double high = places.coordinate(to, Places.Z);
        BiFunction<Double, Double, double[]> chord =
                (first, last) -> DenseAlgebra.difference(geocentric(to, places, last), geocentric(from, places, first));
        return switch (line.view()) {
            case SIGHT -> DenseAlgebra.times(horizon(from, places), chord.apply(low + instrument, high + target));
            case BASELINE, POSITION -> chord.apply(low, high);
            case LEVEL -> {
                double[] level = chord.apply((low + high) / 2, (low + high) / 2);
                yield new double[] {Math.sqrt(DenseAlgebra.dot(level, level)), 0, high - low};
            }
        };
    }

    @Override
    public void measure(Line line, Places places) {
        double[] parts = parts(line, places, line.instrumentHeight(), line.targetHeight());
        for (int axis = 0; axis < Places.AXES; axis++) {
            line.setPart(axis, parts[axis]);
        }
    }

    private static double partial(Line line, DoubleFunction<double[]> moved) {
        double[] change = DenseAlgebra.difference(moved.apply(STEP), moved.apply(-STEP));
        return IntStream.range(0, Places.AXES)
                        .mapToDouble(axis -> line.partial(axis) * change[axis])
                        .sum()
                / (2 * STEP);
    }

    @Override
    public void derive(Line line, Places places, Derivatives derivatives) {
        for (int end : line.target() < 0 ? List.of(line.station()) : List.of(line.station(), line.target())) {
            for (int along : List.of(Places.X, Places.Y, Places.Z)) {
                derivatives.byCoordinate(
                        end,
                        along,
                        partial(
                                line,
                                step -> parts(
                                        line,
                                        (point, axis) -> places.coordinate(point, axis)
                                                + (point == end && axis == along ? step : 0),
                                        line.instrumentHeight(),
                                        line.targetHeight())));
            }
        }
    }

    @Override
    public double byInstrumentHeight(Line line, Places places) {
        return partial(line, step -> parts(line, places, line.instrumentHeight() + step, line.targetHeight()));
    }

    @Override
    public double byTargetHeight(Line line, Places places) {
        return partial(line, step -> parts(line, places, line.instrumentHeight(), line.targetHeight() + step));
    }

    @Override
    public boolean isCartesian() {
        return false;
    }

    /** The tests fix their datum. */
    @Override
    public double shift(DatumMotion motion, int point, int axis, Places places, double[] centre) {
        return 0;
    }

    /** A network's problem in any frame. */
    static Problem problemIn(Frame frame, Network network, boolean plan) {
        NetworkData flat = ((NetworkProblem) network.plan()).data();
        NetworkData data = new NetworkData(
                frame,
                flat.surveys(),
                flat.points(),
                flat.declared(),
                flat.observations(),
                flat.covariances(),
                flat.diagnostics());
        return new Preparation(network, data, Set.of(), plan).prepare();
    }
}
