package org.plumbline.network.internal.frame;

import org.plumbline.network.earth.Ellipsoid;

/**
 * From mark to mark, with both moved along their normals to one surface: their mean height (G6), the ellipsoid or the geoid. The
 * first two parts have that length, in the line's azimuth. The third is the levelled difference.
 */
final class LevelGeometry implements LineGeometry {
    /** The ellipsoidal height to which one end is moved. */
    private static double level(Line line, Site end, Site other) {
        return switch (line.view()) {
            case CHORD, ELLIPSOID_ARC -> 0;
            case SEA_LEVEL_ARC -> end.separation();
            default -> (end.foot().height() + other.foot().height()) / 2;
        };
    }

    /** In the station's axes. */
    private static Vector chord(Line line, Site station, Site target) {
        return station.axes()
                .local(target.at(level(line, target, station)).minus(station.at(level(line, station, target))));
    }

    private static double horizontal(Vector chord) {
        return Math.sqrt(chord.x() * chord.x() + chord.y() * chord.y());
    }

    /** Half the angle that an arc spans; zero for a straight line. */
    private static double halfAngle(Line line, Site station, Site target, Vector chord) {
        if (line.view() != Line.View.ELLIPSOID_ARC && line.view() != Line.View.SEA_LEVEL_ARC) {
            return 0;
        }
        Ellipsoid ellipsoid = station.foot().ellipsoid();
        double sine = Math.sin((station.axes().latitude() + target.axes().latitude()) / 2);
        double northward = Math.pow(chord.x() * Line.reciprocal(horizontal(chord)), 2);
        double radius =
                1 / (northward / ellipsoid.meridianRadius(sine) + (1 - northward) / ellipsoid.primeVerticalRadius(sine))
                        + (level(line, station, target) + level(line, target, station)) / 2;
        return Math.asin(Math.min(1, chord.length() / (2 * radius)));
    }

    @Override
    public Vector measure(Line line, Site station, Site target, WorkingPlane plane) {
        Vector chord = chord(line, station, target);
        double half = halfAngle(line, station, target, chord);
        double stretch = chord.length() * (half == 0 ? 1 : half / Math.sin(half)) * Line.reciprocal(horizontal(chord));
        return new Vector(stretch * chord.x(), stretch * chord.y(), target.height() - station.height());
    }

    @Override
    public void derive(Line line, Site station, Site target, WorkingPlane plane, Frame.Derivatives derivatives) {
        if (line.hasPartial(Places.Z)) {
            LineGeometry.passHeight(line.station(), station, -line.partial(Places.Z), false, derivatives);
            LineGeometry.passHeight(line.target(), target, line.partial(Places.Z), false, derivatives);
        }
        if (!line.hasPartial(Places.X)) {
            return;
        }
        Vector chord = chord(line, station, target);
        Vector parts = line.measured();
        Vector partials = line.partials();
        double half = halfAngle(line, station, target, chord);
        double byChord = (partials.x() * parts.x() + partials.y() * parts.y())
                * Line.reciprocal(horizontal(parts))
                / (half == 0 ? 1 : Math.cos(half));
        double byAzimuth = partials.y() * parts.x() - partials.x() * parts.y();
        double reciprocal = Line.reciprocal(horizontal(chord));
        Vector gradient = station.axes()
                .geocentric(chord.times(byChord * Line.reciprocal(chord.length()))
                        .plus(byAzimuth * reciprocal * reciprocal, new Vector(-chord.y(), chord.x(), 0)));
        double byHeight = gradient.dot(target.axes().up().minus(station.axes().up())) / 2;
        double turn = byAzimuth * station.axes().sinLatitude() / station.foot().parallelRadius();
        pass(
                line,
                line.station(),
                station,
                target,
                station.axes().local(gradient).times(-1),
                turn,
                byHeight,
                derivatives);
        pass(line, line.target(), target, station, target.axes().local(gradient), 0, byHeight, derivatives);
    }

    private static void pass(
            Line line,
            int point,
            Site end,
            Site other,
            Vector gradient,
            double turn,
            double byHeight,
            Frame.Derivatives derivatives) {
        // A metre on the ground is longer or shorter on the surface to which the mark is moved.
        double lift = level(line, end, other) - end.foot().height();
        double north = gradient.x() * (1 + lift / end.foot().meridianRadius());
        double east = gradient.y() * (1 + lift / end.foot().primeVerticalRadius()) + turn;
        if (line.view() == Line.View.LEVEL) {
            LineGeometry.pass(point, end, north, east, byHeight, derivatives);
        } else {
            derivatives.byCoordinate(point, Places.X, north);
            derivatives.byCoordinate(point, Places.Y, east);
        }
    }
}
