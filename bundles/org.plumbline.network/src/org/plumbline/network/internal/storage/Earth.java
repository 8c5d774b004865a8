package org.plumbline.network.internal.storage;

import java.util.List;
import org.jspecify.annotations.Nullable;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Nuisance;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Geoid;
import org.plumbline.network.earth.Geolocation;
import org.plumbline.network.earth.Projection;
import org.plumbline.network.internal.reference.FrameChanges;

/**
 * What a network stands on.
 *
 * @param crs that of the results, with the epoch of the stations; null for local coordinates
 * @param plate the tectonic plate that carries observations to that epoch, or empty
 * @param projectionHeight the height at which local x and y are true to scale on a curved Earth, or NaN
 * @param nuisances those that overrule the surveys' own
 * @param geolocations by point, with every position as latitude and longitude; none without a CRS
 */
public record Earth(
        @Nullable Crs crs,
        @Nullable Geoid geoid,
        String plate,
        double projectionHeight,
        List<Nuisance> nuisances,
        List<Geolocation> geolocations,
        FrameChanges frameChanges) {
    public static final Earth FLAT = new Earth(null, null, "", Double.NaN, List.of(), List.of(), FrameChanges.NONE);

    public Earth settled(Crs settledCrs, List<Geolocation> settledPoints, FrameChanges changes) {
        return new Earth(settledCrs, geoid, plate, projectionHeight, nuisances, settledPoints, changes);
    }

    public Geolocation geolocation(int point) {
        return point < geolocations.size() ? geolocations.get(point) : Geolocation.NONE;
    }

    /** Whether a point's height was given above the ellipsoid. */
    public boolean isEllipsoidal(int point) {
        return !Double.isNaN(geolocation(point).ellipsoidalHeight());
    }

    /** The grid of the results. */
    public @Nullable Projection grid() {
        return crs == null ? null : crs.projection().orElse(null);
    }

    /** Gives another network the same. */
    public void passTo(NetworkBuilder network) {
        if (crs != null) {
            network.crs(crs);
        }
        if (geoid != null) {
            network.geoid(geoid);
        }
        if (!plate.isEmpty()) {
            network.plate(plate);
        }
        network.projectionHeight(projectionHeight);
        nuisances.forEach(network::nuisance);
    }
}
