package org.plumbline.formats.internal.gama;

import java.util.ArrayList;
import java.util.Arrays;
import java.util.EnumMap;
import java.util.List;
import java.util.Map;
import java.util.Set;
import javax.xml.stream.XMLStreamException;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.model.text.Numbers;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.NetworkPoint;
import org.plumbline.network.Observation;

/** One {@code points-observations} element: its default deviations and its clusters of observations. */
final class GamaClusters {

    /** In metres. It also turns metres into kilometres. */
    private static final double MILLIMETRE = 1e-3;

    private static final Map<String, Kind> AT_STATION = Map.of(
            "direction",
            Kind.DIRECTION,
            "distance",
            Kind.DISTANCE,
            "angle",
            Kind.ANGLE,
            "s-distance",
            Kind.SLOPE_DISTANCE,
            "z-angle",
            Kind.ZENITH_ANGLE,
            "azimuth",
            Kind.AZIMUTH);
    private static final Map<Kind, String> DEFAULTS = Map.of(
            Kind.DIRECTION,
            "direction-stdev",
            Kind.ANGLE,
            "angle-stdev",
            Kind.ZENITH_ANGLE,
            "zenith-angle-stdev",
            Kind.AZIMUTH,
            "azimuth-stdev",
            Kind.DISTANCE,
            "distance-stdev");
    private static final Set<String> SIGHT = Set.of("from", "to", "val", "stdev", "from_dh", "to_dh", "extern");
    private static final Set<String> ANGLE =
            Set.of("from", "bs", "fs", "to", "rs", "val", "stdev", "from_dh", "bs_dh", "fs_dh", "extern");
    private static final Set<String> LEVELLED = Set.of("from", "to", "val", "stdev", "dist", "extern");
    private static final Set<String> VECTOR = Set.of("from", "to", "dx", "dy", "dz", "from_dh", "to_dh", "extern");
    private static final Set<String> STATION = Set.of("from", "from_dh", "orientation");

    private final Elements elements;
    private final NetworkBuilder network;
    private final GamaPoints points;
    private final double sigmaApriori;
    private final GamaFaces faces;
    private final Map<Kind, Double> angularDefaults = new EnumMap<>(Kind.class);
    /** a, b and c of a + b D^c, in mm and km. */
    private final double[] distanceDefault = {Double.NaN, 0, 1};

    private final List<Observation> cluster = new ArrayList<>();

    GamaClusters(Elements elements, NetworkBuilder network, GamaPoints points, double sigmaApriori) {
        this.elements = elements;
        this.network = network;
        this.points = points;
        this.sigmaApriori = sigmaApriori;
        faces = new GamaFaces(network, elements.location().file());
    }

    void read() throws XMLStreamException {
        elements.allow(Set.copyOf(DEFAULTS.values()));
        for (Kind kind : Kind.values()) {
            if (kind.isAngular()) {
                angularDefaults.put(kind, elements.number(DEFAULTS.getOrDefault(kind, ""), Double.NaN));
            }
        }
        if (elements.has("distance-stdev")) {
            double[] terms = Arrays.stream(elements.text("distance-stdev", "").split(" "))
                    .mapToDouble(Numbers::parse)
                    .toArray();
            if (terms.length > 3 || Arrays.stream(terms).anyMatch(Double::isNaN)) {
                elements.report(GamaMessages.DISTANCE_DEVIATION);
            } else {
                System.arraycopy(terms, 0, distanceDefault, 0, terms.length);
            }
        }
        while (elements.nextChild()) {
            switch (elements.name()) {
                case "point" -> {
                    points.read(false);
                    elements.close();
                }
                case "obs", "height-differences", "coordinates", "vectors" -> cluster(elements.name());
                default ->
                    elements.refuseElement(List.of("point", "obs", "height-differences", "coordinates", "vectors"));
            }
        }
        faces.finish();
    }

    private void cluster(String type) throws XMLStreamException {
        elements.allow("obs".equals(type) ? STATION : Set.of("extern"));
        String station = elements.text("from", "");
        String label = elements.text("extern", "");
        double instrument = elements.number("from_dh", 0);
        int faults = elements.faults();
        boolean covered = false;
        cluster.clear();
        network.newSet();
        while (elements.nextChild()) {
            String name = elements.name();
            Kind kind = "obs".equals(type)
                    ? AT_STATION.get(name)
                    : "height-differences".equals(type) && "dh".equals(name) ? Kind.HEIGHT_DIFFERENCE : null;
            if (covered) {
                elements.refuseElement(List.of("nothing after cov-mat"));
                continue;
            }
            if ("cov-mat".equals(name)) {
                covered = true;
                faces.align(cluster);
                CovarianceMatrix.read(elements, cluster, network, elements.faults() == faults);
                continue;
            }
            if (kind != null) {
                scalar(kind, station, instrument);
            } else if ("vectors".equals(type) && "vec".equals(name)) {
                vector();
            } else if ("coordinates".equals(type) && "point".equals(name)) {
                coordinates(label);
            } else {
                elements.refuseElement(childrenOf(type));
                continue;
            }
            elements.close();
        }
        if (!covered) {
            faces.align(cluster);
            cluster.forEach(observation -> addAlone(observation, elements.faults() == faults));
        }
    }

