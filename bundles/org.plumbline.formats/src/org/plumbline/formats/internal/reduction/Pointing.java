package org.plumbline.formats.internal.reduction;

import org.plumbline.formats.internal.field.Shot;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.Mark;

/**
 * A shot turned to face one, with the mark that it is of.
 *
 * @param circle counts the orientations that the circle has had in this occupation
 */
record Pointing(Shot shot, Mark mark, int circle) {
    static boolean isSecondFace(Shot shot) {
        return shot.zenith() > Math.PI;
    }

    static double direction(Shot shot) {
        return Sighting.turn(shot.circle() + (isSecondFace(shot) ? Math.PI : 0));
    }

    static double zenith(Shot shot) {
        return isSecondFace(shot) ? 2 * Math.PI - shot.zenith() : shot.zenith();
    }

    static double horizontal(Shot shot) {
        return Double.isNaN(shot.zenith()) ? shot.distance() : shot.distance() * Math.sin(zenith(shot));
    }

    boolean isSecondFace() {
        return isSecondFace(shot);
    }

    double direction() {
        return direction(shot);
    }

    double zenith() {
        return zenith(shot);
    }

    int line() {
        return shot.line();
    }
}
