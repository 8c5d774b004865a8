package org.plumbline.network.internal.frame;

/** A latitude and a longitude, geodetic or astronomic, as lengths on the mean sphere; and the ellipsoidal height. */
final class GeographicGeometry implements LineGeometry {
    @Override
    public Vector measure(Line line, Site station, Site target, WorkingPlane plane) {
        Site seen = line.inReferenceFrame(station);
        LocalAxes axes = line.view() == Line.View.ASTRONOMIC ? seen.horizon() : seen.axes();
        return new Vector(
                EllipsoidalFrame.MEAN_RADIUS * axes.latitude(),
                EllipsoidalFrame.MEAN_RADIUS * axes.longitude(),
                seen.foot().height());
    }

    @Override
    public void derive(Line line, Site station, Site target, WorkingPlane plane, Frame.Derivatives derivatives) {
        if (line.hasPartial(Places.X)) {
            Vector partials = line.partials().times(EllipsoidalFrame.MEAN_RADIUS);
            derivatives.byCoordinate(
                    line.station(), Places.X, partials.x() / station.foot().meridianRadius());
            derivatives.byCoordinate(
                    line.station(), Places.Y, partials.y() / station.foot().parallelRadius());
        }
        if (line.hasPartial(Places.Z)) {
            LineGeometry.passHeight(line.station(), station, line.partial(Places.Z), true, derivatives);
        }
    }
}
