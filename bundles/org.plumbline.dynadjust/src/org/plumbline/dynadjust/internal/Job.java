package org.plumbline.dynadjust.internal;

import java.util.HashSet;
import java.util.List;
import java.util.Map;
import java.util.Set;
import org.plumbline.formats.Loading;
import org.plumbline.formats.internal.Names;
import org.plumbline.model.AdjustmentException;
import org.plumbline.model.Location;
import org.plumbline.model.result.Unit;
import org.plumbline.network.Kind;
import org.plumbline.network.NetworkBuilder;
import org.plumbline.network.Nuisance;
import org.plumbline.network.Observation;
import org.plumbline.network.Survey;

/** Turns the records of one file into a survey. */
final class Job {
    /** In metres. DynAdjust leaves no measurement out for its misclosure. */
    private static final double NO_TOLERANCE = 1e9;

    private static final Map<Character, Kind> KINDS = Map.ofEntries(
            Map.entry('A', Kind.ANGLE),
            Map.entry('B', Kind.GEODETIC_AZIMUTH),
            Map.entry('K', Kind.AZIMUTH),
            Map.entry('D', Kind.DIRECTION),
            Map.entry('V', Kind.ZENITH_ANGLE),
            Map.entry('Z', Kind.VERTICAL_ANGLE),
            Map.entry('S', Kind.SLOPE_DISTANCE),
            Map.entry('C', Kind.CHORD),
            Map.entry('E', Kind.ELLIPSOID_ARC),
            Map.entry('M', Kind.SEA_LEVEL_ARC),
            Map.entry('L', Kind.HEIGHT_DIFFERENCE),
            Map.entry('H', Kind.Z),
            Map.entry('R', Kind.ELLIPSOIDAL_HEIGHT),
            Map.entry('P', Kind.LATITUDE),
            Map.entry('Q', Kind.LONGITUDE),
            Map.entry('I', Kind.ASTRONOMIC_LATITUDE),
            Map.entry('J', Kind.ASTRONOMIC_LONGITUDE));

    private final NetworkBuilder network;
    private final Stations stations;
    private final Clusters clusters;
    private final String file;
    private final Set<String> remarked = new HashSet<>();
    private boolean hasRefraction;

    /** Takes the frame and the epoch of the file's header, which may be empty. */
    Job(Loading loading, Location header, String frame, String epoch) {
        network = loading.network();
        file = header.file();
        network.survey(Survey.named(header.file()).withSigma(1, false).withTolerance(NO_TOLERANCE));
        double year = new Fields(header).year(epoch);
        stations = new Stations(loading, header, frame, year);
        clusters = new Clusters(loading, header.file(), frame, year);
    }

    /** The kind of a letter that stands for a single value or a set of directions. */
    static Kind kindOf(char letter, Location place) {
        Kind kind = KINDS.get(letter);
        if (kind == null) {
            throw DynAdjustMessages.UNKNOWN_TYPE.refusalAt(place, Names.quoted(String.valueOf(letter)));
        }
        return kind;
    }

    static boolean isCluster(char letter) {
        return letter == 'G' || letter == 'X' || letter == 'Y';
    }

    /** Reads one record. If it has a fault, that is reported, and the file goes on. */
    boolean attempt(Runnable record) {
        try {
            record.run();
            return true;
        } catch (AdjustmentException fault) {
            fault.diagnostics().forEach(network::report);
            return false;
        }
    }

    void add(Station station) {
        stations.add(station);
    }

    void add(Measurement measurement) {
        network.newSet();
        if (measurement instanceof Measurement.Single single) {
            addSingle(single);
        } else if (measurement instanceof Measurement.Directions set) {
            set.sights().forEach(this::addSingle);
        } else if (measurement instanceof Measurement.Cluster cluster) {
            clusters.add(cluster);
        }
    }

    /** Says once for each type that something of it is ignored. */
    void unused(char letter, String figures, int line) {
        if (remarked.add(letter + figures)) {
            network.report(DynAdjustMessages.FIGURES_UNUSED.at(new Location(file, line), letter, figures));
        }
    }

    private void addSingle(Measurement.Single single) {
        Kind kind = kindOf(single.letter(), Location.NOWHERE);
        List<String> names = single.stations();
        Observation observation = Observation.of(
                        kind,
                        names.get(0),
                        kind.isCoordinate() ? "" : names.get(kind == Kind.ANGLE ? 2 : 1),
                        single.value(),
                        single.deviation() * (kind.isAngular() ? Unit.DEGREE.smallSize() : 1))
                .withBacksight(kind == Kind.ANGLE ? names.get(1) : "")
                .writtenAt(single.line(), kind.isAngular() ? Unit.DEGREE : Unit.METRE);
        if (kind.isSloping()) {
            observation = observation.withHeights(single.instrumentHeight(), single.targetHeight());
        } else if (single.instrumentHeight() != 0 || single.targetHeight() != 0) {
            unused(single.letter(), "heights of instrument and target", single.line());
        }
        if (kind.isAngular() && kind.needsHeight() && !hasRefraction) {
            hasRefraction = true;
            network.amend(survey -> survey.withNuisance(Nuisance.parse(Nuisance.Effect.REFRACTION, "0")));
        }
        network.add(single.ignored() ? observation.ignored() : observation);
    }
}
