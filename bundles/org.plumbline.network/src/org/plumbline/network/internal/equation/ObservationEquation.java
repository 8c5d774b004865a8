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
            case AZIMUTH -> new AzimuthEquation(Line.View.SIGHT);
            case GEODETIC_AZIMUTH -> new AzimuthEquation(Line.View.NORMAL_SIGHT);
            case VERTICAL_ANGLE -> new VerticalAngleEquation();
            case ZENITH_ANGLE -> new ZenithAngleEquation();
            case DISTANCE -> new HorizontalDistanceEquation(Line.View.LEVEL);
            case CHORD -> new HorizontalDistanceEquation(Line.View.CHORD);
            case ELLIPSOID_ARC -> new HorizontalDistanceEquation(Line.View.ELLIPSOID_ARC);
            case SEA_LEVEL_ARC -> new HorizontalDistanceEquation(Line.View.SEA_LEVEL_ARC);
            case SLOPE_DISTANCE -> new SlopeDistanceEquation();
            case HEIGHT_DIFFERENCE -> new ComponentEquation(Line.View.LEVEL, Places.Z);
            case DX, DY, DZ -> new ComponentEquation(Line.View.BASELINE, kind.axis());
            case X, Y, Z -> new ComponentEquation(Line.View.POSITION, kind.axis());
            case GEOCENTRIC_DX, GEOCENTRIC_DY, GEOCENTRIC_DZ ->
                new ComponentEquation(Line.View.GEOCENTRIC_BASELINE, kind.axis());
            case GEOCENTRIC_X, GEOCENTRIC_Y, GEOCENTRIC_Z ->
                new ComponentEquation(Line.View.GEOCENTRIC_POSITION, kind.axis());
            case LATITUDE, LONGITUDE -> new GeographicEquation(Line.View.GEODETIC, kind.axis());
            case ELLIPSOIDAL_HEIGHT -> new ComponentEquation(Line.View.GEODETIC, Places.Z);
            case ASTRONOMIC_LATITUDE, ASTRONOMIC_LONGITUDE -> new GeographicEquation(Line.View.ASTRONOMIC, kind.axis());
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
