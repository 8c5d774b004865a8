package org.plumbline.network.internal.frame;

import java.util.Objects;

/** A vector or a position along the geocentric axes, in the reference frame in which it was observed (G6, G13). */
final class GeocentricGeometry implements LineGeometry {
    @Override
    public Vector measure(Line line, Site station, Site target, WorkingPlane plane) {
        Helmert frame = Objects.requireNonNullElse(line.referenceFrame(), Helmert.NONE);
        return line.view().isPosition()
                ? frame.ofPosition(station.place())
                : frame.ofVector(target.place().minus(station.place()));
    }

    @Override
    public void derive(Line line, Site station, Site target, WorkingPlane plane, Frame.Derivatives derivatives) {
        if (line.view().isPosition()) {
            pass(line.station(), station, line.partials(), derivatives);
        } else {
            pass(line.station(), station, line.partials().times(-1), derivatives);
            pass(line.target(), target, line.partials(), derivatives);
        }
    }

    private static void pass(int point, Site site, Vector gradient, Frame.Derivatives derivatives) {
        Vector local = site.axes().local(gradient);
        LineGeometry.pass(point, site, local.x(), local.y(), local.z(), derivatives);
    }
}
