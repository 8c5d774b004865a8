package org.plumbline.tests.network;

import java.util.List;
import java.util.Set;
import java.util.function.BiFunction;
import java.util.function.DoubleFunction;
import org.plumbline.linalg.DenseAlgebra;
import org.plumbline.model.estimator.Problem;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.internal.frame.Frame;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.problem.NetworkProblem;
import org.plumbline.network.internal.problem.Preparation;
import org.plumbline.network.internal.storage.NetworkData;
import org.plumbline.tests.Cases;

/**
 * A round Earth, on which the four views of a line all differ and every part depends on every coordinate. x and y are a grid
 * of the arcs of latitude and longitude, turned and scaled, and z is the height. Its derivatives are differences of its own lines.
 */
record SphericalFrame(double radius, double gridTurn, double gridScale, List<NetworkPoint> stated) implements Frame {
    private static final double STEP = 1e-2;

    SphericalFrame(double radius) {
        this(radius, 0, 1);
    }

    SphericalFrame(double radius, double gridTurn, double gridScale) {
        this(radius, gridTurn, gridScale, List.of());
    }

    /** A place, with the stated value or else zero for what takes no part. */
    private double[] filled(double[] place, int point) {
        double[] whole = place.clone();
        for (int axis = 0; axis < Places.AXES; axis++) {
            if (Double.isNaN(whole[axis]) && !Double.isNaN(stated.get(point).coordinate(axis))) {
                whole[axis] = stated.get(point).coordinate(axis);
            } else if (Double.isNaN(whole[axis])) {
                whole[axis] = 0;
            }
        }
        return whole;
    }

    private record Shifted(SphericalFrame frame, Places start, Places parameters) implements Places {
        @Override
        public double coordinate(int point, int axis) {
            return place(point)[axis];
        }

        double[] place(int point) {
            double[] from = of(start, point);
            double[] shift = DenseAlgebra.difference(of(parameters, point), from);
            // What takes no part stays NaN, as its shift is.
            return frame.moved(frame.filled(from, point), shift);
        }

        Shifted further(int moved, int along, double step) {
            return new Shifted(
                    frame,
                    start,
                    (point, axis) -> parameters.coordinate(point, axis) + (point == moved && axis == along ? step : 0));
        }
    }

    private static double[] of(Places places, int point) {
        return places instanceof Shifted shifted
                ? shifted.place(point)
                : new double[] {
                    places.coordinate(point, Places.X),
                    places.coordinate(point, Places.Y),
                    places.coordinate(point, Places.Z)
                };
    }

    private static double[] turned(double x, double y, double angle, double scale) {
        return new double[] {
            scale * (x * Math.cos(angle) - y * Math.sin(angle)), scale * (x * Math.sin(angle) + y * Math.cos(angle))
        };
    }

    private double[] latitudeAndLongitude(double[] place) {
        return turned(place[0], place[1], -gridTurn, 1 / (gridScale * radius));
    }

    /** A place after a shift along its own north, east and up. */
    double[] moved(double[] place, double... shift) {
        double toArc = radius / (radius + place[2]);
        double[] inGrid =
                turned(shift[0], shift[1] / Math.cos(latitudeAndLongitude(place)[0]), gridTurn, gridScale * toArc);
        return new double[] {place[0] + inGrid[0], place[1] + inGrid[1], place[2] + shift[2]};
    }

    /** North, east and up at a place. */
    private double[][] horizon(double[] place) {
        double[] angles = latitudeAndLongitude(place);
        double sinLatitude = Math.sin(angles[0]);
        double cosLatitude = Math.cos(angles[0]);
        double sinLongitude = Math.sin(angles[1]);
        double cosLongitude = Math.cos(angles[1]);
        return new double[][] {
            {-sinLatitude * cosLongitude, -sinLatitude * sinLongitude, cosLatitude},
            {-sinLongitude, cosLongitude, 0},
            {cosLatitude * cosLongitude, cosLatitude * sinLongitude, sinLatitude}
        };
    }

    private double[] geocentric(double[] place, double height) {
        double[] vector = new double[Places.AXES];
        DenseAlgebra.addMultiple(vector, radius + height, horizon(place)[2]);
        return vector;
    }

    double[] parts(Line.View view, double[] from, double[] to, double instrument, double target) {
        BiFunction<Double, Double, double[]> chord =
                (first, last) -> DenseAlgebra.difference(geocentric(to, last), geocentric(from, first));
        return switch (view.flat()) {
            case POSITION -> geocentric(from, from[2]);
            case SIGHT -> DenseAlgebra.times(horizon(from), chord.apply(from[2] + instrument, to[2] + target));
            case BASELINE -> chord.apply(from[2], to[2]);
            default -> {
                double[] level = chord.apply((from[2] + to[2]) / 2, (from[2] + to[2]) / 2);
                yield new double[] {Math.sqrt(DenseAlgebra.dot(level, level)), 0, to[2] - from[2]};
            }
        };
    }

    private double[] parts(Line line, Places places, double instrument, double target) {
        int end = line.target() < 0 ? line.station() : line.target();
        return parts(
                line.view(),
                filled(of(places, line.station()), line.station()),
                filled(of(places, end), end),
                instrument,
                target);
    }

    @Override
    public Places shifted(Places start, Places parameters) {
        return new Shifted(this, start, parameters);
    }

    @Override
    public void measure(Line line, Places places) {
        double[] parts = parts(line, places, line.instrumentHeight(), line.targetHeight());
        for (int axis = 0; axis < Places.AXES; axis++) {
            boolean known = !Double.isNaN(places.coordinate(line.station(), axis))
                    && (line.target() < 0 || !Double.isNaN(places.coordinate(line.target(), axis)));
            line.setPart(axis, known ? parts[axis] : Double.NaN);
        }
    }

    private static double partial(Line line, DoubleFunction<double[]> moved) {
        double[] change = DenseAlgebra.difference(moved.apply(STEP), moved.apply(-STEP));
        return DenseAlgebra.dot(Cases.each(Places.AXES, line::partial), change) / (2 * STEP);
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
                                        ((Shifted) places).further(end, along, step),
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

    @Override
    public double[] inTangentPlane(double x, double y, double[] origin) {
        return parts(Line.View.SIGHT, origin, new double[] {x, y, origin[Places.Z]}, 0, 0);
    }

    /** The motions of a rigid body, about the axes of the centre's horizon. */
    @Override
    public DatumShifts datumShifts(Places places, double[] centre) {
        return point -> motion -> {
            double[] place = of(places, point);
            double[] lever = parts(Line.View.SIGHT, centre, place, 0, 0);
            Vector flat = motion.shiftAt(new Vector(lever[0], lever[1], lever[2]));
            double[] shift = new double[Places.AXES];
            for (int along = 0; along < Places.AXES; along++) {
                DenseAlgebra.addMultiple(shift, flat.part(along), horizon(centre)[along]);
            }
            double[] own = DenseAlgebra.times(horizon(place), shift);
            return new Vector(own[0], own[1], own[2]);
        };
    }

    /** A network's problem in any frame. */
    static Problem problemIn(Frame frame, Network network, boolean plan) {
        NetworkData flat = ((NetworkProblem) network.plan()).data();
        NetworkData data = flat.in(
                frame instanceof SphericalFrame sphere
                        ? new SphericalFrame(sphere.radius, sphere.gridTurn, sphere.gridScale, flat.points())
                        : frame);
        return new Preparation(network, any -> data, Set.of(), plan).prepare();
    }
}
