package org.plumbline.network.internal.equation;

import org.plumbline.network.Kind;
import org.plumbline.network.internal.frame.Line;
import org.plumbline.network.internal.frame.Places;

/** The value and the derivatives of one kind of observation. One object serves all observations of its kind. */
interface ObservationEquation {
    /** A new kind gets its equation here. */
    static ObservationEquation of(Kind kind) {
        return switch (kind) {
            case DIRECTION -> new DirectionEquation();
            case ANGLE -> new AngleEquation();
            case AZIMUTH -> new AzimuthEquation();
            case ZENITH_ANGLE -> new ZenithAngleEquation();
            case DISTANCE -> new HorizontalDistanceEquation();
            case SLOPE_DISTANCE -> new SlopeDistanceEquation();
            case HEIGHT_DIFFERENCE -> new ComponentEquation(Line.View.LEVEL, Places.Z);
            case DX, DY, DZ -> new ComponentEquation(Line.View.BASELINE, kind.axis());
            case X, Y, Z -> new ComponentEquation(Line.View.POSITION, kind.axis());
        };
    }

    /** How the frame is to measure the observation's lines. */
    Line.View view();

    /** The value, from the measured lines. */
    double value(ComputedObservation observation);

    /** Adds the value's partials to the lines. */
    void derive(ComputedObservation observation);

    /** The length over which an error in the observation acts. */
    default double sightLength(ComputedObservation observation) {
        return observation.toTarget().horizontalLength();
    }

    /** The sign that turns the corrected value into that of the face in which it was read. */
    default double faceSign(double reading) {
        return 1;
    }
}