    private static List<String> childrenOf(String type) {
        return switch (type) {
            case "obs" -> List.of("direction", "distance", "angle", "s-distance", "z-angle", "azimuth", "cov-mat");
            case "vectors" -> List.of("vec", "cov-mat");
            case "coordinates" -> List.of("point", "cov-mat");
            default -> List.of("dh", "cov-mat");
        };
    }

    private void addAlone(Observation observation, boolean clusterIsSound) {
        if (!Double.isNaN(observation.deviation())) {
            network.add(observation);
        } else if (clusterIsSound) {
            Kind kind = observation.kind() == Kind.SLOPE_DISTANCE ? Kind.DISTANCE : observation.kind();
            String cure = DEFAULTS.containsKey(kind)
                    ? "give it stdev, or give points-observations " + DEFAULTS.get(kind)
                    : kind == Kind.HEIGHT_DIFFERENCE
                            ? "give it stdev, or a dist above zero"
                            : "end its cluster with a cov-mat";
            network.report(GamaMessages.MISSING_DEVIATION.at(
                    new Location(elements.location().file(), observation.line()), observation, cure));
        }
    }

    private void scalar(Kind kind, String station, double instrument) {
        elements.allow(kind == Kind.ANGLE ? ANGLE : kind == Kind.HEIGHT_DIFFERENCE ? LEVELLED : SIGHT);
        elements.countRow();
        String written = elements.text("val", "");
        double degrees = kind.isAngular() && written.lastIndexOf('-') > 0 ? Numbers.sexagesimal(written) : Double.NaN;
        Unit unit = !kind.isAngular() ? Unit.METRE : Double.isNaN(degrees) ? Unit.GON : Unit.DEGREE;
        double value = unit.size() * (unit == Unit.DEGREE ? degrees : elements.number("val", Double.NaN));
        String from = elements.text("from", station);
        String to = kind == Kind.ANGLE ? elements.text("fs", elements.text("rs", "")) : elements.text("to", "");
        double deviation =
                elements.has("stdev") ? elements.number("stdev", Double.NaN) : defaultDeviation(kind, value, from, to);
        Observation observation = Observation.of(
                        kind, from, to, value, deviation * CovarianceMatrix.deviationUnit(unit))
                .writtenAt(elements.line(), unit);
        if (kind == Kind.HEIGHT_DIFFERENCE && Numbers.parse(elements.text("dist", "")) > 0) {
            observation = observation.withRouteLength(Numbers.parse(elements.text("dist", "")) / MILLIMETRE);
        }
        if (kind == Kind.ANGLE) {
            observation = observation.withBacksight(elements.text("bs", elements.text("to", "")));
        }
        if (kind == Kind.SLOPE_DISTANCE || kind == Kind.ZENITH_ANGLE) {
            observation = observation.withHeights(elements.number("from_dh", instrument), elements.number("to_dh", 0));
        }
        cluster.add(elements.has("extern") ? observation.withNames("", elements.text("extern", "")) : observation);
    }

    private double defaultDeviation(Kind kind, double value, String from, String to) {
        if (kind.isAngular()) {
            return angularDefaults.getOrDefault(kind, Double.NaN);
        }
        if (kind == Kind.HEIGHT_DIFFERENCE) {
            // A length of zero gives no deviation, and is harmless where a cov-mat follows.
            return elements.number("dist", 0) == 0
                    ? Double.NaN
                    : sigmaApriori * Math.sqrt(elements.positive("dist", Double.NaN));
        }
        double length = Double.isNaN(value)
                ? Math.hypot(
                        points.get(to).x() - points.get(from).x(),
                        points.get(to).y() - points.get(from).y())
                : Math.abs(value);
        return distanceDefault[0]
                + (distanceDefault[1] == 0
                        ? 0
                        : distanceDefault[1] * Math.pow(length * MILLIMETRE, distanceDefault[2]));
    }

    private void vector() {
        elements.allow(VECTOR);
        elements.countRow();
        if (elements.number("from_dh", 0) != elements.number("to_dh", 0)) {
            elements.report(GamaMessages.HEIGHT_IGNORED);
        }
        for (Kind kind : List.of(Kind.DX, Kind.DY, Kind.DZ)) {
            cluster.add(Observation.of(
                            kind,
                            elements.text("from", ""),
                            elements.text("to", ""),
                            elements.number(kind.label(), Double.NaN),
                            Double.NaN)
                    .writtenAt(elements.line(), Unit.METRE)
                    .withNames("", elements.text("extern", "")));
        }
    }

    private void coordinates(String label) {
        NetworkPoint given = points.read(true);
        for (Kind kind : List.of(Kind.X, Kind.Y, Kind.Z)) {
            if (elements.has(kind.label())) {
                cluster.add(Observation.of(kind, given.id(), "", given.coordinate(kind.axis()), Double.NaN)
                        .writtenAt(elements.line(), Unit.METRE)
                        .withNames("", label));
            }
        }
    }
}
