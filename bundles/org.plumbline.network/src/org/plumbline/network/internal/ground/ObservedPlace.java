package org.plumbline.network.internal.ground;

import java.util.List;
import java.util.Optional;
import org.plumbline.network.Kind;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.internal.frame.Footpoint;
import org.plumbline.network.internal.frame.GridPlace;
import org.plumbline.network.internal.frame.LocalAxes;
import org.plumbline.network.internal.frame.Vector;
import org.plumbline.network.internal.storage.ObservationStore;

/** The place that observed coordinates give their point. */
public final class ObservedPlace {
    private ObservedPlace() {}

    /** For the first coordinate of a position. The height is NaN unless the coordinates are geocentric. */
    public static Optional<Footpoint> of(ObservationStore observations, int index, Crs crs) {
        double first = observations.isIgnored(index) ? Double.NaN : observations.value(index);
        Optional<LocalAxes> axes =
                switch (observations.kind(index)) {
                    case LATITUDE -> Optional.of(LocalAxes.at(first, valueOf(observations, index, Kind.LONGITUDE)));
                    case ASTRONOMIC_LATITUDE ->
                        Optional.of(LocalAxes.at(first, valueOf(observations, index, Kind.ASTRONOMIC_LONGITUDE)));
                    case X ->
                        crs.projection()
                                .flatMap(grid -> GridPlace.inverse(
                                        grid, crs.ellipsoid(), first, valueOf(observations, index, Kind.Y)));
                    default -> Optional.empty();
                };
        Optional<Footpoint> place = observations.kind(index) == Kind.GEOCENTRIC_X
                ? Optional.of(Footpoint.of(
                        new Vector(
                                first,
                                valueOf(observations, index, Kind.GEOCENTRIC_Y),
                                valueOf(observations, index, Kind.GEOCENTRIC_Z)),
                        crs.ellipsoid()))
                : axes.map(found -> new Footpoint(crs.ellipsoid(), found, Double.NaN));
        return place.filter(foot -> Double.isFinite(foot.axes().up().length()));
    }

    /** The three kinds of which a geocentric one is a part. */
    public static List<Kind> partsOf(Kind kind) {
        return kind.isCoordinate()
                ? List.of(Kind.GEOCENTRIC_X, Kind.GEOCENTRIC_Y, Kind.GEOCENTRIC_Z)
                : List.of(Kind.GEOCENTRIC_DX, Kind.GEOCENTRIC_DY, Kind.GEOCENTRIC_DZ);
    }

    /** The value of another part of the same place, or NaN. */
    private static double valueOf(ObservationStore observations, int index, Kind part) {
        int companion = observations.companion(index, part);
        return companion < 0 ? Double.NaN : observations.value(companion);
    }
}
