package org.plumbline.projection.internal.formula;

import org.locationtech.proj4j.util.ProjectionMath;
import org.plumbline.network.earth.Ellipsoid;

/** The natural origin of a grid on its ellipsoid, and the grid's scale there. */
public record Origin(Ellipsoid ellipsoid, double latitude, double scale) {
    /** The length of the meridian from the origin northwards to a latitude. */
    double arcTo(double end) {
        double[] series = ProjectionMath.enfn(ellipsoid.eccentricitySquared());
        return ellipsoid.semiMajor()
                * (ProjectionMath.mlfn(end, Math.sin(end), Math.cos(end), series)
                        - ProjectionMath.mlfn(latitude, Math.sin(latitude), Math.cos(latitude), series));
    }

    double meridianRadiusAt(double place) {
        return ellipsoid.meridianRadius(Math.sin(place));
    }

    double primeVerticalRadiusAt(double place) {
        return ellipsoid.primeVerticalRadius(Math.sin(place));
    }

    double parallelRadiusAt(double place) {
        return primeVerticalRadiusAt(place) * Math.cos(place);
    }

    /** The inverse of the Gaussian curvature, in square metres. */
    double squaredMeanRadiusAt(double place) {
        return meridianRadiusAt(place) * primeVerticalRadiusAt(place);
    }
}
