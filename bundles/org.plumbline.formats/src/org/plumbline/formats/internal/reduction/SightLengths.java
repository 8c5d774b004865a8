package org.plumbline.formats.internal.reduction;

import java.util.HashMap;
import java.util.List;
import java.util.Map;
import java.util.Optional;
import org.plumbline.formats.internal.field.OfficeRecords;
import org.plumbline.formats.internal.field.Sighting;
import org.plumbline.formats.internal.layout.KnownPoints;
import org.plumbline.formats.internal.layout.Spot;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.estimator.Catalogue;
import org.plumbline.model.estimator.Problem;
import org.plumbline.model.internal.Lazy;
import org.plumbline.network.Kind;
import org.plumbline.network.Network;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;
import org.plumbline.network.Status;
import org.plumbline.network.earth.Crs;
import org.plumbline.network.earth.Ellipsoid;
import org.plumbline.network.earth.Projection;

/** The lengths of prepared sights, which their weights need: as measured, or else from start values. */
final class SightLengths {
    /** In metres, for a sight that nothing places. It will be left out, whatever its weight. */
    private static final double UNPLACED = 100;

    /** In metres or radians. Any weight serves the search for start values. */
    private static final double ANY_DEVIATION = 1e-4;

    private final List<Observation> observations;
    private final List<OfficeRecords.Point> points;
    private final KnownPoints known;
    private final Optional<Crs> crs;
    private final Map<Line, Observation> distances = new HashMap<>();
    private final Map<Line, Double> zeniths = new HashMap<>();
    private final Lazy<Map<String, Spot>> startValues;

    SightLengths(
            List<Observation> observations, List<OfficeRecords.Point> points, KnownPoints known, Optional<Crs> crs) {
        this.observations = observations;
        this.points = points;
        this.known = known;
        this.crs = crs;
        startValues = new Lazy<>(this::findStartValues);
        for (Observation observation : observations) {
            if (observation.kind().isDistance()) {
                distances.putIfAbsent(line(observation.from(), observation.to()), observation);
            } else if (observation.kind() == Kind.ZENITH_ANGLE) {
                zeniths.putIfAbsent(line(observation.from(), observation.to()), observation.value());
            }
        }
    }

    private record Line(String lower, String higher) {}

    private static Line line(String first, String second) {
        return first.compareTo(second) < 0 ? new Line(first, second) : new Line(second, first);
    }

    /** Of the line in either sense and face; a right angle if it has none. */
    double zenith(String from, String to) {
        return zeniths.getOrDefault(line(from, to), Math.PI / 2);
    }

    double horizontal(String from, String to) {
        Observation measured = distances.get(line(from, to));
        if (measured != null) {
            return measured.value() * (measured.kind() == Kind.DISTANCE ? 1 : Math.abs(Math.sin(zenith(from, to))));
        }
        double length = spot(from).distanceTo(spot(to));
        return length > 0 ? length : UNPLACED;
    }

    private Spot spot(String name) {
        return startValues.get().getOrDefault(name, Spot.UNKNOWN);
    }

    /** In a grid, a prepared bearing is a grid bearing. This gives the azimuth of the same line on the ellipsoid. */
    Observation fromTrueNorth(Observation bearing) {
        Projection grid = crs.flatMap(Crs::projection).orElse(null);
        if (grid == null || !spot(bearing.from()).isKnown()) {
            return bearing;
        }
        Spot station = spot(bearing.from());
        Spot target = station.plus(Spot.polar(bearing.value(), horizontal(bearing.from(), bearing.to())));
        double[] from = geographic(grid, station);
        Ellipsoid ellipsoid = crs.orElseThrow().ellipsoid();
        double[] start = geocentric(ellipsoid, from);
        double[] end = geocentric(ellipsoid, geographic(grid, target));
        double outward = Math.cos(from[1]) * (end[0] - start[0]) + Math.sin(from[1]) * (end[1] - start[1]);
        double east = Math.cos(from[1]) * (end[1] - start[1]) - Math.sin(from[1]) * (end[0] - start[0]);
        double north = Math.cos(from[0]) * (end[2] - start[2]) - Math.sin(from[0]) * outward;
        return bearing.withReading(Kind.GEODETIC_AZIMUTH, Sighting.turn(Math.atan2(east, north)));
    }

    /** A projection's inverse is good only to a millimetre, so one step corrects it. */
    private static double[] geographic(Projection grid, Spot spot) {
        double[] rough = grid.toGeographic(spot.north(), spot.east());
        double[] back = grid.toGrid(rough[0], rough[1]);
        return grid.toGeographic(2 * spot.north() - back[0], 2 * spot.east() - back[1]);
    }

    private static double[] geocentric(Ellipsoid ellipsoid, double[] place) {
        double radius = ellipsoid.primeVerticalRadius(Math.sin(place[0]));
        return new double[] {
            radius * Math.cos(place[0]) * Math.cos(place[1]),
            radius * Math.cos(place[0]) * Math.sin(place[1]),
            radius * (1 - ellipsoid.eccentricitySquared()) * Math.sin(place[0])
        };
    }

    private Map<String, Spot> findStartValues() {
        NetworkBuilder network = Network.builder();
        crs.ifPresent(network::crs);
        Map<String, Spot> spots = new HashMap<>();
        for (OfficeRecords.Point point : points) {
            String id = point.point().id();
            Spot control = known.position(id);
            network.point(point.point(), point.geolocation());
            if (control.isKnown()) {
                network.point(NetworkPoint.named(id).withPosition(Status.FIXED, control.north(), control.east()));
            }
            if (!Double.isNaN(known.height(id))) {
                network.point(NetworkPoint.named(id).withHeight(Status.FIXED, known.height(id)));
            }
        }
        observations.forEach(observation -> network.add(observation.withDeviation(ANY_DEVIATION)));
        try {
            Problem problem = network.build().problem();
            double[] origin = problem.model().origin();
            Catalogue catalogue = problem.catalogue();
            for (Catalogue.Point point : catalogue.points()) {
                if (point.axes().startsWith("xy")) {
                    spots.put(
                            point.id(),
                            new Spot(
                                    catalogue.coordinate(point.parameters()[0], i -> origin[i]),
                                    catalogue.coordinate(point.parameters()[1], i -> origin[i])));
                }
            }
            return spots;
        } catch (AdjustmentException unadjustable) {
            // The run itself will say why.
            return spots;
        }
    }
}
