package org.plumbline.network.internal.frame;

import java.util.Arrays;

/**
 * A line from a station to a target while one observation is computed. The frame gives its three parts, the equation and
 * the corrections say how the value depends on those, and the frame passes that on to the coordinates. It is reused.
 */
public final class Line {
    /** In metres. A shorter line has no direction, and gives no derivatives. */
    private static final double NO_LENGTH = 1e-9;

    /** The ways to measure between two points. They all agree on a flat Earth, and differ on a curved one. */
    public enum View {
        /** From the instrument to the target, in the instrument's horizon. */
        SIGHT,
        /** From mark to mark: the horizontal distance in the first two parts, and the levelled height in the third. */
        LEVEL,
        /** From mark to mark, in the axes of GNSS vectors. */
        BASELINE,
        /** The place of the station itself; there is no target. */
        POSITION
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
