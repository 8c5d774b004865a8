package org.plumbline.network.internal.frame;

/** From the instrument to the target, in the station's horizon or in the axes of its normal (G5, G7). */
final class SightGeometry implements LineGeometry {
    private static LocalAxes horizon(Line line, Site station) {
        return line.view() == Line.View.SIGHT ? station.horizon() : station.axes();
    }

    /** The value's derivative by the target's geocentric place. */
    static Vector gradient(Line line) {
        return horizon(line, line.stationSite()).geocentric(line.partials());
    }

    @Override
    public Vector measure(Line line, Site station, Site target, WorkingPlane plane) {
        return horizon(line, station)
                .local(target.place()
                        .minus(station.place())
                        .plus(line.targetHeight(), target.horizon().up())
                        .plus(-line.instrumentHeight(), station.horizon().up()));
    }

    @Override
    public void derive(Line line, Site station, Site target, WorkingPlane plane, Frame.Derivatives derivatives) {
        Vector gradient = gradient(line);
        Vector atTarget = target.axes().local(gradient);
        LineGeometry.pass(line.target(), target, atTarget.x(), atTarget.y(), atTarget.z(), derivatives);
        // The station's horizon tilts as it moves, and turns with the meridians.
        Vector atStation = station.axes().local(gradient);
        Vector byTurn = line.measured().cross(line.partials());
        Footpoint foot = station.foot();
        double north = -byTurn.y() / foot.meridianRadius();
        double east = byTurn.x() / foot.primeVerticalRadius()
                + byTurn.z() * foot.axes().sinLatitude() / foot.parallelRadius();
        LineGeometry.pass(
                line.station(), station, north - atStation.x(), east - atStation.y(), -atStation.z(), derivatives);
    }
}
