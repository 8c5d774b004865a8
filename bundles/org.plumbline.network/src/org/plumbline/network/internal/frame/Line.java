package org.plumbline.network.internal.frame;

import java.util.Arrays;
import java.util.Objects;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Projection;

/**
 * A line from a station to a target while one observation is computed. The frame gives its three parts, the equation and
 * the corrections say how the value depends on those, and the frame passes that on to the coordinates. It is reused.
 */
public final class Line {
    /** In metres. A shorter line has no direction, and gives no derivatives. */
    private static final double NO_LENGTH = 1e-9;

    private static final LineGeometry SIGHTS = new SightGeometry();
    private static final LineGeometry LEVELS = new LevelGeometry();
    private static final LineGeometry GRID = new GridGeometry();
    private static final LineGeometry GEOCENTRIC = new GeocentricGeometry();
    private static final LineGeometry GEOGRAPHIC = new GeographicGeometry();

    /** The ways to measure between two points. They all agree on a flat Earth, and differ on a curved one. */
    public enum View {
        /** From the instrument to the target, in the instrument's horizon. */
        SIGHT,
        /** From mark to mark: the horizontal distance in the first two parts, and the levelled height in the third. */
        LEVEL,
        /** From mark to mark, as the differences of their coordinates. */
        BASELINE,
        /** The coordinates of the station itself; there is no target. */
        POSITION,
        /** A sight about the ellipsoid's normal, and not the plumb line. */
        NORMAL_SIGHT,
        /** A straight line between the footpoints on the ellipsoid. */
        CHORD,
        /** An arc between them. */
        ELLIPSOID_ARC,
        /** An arc between the footpoints on the geoid. */
        SEA_LEVEL_ARC,
        /** From mark to mark, along the geocentric axes. */
        GEOCENTRIC_BASELINE,
        /** The station along those axes. */
        GEOCENTRIC_POSITION,
        /** The station's latitude and longitude, times the mean radius, and its ellipsoidal height. */
        GEODETIC,
        /** The same for the direction of its plumb line. */
        ASTRONOMIC;

        /** The one of the first four that it is on a flat Earth. */
        public View flat() {
            return switch (this) {
                case SIGHT, NORMAL_SIGHT -> SIGHT;
                case LEVEL, CHORD, ELLIPSOID_ARC, SEA_LEVEL_ARC -> LEVEL;
                case BASELINE, GEOCENTRIC_BASELINE -> BASELINE;
                case POSITION, GEOCENTRIC_POSITION, GEODETIC, ASTRONOMIC -> POSITION;
            };
        }

        public boolean isPosition() {
            return flat() == POSITION;
        }

        public boolean isGeocentric() {
            return this == GEOCENTRIC_BASELINE || this == GEOCENTRIC_POSITION;
        }

        LineGeometry geometry() {
            return switch (this) {
                case SIGHT, NORMAL_SIGHT -> SIGHTS;
                case LEVEL, CHORD, ELLIPSOID_ARC, SEA_LEVEL_ARC -> LEVELS;
                case BASELINE, POSITION -> GRID;
                case GEOCENTRIC_BASELINE, GEOCENTRIC_POSITION -> GEOCENTRIC;
                case GEODETIC, ASTRONOMIC -> GEOGRAPHIC;
            };
        }
    }

    private View view = View.SIGHT;
    private int station;
    private int target;
    private double instrumentHeight;
    private double targetHeight;
    private final double[] parts = new double[Places.AXES];
    private final double[] partials = new double[Places.AXES];
    private boolean hasPlanePartials;
    private boolean hasHeightPartial;
    private @Nullable Projection grid;
    private @Nullable Helmert referenceFrame;
    private @Nullable Site stationSite;
    private @Nullable Site targetSite;
    private Vector measured = Vector.ZERO;

    public void reset(View newView, int newStation, int newTarget) {
        view = newView;
        station = newStation;
        target = newTarget;
        instrumentHeight = 0;
        targetHeight = 0;
        Arrays.fill(partials, 0);
        hasPlanePartials = false;
        hasHeightPartial = false;
    }

