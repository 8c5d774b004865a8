package org.plumbline.formats.internal.table;

import java.util.HashMap;
import java.util.Locale;
import java.util.Map;
import java.util.stream.Stream;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;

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
    private final Map<String, NetworkPoint> seen = new HashMap<>();

    PointRows(NetworkBuilder network) {
        this.network = network;
    }

    void take(Row row) {
        Header header = row.header();
        if ((row.has("x") && row.has("north")) || (row.has("y") && row.has("east"))) {
            row.columns().remark(TableMessages.TWO_PAIRS_OF_COORDINATES.at(row.location()));
        }
        double[] coordinates = {
            row.metres(row.firstOf("x", "north")), row.metres(row.firstOf("y", "east")), row.metres("z")
        };
        boolean observed =
                Stream.of("sx", "sy", "sz", "cxx", "cyy", "czz", "stdev").anyMatch(row::has);
        Status role = observed && !row.has("role") ? Status.ADJUSTED : role(row, "role");
        boolean plane = header.has("x") || header.has("north");
        Status position = plane || !header.has("z") ? role : Status.UNUSED;
        Status height = row.has("height role") ? role(row, "height role") : header.has("z") ? role : Status.UNUSED;
        // A benchmark in a spatial network has an unknown position, and a trig point an unknown height.
        if (position == Status.FIXED && Double.isNaN(coordinates[0]) && !Double.isNaN(coordinates[2])) {
            position = Status.ADJUSTED;
        }
        if (height == Status.FIXED
                && Double.isNaN(coordinates[2])
                && !Double.isNaN(coordinates[0])
                && !row.has("height role")) {
            height = Status.ADJUSTED;
        }
        NetworkPoint point = new NetworkPoint(
                row.text("point"), coordinates[0], coordinates[1], coordinates[2], position, height, row.location());
        NetworkPoint earlier = seen.putIfAbsent(point.id(), point);
        if (earlier != null && !observed && !earlier.equals(point.at(earlier.location()))) {
            network.report(TableMessages.POINT_REDECLARED.at(
                    row.location(), point.id(), earlier.location().line()));
        }
        network.point(point);
        if (observed) {
            Triples.add(
                    network,
                    row,
                    Stream.of(Kind.X, Kind.Y, Kind.Z)
                            .filter(kind -> !Double.isNaN(coordinates[kind.axis()])
                                    && (row.has("stdev") || Triples.isStated(row, kind)))
                            .map(kind -> Observation.of(kind, point.id(), "", coordinates[kind.axis()], Double.NaN))
                            .toList());
        }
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
