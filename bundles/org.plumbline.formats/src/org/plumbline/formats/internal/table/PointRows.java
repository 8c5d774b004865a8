package org.plumbline.formats.internal.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.Optional;
import java.util.stream.Stream;
import org.plumbline.formats.internal.GeodesyMessages;
import org.plumbline.formats.internal.Names;
import org.plumbline.formats.internal.field.FieldMessages;
import org.plumbline.formats.internal.field.FieldWork;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Ellipsoid;

/** The rows of a table of points. With deviations or covariances, a row's coordinates are observations too. */
final class PointRows {
    private static final Map<String, Status> ROLES = Map.of(
            "fixed",
            Status.FIXED,
            "fix",
            Status.FIXED,
            "known",
            Status.FIXED,
            "adjusted",
            Status.ADJUSTED,
            "adj",
            Status.ADJUSTED,
            "new",
            Status.ADJUSTED,
            "constrained",
            Status.CONSTRAINED,
            "datum",
            Status.CONSTRAINED,
            "unused",
            Status.UNUSED);

    private final NetworkBuilder network;
    private final FileSettings settings;
    private final FieldWork field;
    private final Map<String, Seen> seen = new HashMap<>();

    private record Seen(NetworkPoint point, PointPlace place) {}

    PointRows(NetworkBuilder network, FileSettings settings, FieldWork field) {
        this.field = field;
        this.network = network;
        this.settings = settings;
    }

    void take(Row row) {
        Header header = row.header();
        EarthSettings earth = settings.earth();
        if (earth.isCrsRefused()) {
            return;
        }
        Optional<Crs> crs = header.isGeodetic() ? earth.crs() : Optional.empty();
        PointPlace place = crs.isPresent() ? PointPlace.in(crs.get(), row) : PointPlace.local(row);
        if (place.has(0)) {
            earth.coordinatesAt(row.location());
        }
        if (crs.flatMap(Crs::projection).isPresent() && row.has("x") && !settings.statesAxes()) {
            row.columns().remark(GeodesyMessages.GRID_AXES_ASSUMED.at(row.location()));
        }
        if (row.has("x") && crs.isEmpty() && !settings.statesAxes() && field.hasBooks()) {
            settings.controlsFieldWork();
        }
        boolean observed =
                Stream.of("sx", "sy", "sz", "cxx", "cyy", "czz", "stdev").anyMatch(row::has);
        boolean control = !observed && !header.has("role") && field.hasBooks();
        if (control) {
            row.columns().remark(FieldMessages.ROLES_ASSUMED.at(row.location()));
        }
        Status role = control ? Status.FIXED : observed && !row.has("role") ? Status.ADJUSTED : role(row, "role");
        boolean plane = header.has("x") || header.has("north") || header.has("latitude") || header.has("geocentric x");
        boolean upright = header.has("z") || header.has("ellipsoidal height") || header.has("geocentric z");
        Status position = plane || !upright ? role : Status.UNUSED;
        Status height = row.has("height role") ? role(row, "height role") : upright ? role : Status.UNUSED;
        // A benchmark in a spatial network has an unknown position, and a trig point an unknown height.
        if (position == Status.FIXED && !place.has(0) && place.has(2)) {
            position = Status.ADJUSTED;
        }
        if (height == Status.FIXED && !place.has(2) && place.has(0) && !row.has("height role")) {
            height = Status.ADJUSTED;
        }
        NetworkPoint point = new NetworkPoint(
                row.text("point"),
                place.coordinate(0),
                place.coordinate(1),
                place.coordinate(2),
                position,
                height,
                row.location());
        Seen earlier = seen.putIfAbsent(point.id(), new Seen(point, place));
        if (earlier != null
                && !observed
                && !(earlier.point.equals(point.at(earlier.point.location())) && earlier.place.isSameAs(place))) {
            network.report(TableMessages.POINT_REDECLARED.at(
                    row.location(), point.id(), earlier.point.location().line()));
        }
        if (crs.isPresent()
                && !observed
                && place.has(0)
                && (position == Status.FIXED || position == Status.CONSTRAINED)) {
            earth.checkGivenFrame(row, crs.get());
        }
        network.point(point, place.geolocation());
        if (observed) {
            Triples.add(
                    network,
                    row,
                    place.kinds().stream()
                            .filter(kind -> place.has(kind.axis()) && (row.has("stdev") || Triples.isStated(row, kind)))
                            .map(kind -> Observation.of(kind, point.id(), "", place.values()[kind.axis()], Double.NaN))
                            // A height above the geoid is the same in every reference frame.
                            .map(part -> crs.isPresent() && part.kind() != Kind.Z ? earth.inFrame(part, row) : part)
                            .toList(),
                    kind -> kind.isAngular()
                            ? radiansPerMetre(kind, place, crs.orElseThrow().ellipsoid())
                            : 1);
        }
    }

    /** The deviations of a latitude and a longitude are given in metres on the ground. */
    private static double radiansPerMetre(Kind kind, PointPlace place, Ellipsoid ellipsoid) {
        double latitude = place.values()[0];
        double height = place.has(2) ? place.values()[2] : 0;
        return 1
                / (kind == Kind.LATITUDE
                        ? ellipsoid.meridianRadius(Math.sin(latitude)) + height
                        : (ellipsoid.primeVerticalRadius(Math.sin(latitude)) + height) * Math.abs(Math.cos(latitude)));
    }

    static boolean isRole(String text) {
        return ROLES.containsKey(plain(text));
    }

    private static String plain(String role) {
        return Numbers.tidy(role).toLowerCase(Locale.ROOT);
    }

    private static Status role(Row row, String column) {
        Status status = ROLES.get(plain(row.text(column)));
        if (status == null) {
            throw row.fault(TableMessages.UNKNOWN_ROLE, row.text("point"), Names.quoted(row.text(column)));
        }
        return status;
    }
}