    /** Says in which grid coordinates were observed, and how the network's reference frame turns into theirs. */
    public void referTo(@Nullable Projection observedGrid, @Nullable Helmert observedFrame) {
        grid = observedGrid;
        referenceFrame = observedFrame;
    }

    @Nullable
    Projection grid() {
        return grid;
    }

    @Nullable
    Helmert referenceFrame() {
        return referenceFrame;
    }

    Site inReferenceFrame(Site site) {
        return referenceFrame == null ? site : site.in(referenceFrame);
    }

    /** Keeps what an ellipsoid's derivatives need. These parts are never NaN. */
    void setMeasured(Site atStation, Site atTarget, Vector allParts) {
        stationSite = atStation;
        targetSite = atTarget;
        measured = allParts;
    }

    Site stationSite() {
        return Objects.requireNonNull(stationSite);
    }

    Site targetSite() {
        return Objects.requireNonNull(targetSite);
    }

    Vector measured() {
        return measured;
    }

    Vector partials() {
        return new Vector(partials[Places.X], partials[Places.Y], partials[Places.Z]);
    }

    /** The mean radius of curvature under the station, in metres. */
    public double earthRadius() {
        if (stationSite == null) {
            return EllipsoidalFrame.MEAN_RADIUS;
        }
        Ellipsoid ellipsoid = stationSite.foot().ellipsoid();
        double sine = stationSite.axes().sinLatitude();
        return Math.sqrt(ellipsoid.meridianRadius(sine) * ellipsoid.primeVerticalRadius(sine));
    }

    public View view() {
        return view;
    }

    public int station() {
        return station;
    }

    public int target() {
        return target;
    }

    public double instrumentHeight() {
        return instrumentHeight;
    }

    public double targetHeight() {
        return targetHeight;
    }

    public void raise(double atInstrument, double atTarget) {
        instrumentHeight += atInstrument;
        targetHeight += atTarget;
    }

    public double part(int axis) {
        return parts[axis];
    }

    public void setPart(int axis, double metres) {
        parts[axis] = metres;
    }

    /** The horizontal length. */
    public double horizontalLength() {
        return Math.sqrt(parts[Places.X] * parts[Places.X] + parts[Places.Y] * parts[Places.Y]);
    }

    /** The length in space. */
    public double length() {
        double level = horizontalLength();
        return Math.sqrt(level * level + parts[Places.Z] * parts[Places.Z]);
    }

    /** The horizontal angle from +x towards +y. */
    public double bearing() {
        return Math.atan2(parts[Places.Y], parts[Places.X]);
    }

    /** The value's derivative by one part. */
    public double partial(int axis) {
        return partials[axis];
    }

    /** Whether the value can depend on a part. x and y count together, so that a point's ellipse lies on the pattern. */
    public boolean hasPartial(int axis) {
        return axis == Places.Z ? hasHeightPartial : hasPlanePartials;
    }

    public void addPartial(int axis, double partial) {
        partials[axis] += partial;
        hasHeightPartial |= axis == Places.Z;
        hasPlanePartials |= axis != Places.Z;
    }

    /** Adds each horizontal part times a factor, as the derivatives of a length are. */
    public void addPartialsAlongPlane(double factor) {
        addPartial(Places.X, factor * parts[Places.X]);
        addPartial(Places.Y, factor * parts[Places.Y]);
    }

    /** Adds the derivatives of the {@link #bearing}, times a sign. */
    public void addBearingPartials(double sign) {
        double reciprocal = reciprocal(horizontalLength());
        double scale = sign * reciprocal * reciprocal;
        addPartial(Places.X, -scale * parts[Places.Y]);
        addPartial(Places.Y, scale * parts[Places.X]);
    }

    public void multiplyPartials(double factor) {
        for (int axis = 0; axis < Places.AXES; axis++) {
            partials[axis] *= factor;
        }
    }

    /** One over a length, or zero where the line is too short to have a direction. */
    public static double reciprocal(double length) {
        return length < NO_LENGTH ? 0 : 1 / length;
    }
}
